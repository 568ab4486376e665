"""Turns the statuses of one call into at most one warning."""

from __future__ import annotations

import os
import sys
import warnings
from typing import Any

import numpy as np

from ._status import AccuracyWarning, BadPointWarning, NearShellWarning, RangeWarning, SingularityWarning, Status

# The gravest comes first, and gives the warning its class.
TROUBLES = {
    Status.BAD_INVARIANT: (BadPointWarning, "NaN, as an invariant is not finite and real"),
    Status.BAD_MASS: (BadPointWarning, "NaN, as a squared mass is not finite or has Im > 0"),
    Status.BAD_MU2: (BadPointWarning, "NaN, as mu2 is not finite and positive"),
    Status.BAD_MOMENTUM: (BadPointWarning, "NaN, as a momentum is not finite and real"),
    Status.INCONSISTENT: (BadPointWarning, "NaN, as the invariants are not those of momenta in four dimensions"),
    Status.OUT_OF_RANGE: (RangeWarning, "a coefficient overflows or underflows a double"),
    Status.INACCURATE: (AccuracyWarning, "the error estimate is above the requested accuracy"),
    Status.NEAR_SHELL: (NearShellWarning, "a leg misses a mass shell by rounding. Pass invariants= or onshell="),
    Status.SINGULAR: (SingularityWarning, "exactly on a Landau singularity, near which the values diverge"),
}
PACKAGE_FOLDER = os.path.dirname(__file__) + os.sep


def warn_caller(message: str, category: type[Warning]) -> None:
    """Points the warning at the first line outside this package."""
    frame, level = sys._getframe(), 1
    while frame.f_back is not None and frame.f_code.co_filename.startswith(PACKAGE_FOLDER):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)


def warn_about_point(function: str, status: int) -> None:
    found = [trouble for flag, trouble in TROUBLES.items() if status & flag] if status else []
    if found:
        warn_caller(f"{function}: " + "; ".join(text for _, text in found), found[0][0])


class Tally:
    """Counts the flagged points of an array, which arrive block by block and in order."""

    def __init__(self, shape: tuple[int, ...], ignored: int = Status.OK) -> None:
        self.shape, self.ignored = shape, ignored
        self.counts: dict[Status, int] = {}
        self.firsts: dict[Status, int] = {}

    def add(self, start: int, statuses: Any) -> None:
        for flag in TROUBLES:
            flagged = np.flatnonzero(statuses & (flag.value & ~int(self.ignored)))
            if flagged.size:
                self.counts[flag] = self.counts.get(flag, 0) + flagged.size
                self.firsts.setdefault(flag, start + int(flagged[0]))

    def warn(self, function: str) -> None:
        found = [flag for flag in TROUBLES if flag in self.counts] if self.counts else []
        if found:
            warn_caller(f"{function}: " + "; ".join(map(self.describe, found)), TROUBLES[found[0]][0])

    def describe(self, flag: Status) -> str:
        first = [int(index) for index in np.unravel_index(self.firsts[flag], self.shape)]
        return f"at {self.counts[flag]} of {np.prod(self.shape)} points, first at {first}: {TROUBLES[flag][1]}"
