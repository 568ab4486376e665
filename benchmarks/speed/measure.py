"""Times one row: every contender in turn, round after round, keeping the best time of each."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import oneloopgen as olg
from oneloopgen._options import WIDTHS

from .programs import BenchmarkError, Peer, Program
from .workloads import Points, Row, points_of, yardstick_points

MODES = ("batch", "numpy", "single")
VISIT_SECONDS = 0.03  # a contender repeats its pass for this long in each round
YARDSTICK_ROW = Row("clog", 1, 0, "complex", 1, 1)
YARDSTICK_POINTS = 20_000


@dataclass(frozen=True)
class Bench:
    folder: Path
    yardstick: Program
    ours: Program
    peers: Mapping[Peer, Program]
    widths: list[str]  # widest first
    modes: list[str]
    points: int
    batch: int
    rounds: int
    extras: bool

    def yardstick_timer(self) -> Callable[[], float]:
        path = self.folder / "clog.points"
        yardstick_points(YARDSTICK_POINTS).write(path)
        return partial(self.yardstick.time, path, YARDSTICK_ROW, VISIT_SECONDS)

    def our_timer(self, row: Row, path: Path, width: str, mode: str, order: int | None = None) -> Callable[..., float]:
        settings = (WIDTHS.index(width), "-" if order is None else order, self.batch if mode == "batch" else 0)
        return partial(self.ours.time, path, row, VISIT_SECONDS, settings)


def best_of_rounds(timers: Mapping[str, Callable[[], float]], rounds: int) -> dict[str, float]:
    best = dict.fromkeys(timers, math.inf)
    for _ in range(rounds):
        for name, timer in timers.items():
            best[name] = min(best[name], timer())
    return best


def best_pass(work: Callable[[], object], points: int) -> float:
    """As drivers/timer.c, for work done from Python."""
    best, deadline = math.inf, time.perf_counter() + VISIT_SECONDS
    while True:
        start = time.perf_counter()
        work()
        end = time.perf_counter()
        best = min(best, end - start)
        if end >= deadline:
            return best / points


def measure_row(bench: Bench, row: Row) -> dict[str, Any]:
    points, path = points_of(row, bench.points), bench.folder / f"{row.key}.points"
    points.write(path)
    result = tensor_function(row)(*points.columns(), rank=row.rank)
    laurent = np.array([[result[name, power] for name in result.names] for power in (-2, -1, 0)]).transpose(0, 2, 1)

    timers: dict[str, Callable[[], float]] = {"clog": bench.yardstick_timer()}
    agreement = {}
    for peer, program in bench.peers.items():
        if peer.covers(row):
            timers[peer.name] = timer = partial(program.time, path, row, VISIT_SECONDS, ())
            agreement[peer.name] = summarise(agreeing_digits(row, laurent, _values(bench, timer)))
    for width in bench.widths:
        for mode in bench.modes:
            if mode == "numpy":
                timers[f"{width} numpy"] = _numpy_timer(row, points, width, bench.batch)
                continue
            timers[f"{width} {mode}"] = ours = bench.our_timer(row, path, width, mode)
            # Two results within the default rtol of the truth share nine digits. Time nothing that does not.
            if (digits := agreeing_digits(row, laurent, _values(bench, ours))).min() < 9:
                raise BenchmarkError(f"{row.key}: {width} {mode} differs from NumPy at point {digits.argmin()}")
            if bench.extras and width == bench.widths[0] and row.legs < 4:
                timers |= {f"order={k} {mode}": bench.our_timer(row, path, width, mode, k) for k in (0, 1)}
    return {
        "seconds": best_of_rounds(timers, bench.rounds),
        "agreement": agreement,
        "inaccurate": int(np.count_nonzero(result.status & olg.Status.INACCURATE)),
    }


def tensor_function(row: Row) -> Callable[..., Any]:
    return getattr(olg, "ABCD"[row.legs - 1])


def agreeing_digits(row: Row, laurent: np.ndarray, finite: np.ndarray) -> np.ndarray:
    """For each point, the digits to which finite[point, index] matches laurent[power, point, index].

    The scale is that of `rtol`: the largest Laurent term of the same rank and number of 00 pairs.
    """
    size, gap = np.abs(laurent).max(axis=0), np.abs(finite - laurent[-1])
    worst = np.zeros(len(finite))
    for group in set(row.groups):
        members = [member == group for member in row.groups]
        scale = np.maximum(size[:, members].max(axis=1), np.finfo(float).tiny)
        with np.errstate(over="ignore", invalid="ignore"):
            worst = np.maximum(worst, gap[:, members].max(axis=1) / scale)
    return -np.log10(np.clip(np.nan_to_num(worst, nan=1), 1e-16, 1))


def summarise(digits: np.ndarray) -> dict[str, float]:
    return {"median": float(np.median(digits)), "ten": float(np.mean(digits >= 10)), "six": float(np.mean(digits >= 6))}


def _values(bench: Bench, timer: Callable[..., float]) -> np.ndarray:
    path = bench.folder / "values"
    timer(values=path)
    return np.fromfile(path, dtype=complex).reshape(bench.points, -1)


def _numpy_timer(row: Row, points: Points, width: str, batch: int) -> Callable[[], float]:
    function = partial(tensor_function(row), rank=row.rank) if row.rank else getattr(olg, "ABCD"[row.legs - 1] + "0")
    columns = points.columns()
    calls = [[column[first : first + batch] for column in columns] for first in range(0, len(points), batch)]

    def evaluate() -> None:
        for arguments in calls:
            function(*arguments, width=width)

    return partial(best_pass, evaluate, len(points))
