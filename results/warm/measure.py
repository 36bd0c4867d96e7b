"""Times certified solves on one thread from Python, and writes CSV to standard output.

The process is warmed on programs of the same size with other seeds. A row's `ratio` is its time over the warm one's.
"""

from __future__ import annotations

import argparse
import csv
import functools
import json
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import exactsdp

# Rows, variables, and the solves that warm the process.
SIZES = [(2, 2, 1000), (4, 4, 200)]
OTHER_PROGRAMS = 5
WARM_RUNS_PER_RUN = 10

Degree = Callable[[], int]


def run(*command: str) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def launch(*arguments: str) -> str:
    return run(os.environ.get("EXACTSDP", "./exactsdp"), *arguments)


def warm_degree(text: str) -> int:
    result = exactsdp.solve(text, threads=1)
    if not result.certified or result.value is None:
        raise SystemExit(f"no certified value: {result}")
    return result.value.degree


def process_degree(file: Path) -> int:
    return len(json.loads(launch("solve", str(file), "--json", "--threads=1"))["value"]["minpoly"]) - 1


def msolve_degree(file: Path) -> int:
    """Its output starts [0, [characteristic, variables, degree."""
    return int(re.findall(r"\d+", run("msolve", "-t", "1", "-P", "1", "-f", str(file))[:200])[3])


def contenders(m: int, n: int, warming: int, seed: int, folder: Path) -> Iterator[tuple[str, int, Degree]]:
    """Yields each one's name, the solves that came before, and its solve."""
    seeds = range(seed, seed + 1 + OTHER_PROGRAMS)
    text, *others = (launch("generate", "random", f"--m={m}", f"--n={n}", f"--seed={s}") for s in seeds)
    for k in range(warming):
        warm_degree(others[k % len(others)])
    yield "exactsdp serve", warming, functools.partial(warm_degree, text)
    program, system = folder / "program.lmi", folder / "system.ms"
    program.write_text(text)
    yield "exactsdp process", 0, functools.partial(process_degree, program)
    if shutil.which("msolve"):
        (rank,) = exactsdp.solve(text).json["ranks"]
        launch("convert", str(program), str(system), f"--rank={rank}")
        yield "msolve", 0, functools.partial(msolve_degree, system)


def timed(solve: Degree) -> tuple[float, int]:
    started = time.perf_counter()
    degree = solve()
    return time.perf_counter() - started, degree


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=4)
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    table = csv.writer(sys.stdout, lineterminator="\n")
    columns = "program seed degree contender warmed_by runs seconds fastest slowest ratio"
    table.writerow(columns.split())
    with tempfile.TemporaryDirectory() as folder:
        for m, n, warming in SIZES:
            warm = None
            for name, before, solve in contenders(m, n, warming, options.seed, Path(folder)):
                runs = options.runs * (WARM_RUNS_PER_RUN if before else 1)
                seconds, degrees = zip(*(timed(solve) for _ in range(runs)), strict=True)
                median = statistics.median(seconds)
                warm = warm or median
                times = (f"{s:.5f}" for s in (median, min(seconds), max(seconds)))
                table.writerow(
                    [f"{m}x{n}", options.seed, degrees[0], name, before, runs, *times, f"{median / warm:.2f}"]
                )


if __name__ == "__main__":
    main()
