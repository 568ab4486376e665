"""What Python adds to a call, threads, large arrays, the cost of a rank, and that of the bare dilogarithms."""

from __future__ import annotations

import math
import multiprocessing
import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import oneloopgen as olg

from .measure import Bench, best_of_rounds, best_pass
from .programs import link_dilogarithms
from .workloads import ROWS, points_of

ROW = ROWS["C0-real"]
THREADED_POINTS_FACTOR = 50
# At the default of 20,000 points: 10^5 to 10^7 triangles, and 10^4 to 10^6 boxes.
ARRAY_SIZE_FACTORS = {"C0-real": (5, 50, 500), "D0-real": (0.5, 5, 50)}
DILOGARITHMS = {"C0-real": 12, "C0-complex": 12, "D0-real": 22, "D0-complex": 22}
RANKS, RAISED_RANK, RANK_THINNING = range(2, 13), 2, 80

# The package loads its parts on first use, so the first call belongs to the import.
IMPORT_SCRIPT = """
import time
start = time.perf_counter()
import numpy
middle = time.perf_counter()
import oneloopgen
oneloopgen.C0(1.0, 2.0, 30.0, 1.0, 2.0, 3.0)
print(middle - start, time.perf_counter() - middle)
"""


def measure_extras(bench: Bench) -> dict[str, Any]:
    return {
        "call": python_call(bench),
        "import": import_time(2 * bench.rounds),
        "threads": threads(THREADED_POINTS_FACTOR * bench.points, bench.rounds),
        "sizes": [
            _in_fresh_process(large_array, key, bench.points, int(factor * bench.points))
            for key, factors in ARRAY_SIZE_FACTORS.items()
            for factor in factors
        ],
        "ranks": {letter: ranks(bench, letter) for letter in "CD"},
        "dilogarithms": dilogarithms(bench) if bench.widths[0] != "portable" else {},
    }


def ranks(bench: Bench, letter: str) -> dict[str, float]:
    """Batches from NumPy with real masses: by rank, with one raised power, and with one derivative."""
    row, count = ROWS[f"{letter}0-real"], math.ceil(bench.points / RANK_THINNING)
    columns = points_of(row, count).columns()
    options: dict[str, dict[str, Any]] = {str(rank): {"rank": rank} for rank in RANKS}
    options["power"] = {"rank": RAISED_RANK, "powers": [2] + [1] * (row.legs - 1)}
    options["derivative"] = {"rank": RAISED_RANK, "derivative": [1] + [0] * (len(columns) - 1)}
    calls = {name: partial(getattr(olg, letter), *columns, **own) for name, own in options.items()}
    return best_of_rounds({name: partial(best_pass, call, count) for name, call in calls.items()}, bench.rounds)


def dilogarithms(bench: Bench) -> dict[str, float]:
    """One bare dilogarithm, and batches of the scalars that are made of them."""
    timers = {"bare": bench.yardstick_timer(link_dilogarithms(bench.folder, bench.widths[0]))}
    for key in DILOGARITHMS:
        path = bench.folder / f"{key}.points"
        points_of(ROWS[key], bench.points).write(path)
        timers[key] = bench.our_timer(ROWS[key], path, bench.widths[0], "batch")
    return best_of_rounds(timers, 2 * bench.rounds)


def python_call(bench: Bench) -> dict[str, float]:
    points, path = points_of(ROW, bench.points), bench.folder / f"{ROW.key}.points"
    points.write(path)
    rows, function = np.column_stack(points.columns()).tolist(), olg.C0

    def evaluate() -> None:
        for p1, p2, p12, m1, m2, m3 in rows:
            function(p1, p2, p12, m1, m2, m3)

    timers: dict[str, Callable[[], float]] = {
        "clog": bench.yardstick_timer(),
        "c": bench.our_timer(ROW, path, "auto", "single"),
        "python": partial(best_pass, evaluate, len(rows)),
    }
    return best_of_rounds(timers, 2 * bench.rounds)


def import_time(rounds: int) -> dict[str, float]:
    command = [sys.executable, "-c", IMPORT_SCRIPT]
    runs = [subprocess.run(command, check=True, capture_output=True, text=True).stdout.split() for _ in range(rounds)]
    numpy, package = np.array(runs, dtype=float).min(axis=0).tolist()
    return {"numpy": numpy, "package": package}


def threads(count: int, rounds: int) -> dict[str, Any]:
    one, two = (partial(olg.C0, *points_of(ROW, count).columns(), threads=number) for number in (1, 2))
    timers = {"one": partial(best_pass, one, count), "two": partial(best_pass, two, count)}
    return {**best_of_rounds(timers, rounds), "points": count, "same_bits": one().tobytes() == two().tobytes()}


def large_array(key: str, distinct: int, count: int) -> dict[str, Any]:
    """Seconds per point, and the peak memory beyond inputs and outputs where Linux can tell it."""
    columns = [np.resize(column, count) for column in points_of(ROWS[key], distinct).columns()]
    function = getattr(olg, key.partition("-")[0])
    function(*(column[:100] for column in columns))
    before = _reset_peak_memory()
    start = time.perf_counter()
    output_bytes = function(*columns).nbytes
    first = (time.perf_counter() - start) / count
    memory = None if before is None else max(0, _peak_memory() - before - output_bytes)
    seconds = min(first, *(best_pass(partial(function, *columns), count) for _ in range(2)))
    return {"row": key, "points": count, "seconds": seconds, "memory": memory}


def _in_fresh_process(function: Callable[..., dict[str, Any]], *arguments: object) -> dict[str, Any]:
    """Memory that earlier rows freed would be used again without showing in the peak."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def _reset_peak_memory() -> int | None:
    try:
        Path("/proc/self/clear_refs").write_text("5")
    except OSError:
        return None
    return _peak_memory()


def _peak_memory() -> int:
    return 1024 * int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0])
