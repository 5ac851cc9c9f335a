"""Runs each cmocka test, so that they are counted with the rest."""

import re

import pytest

from support import BUILD, ROOT, configured, run

PROGRAM = BUILD / "unit-tests"
NAMES = [name for path in sorted((ROOT / "tests/unit").glob("test_*.c"))
         for name in re.findall(r"^TEST\((\w+)\)", path.read_text(), re.M)]

pytestmark = pytest.mark.skipif(not configured("CMOCKA_LIBS"),
                                reason="needs cmocka, of the package libcmocka-dev, at configure")


def test_every_unit_test_is_listed():
    listing = run([PROGRAM, "--list"])
    assert listing.returncode == 0, listing.stderr
    assert sorted(listing.stdout.decode().split()) == sorted(NAMES)


@pytest.mark.parametrize("name", NAMES)
def test_unit(name):
    done = run([PROGRAM, name])
    assert done.returncode == 0, done.stdout.decode() + done.stderr
