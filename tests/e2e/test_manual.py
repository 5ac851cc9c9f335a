"""The manual's commands run, its links lead somewhere, and it names all that the product has.

Blocks marked `sh`, the man pages' examples and the commands within sentences run here. Those that
build or install are marked `shell`, and run from .ci. test_callers.py runs the C and the Python.
"""

import os
import re
import shutil
from pathlib import Path

import pytest

from support import BUILD, DOT, ENGINES, ROOT, methods_of, render, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "doc").glob("*.md"))]
MAN_PAGES = sorted((ROOT / "doc").glob("*.[1-9]"))
FENCE = re.compile(r"^```(\w*)\n(.*?)^```\n", re.M | re.S)
COMMAND = (r"(?:dot|neato|gvpr|gvcontact|geo2gv|ogr2ogr|nauty-\w+|pdflatex|lean|echo|make|sudo"
           r"|micromamba|sed|iconv|\./[\w.]+) ")
PATH = os.pathsep.join([str(BUILD), str(Path(DOT).parent), str(ROOT / "build/lean/bin"),
                        os.environ["PATH"]])
TOOLS = {"nauty-geng": "nauty", "ogr2ogr": "gdal-bin", "lean": "lean4"}

# What a command expects the reader to have, and how to make that. The build is there already, and
# .ci/clean-root runs the real setup.sh.
INPUTS = {
    "./setup.sh": """printf '#!/bin/sh\\nexec "$@"' >setup.sh; chmod +x setup.sh""",
    "yours.gv": "cp examples/pixel-diagram.gv yours.gv",
    "figures.csv": "cp examples/provinces.csv figures.csv",
    "regions.shp": "ogr2ogr regions.shp examples/provinces.geojson",
    "proofs/graph1": "echo 'graph { a -- b -- c -- a }' | dot -Kvoxel | gvcontact prove -o proofs",
    "*.graphml": """echo '<graphml><graph id="g" edgedefault="undirected"><node id="a"/>
                    <node id="b"/><edge source="a" target="b"/></graph></graphml>' >g.graphml""",
}


def blocks(page, language):
    return [body for kind, body in FENCE.findall(page.read_text()) if kind == language]


def prose(page):
    return FENCE.sub("", page.read_text())


def unescaped(roff):
    return roff.replace("\\-", "-").replace("\\e", "\\")


def scripts(page):
    if page in MAN_PAGES:
        return re.findall(r"^\.nf\n(.*?)^\.fi", unescaped(page.read_text()), re.M | re.S)
    return blocks(page, "sh")


def each(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


def shell(script, directory, source=""):
    return run(["bash", "-e", "-o", "pipefail", "-c", script], source, {"PATH": PATH},
               cwd=directory)


@pytest.mark.slow
@pytest.mark.parametrize("script", [pytest.param(script, id=f"{page.name}-{number}")
                                    for page in PAGES + MAN_PAGES
                                    for number, script in enumerate(scripts(page))])
def test_commands_run(script, tmp_path):
    for tool, package in TOOLS.items():
        if f"{tool} " in script and not shutil.which(tool, path=PATH):
            pytest.skip(f"needs {tool}, of the package {package}")
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    made = [making for name, making in INPUTS.items() if name in script]
    done = shell("\n".join([*made, script]), tmp_path)
    assert done.returncode == 0, done.stderr
    outputs = [tmp_path / name for name in re.findall(r"-o ([\w.]+)$", script, re.M)]
    assert all(path.stat().st_size for path in outputs)


@each([page for page in PAGES if page.name != "install.md"])
def test_commands_within_sentences_run(page, tmp_path):
    """On a small result. A make target, which may take minutes, need only exist."""
    result = render("voxel", "graph { a -- b }")
    targets = re.findall(r"^([\w-]+):", (BUILD / "Makefile").read_text(), re.M)
    for command in set(re.findall(f"`({COMMAND}[^`]*)`", prose(page))):
        if command.startswith("make "):
            assert command.split()[-1] in targets, command
        elif command != "./setup.sh test":  # which is running
            assert re.match("dot|neato|gvcontact|sed|iconv", command), f"put {command} into a block"
            done = shell(command, tmp_path, result)
            assert done.returncode == 0, (command, done.stderr)


@each(PAGES)
def test_no_command_stands_where_nothing_runs_it(page):
    assert not re.findall(f"^(?: {{4}}|\\t)\\s*(?:\\$ )?{COMMAND}.*", prose(page), re.M)
    allowed = {"README.md": ["shell"], "install.md": ["shell"], "callers.md": ["c", "python"]}
    for kind, body in FENCE.findall(page.read_text()):
        if kind in ("text", "latex", "dot"):  # a synopsis is no command
            assert not re.findall(f"^\\s*(?:\\$ )?{COMMAND}[^[]*$", body, re.M)
        else:
            assert kind in ["sh", *allowed.get(page.name, [])], body
    for graph in blocks(page, "dot"):
        assert b"contact_polygon" in render("polytouch", graph)


@pytest.mark.skipif(not (ROOT / ".ci/clean-root").exists(), reason="needs the repository's .ci")
def test_the_clean_root_runs_every_command_that_builds_or_installs():
    trials = (ROOT / ".ci/clean-root").read_text()
    assert blocks(ROOT / "README.md", "shell") == ["./setup.sh test\n"]
    for section in re.split("^## ", (ROOT / "doc/install.md").read_text(), flags=re.M):
        for number in range(section.count("```shell\n")):
            assert f"block '{section.splitlines()[0]}' {number + 1}" in trials


@each(PAGES)
def test_links_and_paths_lead_somewhere(page):
    for link in re.findall(r"\]\((.*?)\)", prose(page)):
        target, _, anchor = link.partition("#")
        linked = page.parent / target if target else page
        assert linked.exists(), link
        if anchor:
            titles = re.findall(r"^#+ (.*)", prose(linked).lower(), re.M)
            anchors = [re.sub(r"[^\w -]", "", title).replace(" ", "-") for title in titles]
            assert anchors.count(anchor) == 1, link
    for path in re.findall(r"`((?:layouts|plugin|tests|examples|doc)/[\w./-]+)`", prose(page)):
        assert (ROOT / path).exists(), path


def test_the_readme_leads_to_every_page():
    linked = set(re.findall(r"\(doc/([\w-]+\.md)\)", PAGES[0].read_text()))
    assert linked == {page.name for page in PAGES[1:]}


def test_comments_point_at_pages_and_sections_that_exist():
    for source in [*ROOT.glob("layouts/**/*.[ch]"), *ROOT.glob("plugin/**/*.[ch]")]:
        text = re.sub(r"\n *//", "", source.read_text())
        for title, name in re.findall(r'(?:"([\w ]+)" in )?(doc/[\w-]+\.md)', text):
            assert f"# {title}" in (ROOT / name).read_text(), source


def test_the_reference_and_the_man_page_name_every_attribute_method_and_format():
    options, results, formats = (prose(ROOT / f"doc/{name}.md")
                                 for name in ("options", "results", "formats"))
    man = unescaped((ROOT / "doc/graphviz-contact.7").read_text())
    names = re.findall(r"(\w+)\[\] = \{(.*?)\}", (ROOT / "plugin/text/names.c").read_text(), re.S)
    wanted = [(name, [options, man] if table.endswith("INPUTS") else [results])
              for table, body in names for name in re.findall(r'"(\w+)"', body)]
    wanted += [(method, [options, man]) for engine in ENGINES for method in methods_of(engine)]
    ours = re.search(r"libgvplugin_contact\S* contact \{(.*?)^\}",
                     next((BUILD / "plugins").glob("config*")).read_text(), re.M | re.S)[1]
    devices = re.findall(r"(\w+):\w+ ", ours)
    wanted += [(device, [formats, man]) for device in devices]
    assert len(names) > 5 and len(devices) > 5
    assert [name for name, pages in wanted
            if not all(re.search(rf"\b{name}\b", page) for page in pages)] == []
