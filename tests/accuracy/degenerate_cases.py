"""Writes a table of degenerate loops with the oracle's values, which tests/reference/check.py reads.

    python -m tests.accuracy.degenerate_cases FOLDER --seed N --count N [--rank 2] [LEGS ...]
"""

import argparse
import json
from pathlib import Path
from random import Random

from tests.accuracy.loops import degenerate_loop
from tests.reference.make_cases import tensor_case


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("legs", nargs="*", type=int, default=[5, 6])
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--count", type=int, required=True, help="for each number of legs")
    parser.add_argument("--rank", type=int, default=2)
    args = parser.parse_intermixed_args()
    args.folder.mkdir(parents=True, exist_ok=True)
    with (args.folder / "degenerate_legs.jsonl").open("w") as table:
        for legs in args.legs:
            for number in range(args.count):
                loop = degenerate_loop(Random(f"{legs} {args.seed} {number}"), legs)
                point = {"momenta": loop.offsets[1:].tolist(), "masses": loop.masses.tolist(), "rank": args.rank}
                print(json.dumps(tensor_case({**point, "mu2": 3.0}), separators=(",", ":")), file=table, flush=True)


if __name__ == "__main__":
    main()
