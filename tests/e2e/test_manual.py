"""The manual's commands run, and its links lead somewhere.

Blocks marked `sh` are run. Those that build or install are marked `shell`.
"""

import os
import re
import shutil
from pathlib import Path

import pytest

from support import BUILD, DOT, ENGINES, ROOT, assert_valid, methods_of, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "doc").glob("*.md"))]
BLOCKS = [pytest.param(block, id=f"{page.stem}-{number}") for page in PAGES for number, block
          in enumerate(re.findall(r"^```sh\n(.*?)^```", page.read_text(), re.M | re.S))]
EXAMPLES = sorted((ROOT / "examples").glob("*.gv"))


@pytest.mark.slow
@pytest.mark.parametrize("block", BLOCKS)
def test_commands_run(block, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    path = os.pathsep.join([str(BUILD), str(Path(DOT).parent), os.environ["PATH"]])
    done = run(["bash", "-e", "-o", "pipefail", "-c", block], env={"PATH": path}, cwd=tmp_path)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_and_paths_lead_somewhere(page):
    text = page.read_text()
    for target, _, anchor in (link.partition("#") for link in re.findall(r"\]\((.*?)\)", text)):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text().lower(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", title).replace(" ", "-") for title in headings]
    for path in re.findall(r"`((?:layouts|plugin|tests|examples)/[\w./-]+)`", text):
        assert (ROOT / path).exists(), path


@pytest.mark.slow
@pytest.mark.parametrize("engine", ENGINES)
def test_examples_are_valid_and_cover_every_method(engine):
    own = [path for path in EXAMPLES if path.name.startswith(engine)]
    done = run([DOT, f"-K{engine}", "-Tdot", *own])
    assert done.returncode == 0, done.stderr
    assert_valid(done.stdout)
    used = re.findall(r'contact_construction="?([\w,]+)', done.stdout.decode())
    assert set(",".join(used).split(",")) >= set(methods_of(engine))


@pytest.mark.parametrize("engine", ENGINES)
def test_another_engine_draws_each_example_or_tells_the_way_forward(engine):
    # On the largest triple systems, box and lcontact would use up their searches.
    others = [path for path in EXAMPLES
              if not path.name.startswith(engine) and "triples13" not in path.name]
    done = run([DOT, f"-K{engine}", "-Gcontact_effort=0", "-Tdot", *others])
    assert_valid(done.stdout)
    drawn = re.findall(r"contact_engine=(\w+)", done.stdout.decode())
    refusals = re.findall(r"^Error: .*", done.stderr, re.M)
    assert drawn == [engine] * (len(others) - len(refusals)) and len(drawn) >= len(others) / 4
    assert all(message.startswith(f"Error: {engine}:") and " -K" in message for message in refusals)
