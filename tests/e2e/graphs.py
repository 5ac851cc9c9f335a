"""Graphs that several tests use, as lists of edges."""

import random

from support import need, run


def ring(nodes):
    nodes = list(nodes)
    return list(zip(nodes, nodes[1:] + nodes[:1]))


def star(leaves):
    return [("hub", leaf) for leaf in range(leaves)]


def prisms(sides, rings):
    layers = [[(layer, i) for i in range(sides)] for layer in range(rings)]
    return [edge for layer in layers for edge in ring(layer)] + [
        edge for inner, outer in zip(layers, layers[1:]) for edge in zip(inner, outer)]


def stacked_triangulation(count):
    chance, faces, edges = random.Random(count), [(0, 1, 2), (0, 1, 2)], ring(range(3))
    for node in range(3, count):
        face = faces.pop(chance.randrange(len(faces)))
        edges += [(corner, node) for corner in face]
        faces += [(u, v, node) for u, v in ring(face)]
    return edges


def lattice_edges(places):
    """The subgraph of the square lattice that some places induce, in a shuffled order."""
    places = set(places)
    edges = [((x, y), other) for x, y in sorted(places)
             for other in [(x + 1, y), (x, y + 1)] if other in places]
    random.Random(len(places)).shuffle(edges)
    return edges


def block(width, height, left=0, bottom=0):
    return {(left + x, bottom + y) for x in range(width) for y in range(height)}


def subdivided_wheels(edges):
    """Theorem 1's gadget for a graph with unit edges: a wheel is a block of 3 by 3."""
    wheels = [block(3, 3, 4 * x - 1, 4 * y - 1) for edge in edges for x, y in edge]
    links = {(2 * (u[0] + v[0]), 2 * (u[1] + v[1])) for u, v in edges}
    return lattice_edges(links.union(*wheels))


ONE_CELL_A_NODE = {
    "grid": lattice_edges(block(10, 10)),
    "large grid": lattice_edges(block(70, 40)),
    "cage": lattice_edges(block(14, 9) - block(8, 3, 3, 3)),
    "thin cage": lattice_edges(block(24, 11) - block(20, 7, 2, 2)),
    "wheels on a grid": subdivided_wheels(lattice_edges(block(4, 3))),
    "wheels on a ring": subdivided_wheels(lattice_edges(block(4, 4) - block(2, 2, 1, 1))),
    "wheels on a comb": subdivided_wheels(lattice_edges(block(5, 2) - {(1, 1), (3, 1)})),
    "long path": lattice_edges(block(5000, 1)),
}


def every_graph(count, *flags, planarg=None):
    """What nauty's geng makes on nodes 0 to count - 1, perhaps sieved by planarg."""
    need("nauty-geng", "nauty")
    codes = run(["nauty-geng", "-q", *flags, count]).stdout
    if planarg is not None:
        codes = run(["nauty-planarg", "-q", *planarg], codes).stdout
    # A code is the upper triangle, column by column, six bits to a character.
    pairs = [(u, v) for v in range(count) for u in range(v)]
    return [[pair for pair, bit in zip(pairs, "".join(f"{byte - 63:06b}" for byte in code[1:]))
             if bit == "1"] for code in codes.split()]
