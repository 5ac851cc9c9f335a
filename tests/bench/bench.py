"""Time and peak memory of each engine, as medians of runs that take turns with osage and sfdp."""

import argparse
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import Callable, Iterable, NamedTuple, Optional

import families

Family = Callable[..., list[tuple[int, int]]]

CASES: dict[str, Family] = {
    "pixel": families.triangulation,
    "voxel": families.triangulation,
    "box": families.triangulation,
    "lcontact": families.optimal1planar,
    "polytouch": families.triangulation,
}
SIZES, LARGE_SIZE = [100, 1000, 10000], 100000
EXPANDERS: dict[Family, list[int]] = {
    families.scalefree: [100, 1000, 5000],
    families.cubic: [100, 1000, 10000],
}
YARDSTICKS = ["osage", "sfdp"]
MOST_TIME_GROWTH, MOST_MEMORY_GROWTH = 15, 11


class Cost(NamedTuple):
    wall: float
    processor: float  # over all threads
    megabytes: float
    output_bytes: int


class Series(NamedTuple):
    """The runs of several engines on one file. Those with the same index are of one round."""

    costs: dict[str, list[Cost]]
    results: dict[str, dict[str, str]]  # the contact_* attributes of the graph, in -Tdot

    def typical(self, engine: str) -> Cost:
        return Cost(*map(median, zip(*self.costs[engine])))

    def ratio(self, engine: str, yardstick: str, field: str) -> str:
        pairs = zip(self.costs[engine], self.costs[yardstick])
        ratios = [getattr(ours, field) / getattr(other, field) for ours, other in pairs]
        return f"{median(ratios):.2f}"

    def times(self, engine: str, yardsticks: list[str]) -> list[str]:
        cells = []
        for field in "wall", "processor":
            cells.append(f"{getattr(self.typical(engine), field):.3f}")
            cells += [self.ratio(engine, yardstick, field) for yardstick in yardsticks]
        return cells


def measure(engine: str, output_format: str, source: Path, output: Path) -> Cost:
    command = [os.environ.get("DOT", "dot"), f"-K{engine}", f"-T{output_format}", str(source)]
    memory = output.with_suffix(".memory")
    start = time.perf_counter()
    # A child of this process would start out with its memory; one of time(1) does not.
    process = subprocess.Popen(["time", "-f", "%M", "-o", memory, *command, "-q", "-o", output])
    _, status, usage = os.wait4(process.pid, 0)
    wall = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Cost(wall, usage.ru_utime + usage.ru_stime, int(memory.read_text()) / 1024,
                output.stat().st_size)


def graph_attributes(output: Path) -> dict[str, str]:
    with output.open() as text:
        return dict(re.findall(r'contact_(\w+)="?([\w,]*\w)', text.read(1000)))


def run_series(engines: list[str], output_format: str, family: Family, nodes: int,
               arguments: argparse.Namespace) -> Series:
    rounds = arguments.rounds or (7 if nodes <= 1000 else 3 if nodes <= 10000 else 1)
    print(f"{family.__name__} {nodes}, -T{output_format}: {rounds} rounds", file=sys.stderr)
    series = Series({engine: [] for engine in engines}, {})
    with tempfile.TemporaryDirectory() as directory:
        source, output = Path(directory, "graph.gv"), Path(directory, "output")
        source.write_text(families.dot_source(family, nodes, seed=arguments.seed))
        for turn in range(rounds):
            for engine in engines[::-1] if turn % 2 else engines:
                series.costs[engine].append(measure(engine, output_format, source, output))
                series.results[engine] = graph_attributes(output) if output_format == "dot" else {}
    return series


def describe(results: dict[str, str], nodes: int) -> str:
    if "size" not in results:
        return results.get("construction", "")
    size = int(results["size"])
    return f"{size / nodes:.2f} cells a node, {size / int(results['lower_bound']):.2f} x bound"


def growth(before: Optional[Cost], after: Cost) -> str:
    """For ten times the input. A limit gives way where the output grows faster than it."""
    if not before:
        return ""
    _, seconds, memory, output = (new / old for old, new in zip(before, after))
    within = seconds <= max(MOST_TIME_GROWTH, output) and memory <= max(MOST_MEMORY_GROWTH, output)
    return f"{seconds:.1f}, {memory:.1f}, {output:.1f}" + ("" if within else " (over)")


def print_row(cells: Iterable[object]) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_table(columns: list[str], rows: Iterable[list[str]]) -> None:
    for cells in [columns, ["---"] * len(columns), *rows]:
        print_row(cells)
    print(flush=True)


def engine_rows(arguments: argparse.Namespace) -> Iterable[list[str]]:
    sizes = (arguments.sizes or SIZES) + [LARGE_SIZE] * arguments.large
    done: dict[tuple[str, Family, int], Series] = {}
    for engine in arguments.engines:
        family = CASES[engine]
        together = [other for other in arguments.engines if CASES[other] is family] + YARDSTICKS
        for output_format in arguments.formats:
            before = None
            for nodes in sizes:
                case = output_format, family, nodes
                series = done[case] = done.get(case) or run_series(together, *case, arguments)
                cost = series.typical(engine)
                yield [engine, output_format, f"{nodes:,}", *series.times(engine, YARDSTICKS),
                       f"{cost.megabytes:.0f}", series.ratio(engine, "osage", "megabytes"),
                       growth(before, cost), describe(series.results[engine], nodes)]
                before = cost


def expander_rows(arguments: argparse.Namespace) -> Iterable[list[str]]:
    for family, sizes in EXPANDERS.items():
        for nodes in arguments.sizes or sizes:
            series = run_series(["voxel", "sfdp"], "dot", family, nodes, arguments)
            cells = int(series.results["voxel"]["size"])
            yield [family.__name__, f"{nodes:,}", f"{cells / nodes:.2f}",
                   f"{cells / nodes ** 1.5:.3f}", *series.times("voxel", ["sfdp"]),
                   f"{series.typical('voxel').megabytes:.0f}"]


def main() -> None:
    tables = ["engines", "expanders"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tables", nargs="+", choices=tables, default=tables)
    parser.add_argument("--engines", nargs="+", choices=CASES, default=list(CASES),
                        help="of the first table")
    parser.add_argument("--formats", nargs="+", default=["dot", "svg"], help="of the first table")
    parser.add_argument("--sizes", nargs="+", type=int, help="default: 100 to 10,000 nodes")
    parser.add_argument("--large", action="store_true", help="add 100,000 nodes to the first table")
    parser.add_argument("--rounds", type=int,
                        help="default: 7 up to 1,000 nodes, 3 up to 10,000, and 1 beyond")
    parser.add_argument("--seed", type=int, default=1, help="of the graphs")
    arguments = parser.parse_args()
    if "engines" in arguments.tables:
        print_table(["engine", "format", "nodes", "wall s", "/osage", "/sfdp", "processor s",
                     "/osage", "/sfdp", "MB", "/osage", "growth: time, memory, output", "result"],
                    engine_rows(arguments))
    if "expanders" in arguments.tables:
        print_table(["family", "nodes", "cells a node", "cells / n^1.5", "wall s", "/sfdp",
                     "processor s", "/sfdp", "MB"], expander_rows(arguments))


if __name__ == "__main__":
    main()
