"""Holds double precision against long numbers on many points of every family, and times each call.

    python -m tests.accuracy.sweep [--count 7200] [--seed 1] [FAMILY ...]

A FAMILY may be a pattern such as 'box_*'. Each point is run at every order that it has, with rtol 1e-10 and 1e-13,
and also at rank 0. It prints a Markdown table, and fails if a result misses its rtol, is flagged as inaccurate,
has an estimate ten times too small, or at rank 6 or below takes over 50 ms, or 100 ms for a box.
"""

import argparse
import math
import statistics
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from fnmatch import fnmatch
from functools import cache
from itertools import groupby, product, repeat
from random import Random

import numpy as np

import oneloopgen as olg
from oneloopgen import _precise
from oneloopgen._exact import exact_point
from oneloopgen._options import Options
from tests.accuracy.kinematics import FAMILIES, call, orders_of
from tests.reference import check

DEFAULT_RTOL, TIGHT_RTOL = 1e-10, 1e-13
LONGEST_CALL, LONGEST_BOX = 0.05, 0.1
EXACT_BITS = 62
# Both results are rounded to doubles, so no error below this can be measured.
RESOLUTION = 3e-16


@dataclass
class Findings:
    errors: dict = field(default_factory=lambda: {DEFAULT_RTOL: [], TIGHT_RTOL: []})
    understatement: float = 0.0
    slowest: float = 0.0
    faults: list = field(default_factory=list)


def as_float(mantissa, exponent):
    dropped = max(mantissa.bit_length() - 64, 0)
    return math.ldexp(mantissa >> dropped, exponent + dropped)


def exact_terms(point, bits=EXACT_BITS):
    """terms[k + 2, index] from the long numbers of digits=, without the cost of making mpmath numbers."""
    legs = len(point["masses"])
    exact = exact_point(legs, [*point["invariants"], *point["masses"], point["mu2"]])
    order = orders_of(point)[-1]
    options = Options(tuple(point["powers"]), order, 0, "r_gamma", DEFAULT_RTOL, 0.0, None, 0, 1)
    found = _precise.call_library(legs, point["rank"], _precise.dyadic_arguments(legs, exact)[0], options, bits)
    assert found.log2_error <= -bits, point
    rows = found.terms[: order + 3]
    return np.array([[complex(*(as_float(*part) for part in term.parts)) for term in row] for row in rows])


@cache
def group_starts(names):
    return np.cumsum([0, *(len(list(members)) for _, members in groupby(names, check.group))])[:-1]


def error_of(point, result, exact, index=...):
    """As check.error_of, on arrays. `index` picks the point from a batch."""
    names, got = result.names, result._terms[:-1, :, index]
    starts, exact = group_starts(names), exact[:, : len(names)]
    gaps, sizes = (np.maximum.reduceat(np.abs(x), starts, axis=1) for x in (got - exact[: len(got)], exact))
    unit = max(map(abs, point["invariants"] + point["masses"])) or 1.0
    natural = [np.float64(unit) ** (2 + check.group(names[i])[1] - sum(point["powers"])) for i in starts]
    finite, whole = sizes[:3].max(axis=0), sizes.max(axis=0)
    whole = np.where(whole > 0, whole, natural)
    scales = np.array([*[np.where(finite > 0, finite, whole)] * 3, whole])
    return float(np.nan_to_num(gaps / scales[: len(got)], nan=math.inf).max())


def timed_call(point, **options):
    start = time.thread_time()
    result = call(point, **options)
    return result, (time.thread_time() - start) * (point["rank"] <= 6)


def examine(point, findings):
    exact, is_box = exact_terms(point), len(point["masses"]) == 4
    # A scalar alone takes another way than its tensors do.
    for rtol, order, rank in product(findings.errors, orders_of(point), {point["rank"], 0}):
        options = {"order": order, "rtol": rtol, "rank": rank}
        result, seconds = timed_call(point, **options)
        if seconds > findings.slowest:
            # The call does the same work each time, and a garbage collection can fall into any one.
            seconds = min(seconds, timed_call(point, **options)[1])
        error = error_of(point, result, exact)
        understatement = error / max(result.error, RESOLUTION)
        findings.errors[rtol].append(error)
        findings.understatement = max(findings.understatement, understatement)
        findings.slowest = max(findings.slowest, seconds)
        is_quick = seconds <= (LONGEST_BOX if is_box else LONGEST_CALL)
        if not (error <= rtol and result.error <= rtol and understatement <= 10 and is_quick):
            found = f"error {error:.1e}, estimate {result.error:.1e}, {seconds:.3f} s"
            findings.faults.append(f"{point} {options}: {found}")


def sweep(family, count, seed):
    rng, findings = Random(f"sweep {family} {seed}"), Findings()
    for _ in range(count):
        examine(FAMILIES[family](rng), findings)
    return findings


def digits(errors):
    return " | ".join(f"{-math.log10(max(pick(errors), 1e-16)):.1f}" for pick in (statistics.median, max))


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("families", nargs="*", default=["*"])
    parser.add_argument("--count", type=int, default=7200, help="points of each family")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--processes", type=int)
    args = parser.parse_intermixed_args()
    args.families = [name for name in FAMILIES if any(fnmatch(name, pattern) for pattern in args.families)]
    if not args.families:
        parser.error(f"the families are {', '.join(FAMILIES)}")
    print("| family | median | worst | median at 1e-13 | worst at 1e-13 | error / estimate | slowest, ms |")
    print("| --- |" + " ---: |" * 6)
    faults = []
    with ProcessPoolExecutor(args.processes) as pool:
        results = pool.map(sweep, args.families, repeat(args.count), repeat(args.seed))
        for family, found in zip(args.families, results, strict=True):
            columns = [*map(digits, found.errors.values()), f"{found.understatement:.1f}", f"{1e3 * found.slowest:.1f}"]
            print(f"| `{family}` | {' | '.join(columns)} |", flush=True)
            faults += found.faults
    print(*faults[:20], f"oneloopgen {olg.__version__}: {len(faults)} faults", sep="\n", end=" ")
    print(f"at {args.count * len(args.families)} points")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
