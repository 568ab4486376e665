"""E0 and F0 as a Result, with all their terms and their error, which is what the command line prints."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ._arguments import checked_point, is_array
from ._arrays import BLOCK_POINTS, Points, pointer, settle
from ._library import ffi, flags_of, interruptible, lib
from ._options import Options
from ._result import Result
from ._status import Status
from ._warnings import Tally, warn_about_point


def scalar_loop(name: str, legs: int, arguments: Sequence[Any], options: Options) -> Result:
    if not any(map(is_array, arguments)):
        checked_point(legs, arguments)
    points = Points(legs, arguments)
    # The last layer is for the UV shares, of which there are none.
    terms = np.zeros((4, 1, points.size), complex)
    errors, statuses = np.empty(points.size), np.zeros(points.size, np.intc)
    settings, tally = options.for_c(), Tally(points.shape, ignored=Status.SINGULAR)
    for block, columns in points.blocks(BLOCK_POINTS):
        layers = [pointer("olg_complex", layer[0, block]) for layer in terms[:3]]
        status = interruptible(
            settings, lib.olg_scalar_loops, legs, block.stop - block.start, columns, columns + len(arguments) - 1,
            settings, ffi.new("olg_complex *[]", layers), pointer("double", errors[block]),
            pointer("int", statuses[block]),
        )
        if not points.shape:
            warn_about_point(name, int(flags_of(status)) & ~int(Status.SINGULAR))
            return Result(legs, 0, terms[..., 0], float(errors[0]), Status(status))
        settle(status, statuses[block], block.start, tally)
    tally.warn(name)
    return Result(legs, 0, terms.reshape(4, 1, *points.shape), *(x.reshape(points.shape) for x in (errors, statuses)))
