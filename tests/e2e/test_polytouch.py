"""The polygon constructions through the real dot: the paper's grids and lengths, and refusals."""

import itertools
import math
import random
import re
from fractions import Fraction

import pytest

from graphs import every_graph
from support import assert_valid, complete, dot, graph_of, layout, refusal, render

PETERSEN = [edge for i in range(5)
            for edge in ((i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5))]


def shuffled(edges):
    """DOT in which neither names nor order give the structure away."""
    rng = random.Random(len(edges))
    nodes = sorted({node for edge in edges for node in edge})
    name = dict(zip(nodes, rng.sample(range(len(nodes)), len(nodes))))
    return graph_of([(name[u], name[v]) for u, v in rng.sample(edges, len(edges))])


def cycle_square(count):
    return shuffled([(i, (i + step) % count) for i in range(count) for step in (1, 2)])


def bipartite(one, other):
    return shuffled([(a, one + b) for a in range(one) for b in range(other)])


def generated(count, *flags):
    """All the graphs that geng makes, in one text."""
    return "".join(graph_of(edges, range(count)) for edges in every_graph(count, *flags))


def drawings(source, method, **options):
    """The polygons of each graph."""
    text = render("polytouch", source, method=method, **options).decode().replace("\\\n", "")
    return [[[tuple(map(Fraction, corner.split(","))) for corner in polygon.split()]
             for polygon in re.findall(r'contact_polygon="([^"]+)"', graph)]
            for graph in text.split("contact_engine=")[1:]]


def axes(polygons):
    return list(zip(*itertools.chain(*polygons)))


def fits(polygons, *lines):
    return all(all(value.denominator == 1 for value in axis) and max(axis) - min(axis) < most
               for axis, most in zip(axes(polygons), lines))


def distances(polygons, step=1):
    return [math.dist(polygon[i - step], polygon[i])
            for polygon in polygons for i in range(len(polygon))]


def resolution(polygons):
    corners = {tuple(map(float, corner)) for polygon in polygons for corner in polygon}
    diagonal = math.hypot(*(max(axis) - min(axis) for axis in axes(polygons)))
    return min(itertools.starmap(math.dist, itertools.combinations(corners, 2))) / diagonal


@pytest.mark.parametrize("method", ["auto", "arrangement", "stacks"])
def test_every_graph_of_up_to_six_nodes(method):
    source = "".join(generated(count) for count in range(1, 7))
    assert_valid(render("polytouch", source, method=method, effort=0))


@pytest.mark.slow
@pytest.mark.parametrize("count", [4, 6, 8, 10, 12])
def test_every_cubic_graph(count):
    half = count // 2
    bridgeless = drawings(generated(count, "-C", "-d3", "-D3"), "cubic")
    assert bridgeless and all(fits(polygons, 3, half, half) for polygons in bridgeless)
    every = generated(count, "-d3", "-D3")
    assert all(fits(polygons, 3 * half, 3 * half, half) for polygons in drawings(every, "cubic"))
    assert all(fits(polygons, 3 * half - 1, 3 * half - 1, 2)
               for polygons in drawings(every, "oneplanar"))


@pytest.mark.parametrize("count", range(1, 8))
def test_every_connected_subcubic_graph(count):
    half = (count + 1) // 2
    every = drawings(generated(count, "-c", "-D3"), "cubic")
    assert every and all(fits(polygons, 3 * half, 3 * half, half) for polygons in every)


def test_two_cubic_components_keep_the_narrow_grid():
    [polygons] = drawings(graph_of(PETERSEN + [(u + 10, v + 10) for u, v in PETERSEN]), "cubic")
    assert fits(polygons, 3, 10, 10)


def test_k33_has_unit_triangles():
    [polygons] = drawings(bipartite(3, 3), "k33")
    assert distances(polygons) == pytest.approx([1] * 18, abs=1e-9)


@pytest.mark.parametrize("count", [6, 8, 10])
def test_small_even_cycles_have_unit_squares(count):
    [polygons] = drawings(cycle_square(count), "cyclesquare")
    assert distances(polygons) == pytest.approx([1] * 4 * count, abs=1e-9)
    assert distances(polygons, 2) == pytest.approx([math.sqrt(2)] * 4 * count, abs=1e-9)


@pytest.mark.parametrize("count", [5, 7, 9, 11, 12, 13, 14, 15, 17, 100, 101])
def test_other_cycles_have_a_bounded_side_ratio(count):
    [polygons] = drawings(cycle_square(count), "cyclesquare")
    sides = distances(polygons)
    assert max(sides) / min(sides) < (2.75 if count % 2 else 2)


def test_toroidal_corners_lie_on_a_toroidal_grid():
    [polygons] = drawings(bipartite(4, 7), "toroidal")
    corners = set(itertools.chain(*polygons))
    assert sorted({float(z) for _, _, z in corners}) == pytest.approx([-1, -0.5, 0.5, 1], abs=1e-9)
    for x, y, z in corners:
        assert math.hypot(math.hypot(x, y) - 2, z) == pytest.approx(1, abs=1e-9)
        post = math.atan2(y, x) * 7 / math.tau
        assert post == pytest.approx(round(post), abs=1e-9)


def test_planar_graphs_have_no_slivers():
    rng = random.Random(1)
    tree = graph_of([(rng.randrange(v), v) for v in range(1, 80)])
    grid = graph_of([(v, v + step) for v in range(64) for step in (1, 8)
                     if v + step < 64 and (step == 8 or v % 8 < 7)])
    for polygons in drawings(tree + grid + bipartite(1, 60), "planar"):
        sides = distances(polygons)
        assert max(sides) / min(sides) < 5 and resolution(polygons) > 0.01


@pytest.mark.parametrize("source, effort, method", [
    (graph_of(["ab", "bc"]), 1, "planar"),
    (complete(4), 1, "planar"),
    (complete(5), 1, "cyclesquare"),
    (cycle_square(8), 1, "cyclesquare"),
    (bipartite(3, 3), 1, "k33"),
    (bipartite(4, 6), 1, "toroidal"),
    (bipartite(3, 1200), 0, "bipartite"),
    (shuffled(PETERSEN), 1, "cubic"),
    (complete(6), 1, "search"),
    (complete(6), 0, "arrangement"),
    (complete(10), 1, "arrangement"),
    (graph_of([(v, v + step) for v in range(300) for step in range(1, 5)]), 0, "stacks"),
])
def test_auto_recognises_the_structure(source, effort, method):
    assert layout("polytouch", source, effort=effort).graph["contact_construction"] == method


@pytest.mark.slow
@pytest.mark.parametrize("count, density", [(12, 0.9), (40, 0.8), (60, 0.5), (200, 0.04)])
def test_auto_takes_the_general_method_that_writes_less(count, density):
    chance = random.Random(count)
    source = graph_of(pair for pair in itertools.combinations(range(count), 2)
                      if pair[1] == pair[0] + 1 or chance.random() < density)
    size = {method: len(render("polytouch", source, method=method, effort=0))
            for method in ("auto", "arrangement", "stacks")}
    assert size["auto"] == pytest.approx(min(size["arrangement"], size["stacks"]), abs=20)


@pytest.mark.slow
def test_every_node_of_k10_is_labelled():
    assert render("polytouch", complete(10), "svg").count(b"<text") == 10


def test_components_of_all_scales_pack_into_one_picture():
    edges = [(f"k{u}", f"k{v}") for u, v in itertools.combinations(range(12), 2)]
    edges += [(f"a{u}", f"b{v}") for u in range(3) for v in range(3)] + [("p", "q"), ("q", "r")]
    [polygons] = drawings(graph_of(edges), "auto", effort=0)
    assert all(max(axis) - min(axis) < 20 for axis in axes(polygons))
    assert sum(abs(side - 1) < 1e-9 for side in distances(polygons)) >= 18


def hinted(first, second):
    """K3,3 with the hint "x" on some edges, beside a long tail that rules out a search."""
    edges = [f"{u} -- {v}" + " [contact_crossing=x]" * (u + v in (first, second))
             for u in "abc" for v in "def" if u + v != "cf"]
    return "graph { c -- " + " -- ".join(map(str, range(300))) + " -- f; " + ";".join(edges) + "}"


def test_crossing_hints_are_followed():
    assert layout("polytouch", hinted("ad", "be")).graph["contact_construction"] == "oneplanar"


def test_a_crossing_between_components_is_no_fault():
    source = hinted("ad", "be")[:-1] + "; {edge [contact_crossing=y]; a -- f; p -- q} }"
    done = dot("polytouch", source, method="oneplanar")
    assert done.returncode == 0 and "contact_crossing" not in done.stderr


@pytest.mark.parametrize("first, second, cause", [
    ("ad", "", "not on exactly two edges"), ("ad", "ae", "no drawing has only the crossings")])
def test_wrong_crossing_hints_are_not_trusted(first, second, cause):
    message = refusal("polytouch", hinted(first, second), method="oneplanar")
    assert cause in message and "contact_method=cubic" in message
    assert dot("polytouch", hinted(first, second), effort=0).returncode == 0


@pytest.mark.parametrize("method, source, cause", [
    ("bipartite", complete(3), "cycle of odd length"),
    ("toroidal", complete(3), "cycle of odd length"),
    ("k33", complete(4), "has 4 and 6"),
    ("k33", graph_of("ab bc ca de ef fd ad be cf".split()), "not bipartite"),
    ("cubic", complete(5), '"0" has 4 neighbours'),
    ("oneplanar", complete(5), '"0" has 4 neighbours'),
    ("cyclesquare", complete(6), "4 neighbours, not 5"),
    ("cyclesquare", bipartite(4, 4), "adjacent to the next two"),
    ("planar", complete(5), "K5"),
    ("arrangement", graph_of([(v, v + 1) for v in range(12000)]), "Graphviz reads at most 16000"),
])
def test_a_method_that_does_not_apply_says_why(method, source, cause):
    assert cause in refusal("polytouch", source, method=method)
