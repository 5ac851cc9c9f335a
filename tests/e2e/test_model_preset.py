"""contact_support, and contact_preset=model."""

import itertools

import pytest

from graphs import ring, stacked_triangulation
from support import assert_valid, complete, dot, graph_of, layout, render


def cells_of(result):
    return [cell for name in result.nodes for box in result.boxes(name)
            for cell in itertools.product(*map(range, box[:3], box[3:]))]


def support(cells):
    ground = min(z for _, _, z in cells)
    return sum({(x, y): z + 1 - ground for x, y, z in sorted(cells)}.values()) - len(cells)


def sides(cells):
    return [[(cell[axis - 2], cell[axis - 1], sign * cell[axis]) for cell in cells]
            for axis in range(3) for sign in (1, -1)]


@pytest.mark.parametrize("count", [40, 150, pytest.param(1500, marks=pytest.mark.slow)])
def test_a_model_stands_on_a_broad_side(count):
    source = graph_of(stacked_triangulation(count))
    plain, model = (cells_of(layout("voxel", source, preset=name)) for name in ("none", "model"))
    assert support(model) <= 0.4 * len(model)
    if count > 40:  # a small layout often lies flat without the preset
        assert 0.4 * len(model) < support(plain)
        assert support(model) <= support(plain) / 4
    assert len(model) <= 1.6 * len(plain)
    assert sum(z == 0 for _, _, z in model) >= len(model) / 6


@pytest.mark.parametrize("options", [{"effort": 0}, {"method": "exact"}, {}])
def test_no_other_side_needs_less_support(options):
    cells = cells_of(layout("voxel", complete(5), support="little", **options))
    assert support(cells) == min(map(support, sides(cells)))


def test_a_graph_that_can_lie_flat_does():
    result = layout("voxel", graph_of(ring(range(10)) + [("a", "b")], ["c"]), preset="model")
    assert [z for _, _, z in cells_of(result)] == [0] * 13


def test_the_option_beats_the_preset():
    source = complete(6)
    assert (cells_of(layout("voxel", source, preset="model", support="any"))
            == cells_of(layout("voxel", source)))


def test_support_joins_other_wishes():
    source = "digraph { subgraph cluster_a { a -> b; x } b -> {c d} -> e; a -> e }"
    assert_valid(render("voxel", source, preset="diagram", support="little"))


def test_an_engine_that_cannot_follow_says_so():
    assert "contact_support is ignored" in dot("box", complete(3), support="little").stderr
