"""Installing and packaging, away from the system's Graphviz. .ci/clean-root does it for real."""

import re
import shutil
import sys
from pathlib import Path

import pytest

from support import BUILD, DOT, ENGINES, ROOT, assert_valid, configured, need, run

pytestmark = pytest.mark.slow

PATH = "graph { a -- b -- c }"
STOCK = Path(configured("STOCK_PLUGIN_DIR"))
VERSION = configured("VERSION")


def output(*command, **keywords):
    done = run(command, **keywords)
    assert done.returncode == 0, done.stdout.decode() + done.stderr
    return done.stdout.decode()


def make(target, *variables):
    return output("make", "-s", "-C", BUILD, target, *variables, env={"MAKEFLAGS": ""})


def files_under(directory):
    return {path.name for path in directory.rglob("*") if not path.is_dir()}


def private(prefix):
    return [f"prefix={prefix}", f"plugindir={prefix}/plugins"]


def test_a_private_prefix_works_and_is_left_empty(tmp_path):
    assert f"GVBINDIR='{tmp_path}/plugins'" in make("install", *private(tmp_path))
    annotated = output(DOT, "-Kvoxel", source=PATH, env={"GVBINDIR": f"{tmp_path}/plugins"})
    output(tmp_path / "bin/gvcontact", "check", source=annotated)
    wrapped = run([tmp_path / "bin/dot-contact", "-v", "-Kvoxel"], PATH)
    assert wrapped.stdout.decode() == annotated and f"{tmp_path}/plugins" in wrapped.stderr
    make("uninstall", *private(tmp_path))
    assert files_under(tmp_path) == set()


def test_pydot_draws_through_the_wrapper_of_a_prefix(tmp_path):
    pytest.importorskip("pydot")
    make("install", *private(tmp_path))
    assert_valid(output(sys.executable, "-c", f"""import pydot
graph, = pydot.graph_from_dot_data({PATH!r})
print(graph.create(prog=["dot-contact", "-Kbox"], format="dot").decode())""",
                        env={"PATH": f"{tmp_path}/bin"}))


def test_destdir_only_copies(tmp_path):
    make("install", f"DESTDIR={tmp_path}", f"plugindir={STOCK}")
    names = files_under(tmp_path)
    assert {"gvcontact", "gvcontact.1", "graphviz-contact.7", "libgvplugin_contact.so"} <= names
    assert {"geo2gv", "geo2gv.1"} <= names
    assert not any(name.startswith(("config", "libgvplugin_core", "dot")) for name in names)


def test_a_staged_wrapper_names_the_final_directory(tmp_path):
    places = [f"DESTDIR={tmp_path}", *private("/opt/contact")]
    make("install", *places)
    wrapper = (tmp_path / "opt/contact/bin/dot-contact").read_text()
    assert "GVBINDIR='/opt/contact/plugins'" in wrapper
    make("uninstall", *places)
    assert files_under(tmp_path) == set()


@pytest.fixture(scope="module", name="package")
def debian_package(tmp_path_factory):
    need("dh", "debhelper")
    if STOCK.parts[:3] != ("/", "usr", "lib"):
        pytest.skip("needs a build for Debian's Graphviz")
    make("deb")
    architecture = output("dpkg", "--print-architecture").strip()
    return shutil.copy(BUILD / f"graphviz-contact_{VERSION}_{architecture}.deb",
                       tmp_path_factory.mktemp("package"))


def test_lintian_finds_no_error(package):
    need("lintian", "lintian")
    output("lintian", "--fail-on", "error", package)


def test_the_package_registers_its_engines_and_removes_them(package, tmp_path):
    plugins = tmp_path / STOCK.relative_to("/")
    plugins.mkdir(parents=True)
    for stock in STOCK.glob("libgvplugin_core.so.*"):
        (plugins / stock.name).symlink_to(stock)
    (tmp_path / "var/lib/dpkg").mkdir(parents=True)

    def dpkg(*arguments):
        """Gives the engines that Graphviz lists afterwards."""
        output("dpkg", f"--root={tmp_path}", f"--log={tmp_path}/log",
               "--force-depends,not-root,bad-path,script-chrootless", *arguments)
        [listing] = plugins.glob("config*")
        return [engine for engine in ENGINES if engine in listing.read_text().split()]

    assert dpkg("--install", package) == ENGINES
    annotated = output(DOT, "-Kvoxel", source=PATH, env={"GVBINDIR": str(plugins)})
    output(tmp_path / "usr/bin/gvcontact", "check", source=annotated)
    documents = tmp_path / "usr/share/doc/graphviz-contact"
    output(tmp_path / "usr/bin/geo2gv", documents / "examples/provinces.geojson")
    assert files_under(tmp_path / "usr/share/man") == {
        "geo2gv.1.gz", "gvcontact.1.gz", "graphviz-contact.7.gz"}
    assert files_under(documents / "examples") == files_under(ROOT / "examples")
    assert (documents / "doc/install.md").exists()
    assert "CaDiCaL" in (documents / "copyright").read_text()
    assert dpkg("--remove", "graphviz-contact") == []
    assert dpkg("--install", package) == ENGINES
    assert dpkg("--purge", "graphviz-contact") == []
    assert all(name.startswith(("config", "libgvplugin_core"))
               for name in files_under(tmp_path / "usr"))


def test_the_conda_recipe_has_our_version():
    assert f"  version: {VERSION}\n" in (ROOT / "plugin/package/conda/recipe.yaml").read_text()


def test_a_test_without_its_tool_is_skipped_by_name(tmp_path):
    name = "test_every_graph_of_up_to_six_nodes"
    summary = output(sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider",
                     f"{ROOT}/tests/e2e/test_polytouch.py::{name}",
                     env={"PATH": str(tmp_path), "DOT": shutil.which(DOT)})
    assert re.search(rf"needs nauty-geng, of the package nauty\n  \S*::{name}\n", summary)
