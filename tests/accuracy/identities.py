"""Holds components against the identities that they must keep, on many random loops.

    python -m tests.accuracy.identities [--count 10000] [--seed 1] [--degenerate] [LEGS ...]

Contracting with a k_i cancels propagators, and the tensors are covariant under boosts and under turning the loop.
The loops are those of 2 -> LEGS - 2 events with rounded momenta and invariants, of which every tenth has a nearly
collinear or soft pair. It fails on a NaN, or if an identity is broken by more than rtol and the flags allow, or by
more than ten times what the estimates allow.
"""

from __future__ import annotations

import argparse
import sys
import time
import warnings
from dataclasses import dataclass
from functools import cache
from itertools import combinations_with_replacement
from math import comb, prod
from random import Random

import numpy as np

import oneloopgen as olg
from tests.accuracy.loops import METRIC, Loop, degenerate_loop, generator_loop

RTOL = 1e-10
# A boost along z and a turn of the axes, which round nothing in small integers.
BOOST = np.array([[1.25, 0, 0, 0.75], [0, 0, -1, 0], [0.75, 0, 0, 1.25], [0, -1, 0, 0]])


@cache
def exponents(rank):
    names = (name for r in range(rank + 1) for name in combinations_with_replacement(range(4), r))
    return [tuple(name.count(axis) for axis in range(4)) for name in names]


@cache
def places(rank):
    return {exponent: place for place, exponent in enumerate(exponents(rank))}


@cache
def raised(rank):
    """[mu, component below this rank]: the place of the component with one more index mu."""
    steps = np.eye(4, dtype=int)
    return np.array([[places(rank)[tuple(step + e)] for e in exponents(rank - 1)] for step in steps])


@cache
def binomials(rank):
    """The terms of (l + v)^a: the places of a, of b and of a - b, and the weight of l^b v^(a - b)."""
    terms = [
        (i, places(rank)[b], places(rank)[tuple(np.subtract(a, b))], prod(map(comb, a, b)))
        for i, a in enumerate(exponents(rank))
        for b in np.ndindex(*np.add(a, 1))
    ]
    return np.array(terms).T


def shift(rank, vector):
    """The matrix that takes the components of l to those of l + vector."""
    rows, columns, rests, weights = binomials(rank)
    matrix = np.zeros((len(exponents(rank)),) * 2)
    matrix[rows, columns] = weights * np.prod(vector ** np.array(exponents(rank)), axis=1)[rests]
    return matrix


def contraction(rank, vector):
    matrix = np.zeros((len(exponents(rank - 1)), len(exponents(rank))))
    for mu in range(4):
        matrix[np.arange(len(matrix)), raised(rank)[mu]] = METRIC[mu] * vector[mu]
    return matrix


@cache
def boost(rank):
    matrix = np.eye(len(exponents(rank)))
    for mu in range(4) if rank else ():
        for lower in range(len(exponents(rank - 1))):
            row = np.zeros(len(matrix))
            for nu in range(4):
                row[raised(rank)[nu]] += BOOST[mu, nu] * boost(rank - 1)[lower]
            matrix[raised(rank)[mu, lower]] = row
    return matrix


@dataclass
class Findings:
    """`miss` is the worst residual over what rtol and the flags allow, and `understatement` over the estimates."""

    miss: float = 0.0
    understatement: float = 0.0
    flagged: int = 0
    not_finite: int = 0

    def hold(self, *terms):
        """The sum of matrix @ components over the terms must vanish, for the poles and the UV share too."""
        residual = allowed = estimated = 0.0
        for matrix, result, natural in terms:
            values = np.array([*(result.packed(k) for k in (-2, -1, 0)), result.uv()]).T[: matrix.shape[1]]
            self.not_finite += not np.isfinite(values).all()
            ranks = np.sum(exponents(result.rank), axis=1)[: len(values)]
            scales = np.array([abs(values[ranks == r]).max() or natural**r / natural ** (2 * result.legs - 4)
                               for r in range(ranks[-1] + 1)])
            size = (abs(matrix) @ scales[ranks])[:, None]
            residual = residual + matrix @ values
            allowed = allowed + size * (result.error if result.status & olg.Status.INACCURATE else RTOL)
            estimated = estimated + size * max(result.error, 1e-15)
        self.miss = max(self.miss, (abs(residual) / (allowed + 1e-300)).max())
        self.understatement = max(self.understatement, (abs(residual) / (estimated + 1e-300)).max())

    @property
    def are_good(self):
        return self.miss <= 1 and self.understatement <= 10 and not self.not_finite


def examine(loop: Loop, rank: int, rng: Random, findings: Findings) -> None:
    legs, same = len(loop.masses), np.eye(len(exponents(rank)))
    natural = max(abs(loop.offsets).max(), abs(loop.masses).max() ** 0.5) or 1.0
    options = {"mu2": natural**2 / 7, "rtol": RTOL}
    whole = loop.components(rank, **options)
    findings.flagged += bool(whole.status & ~olg.Status.SINGULAR)

    moved = Loop(loop.offsets @ BOOST.T, loop.masses, loop.squares).components(rank, **options)
    findings.hold((boost(rank), whole, natural), (-same, moved, natural))

    first, way = rng.randrange(1, legs), rng.choice((-1, 1))
    turned = loop.part([(first + way * i) % legs for i in range(legs)]).components(rank, **options)
    findings.hold((shift(rank, loop.offsets[first]), whole, natural), (-same, turned, natural))

    # 2 k_i.l = D_i - D_0 - (k_i^2 - m_i^2 + m_0^2)
    i, lower = rng.randrange(1, legs), np.eye(len(exponents(rank - 1)))
    rest = loop.part([0, i]).invariants[0] - loop.masses[i] + loop.masses[0]
    without = [loop.part([j for j in range(legs) if j != gone]).components(rank - 1, **options) for gone in (0, i)]
    findings.hold(
        (2 * contraction(rank, loop.offsets[i]), whole, natural),
        (rest * lower, whole, natural),
        (shift(rank - 1, -loop.offsets[1]), without[0], natural),
        (-lower, without[1], natural),
    )


def sweep(legs: int, count: int, seed: int, degenerate: bool = False, rank: int | None = None) -> Findings:
    findings = Findings()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", olg.AccuracyWarning)
        for number in range(count):
            rng = Random(f"{legs} {seed} {number}")
            loop = degenerate_loop(rng, legs) if degenerate else generator_loop(rng, legs, extreme=number % 10 == 9)
            examine(loop, rank or legs, rng, findings)
    return findings


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("legs", nargs="*", type=int, default=[5, 6])
    parser.add_argument("--count", type=int, default=10000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--rank", type=int, help="by default the number of legs")
    parser.add_argument("--degenerate", action="store_true", help="loops in small integers, with zero determinants")
    args = parser.parse_args()
    if not args.degenerate and min(args.legs) < 4:
        parser.error("an event has at least four legs")
    failed = False
    for legs in args.legs:
        start, found = time.process_time(), sweep(legs, args.count, args.seed, args.degenerate, args.rank)
        print(
            f"{legs} legs, {args.count} loops, seed {args.seed}: {found.not_finite} not finite, "
            f"{found.flagged} flagged, worst residual {found.miss:.1e} of what rtol allows and "
            f"{found.understatement:.1e} of the estimate, {time.process_time() - start:.0f} s",
            flush=True,
        )
        failed |= not found.are_good
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
