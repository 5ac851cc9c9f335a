"""gvcontact prove, its certificates, and the manual's table of minima."""

import os
import re
import shutil

import pytest

from support import BUILD, DOT, ROOT, assert_valid, complete, graph_of, gvcontact, need, render, run

LEAN = shutil.which(ROOT / "build/lean/bin/lean") or shutil.which("lean")
WASTEFUL = """graph edge9 { contact_engine=pixel; contact_size=9; contact_lower_bound=9
    contact_optimal=true; a [contact_boxes="0,0,0,4,1,1" color=red]
    b [contact_boxes="4,0,0,9,1,1"]; a -- b }"""
PENTAGON = graph_of((v, (v + 1) % 5) for v in range(5))


def clauses_of(path):
    return [[int(word) for word in line.split()[:-1]]
            for line in path.read_text().splitlines() if line[0] not in "cp"]


def refutes(cnf, lrat):
    """LRAT at its strictest: each hint is a unit, and the last is a conflict."""
    clauses = [None, *clauses_of(cnf)]
    for number, *rest in clauses_of(lrat):
        lemma, hints = rest[:rest.index(0)], rest[rest.index(0) + 1:]
        false = set(lemma)
        for hint in hints:
            left = [literal for literal in clauses[hint] if literal not in false]
            if len(left) != (hint != hints[-1]):
                return False
            false.update(-literal for literal in left)
        if number != len(clauses) or not hints:
            return False
        clauses.append(lemma)
    return clauses[-1] == []


def test_a_false_claim_is_answered_with_a_smaller_representation(tmp_path):
    done = gvcontact("prove", "-o", tmp_path / "proofs", source=WASTEFUL)
    assert done.returncode == 1 and '("edge9"): not minimum' in done.stderr
    assert_valid(done.stdout)
    assert b"contact_size=2" in done.stdout and b"color=red" in done.stdout
    assert not (tmp_path / "proofs").exists()
    assert gvcontact("prove", source=done.stdout).returncode == 0


def test_a_refuted_claim_leaves_no_older_proof_under_its_name(tmp_path):
    others = ["graph1.txt", "graph12.cnf"]
    for name in ["graph1.cnf", "graph1.lrat", "graph1-component2.lrat", *others]:
        (tmp_path / name).write_text("old")
    assert gvcontact("prove", "-o", tmp_path, source=WASTEFUL).returncode == 1
    assert sorted(os.listdir(tmp_path)) == others


def test_a_minimum_needs_no_claim():
    bare = re.sub(rb"contact_(optimal|lower_bound)=\w+,?", b"", render("voxel", complete(5)))
    done = gvcontact("prove", source=bare)
    assert (done.returncode, done.stdout) == (0, b"") and "fewer than 13 cells" in done.stderr


def test_edges_drawn_as_lines_are_not_asked_for():
    wasteful = render("pixel", complete(5), fallback="edges", effort=0)
    done = gvcontact("prove", "-e1", source=wasteful)
    assert done.returncode == 1 and b"contact_unrealized=true" in done.stdout
    assert_valid(done.stdout)


@pytest.mark.slow
def test_a_forged_bound_does_not_decide():
    forged = re.sub(rb"contact_lower_bound=\d+", b"contact_lower_bound=20, contact_optimal=true",
                    render("voxel", complete(6)))
    assert_valid(forged)
    done = gvcontact("prove", "-e1", source=forged)
    assert done.returncode == 3 and "undecided: it has 20 cells" in done.stderr


def test_what_cannot_be_asked(tmp_path):
    (tmp_path / "file").write_text("precious")
    triangle = render("pixel", complete(3))
    for arguments, source, reason in [
            ([], render("box", complete(3)), "no cells to count"),
            ([], WASTEFUL.replace("4,0,0,9", "5,0,0,9"), '"a"'),
            (["-o", tmp_path / "file"], triangle, "cannot write"),
            (["-e", "10"], triangle, "from 1 to 9")]:
        done = gvcontact("prove", *arguments, source=source)
        assert done.returncode == 2 and reason in done.stderr
    assert (tmp_path / "file").read_text() == "precious"
    assert gvcontact("prove", source=triangle + WASTEFUL.encode()).returncode == 1


@pytest.mark.parametrize("engine", ["pixel", "voxel"])
def test_each_component_of_each_graph_gets_a_proof(engine, tmp_path):
    batch = PENTAGON + "graph { a -- b -- c -- a; lone; x -- y; {p q} -- {r s t} }"
    done = gvcontact("prove", "-o", tmp_path, source=render(engine, batch))
    assert done.returncode == 0, done.stderr
    formulas = sorted(tmp_path.glob("*.cnf"))
    assert [cnf.stem for cnf in formulas] == [
        "graph1", *(f"graph2-component{number}" for number in range(1, 5))]
    assert f"at most {7 if engine == 'pixel' else 5} cells" in formulas[0].read_text()
    for cnf in formulas:
        assert refutes(cnf, cnf.with_suffix(".lrat"))
    assert not refutes(formulas[0], formulas[1].with_suffix(".lrat"))


@pytest.mark.slow
@pytest.mark.skipif(not LEAN, reason="needs lean")
def test_leans_verified_checker_accepts_the_proofs_and_no_other(tmp_path):
    batch = render("voxel", complete(4) + complete(2))
    assert gvcontact("prove", "-o", tmp_path, source=batch).returncode == 0
    steps = (tmp_path / "graph1.lrat").read_text().splitlines(keepends=True)
    (tmp_path / "cut.lrat").write_text("".join(steps[:-1]))
    for cnf, lrat in [("graph1", "graph1"), ("graph2", "graph2"), ("graph1", "cut")]:
        done = run([LEAN, "--run", ROOT / "examples/check-proof.lean", f"{cnf}.cnf",
                    f"{lrat}.lrat"], cwd=tmp_path)
        assert done.stdout == (b"verified\n" if cnf == lrat else b"NOT verified\n")


def published_minima():
    table = (ROOT / "doc/proofs.md").read_text().split("```text")[1].split("```\n")[0].split()
    return {code: row for code, *row in zip(*[iter(table)] * 4)}


@pytest.mark.slow
def test_the_manuals_table_is_what_its_command_makes():
    """Of the graphs on 6 nodes, every tenth."""
    table = published_minima()
    need("nauty-geng", "nauty")
    codes = b"".join(run(["nauty-geng", "-cq", count]).stdout for count in range(1, 7))
    codes = codes.decode().split()
    assert sorted(codes) == sorted(table)
    assert [code for code, row in table.items() if "?" in row[1] + row[2]] == ["E~~w"]
    asked = codes[:31] + codes[31::10]
    path = os.pathsep.join([str(BUILD), os.path.dirname(shutil.which(DOT)), os.environ["PATH"]])
    done = run([ROOT / "examples/minima.sh"], "\n".join(asked), {"PATH": path})
    assert done.returncode == 0, done.stderr
    assert done.stdout.decode().split() == [word for code in asked for word in (code, *table[code])]
