"""Use from C, from Python and in pipes."""

import gzip
import itertools
import random
import re
import shutil
import sys

import pytest

from graphs import prisms, ring
from support import (BUILD, DOT, ENGINES, ROOT, assert_valid, complete, configured, graph_of,
                     render, run)

FORMATS = ["dot", "plain", "svg", "x3d", "x3dz", "glb", "stl", "html3d"]
SANITIZED = b"san_init" in (BUILD / "library-host").read_bytes()
SKIPPED = 77
PAGE = (ROOT / "doc/callers.md").read_text()


def given(source, **options):
    """Choosing a view would take most of each round."""
    options = {"effort": 0, "view": "30,30", **options}
    return source.replace("{", "{" + "".join(
        f'contact_{name}="{value}";' for name, value in options.items()), 1)


def tangle(count):
    """Connected, and with no small separator."""
    chance = random.Random(count)
    return graph_of(ring(range(count)) + [chance.sample(range(count), 2) for _ in range(2 * count)])


SMALL = given("graph { a -- b -- c -- a; c -- d; e }")
K33 = graph_of(itertools.product("abc", "xyz"))
DRESSED = given("""graph { label=g; node [style=filled]; subgraph cluster { a [URL=u] }
  a -- b [label=e]; b [label="b\\nb", fillcolor="red:blue"]; c [xlabel=x] }""")


@pytest.fixture(name="host")
def library_host(tmp_path):
    """Gives the rounds drawn, the rounds with an error, and the heap's growth in bytes."""
    # Of the stock plugins only the core, since Pango's caches come and go.
    for core in (BUILD / "plugins").glob("libgvplugin_core.*"):
        (tmp_path / core.name).symlink_to(core)
    environment = {"GVBINDIR": str(tmp_path), "CONTACT_THREADS": "1",
                   "GLIBC_TUNABLES": "glibc.malloc.tcache_count=0",
                   "ASAN_OPTIONS": "detect_leaks=0"}  # gvContext itself leaks, once
    run([DOT, "-c"], env=environment)

    def host(mode, engine, source, formats=FORMATS):
        done = run([BUILD / "library-host", mode, engine, *formats], source,
                   env=environment, cwd=tmp_path)
        if done.returncode == SKIPPED:
            pytest.skip(f"{mode} cannot be done in this build")
        assert done.returncode == 0 and "internal error" not in done.stderr, done.stderr[-2000:]
        *figures, host.held = map(int, done.stdout.split())
        host.messages = done.stderr
        return figures
    return host


@pytest.mark.parametrize("engine", ENGINES)
def test_repeated_layouts_leak_nothing(host, engine):
    assert host("repeat", engine, SMALL) == [20, 0, 0]


@pytest.mark.parametrize("source", [complete(5), "graph { contact_effort=x; a -- b }"])
def test_a_caller_survives_a_refusal(host, source):
    assert host("repeat", "pixel", source) == [0, 20, 0]
    assert "not done" not in host.messages


def test_a_large_refusal_takes_no_memory(host):
    nodes = " ".join(map(str, range(250000)))
    assert host("once", "pixel", f"graph {{ contact_effort=x; {nodes} }}", ["svg"])[:2] == [0, 1]
    assert host.held < 100000


@pytest.mark.parametrize("engine", ENGINES)
def test_each_allocation_may_fail(host, engine):
    drawn, errors, growth = host("starve", engine, SMALL)
    assert (drawn, growth) == (1, 0) and errors > 100


@pytest.mark.slow
@pytest.mark.parametrize("engine, source", [
    ("pixel", "graph { a -- b -- c -- a }"), ("voxel", "graph { a -- b -- c }"),
    ("pixel", given(complete(5), fallback="edges")),
    ("box", given(complete(4), dual="true", explode=1)),
    ("box", given(complete(3), method="exact")), ("lcontact", given(complete(3), method="exact")),
    ("voxel", given(complete(4), method="separator")),
    ("voxel", given(complete(4), method="treewidth")),
    ("pixel", given(complete(4), method="separator")),
    ("polytouch", given(complete(5), method="stacks")),
    ("polytouch", given(complete(5), method="arrangement")), ("polytouch", given(K33)),
    ("box", DRESSED)])
def test_each_allocation_of_a_search_may_fail(host, engine, source):
    drawn, errors, growth = host("starve", engine, source, ["dot", "svg", "cmapx", "x3d"])
    assert (drawn, growth) == (1, 0) and errors > 100


@pytest.mark.parametrize("library", ["libplanarity.", "libz."])
def test_each_allocation_of_a_library_may_fail(host, library):
    drawn, errors, growth = host(f"starve={library}", "pixel", SMALL, ["x3dz"])
    assert (drawn, growth) == (1, 0) and errors == host.messages.count("out of memory") > 0


def test_each_allocation_of_the_sat_solver_may_fail(host):
    drawn, errors, _ = host("starve=libstdc++.", "box", given(complete(3), method="exact"), [])
    assert drawn >= 1 and errors == host.messages.count("out of memory") > 100


@pytest.mark.skipif(SANITIZED, reason="a sanitizer takes the whole address space")
@pytest.mark.parametrize("engine, source, step", [
    ("polytouch", given(tangle(600), method="arrangement"), 1500),
    ("polytouch", given(tangle(1000).replace("}", "x }"), method="stacks"), 1500),
    ("voxel", given(tangle(500), method="separator"), 1000),
    ("box", given(graph_of(prisms(4, 4)), method="exact"), 3000),
    ("pixel", given(graph_of([], range(15000))), 3000)],
    ids=["GMP", "GMP in components", "METIS", "CaDiCaL", "Graphviz"])
def test_no_library_meets_the_end_of_memory(host, engine, source, step):
    drawn, errors, _ = host(f"squeeze={step}", engine, source, ["x3dz"])
    assert drawn == 1 and errors == host.messages.count("out of memory") > 2


def test_random_belongs_to_the_threads_of_the_host(host):
    assert host("random", "voxel", given(tangle(80), method="separator"), [])[:2] == [20, 0]


def test_x3dz_into_a_file_and_into_memory(host, tmp_path):
    assert host("save", "box", given(graph_of(prisms(20, 20))), ["x3dz", "x3d"])[:2] == [1, 0]
    scene = (tmp_path / "x3d.file").read_bytes()
    assert_valid(scene)
    assert (tmp_path / "x3d.data").read_bytes() == scene
    for name in "x3dz.file", "x3dz.data":
        assert gzip.decompress((tmp_path / name).read_bytes()) == scene


def python(module, program, **keywords):
    if shutil.which(DOT) != shutil.which("dot"):
        pytest.skip(f"{module} uses the system's Graphviz")
    pytest.importorskip(module)
    done = run([sys.executable, "-c", f"import {module}\n{program}"], **keywords)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_pygraphviz():
    assert_valid(python("pygraphviz", """
graph = pygraphviz.AGraph("graph { a -- b -- c }")
graph.layout(prog="dot", args="-Kvoxel")
print(graph)"""))


def test_pygraphviz_raises_our_message():
    assert b"not planar" in python("pygraphviz", f"""
try:
    pygraphviz.AGraph({complete(5)!r}).layout(prog="dot", args="-Kpixel")
except OSError as error:
    print(error)""")


def test_pydot():
    assert_valid(python("pydot", f"""
graph, = pydot.graph_from_dot_data("graph {{ a -- b -- c }}")
print(graph.create(prog=["{BUILD}/dot-contact", "-Kbox"], format="dot").decode())"""))


@pytest.mark.parametrize("module", ["pygraphviz", "pydot"])
def test_the_manuals_python_draws(module, tmp_path):
    (tmp_path / "dot").symlink_to(BUILD / "dot-contact")
    program = re.search(f"```python\nimport {module}\n(.*?)```", PAGE, re.S)[1]
    python(module, program, env={"PATH": str(tmp_path)}, cwd=tmp_path)
    picture = (tmp_path / "out.svg").read_text()
    assert picture.count('class="node"') == 3 and "<ellipse" not in picture


@pytest.mark.skipif(SANITIZED, reason="the plugin needs its sanitizer in the caller")
def test_the_manuals_c_draws(tmp_path):
    calls = re.search("```c\n(.*?)```", PAGE, re.S)[1]
    source = f"""#include <gvc.h>
int main(void) {{ GVC_t *context = gvContext(); Agraph_t *graph = agread(stdin, 0); {calls} }}"""
    command = " ".join(map(configured, ["CC", "GVC_CFLAGS"])) + f" -xc - {configured('GVC_LIBS')}"
    done = run(["sh", "-c", command], source, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert run([tmp_path / "a.out"], "graph { a -- b -- c }", cwd=tmp_path).returncode == 0
    assert (tmp_path / "out.svg").read_text().count('class="node"') == 3


def tool(name, *arguments, source):
    return run([name, *arguments], source).stdout


def test_a_pipe_with_tred_ccomps_and_gvpr():
    reduced = tool("tred", source="digraph { a -> b -> c; a -> c; x -> y }")
    annotated = render("voxel", tool("ccomps", "-x", source=reduced))
    sizes = tool("gvpr", "BEG_G { print($G.contact_size) }", source=annotated)
    assert sizes.split() == [b"3", b"2"]
    assert_valid(tool("gvpr", "-c", 'N { color = "red" }', source=annotated))
