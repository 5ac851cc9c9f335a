"""contact_fallback=edges."""

import itertools

import pytest

from support import assert_valid, complete, graph_of, layout, render


def unrealized(result):
    return [{edge["tail"], edge["head"]} for edge in result.edges if "contact_unrealized" in edge]


@pytest.mark.slow
@pytest.mark.parametrize("engine", ["pixel", "box", "lcontact"])
def test_a_clique_keeps_a_triangulation(engine):
    source = complete(12)
    assert_valid(render(engine, source, fallback="edges", effort=0))
    assert len(unrealized(layout(engine, source, fallback="edges", effort=0))) == 66 - 30


def test_the_lightest_edge_goes_with_its_parallels():
    heavy = [f"{u} -- {v} [weight=5]" for u, v in itertools.combinations("abcde", 2)
             if (u, v) != ("b", "d")]
    source = "graph { b -- d; d -- b\n" + "\n".join(heavy) + "}"
    assert unrealized(layout("pixel", source, fallback="edges")) == [{"b", "d"}] * 2


def test_each_component_falls_back_by_itself():
    edges = [*itertools.combinations("acegi", 2), *itertools.product("bdf", "hjk"), ("x", "y")]
    assert_valid(render("pixel", graph_of(edges), fallback="edges", effort=0))
    assert len(unrealized(layout("pixel", graph_of(edges), fallback="edges", effort=0))) == 2


def test_a_planar_graph_loses_no_edge():
    assert unrealized(layout("pixel", complete(4), fallback="edges")) == []
