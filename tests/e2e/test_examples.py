"""An example's name begins with its engine, and -K can choose another."""

import re

import pytest

from support import DOT, ENGINES, ROOT, assert_valid, methods_of, run

EXAMPLES = sorted((ROOT / "examples").glob("*.gv"))


@pytest.mark.slow
@pytest.mark.parametrize("engine", ENGINES)
def test_examples_are_valid_and_cover_every_method(engine):
    own = [path for path in EXAMPLES if path.name.startswith(engine)]
    done = run([DOT, f"-K{engine}", "-Tdot", *own])
    assert done.returncode == 0, done.stderr
    assert_valid(done.stdout)
    used = re.findall(r'contact_construction="?([\w,]+)', done.stdout.decode())
    assert set(",".join(used).split(",")) >= set(methods_of(engine))


@pytest.mark.slow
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


def test_the_gallery_links_to_every_example_and_shows_every_picture():
    page = (ROOT / "doc/gallery.md").read_text()
    assert set(re.findall(r"\(\.\./examples/(.*?)\)", page)) == {path.name for path in EXAMPLES}
    pictures = {path.name for path in (ROOT / "doc/gallery").iterdir()}
    assert set(re.findall(r"\(gallery/(.*?)\)", page)) == pictures
