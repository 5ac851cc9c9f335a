"""The voxel engine's minimiser: its sizes, its options, and graphs that are hard on it."""

import itertools
import random
import re

import pytest

from graphs import ONE_CELL_A_NODE, prisms, ring, stacked_triangulation, star
from support import DOT, ROOT, assert_valid, complete, dot, graph_of, layout, run

METHODS = ["quadratic", "treewidth", "separator"]


def clique(count):
    return list(itertools.combinations(range(count), 2))


def expander(count):
    """A ring and a random perfect matching."""
    ends = random.Random(count).sample(range(count), count)
    return ring(range(count)) + list(zip(ends[::2], ends[1::2]))


def count_nodes(edges):
    return len(set(itertools.chain(*edges)))


def size(edges, **options):
    return int(layout("voxel", graph_of(edges), **options).graph["contact_size"])


PETERSEN = ring(range(5)) + ring([5, 7, 9, 6, 8]) + [(i, i + 5) for i in range(5)]

PROVEN_MINIMA = {
    "K3": (clique(3), 4),
    "K4": (clique(4), 7),
    "K5": (clique(5), 13),
    "K5 less an edge": (clique(5)[1:], 8),
    "C5": (ring(range(5)), 6),
    "K2,3": (list(itertools.product("ab", "xyz")), 7),
    "K3,3": (list(itertools.product("abc", "xyz")), 14),
    "K1,5": (star(5), 6),
    "K1,7": (star(7), 10),
    "W4": (ring(range(4)) + star(4), 8),
    "prism": (prisms(3, 2), 8),
    "cube": (prisms(4, 2), 8),
    "octahedron": ([(u, v) for u, v in clique(6) if v - u != 3], 12),
}


@pytest.mark.parametrize("name", PROVEN_MINIMA)
def test_a_proven_minimum_is_reached(name):
    edges, minimum = PROVEN_MINIMA[name]
    assert size(edges) == minimum


@pytest.mark.parametrize("name", ONE_CELL_A_NODE)
def test_a_lattice_graph_takes_one_voxel_a_node(name):
    assert size(ONE_CELL_A_NODE[name]) == count_nodes(ONE_CELL_A_NODE[name])


@pytest.mark.parametrize("name", ["wheels", "cage"])
def test_the_gadget_examples_are_proven_minimum(name):
    result = layout("voxel", (ROOT / "examples" / f"voxel-{name}.gv").read_text())
    assert int(result.graph["contact_size"]) == len(result.nodes)
    assert result.graph["contact_optimal"] == "true"


@pytest.mark.parametrize("method", METHODS)
def test_a_named_method_is_minimised_under_its_name(method):
    result = layout("voxel", graph_of(PETERSEN), method=method)
    assert result.graph["contact_construction"] == method
    assert int(result.graph["contact_size"]) <= 30 < size(PETERSEN, method=method, effort=0)


@pytest.mark.parametrize("method", METHODS)
def test_a_lone_node_is_minimised_to_one_voxel(method):
    assert layout("voxel", complete(1), method=method).graph["contact_size"] == "1"


@pytest.mark.parametrize("edges", [PETERSEN, star(40), clique(12)])
def test_auto_without_effort_is_the_smallest_construction(edges):
    assert size(edges, effort=0) == min(size(edges, method=name, effort=0) for name in METHODS)


def test_a_construction_too_large_to_minimise_is_kept_with_a_warning():
    done = dot("voxel", graph_of(ring(range(1100))), method="quadratic")
    assert "the limit for minimising is 4000000 voxels" in done.stderr
    assert_valid(done.stdout)


@pytest.mark.slow
@pytest.mark.parametrize("edges, most", [
    (star(300), 650), (expander(60), 175), (clique(40), 1700), (prisms(3, 25), 160),
], ids=["hub", "expander", "dense", "nested"])
def test_a_hard_shape_comes_out_small(edges, most):
    assert size(edges) <= most


@pytest.mark.slow
@pytest.mark.parametrize("edges, is_planned", [
    (expander(400), True), (star(10000), False), (clique(60), False),
], ids=["wires", "leaves", "dense"])
def test_a_skeleton_is_planned_only_where_it_can_pay(edges, is_planned):
    done = dot("voxel", graph_of(edges), arguments=["-v"])
    assert done.returncode == 0
    assert ("voxel: skeleton" in done.stderr) == is_planned


def test_many_small_components_each_come_out_small():
    triangles = [edge for i in range(500) for edge in ring(range(3 * i, 3 * i + 3))]
    assert size(triangles) == 4 * 500


@pytest.mark.slow
@pytest.mark.parametrize("edges", [PETERSEN, stacked_triangulation(1500)],
                         ids=["starts", "windows"])
def test_threads_do_not_change_the_bytes(edges):
    alone, together = (run([DOT, "-Kvoxel"], graph_of(edges), env={"CONTACT_THREADS": count}).stdout
                       for count in "13")
    assert alone == together
    assert int(re.search(rb"contact_size=(\d+)", alone)[1]) <= 4 * count_nodes(edges)


def test_the_seed_changes_the_result():
    first, second = (layout("voxel", graph_of(PETERSEN), seed=seed) for seed in (1, 2))
    assert any(first.boxes(name) != second.boxes(name) for name in first.nodes)


def test_verbose_output_gives_each_phase_its_size_and_time():
    log = dot("voxel", graph_of(PETERSEN), arguments=["-v"], method="treewidth").stderr
    phases = re.findall(r"voxel: (\w+): \d+ voxels.* s\)", log)
    assert phases == ["treewidth", "compacted", "annealed"]


def test_linear_refuses_a_graph_that_is_not_planar():
    done = dot("voxel", "graph { {a b c} -- {x y z} }", "dot", method="linear")
    assert done.returncode == 1
    assert "K3,3" in done.stderr and "contact_method=separator" in done.stderr
