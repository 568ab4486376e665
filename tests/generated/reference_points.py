"""Holds a build of the C library against the reference tables, through programs/reference_driver.c."""

import re
from pathlib import Path

import check

from tests.toolchain import ROOT, run

PROGRAMS = Path(__file__).parent / "programs"
DRIVER = PROGRAMS / "reference_driver.c"
FOLDER = ROOT / "tests/reference/cases"
TABLES = sorted(path for path in FOLDER.glob("*.jsonl") if not re.search("classic|_legs", path.stem))
CASES = [case for table in TABLES for case in check.load(table)]
SINGULAR = 1


def line_of(case, order):
    masses = [part for mass in case["masses"] for part in mass]
    fields = [len(case["masses"]), case["rank"], order, case["mu2"], *case["powers"], *case["invariants"], *masses]
    return " ".join(map(repr, fields))


def run_reference_points(*command, threads, stack_kib, env=None):
    """Every point must reach ten digits at every width. Returns the driver's output."""
    calls = [(case, order) for case in CASES for order in check.orders(case)]
    output = run(*command, threads, stack_kib, input="\n".join(line_of(*call) for call in calls), env=env)
    seen = set()
    for line in output.splitlines():
        index, width, status, _, *parts = line.split()
        case, _ = calls[int(index)]
        reals = [float.fromhex(part) for part in parts]
        numbers = [complex(re, im) for re, im in zip(reals[::2], reals[1::2], strict=True)]
        got = {name: numbers[place :: len(case["values"])] for place, name in enumerate(case["values"])}
        assert int(status) in (0, SINGULAR), (line_of(*calls[int(index)]), width, status)
        assert check.error_of(case, got) <= 1e-10, (line_of(*calls[int(index)]), width)
        seen.add(int(index))
    assert len(seen) == len(calls) > 1000
    return output
