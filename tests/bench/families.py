"""Seeded graph families. Each takes a generator and a node count, and returns edges on 0..n-1."""

import math
import random


def ring(nodes):
    nodes = list(nodes)
    return list(zip(nodes, nodes[1:] + nodes[:1]))


def path(rng, n):
    return [(v - 1, v) for v in range(1, n)]


def star(rng, n):
    return [(0, v) for v in range(1, n)]


def tree(rng, n):
    """Uniform among labelled trees: a random walk on the complete graph, with jumps."""
    return [(min(rng.randrange(n), v - 1), v) for v in range(1, n)]


def outerplanar(rng, n):
    """Maximal, grown by ears on random outer edges."""
    edges, outer = ring(range(3)), ring(range(3))
    for v in range(3, n):
        side = rng.randrange(len(outer))
        a, b = outer[side]
        outer[side] = a, v
        outer.append((v, b))
        edges += [(a, v), (v, b)]
    return edges


def kouterplanar(rng, n, k):
    """k concentric cycles, with a random triangulation between each and the next."""
    cycles = [range(n * layer // k, n * (layer + 1) // k) for layer in range(k)]
    edges = [edge for cycle in cycles for edge in ring(cycle)]
    for pair in zip(cycles, cycles[1:]):
        turns = [0] * len(pair[0]) + [1] * len(pair[1])
        rng.shuffle(turns)
        walked = [0, 0]
        for side in turns:
            edges.append(tuple(cycle[steps % len(cycle)] for cycle, steps in zip(pair, walked)))
            walked[side] += 1
    return list(dict.fromkeys(edges))


def ktree(rng, n, k):
    edges = [(u, v) for v in range(k + 1) for u in range(v)]
    cliques = [list(range(k + 1))]
    for v in range(k + 1, n):
        base = rng.sample(rng.choice(cliques), k)
        edges += [(u, v) for u in base]
        cliques.append(base + [v])
    return edges


def grid(rng, n):
    """The square one nearest to n nodes."""
    side = round(math.sqrt(n))
    rows = [range(start, start + side) for start in range(0, side * side, side)]
    return [edge for line in rows + list(zip(*rows)) for edge in zip(line, line[1:])]


def triangular(rng, n):
    """The grid, with a diagonal in each square."""
    side = round(math.sqrt(n))
    return grid(rng, n) + [(v, v + side + 1) for v in range(side * (side - 1)) if (v + 1) % side]


def nested(rng, n):
    """Triangles, each joined to the next by three edges."""
    n -= n % 3
    return ([edge for v in range(0, n, 3) for edge in ring(range(v, v + 3))]
            + [(v - 3, v) for v in range(3, n)])


def torus(rng, n):
    """The square one nearest to n nodes."""
    side = round(math.sqrt(n))
    rows = [range(start, start + side) for start in range(0, side * side, side)]
    return [edge for line in rows + list(zip(*rows)) for edge in ring(line)]


def _triangles(rng, n):
    """Maps each dart of a triangulation to the third corner of its left face."""
    third = {}

    def add(a, b, c):
        third[a, b], third[b, c], third[c, a] = c, a, b

    add(0, 1, 2)
    add(0, 2, 1)
    edges = ring(range(3))
    for v in range(3, n):
        a, b = rng.sample(rng.choice(edges), 2)
        for side in ring((a, b, third[a, b])):
            add(*side, v)
            edges.append((side[0], v))
    for slot in rng.choices(range(len(edges)), k=4 * n):
        a, b = edges[slot]
        left, right = third[a, b], third[b, a]
        if left != right and (left, right) not in third:
            del third[a, b], third[b, a]
            add(left, right, b)
            add(right, left, a)
            edges[slot] = left, right
    return third


def triangulation(rng, n):
    """Stacked at random, then mixed by flips."""
    return [(u, v) for u, v in _triangles(rng, n) if u < v]


def optimal1planar(rng, n):
    """A triangulation with its dual and their incidences, and quadrangles nested in its faces."""
    primal = max(4, n // 6)
    third = _triangles(rng, primal)
    faces = {}

    def face(u, v):
        corners = frozenset((u, v, third[u, v]))
        return faces.setdefault(corners, primal + len(faces))

    quads = [(u, face(u, v), v, face(v, u)) for u, v in third if u < v]
    for first in range(primal + len(faces), n - 3, 4):
        slot = rng.randrange(len(quads))
        outer, inner = quads[slot], tuple(range(first, first + 4))
        quads[slot] = inner
        quads += [(a, b, d, c) for (a, b), (c, d) in zip(ring(outer), ring(inner))]
    return sorted({(u, v) for quad in quads for u in quad for v in quad if u < v})


def cubic(rng, n):
    """A cycle with a random perfect matching; n is even."""
    while True:
        order = rng.sample(range(n), n)
        matching = list(zip(order[::2], order[1::2]))
        if all((u - v) % n not in (1, n - 1) for u, v in matching):
            return ring(range(n)) + matching


def scalefree(rng, n, links=2):
    """Each node links to an end of so many earlier edges, so hubs grow; a repeat counts once."""
    edges = [(0, 1)]
    for v in range(2, n):
        targets = dict.fromkeys(rng.choice(edge) for edge in rng.choices(edges, k=links))
        edges += [(u, v) for u in targets]
    return edges


def dot_source(family, n, *parameters, seed=1):
    """A graph of the family as DOT, with its names and edges shuffled."""
    rng = random.Random(seed)
    edges = family(rng, n, *parameters)
    count = 1 + max(max(edge) for edge in edges)
    names = rng.sample(range(count), count)
    rng.shuffle(edges)
    return "graph {\n" + "".join(f"{names[u]} -- {names[v]}\n" for u, v in edges) + "}\n"
