"""contact_area, contact_total, contact_place=pos, contact_outline and the preset `map`."""

import itertools
import random
import re
import statistics

import pytest

from countries import (CORNERS, SIDES, cells_of, center_of, country, lake_cells, mean_turn,
                       order_kept, overlap, point_of)
from support import (DOT, Layout, assert_valid, dot, graph_of, gvcontact, layout, refusal, render,
                     run)

PAIR = 'graph { a [area=4, pos="0,0"]; b [area=6, pos="1,0"]; a -- b }'


def places_in(source):
    return {name: point_of(pos) for name, pos in re.findall(r'(\w+) \[[^]]*?pos="(.*?)"', source)}


def centers(result):
    return {name: center_of(result, name) for name in result.nodes}


def sizes(result):
    return {name: len(cells_of(result, name)) for name in result.nodes}


def targets(result):
    return {name: int(node["contact_target"]) for name, node in result.nodes.items()
            if node.get("contact_target")}


def ground(result, name):
    return {cell[:2] for cell in cells_of(result, name)}


def around(cells, steps):
    return {(x + i, y + j) for x, y in cells for i, j in steps} - cells


def with_areas(**areas):
    return "graph {" + "".join(f'{name} [area="{area}"];' for name, area in areas.items()) + "}"


@pytest.mark.parametrize("seed", [1, pytest.param(2, marks=pytest.mark.slow)])
def test_a_map_has_its_areas_places_and_shapes(seed):
    source = country(20, seed)
    done = dot("pixel", source, "json0", preset="map")
    result, places = Layout(done.stdout), places_in(source)
    assert (done.returncode, done.stderr) == (0, "")
    assert sizes(result) == targets(result)
    assert sizes(result) == {name: int(node["area"]) for name, node in result.nodes.items()}
    assert all(node["contact_cells"] == node["area"] for node in result.nodes.values())
    assert lake_cells(result) == 0
    assert order_kept(places, centers(result)) > 0.92
    assert mean_turn(places, centers(result), [(e["tail"], e["head"]) for e in result.edges]) < 12
    assert statistics.mean(overlap(result, name) for name in result.nodes) > 0.6


def test_without_the_options_areas_and_places_change_nothing():
    source = country(12, 3)
    bare = layout("pixel", re.sub(r"\[.*\]", "", source))
    done = dot("pixel", source, "json0")
    result = Layout(done.stdout)
    assert all(result.boxes(name) == bare.boxes(name) for name in bare.nodes)
    assert not targets(result) and "contact_area=area" in done.stderr


@pytest.mark.parametrize("engine", ["pixel", "voxel"])
def test_areas_alone_give_compact_blobs(engine):
    source = 'graph { a [size=27]; b [size=7.6]; c [size=0]; d; e [size=12]; a -- {b c d}; b -- d }'
    result = layout(engine, source, area="size")
    assert targets(result) == {"a": 27, "b": 8, "c": 1, "e": 12}
    assert sizes(result).items() >= targets(result).items() and sizes(result)["d"] <= 2
    assert result.nodes["d"]["contact_cells"] == str(sizes(result)["d"])
    assert all(max(axis) - min(axis) < 7 for axis in zip(*cells_of(result, "a")))


def test_an_outline_serves_without_places():
    source = 'graph { a [area=48, contact_outline="0,0 8,0 8,4 4,4 4,8 0,8"] }'
    assert overlap(layout("pixel", source, area="area"), "a") > 0.9


@pytest.mark.parametrize("areas, total, shares", [
    ({"a": 5, "b": 3, "c": 2}, 10, [5, 3, 2]),
    ({"a": 47, "b": 33, "c": 20}, 10, [5, 3, 2]),
    ({"a": "1e9", "b": 1, "c": 0, "d": "5e8"}, 11, [6, 1, 1, 3]),
    ({"a": 0, "b": 0}, 6, [3, 3]),
    ({"a": "", "b": "", "c": ""}, 7, [3, 2, 2]),
    ({"a": "", "b": 2, "c": 1}, 9, [6, 3]),
])
def test_a_total_is_shared_by_largest_remainder(areas, total, shares):
    result = layout("pixel", with_areas(**areas), preset="map", total=total)
    assert [target for _, target in sorted(targets(result).items())] == shares


@pytest.mark.slow
def test_many_cells_are_exact_too():
    result = layout("pixel", country(6, 1), preset="map", total=6000)
    assert sizes(result) == targets(result) and sum(sizes(result).values()) == 6000
    assert statistics.mean(overlap(result, name) for name in result.nodes) > 0.7


@pytest.mark.parametrize("source, options, words", [
    (with_areas(a=1, bad=-2), {}, ['"bad"', "-2", "negative"]),
    (with_areas(a=1, bad="1,200"), {}, ['"bad"', "1,200", "not a number"]),
    (with_areas(a=1, bad="nan"), {"total": 9}, ['"bad"', "not a number"]),
    (with_areas(a=1, bad=39000000), {}, ['"bad"', "4000000", "contact_total"]),
    (with_areas(a=1, b=1, c=1), {"total": 2}, ["contact_total=2", "3 nodes"]),
    (PAIR, {"area": "Area"}, ['"Area"', 'hold numbers: "area"']),
    (PAIR, {"total": "many"}, ["contact_total", "whole number"]),
    ('graph { bad [pos="north"] }', {}, ['"bad"', "north", "not a point"]),
    ('graph { bad [area=3, contact_outline="0,0 1 1,1"] }', {}, ['"bad"', "contact_outline"]),
])
def test_bad_numbers_are_refused_by_name(source, options, words):
    message = refusal("pixel", source, preset="map", **options)
    assert all(word in message for word in words), message


@pytest.mark.parametrize("engine, source, options, words", [
    ("pixel", with_areas(a=5, b=""), {"area": "area", "total": 9}, 'no area, and so no share'),
    ("pixel", "graph { a -- b }", {"place": "pos"}, "no node has a pos"),
    ("pixel", PAIR, {"preset": "map", "effort": 0}, "do not follow contact_area"),
    ("polytouch", PAIR, {"area": "area"}, "contact_area"),
    ("box", PAIR, {"total": 9}, "contact_total"),
    ("box", PAIR, {"preset": "map"}, "-Kpixel"),
    ("pixel", 'graph { a [contact_outline="0,0 1,0 1,1"] }', {}, "contact_outline"),
])
def test_no_wish_is_ignored_in_silence(engine, source, options, words):
    done = dot(engine, source, **options)
    assert done.returncode == 0 and words in done.stderr, done.stderr


def test_the_preset_asks_nothing_of_a_file():
    done = dot("pixel", "graph { a -- b -- c }", preset="map")
    assert (done.returncode, done.stderr) == (0, "") and b"contact_size=3" in done.stdout


def test_borders_win_and_one_warning_says_so():
    """Eight leaves that stay apart need a cross of five."""
    source = "graph { node [area=1]; hub -- {a b c d e f g h} }"
    done = dot("pixel", source, "json0", area="area")
    hub = Layout(done.stdout).nodes["hub"]
    assert (hub["contact_target"], hub["contact_cells"]) == ("1", "5")
    assert done.stderr.count("Warning") == 1 and '1 of 9 areas' in done.stderr
    assert '"hub" has 5 for 1' in done.stderr


def test_islands_keep_their_bearings_and_a_gap():
    islands = {"west": "-2,1.5", "east": "7,1.5", "north": "2.5,6", "south": "2.5,-2"}
    source = country(12, 4).replace("{", "{" + "".join(
        f'{name} [pos="{pos}", area=5];' for name, pos in islands.items()) + "adrift [area=2];", 1)
    result = layout("pixel", source, preset="map")
    at, places = centers(result), places_in(source)
    assert sizes(result) == targets(result)
    for name in [*islands, "adrift"]:
        others = set().union(*(ground(result, other) for other in result.nodes if other != name))
        assert not around(ground(result, name), SIDES + CORNERS) & others
    assert mean_turn(places, at, [(name, "r7") for name in islands]) < 20


@pytest.mark.slow
def test_a_remote_island_is_brought_near():
    source = country(12, 4).replace("{", '{ far [pos="-90,1.5", area=4];', 1)
    at = centers(layout("pixel", source, preset="map"))
    assert 3 < min(at[name].real for name in at if name != "far") - at["far"].real < 15


def test_an_enclave_is_enclosed():
    source = ('graph { host [area=40, pos="4,4", contact_outline="0,0 8,0 8,8 0,8"];'
              'city [area=4, pos="5,5", contact_outline="4,4 6,4 6,6 4,6"];'
              'next [area=9, pos="10,4"]; city -- host -- next }')
    result = layout("pixel", source, preset="map")
    assert sizes(result) == targets(result)
    assert around(ground(result, "city"), SIDES) <= ground(result, "host")


def test_six_regions_round_a_lake_leave_one():
    shore = ["0,0", "2,-1", "4,0", "4,2", "2,3", "0,2"]
    source = "graph { node [area=6];" + "".join(
        f'n{i} [pos="{pos}"]; n{i} -- n{(i + 1) % 6};' for i, pos in enumerate(shore)) + "}"
    result = layout("pixel", source, preset="map")
    assert sizes(result) == targets(result) and 1 <= lake_cells(result) <= 4


def test_the_border_of_an_exclave_is_the_one_left_out():
    grid = list(itertools.product(range(4), repeat=2))
    source = "graph { node [area=4];" + "".join(f'n{x}{y} [pos="{x},{y}"];' for x, y in grid)
    source += "".join(f"n{x}{y} -- n{x + i}{y + j};" for x, y in grid
                      for i, j in [(1, 0), (0, 1), (1, 1)] if (x + i, y + j) in grid)
    result = layout("pixel", source + "n12 -- n21 }", preset="map")
    assert [len({e["tail"], e["head"]} & {"n11", "n12", "n21", "n22"})
            for e in result.edges if e.get("contact_unrealized")] == [2]
    result = layout("pixel", source + "n01 -- n22 }", preset="map")
    assert [(e["tail"], e["head"]) for e in result.edges
            if e.get("contact_unrealized")] == [("n01", "n22")]


@pytest.mark.parametrize("engine", ["pixel", "voxel"])
def test_places_follow_dot(engine):
    tree = "digraph {" + "".join(f"n{(v - 1) // 2} -> n{v};" for v in range(1, 15)) + "}"
    drawn = run([DOT, "-Tdot"], tree).stdout
    places = {name: point_of(node["pos"])
              for name, node in Layout(run([DOT, "-Tjson0"], tree).stdout).nodes.items()}
    assert order_kept(places, centers(layout(engine, drawn, place="pos"))) > 0.88


@pytest.mark.slow
def test_a_rerun_after_a_small_edit_keeps_the_picture():
    bare = re.sub(r"\[.*\]", "", country(30, 5))
    first = render("pixel", bare).decode()
    again = layout("pixel", first[:first.rindex("}")] + "r0 -- added }", place="pos")
    assert order_kept(centers(layout("pixel", bare)), centers(again)) > 0.95


@pytest.mark.slow
def test_voxels_take_volumes_and_the_view_from_above():
    source = country(10, 6)
    result = layout("voxel", source, preset="map")
    assert sizes(result) == targets(result)
    assert order_kept(places_in(source), centers(result)) > 0.9


def test_the_picture_has_a_grid_and_says_what_a_tile_is():
    source = 'graph { a [people=4100]; b [people=6000]; a -- b }'
    options = {"area": "people", "total": 10}
    svg = render("pixel", source, "svg", **options).decode()
    assert "1 tile = 1,010 (people)" in svg and svg.count("<polyline") >= 4
    assert "1 tile = about 1,440 (people)" in render("pixel", source, "svg", area="people",
                                                     total=7).decode()
    assert b"one &lt;seat&gt;" in render("pixel", source, "svg", tile="one <seat>", **options)
    assert "1 tile" not in render("pixel", source, "svg", tile="none", **options).decode()
    plain = render("pixel", source, "svg", marks="none", **options).decode()
    assert "1 tile" not in plain and "<polyline" not in plain


def test_counts_are_checked_and_never_stale():
    annotated = render("pixel", PAIR, preset="map")
    assert_valid(annotated)
    done = gvcontact("check", source=annotated.replace(b"contact_cells=4", b"contact_cells=5"))
    assert done.returncode == 1 and "contact_cells" in done.stderr
    assert b"contact_target" not in render("pixel", annotated.replace(b"=map", b"=none"))
    assert targets(layout("pixel", annotated, reuse="true")) == {"a": 4, "b": 6}


def test_reused_tiles_get_no_note_for_another_total():
    tiles = render("pixel", PAIR, preset="map", total=20)
    assert b"1 tile = " in render("pixel", tiles, "svg", reuse="true")
    doubled = tiles.replace(b"contact_total=20", b"contact_total=40")
    done = dot("pixel", doubled, "svg", reuse="true")
    assert done.returncode == 0 and b"1 tile = " not in done.stdout
    assert "contact_reuse keeps the shapes" in done.stderr and "borders" not in done.stderr


@pytest.mark.parametrize("engine, advice", [
    ("pixel", "contact_area=area"), ("box", "contact_preset=plan"),
    ("polytouch", "-Kvoxel with contact_area=area")])
def test_the_advice_on_unused_areas_suits_the_engine(engine, advice):
    assert f"not used. {advice} sizes" in dot(engine, PAIR).stderr


def test_maps_are_the_same_on_any_number_of_threads():
    command = [DOT, "-Kpixel", "-Gcontact_preset=map"]
    one, three = (run(command, country(3, 7, 5), {"CONTACT_THREADS": count}) for count in "13")
    assert one.stdout == three.stdout and one.returncode == 0


@pytest.mark.slow
@pytest.mark.parametrize("engine, count", [("pixel", 8), ("voxel", 2)])
def test_any_graph_with_any_places_and_areas_is_valid(engine, count):
    rng = random.Random(engine)

    def graph():
        nodes = range(rng.randint(1, 9))
        pairs = list(itertools.combinations(nodes, 2))
        reach = rng.choice([0, 2, 10 ** 9])  # so that places coincide, or line up
        said = "".join(
            f'"{v}" [pos="{rng.randint(0, reach)},{rng.randint(0, reach)}"];' * (rng.random() < 0.8)
            + f'"{v}" [area={rng.choice([0, 1, 3, 20])}];' * (rng.random() < 0.7) for v in nodes)
        edges = rng.sample(pairs, rng.randint(0, len(pairs)))
        return graph_of(edges, nodes).replace("{", "{" + said)

    annotated = render(engine, "".join(graph() for _ in range(count)), preset="map")
    assert annotated.count(b"contact_format=1") == count
    assert_valid(annotated)
