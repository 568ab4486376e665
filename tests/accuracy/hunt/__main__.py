"""Hunts for a wrong number without a flag.

    python -m tests.accuracy.hunt --seed N [--count 2e6] [--legs 2 3 4]

Five legs and more have a hunt of their own, in tests.accuracy.hunt.loops.
"""

import argparse
import math
import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat

from tests.accuracy.hunt.integrals import Findings, hunt

# The evaluations in one job of a process.
SHARE = 2 * 10**6


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--count", type=float, default=SHARE, help="the least evaluations for each number of legs")
    parser.add_argument("--legs", type=int, nargs="+", choices=(2, 3, 4), default=[2, 3, 4])
    parser.add_argument("--processes", type=int)
    args = parser.parse_args()
    jobs, has_missed = math.ceil(args.count / SHARE), False
    with ProcessPoolExecutor(args.processes) as pool:
        for legs in args.legs:
            total, seeds = Findings(), ([args.seed, job] for job in range(jobs))
            for found in pool.map(hunt, repeat(legs), seeds, repeat(args.count / jobs)):
                total.add(found)
                for miss in found.misses:
                    print(miss, flush=True)
            counts = f"{len(total.misses)} misses and {total.flagged} flagged as inaccurate in {total.evaluations:,}"
            print(f"{legs} legs, seed {args.seed}: {counts} evaluations", flush=True)
            has_missed |= bool(total.misses)
    return int(has_missed)


if __name__ == "__main__":
    sys.exit(main())
