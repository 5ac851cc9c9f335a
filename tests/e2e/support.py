"""Runs the real dot with the plugin of one build, and reads what it writes."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path
from unittest import SkipTest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("CONTACT_BUILD", ROOT / "build")).resolve()
DOT = os.environ.get("DOT", "dot")
ENVIRONMENT = {**os.environ, "GVBINDIR": str(BUILD / "plugins")}
ENGINES = ["pixel", "voxel", "box", "lcontact", "polytouch"]

# Names that break out of XML, HTML, JSON or X3D strings unless they are escaped.
HOSTILE = (b'graph "<&>" { "</script><b>" -- "say \\"hi\\" & \'bye\'" -- "bell\x07\ttab\nline"'
           b' -- "caf\xe9" -- "back\\\\slash" -- "]]><!--" -- "100%s" -- "" }')


def run(command, source=b"", env=None, **keywords):
    """The finished process. stdout stays bytes, and stderr is text."""
    data = source.encode() if isinstance(source, str) else source
    done = subprocess.run([str(word) for word in command], input=data, capture_output=True,
                          env={**ENVIRONMENT, **(env or {})}, timeout=300, check=False, **keywords)
    done.stderr = done.stderr.decode(errors="replace")
    return done


def configured(name):
    """The value of a variable in the build's Makefile."""
    return re.search(f"^{name} =(.*)", (BUILD / "Makefile").read_text(), re.M)[1].strip()


def need(tool, package):
    """Skips the test if a tool is missing."""
    if not shutil.which(tool):
        raise SkipTest(f"needs {tool}, of the package {package}")


def dot(engine, source, output="dot", arguments=(), **options):
    """Runs dot. Options are contact_* attributes without the prefix."""
    flags = [f"-Gcontact_{name}={value}" for name, value in options.items()]
    return run([DOT, f"-K{engine}", f"-T{output}", *flags, *arguments], source)


def render(engine, source, output="dot", arguments=(), **options):
    """The output of a run that must succeed."""
    done = dot(engine, source, output, arguments, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def refusal(engine, source, **options):
    """The message of a run that must be refused."""
    done = dot(engine, source, **options)
    assert (done.returncode, done.stdout) == (1, b""), done.stderr
    assert "internal error" not in done.stderr
    return done.stderr


class Layout:
    """An annotated graph: `graph` is its attributes, `nodes` theirs by name, `edges` a list."""

    def __init__(self, text):
        self.graph = json.loads(text, strict=False)
        objects = self.graph.pop("objects", [])
        self.subgraphs = objects[:self.graph["_subgraph_cnt"]]
        self.nodes = {node["name"]: node for node in objects[len(self.subgraphs):]}
        self.edges = [{**edge, "tail": objects[edge["tail"]]["name"],
                       "head": objects[edge["head"]]["name"]}
                      for edge in self.graph.pop("edges", [])]

    def boxes(self, name):
        return [tuple(map(int, box.split(",")))
                for box in self.nodes[name]["contact_boxes"].split()]


def layout(engine, source, **options):
    return Layout(render(engine, source, "json0", **options))


def graph_of(edges, nodes=()):
    """DOT for pairs of names."""
    lines = [f'"{node}"' for node in nodes] + [f'"{u}" -- "{v}"' for u, v in edges]
    return "graph {\n" + "\n".join(lines) + "\n}\n"


def complete(count):
    return graph_of([(u, v) for v in range(count) for u in range(v)], range(count))


def gvcontact(*arguments, source=b""):
    return run([BUILD / "gvcontact", *arguments], source)


def assert_valid(annotated):
    done = gvcontact("check", source=annotated)
    assert done.returncode == 0, done.stderr


def methods_of(engine):
    """As the engine lists them."""
    listed = re.search(r"Use auto(.*)\.", refusal(engine, "graph {}", method="?"))[1]
    return re.split(r", | or ", listed)[1:]
