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

    def yardstick_timer(self, program: Program | None = None) -> Callable[[], float]:
        path = self.folder / "clog.points"
        yardstick_points(YARDSTICK_POINTS).write(path)
        return partial((program or self.yardstick).time, path, YARDSTICK_ROW, VISIT_SECONDS)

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
    """As drivers/timer.c, for work done from Python. The first pass only warms up."""
    work()
    best, deadline = math.inf, time.perf_counter() + VISIT_SECONDS
    while True:
        start = time.perf_counter()
        work()
        end = time.perf_counter()
        best = min(best, end - start)
        if end >= deadline:
            return best / points


def measure_row(bench: Bench, row: Row) -> dict[str, Any]:
    points, path = points_of(row, math.ceil(bench.points / row.thinning)), bench.folder / f"{row.key}.points"
    points.write(path)
    laurent, status = laurent_terms(row, points)

    timers: dict[str, Callable[[], float]] = {"clog": bench.yardstick_timer()}
    agreement = {}
    for peer, program in bench.peers.items():
        if peer.covers(row):
            timers[peer.name] = timer = partial(program.time, path, row, VISIT_SECONDS, ())
            agreement[peer.name] = summarise(agreeing_digits(row, laurent, _values(bench, row, timer)))
    for width in bench.widths:
        for mode in bench.modes:
            if mode == "numpy":
                timers[f"{width} numpy"] = _numpy_timer(row, points, width, bench.batch)
                continue
            timers[f"{width} {mode}"] = ours = bench.our_timer(row, path, width, mode)
            # Two results within the default rtol of the truth share nine digits. Time nothing that does not.
            if (digits := agreeing_digits(row, laurent, _values(bench, row, ours))).min() < 9:
                raise BenchmarkError(f"{row.key}: {width} {mode} differs from NumPy at point {digits.argmin()}")
            if bench.extras and width == bench.widths[0] and row.legs < 4:
                timers |= {f"order={k} {mode}": bench.our_timer(row, path, width, mode, k) for k in (0, 1)}
    return {
        "seconds": best_of_rounds(timers, bench.rounds),
        "agreement": agreement,
        "inaccurate": int(np.count_nonzero(status & olg.Status.INACCURATE)),
    }


def numpy_call(row: Row, points: Points, part: slice, cheapest: bool = True) -> Callable[..., Any]:
    """The Python call for a part of the points. The cheapest for rank 0 is the short form."""
    if points.momenta is not None:
        invariants = np.ascontiguousarray(points.invariants[part])
        return partial(olg.components, points.momenta[part], points.masses[part], row.rank, invariants=invariants)
    letter, columns = "ABCD"[row.legs - 1], [column[part] for column in points.columns()]
    if cheapest and not row.rank:
        return partial(getattr(olg, f"{letter}0"), *columns)
    return partial(getattr(olg, letter), *columns, rank=row.rank)


def laurent_terms(row: Row, points: Points) -> tuple[np.ndarray, np.ndarray]:
    """The values by power, point and index, and the statuses."""
    result, powers = numpy_call(row, points, slice(None), cheapest=False)(), (-2, -1, 0)
    if row.has_momenta:
        return np.array([result.packed(power) for power in powers]), result.status
    return np.array([[result[name, k] for name in result.names] for k in powers]).transpose(0, 2, 1), result.status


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


def _values(bench: Bench, row: Row, timer: Callable[..., float]) -> np.ndarray:
    path = bench.folder / "values"
    timer(values=path)
    return np.fromfile(path, dtype=complex).reshape(-1, len(row.groups))


def _numpy_timer(row: Row, points: Points, width: str, batch: int) -> Callable[[], float]:
    calls = [numpy_call(row, points, slice(first, first + batch)) for first in range(0, len(points), batch)]

    def evaluate() -> None:
        for call in calls:
            call(width=width)

    return partial(best_pass, evaluate, len(points))
