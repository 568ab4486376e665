"""Draws points on and beside special ones, and holds each against digits= and against another order of its propagators.

    python -m tests.accuracy.fuzz [--count 2000] [--seed 1] [--legs 2 3 4]

It fails as the sweep does, and if the two orders differ in a value or in their status.
"""

import argparse
import sys
import warnings
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat
from random import Random

import numpy as np

from tests.accuracy import sweep
from tests.accuracy.kinematics import call, series
from tests.reference.points import pairs_of, sign, spread


def draw(rng, legs):
    """Roots of masses are small integers or short fractions, so that thresholds are met exactly."""
    roots = [rng.choice((1, 2, 3, rng.randrange(1, 256) / 32)) for _ in range(2)]
    pool = [0, 0, roots[0], roots[0], roots[1], rng.randrange(1, 256) / 32]
    chosen = [rng.choice(pool) for _ in range(legs)]
    nudged = rng.choice((0, 0.15, 0.5))

    def offset():
        return sign(rng) * spread(rng, 1e-26, 1e-3) * (rng.random() < nudged)

    def mass(root):
        value = root**2 * rng.choice((1,) * 15 + (-1,))
        width = rng.choice((0, 0, 0, 0, abs(offset()), 0.125 * (rng.random() < 0.3)))
        return complex(value + offset(), -width)

    def invariant(a, b):
        others = (shared, shared, rng.randrange(-12, 13), rng.uniform(-40, 40), rng.uniform(-40, 40))
        return float(rng.choice((0, 0, a**2, b**2, (a + b) ** 2, (a - b) ** 2, *others))) + offset()

    shared = rng.uniform(-40, 40)
    powers = [rng.choice((1, 1, 2)) for _ in range(legs)] if rng.random() < 0.2 else [1] * legs
    invariants = [invariant(chosen[i], chosen[j]) for i, j in pairs_of(legs)]
    return {"invariants": invariants, "masses": list(map(mass, chosen)), "rank": 2, "powers": powers, "mu2": 1.0}


def reordered(point, order):
    pairs = pairs_of(len(order))
    between = dict(zip(pairs, point["invariants"], strict=True))
    invariants = [between[min(order[i], order[j]), max(order[i], order[j])] for i, j in pairs]
    return point | {"invariants": invariants} | {key: [point[key][i] for i in order] for key in ("masses", "powers")}


def compare_orders(point, order, findings):
    """The coefficients with no momentum's index do not depend on the order."""
    first, second = call(point), call(reordered(point, order))
    for name in ("0", "00"):
        one, other = series(first, name), series(second, name)
        if not np.abs(one - other).max() <= 2 * sweep.DEFAULT_RTOL * np.abs(one).max() or first.status != second.status:
            found = f"{one}, {first.status!r} but {other}, {second.status!r}"
            findings.faults.append(f"{point} in the order {order}: {found}")
            return


def fuzz(legs, count, seed):
    rng, findings = Random(f"fuzz {legs} {seed}"), sweep.Findings()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for _ in range(count):
            point = draw(rng, legs)
            sweep.examine(point, findings)
            compare_orders(point, rng.sample(range(legs), legs), findings)
    return findings


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--count", type=int, default=2000, help="points for each number of legs")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--legs", type=int, nargs="+", choices=(2, 3, 4), default=[2, 3, 4])
    args = parser.parse_args()
    with ProcessPoolExecutor() as pool:
        results = list(pool.map(fuzz, args.legs, repeat(args.count), repeat(args.seed)))
    for legs, found in zip(args.legs, results, strict=True):
        print(*found.faults[:20], f"{legs} legs: {len(found.faults)} faults at {args.count} points,", sep="\n", end=" ")
        print(f"error / estimate at most {found.understatement:.1f}, slowest call {1e3 * found.slowest:.0f} ms")
    return int(any(found.faults for found in results))


if __name__ == "__main__":
    sys.exit(main())
