"""Option values, good and bad, and how a refusal reaches the user."""

import pytest

from support import ENGINES, assert_valid, complete, dot, layout, refusal, render

PATH = "graph { a -- b -- c }"


@pytest.mark.parametrize("option, value, hint", [
    ("method", "quick", "auto, quadratic, treewidth, separator, linear or exact"),
    ("effort", "10", "0 to 9"),
    ("effort", "-1", "0 to 9"),
    ("effort", "1.5", "0 to 9"),
    ("seed", "9" * 30, "an integer"),
    ("fallback", "lines", "error or edges"),
    ("dual", "perhaps", "true or false"),
    ("reuse", "-", "true or false"),
    ("view", "30", "azimuth,elevation"),
    ("view", "30,91", "-90 to 90"),
    ("view", "nan,0", "azimuth,elevation"),
    ("explode", "-1", "0 to 100"),
    ("explode", "1e999", "0 to 100"),
])
def test_a_bad_value_lists_the_good_ones(option, value, hint):
    message = refusal("voxel", PATH, **{option: value})
    assert f'contact_{option}="{value}"' in message and hint in message
    assert message.count("\n") == 1


@pytest.mark.parametrize("method, owners", [("treewidth", "-Kvoxel"),
                                            ("Separator", "-Kpixel and -Kvoxel"),
                                            ("exact", "-Kpixel, -Kvoxel, -Kbox and -Klcontact")])
def test_a_method_of_other_engines_names_them_and_the_way_out(method, owners):
    source = f"graph {{ contact_method={method}; a -- b }}"
    assert f"a method of {owners}. -Gcontact_method=auto" in refusal("polytouch", source)
    assert_valid(render("polytouch", source, method="auto"))
    assert "a method of" not in refusal("box", PATH, method="quick")


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("owner, source, warning", [
    ("box", complete(4).replace("{", "{ contact_dual=true"), "contact_dual is ignored"),
    ("polytouch", "graph { p [contact_point=true]; p -- e }", "contact_point is not used"),
], ids=["dual", "point"])
def test_what_only_another_engine_can_follow_gets_a_warning(engine, owner, source, warning):
    done = dot(engine, source, effort=0)
    assert done.returncode == 0 and (warning in done.stderr) == (engine != owner)


def test_a_note_on_tiles_is_drawn_or_gets_a_warning():
    for engine, options in [("pixel", {"total": 9}), ("pixel", {}), ("box", {"total": 9})]:
        done = dot(engine, PATH, "svg", tile="one seat", **options)
        assert (b"one seat" in done.stdout) != ("contact_tile is ignored" in done.stderr)


def test_a_bad_point_flag_names_its_node():
    assert '"b"' in refusal("polytouch", "graph { a -- b; b [contact_point=maybe] }")


def test_a_refusal_leaves_the_output_file_alone(tmp_path):
    kept, absent = tmp_path / "kept.svg", tmp_path / "absent.svg"
    kept.write_text("precious")
    for path in (kept, absent):
        assert dot("voxel", PATH, "svg", ["-o", path], effort="x").returncode == 1
    assert kept.read_text() == "precious" and not absent.exists()


def test_other_graphs_of_a_file_survive_a_refusal():
    done = dot("pixel", f"graph first {{ a }}\n{complete(5)}\ngraph last {{ b }}\n")
    assert done.returncode == 1 and "not planar" in done.stderr
    assert done.stdout.count(b"contact_format=1") == 2


def test_values_take_any_letter_case():
    result = layout("voxel", PATH, method="QuadRatic", effort=0)
    assert result.graph["contact_construction"] == "quadratic"


@pytest.mark.parametrize("value, nodes", [("TRUE", 8), ("Yes", 8), ("2", 8), ("no", 4), ("0", 4)])
def test_booleans_are_spelt_as_in_graphviz(value, nodes):
    assert len(layout("box", complete(4), dual=value).nodes) == nodes


@pytest.mark.parametrize("statement, advice", [
    ("contact_efort=2", "Did you mean contact_effort?"),
    ("Contact_Method=auto", "Did you mean contact_method?"),
    ("contcat_seed=2", "Did you mean contact_seed?"),
    ("a [contact_piont=true]", "Did you mean contact_point?"),
    ("a [contact_effort=3]", "Set it on the graph"),
])
def test_a_mistyped_name_gets_a_warning(statement, advice):
    done = dot("voxel", f"graph {{ {statement}; a -- b }}")
    assert done.returncode == 0 and advice in done.stderr


def test_verbose_shows_each_phase():
    phases = dot("voxel", PATH, arguments=["-v"]).stderr
    assert "voxel: read 3 nodes and 2 edges (" in phases and "voxel: verified 3 nodes" in phases


@pytest.mark.parametrize("engine", ENGINES)
def test_reuse_keeps_the_geometry(engine):
    first = render(engine, complete(4), effort=0)
    again = render(engine, first, reuse="true", effort=5, seed=7)
    assert_valid(again)
    name = "contact_polygon" if engine == "polytouch" else "contact_boxes"
    results = layout(engine, complete(4), effort=0), layout(engine, again)
    assert len({tuple(node[name] for node in result.nodes.values()) for result in results}) == 1


def test_reuse_trusts_no_figure():
    source = """graph { contact_lower_bound=9; contact_optimal=true; a -- b
                a [contact_boxes="0,0,0,8,1,1"]; b [contact_boxes="8,0,0,9,1,1"] }"""
    result = layout("voxel", source, reuse="true")
    assert (result.graph["contact_lower_bound"], "contact_optimal" in result.graph) == ("2", False)
    assert result.edges[0]["contact_at"] == "8,0,0,8,1,1"


def test_reuse_keeps_faces_and_unrealized_edges():
    assert len(layout("box", render("box", complete(4), dual="true"), reuse="true").nodes) == 8
    edges = layout("pixel", render("pixel", complete(5), fallback="edges"), reuse="true").edges
    assert sum("contact_unrealized" in edge for edge in edges) == 1


def test_reuse_refuses_what_it_cannot_verify():
    assert "no geometry" in refusal("voxel", PATH, reuse="true")
    assert "-Kbox" in refusal("voxel", render("box", PATH), reuse="true")
    edited = render("voxel", PATH).replace(b"}", b"a -- c }")
    assert '"a" and "c" are adjacent but do not touch' in refusal("voxel", edited, reuse="true")
