"""Hunts for wrong numbers without a flag, in loops with five to eight legs.

    python -m tests.accuracy.hunt.loops --seed N --count N

Each loop is evaluated in several ways that must agree: with its propagators in other orders, at other tolerances, ranks
and vector widths, and as E0 or F0. A miss is a value that is further from the others than rtol allows, or than its
estimate allows if it is flagged. So is a status that depends on the way. `--loop N` repeats one loop of a seed.
"""

from __future__ import annotations

import argparse
import sys
import warnings
from dataclasses import dataclass, replace
from itertools import combinations
from random import Random

import numpy as np

import oneloopgen as olg
from oneloopgen._options import checked_options
from oneloopgen._scalar_loops import scalar_loop
from tests.accuracy.identities import exponents, shift
from tests.accuracy.kinematics import WIDTHS
from tests.accuracy.loops import Loop, collinear_loop, degenerate_loop, generator_loop, wild_loop

WAYS_A_LOOP = 5
TIGHTEST = 1e-15
# An estimate is no bound.
ESTIMATE_MARGIN = 10
# These flags are facts about the loop. The others also depend on what was asked for.
FACTS = olg.Status.SINGULAR | olg.Status.NEAR_SHELL
DOUBTS = olg.Status.INACCURATE | olg.Status.OUT_OF_RANGE


@dataclass(frozen=True)
class Way:
    lines: tuple[int, ...]
    rank: int
    rtol: float
    width: str
    is_scalar: bool = False  # E0 or F0


@dataclass(frozen=True)
class Outcome:
    """`values[component, order]` have the loop momentum of the loop's own first line, over `scale_of` the loop."""

    way: Way
    status: olg.Status
    error: float
    values: np.ndarray
    slack: np.ndarray  # how far each component may be off

    @property
    def has_digits(self):
        return not self.status & DOUBTS or self.error < 1 / ESTIMATE_MARGIN


@dataclass(frozen=True)
class Miss:
    number: int
    loop: Loop
    problem: str

    def __str__(self):
        invariants = None if self.loop.squares is None else self.loop.invariants.tolist()
        numbers = f"momenta={self.loop.offsets[1:].tolist()}, masses={self.loop.masses.tolist()}, {invariants=}"
        return f"loop {self.number}: {self.problem}\n    {numbers}, mu2={scale_of(self.loop) ** 2}"


def scale_of(loop: Loop) -> float:
    """A power of two."""
    return 2.0 ** int(np.frexp(max(abs(loop.offsets).max(), abs(loop.masses).max() ** 0.5))[1])


def evaluate(loop: Loop, way: Way) -> Outcome:
    turned, legs, unit = loop.part(list(way.lines)), len(way.lines), scale_of(loop)
    options = {"rtol": way.rtol, "width": way.width}
    if turned.squares is None and way.is_scalar:
        turned = replace(turned, squares=turned.exact_squares.astype(float))
    # In an array, a refusal is a status too.
    if way.is_scalar:
        arguments = [*turned.invariants, *turned.masses, [unit**2]]
        result = scalar_loop("", legs, arguments, checked_options(legs, **options))
        values = np.array([result["0", k] for k in (-2, -1, 0)]).T
    else:
        result = turned.components(way.rank, mu2=[unit**2], **options)
        values = np.array([result.packed(k)[0] for k in (-2, -1, 0)]).T
    status, error = olg.Status(int(result.status[0])), float(result.error[0])
    ranks = np.sum(exponents(way.rank), axis=1)
    values = np.ldexp(values.copy().view(float), -int(np.log2(unit)) * ranks[:, None]).view(complex)
    scales = np.array([abs(values[ranks == rank]).max() for rank in range(way.rank + 1)])
    promise = ESTIMATE_MARGIN * error if status & olg.Status.INACCURATE else way.rtol
    back = shift(way.rank, -loop.offsets[way.lines[0]] / unit)
    return Outcome(way, status, error, back @ values, abs(back) @ scales[ranks] * (promise + 4 * TIGHTEST))


def excess(first: Outcome, second: Outcome) -> float:
    """How far two outcomes are apart, over what they may be. One that is flagged as having no digit may be anything."""
    if not (first.has_digits and second.has_digits):
        return 0.0
    shared = min(len(first.values), len(second.values))
    gaps = abs(first.values[:shared] - second.values[:shared]).max(axis=1)
    return float(np.nan_to_num(gaps / (first.slack[:shared] + second.slack[:shared] + 1e-300), nan=np.inf).max())


def draw_loop(rng: Random) -> Loop:
    legs, kind = rng.choices((5, 6, 7, 8), (62, 30, 6, 2))[0], rng.random()
    if kind < 0.25:
        return generator_loop(rng, legs, extreme=kind < 0.18, decades=8)
    return (degenerate_loop if kind < 0.3 else collinear_loop if kind < 0.34 else wild_loop)(rng, legs)


def draw_ways(rng: Random, loop: Loop) -> list[Way]:
    legs = len(loop.masses)
    # Rational terms start at rank five.
    rank = rng.choices(range(8), (10, 10, 10, 5, 2, 2, 0.5, 0.2))[0]
    ways = [
        Way(tuple(rng.sample(range(legs), legs)), rng.choice((0, rank, rank)), 10.0 ** -rng.randint(3, 13),
            rng.choice(WIDTHS))
        for _ in range(WAYS_A_LOOP)
    ]
    has_invariants = loop.squares is not None or (loop.exact_squares == loop.exact_squares.astype(float)).all()
    if legs <= 6 and has_invariants:
        ways[-1] = replace(ways[-1], rank=0, is_scalar=True)
    return ways


def described(outcome: Outcome) -> str:
    return f"{outcome.way} gives {outcome.values[0, -1]:.15g}, {outcome.status!r}, error {outcome.error:.1e}"


def problem_of(loop: Loop, outcomes: list[Outcome]) -> str | None:
    for outcome in outcomes:
        if outcome.status & ~(FACTS | DOUBTS):
            return f"an event is refused: {described(outcome)}"
    for first, second in combinations(outcomes, 2):
        unknown = olg.Status.NEAR_SHELL * (first.way.is_scalar or second.way.is_scalar)
        # The move to the nearest event may leave a singularity, and the estimate then says that no digit is left.
        unknown |= olg.Status.SINGULAR * (loop.squares is not None and not (first.has_digits and second.has_digits))
        if (first.status ^ second.status) & FACTS & ~unknown:
            return f"{described(first)}, but {described(second)}"
    worst, first, second = max(((excess(*pair), *pair) for pair in combinations(outcomes, 2)), key=lambda row: row[0])
    if worst <= 1:
        return None
    rank = min(first.way.rank, second.way.rank)
    judge = evaluate(loop, Way(tuple(range(len(loop.masses))), rank, TIGHTEST, WIDTHS[0]))
    wrong = max(first, second, key=lambda outcome: excess(outcome, judge))
    return f"off by {worst:.1e} of what is allowed: {described(wrong)}, but {described(judge)}"


def examine(seed: int, number: int) -> Miss | None:
    rng = Random(f"{seed} {number}")
    loop = draw_loop(rng)
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore", olg.IntegralWarning)
        problem = problem_of(loop, [evaluate(loop, way) for way in draw_ways(rng, loop)])
    return Miss(number, loop, problem) if problem else None


def hunt(seed: int, evaluations: int) -> tuple[int, list[Miss]]:
    """Returns how many evaluations were compared, which is at least as many as asked for, and the misses."""
    loops = -(-evaluations // WAYS_A_LOOP)
    return loops * WAYS_A_LOOP, [miss for number in range(loops) if (miss := examine(seed, number))]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=10000, help="of evaluations")
    parser.add_argument("--loop", type=int, help="the number of the only loop to examine")
    args = parser.parse_args()
    if args.loop is None:
        done, misses = hunt(args.seed, args.count)
    else:
        done, misses = WAYS_A_LOOP, list(filter(None, [examine(args.seed, args.loop)]))
    print(*misses, f"five to eight legs, seed {args.seed}: {len(misses)} misses in {done} evaluations", sep="\n")
    return int(bool(misses))


if __name__ == "__main__":
    sys.exit(main())
