"""Array calls. C reads the arguments where they lie if it can, and otherwise from buffers of a fixed size."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ._arguments import NAMES, checked_number, is_array
from ._library import BAD_POINTS, ffi, flags_of, interruptible, lib
from ._options import Options
from ._result import Result
from ._status import Status
from ._warnings import Tally

BLOCK_POINTS = 2**17
SCRATCH_BYTES = 2**23
# malloc serves smaller requests from used memory, which NumPy would have to clear.
FRESH_PAGES_BYTES = 2**25
DOUBLES = (np.dtype(float), np.dtype(complex))


def checked_array(name: str, value: Any) -> np.ndarray:
    """A plain number among arrays is wrong at every point if it is wrong at all, so it raises."""
    if not is_array(value):
        number = checked_number(name, value)
        return np.array(number if number.imag else number.real)
    try:
        array = np.asarray(value)
        if array.dtype == object:
            array = array.astype(complex)
    except (TypeError, ValueError):
        raise TypeError(f"{name} must be a rectangular array of numbers") from None
    if array.dtype.kind not in "biufc":
        raise TypeError(f"{name} must be an array of numbers, not of {array.dtype}")
    return array


class Points:
    """The arguments of one call, broadcast against each other."""

    def __init__(self, legs: int, arguments: Sequence[Any]) -> None:
        self.arrays = list(map(checked_array, NAMES[legs], arguments))
        try:
            self.shape = np.broadcast(*self.arrays).shape
        except ValueError:
            shapes = [f"{name} {a.shape}" for name, a in zip(NAMES[legs], self.arrays, strict=True) if a.ndim]
            raise ValueError(f"these shapes do not broadcast: {', '.join(shapes)}") from None
        self.size = math.prod(self.shape)

    def is_plain(self, array: np.ndarray) -> bool:
        """Whether it is one value, or all points in a row, in doubles."""
        flags = array.flags
        return array.size in (1, self.size) and array.dtype in DOUBLES and flags.c_contiguous and flags.aligned

    def blocks(self, limit: int, whole_if_possible: bool = False) -> Iterator[tuple[slice, Any]]:
        """Runs of at most `limit` points in C order, each with its C columns, valid until the next run."""
        if (whole_if_possible or self.size <= limit) and self.size and all(map(self.is_plain, self.arrays)):
            # The everyday call, for which an iterator would cost as much as a thousand points.
            yield slice(0, self.size), ffi.new("olg_column[]", list(map(column_of_plain, self.arrays)))
            return
        runs = np.nditer(
            self.arrays,
            flags=["external_loop", "buffered", "grow_inner", "zerosize_ok"],
            op_flags=[["readonly", "aligned"]] * len(self.arrays),
            op_dtypes=[complex if array.dtype.kind == "c" else float for array in self.arrays],
            order="C",
            casting="same_kind",
            buffersize=limit,
        )
        start = 0
        for run in runs:
            length = len(run[0])
            step = length if whole_if_possible and length == self.size else limit
            for offset in range(0, length, step):
                pieces = [column[offset : offset + step] for column in run]
                yield slice(start, start + len(pieces[0])), ffi.new("olg_column[]", list(map(column_of, pieces)))
                start += len(pieces[0])


def column_of(array: np.ndarray) -> tuple[Any, Any, int]:
    real = ffi.cast("double *", array.ctypes.data)
    return real, real + 1 if array.dtype.kind == "c" else ffi.NULL, array.strides[0] // 8


def column_of_plain(array: np.ndarray) -> tuple[Any, Any, int]:
    real, parts = ffi.from_buffer("double[]", array), array.itemsize // 8
    return real, real + 1 if parts == 2 else ffi.NULL, parts if array.size > 1 else 0


def pointer(ctype: str, array: np.ndarray) -> Any:
    return ffi.from_buffer(f"{ctype}[]", array)


def aligned_terms(shape: tuple[int, ...], zeroed: bool) -> np.ndarray:
    """They start on a cache line, so that no vector is written across two."""
    size = math.prod(shape)
    room = (np.zeros if zeroed else np.empty)(size + 3, complex)
    start = -int(ffi.cast("uintptr_t", ffi.from_buffer(room))) // room.itemsize % 4
    return room[start : start + size].reshape(shape)


def settle(status: int, statuses: np.ndarray, start: int, tally: Tally) -> None:
    """After a batch call: raises if it failed, and otherwise turns its statuses into flags and counts them."""
    if status == Status.OK:
        return
    if status not in BAD_POINTS:
        flags_of(status)
    for offset in range(0, len(statuses), BLOCK_POINTS):
        part = statuses[offset : offset + BLOCK_POINTS]
        for code, flag in BAD_POINTS.items():
            part[part == code] = flag
        flags_of(int(part.min()))
        tally.add(start + offset, part)


def scalar_on_arrays(name: str, function: int, legs: int, arguments: Sequence[Any], options: Options) -> np.ndarray:
    points = Points(legs, arguments)
    values = np.empty(points.size, complex)
    statuses = np.empty(min(points.size, BLOCK_POINTS), np.intc)
    settings, tally = options.for_c(), Tally(points.shape)
    for block, columns in points.blocks(BLOCK_POINTS):
        length = block.stop - block.start
        status = interruptible(
            settings, lib.olg_scalar_batch, function, length, columns, columns + len(arguments) - 1, settings,
            pointer("olg_complex", values[block]), ffi.NULL, pointer("int", statuses),
        )
        settle(status, statuses[:length], block.start, tally)
    tally.warn(name)
    return values.reshape(points.shape)


def tensor_on_arrays(name: str, legs: int, rank: int, arguments: Sequence[Any], options: Options) -> Result:
    points = Points(legs, arguments)
    # The Laurent terms, then the UV parts.
    layers, count = options.order + 4, lib.olg_count(legs, rank)
    settings, tally = options.for_c(), Tally(points.shape, ignored=Status.SINGULAR)
    # Most poles are zero. Fresh pages are too, and cost nothing while they are never written.
    settings.zeroed = layers * count * points.size * np.dtype(complex).itemsize >= FRESH_PAGES_BYTES
    terms = aligned_terms((layers, count, points.size), settings.zeroed)
    errors, statuses = np.empty(points.size), np.zeros(points.size, np.intc)
    limit = min(BLOCK_POINTS, SCRATCH_BYTES // (layers * count * terms.itemsize))
    for block, columns in points.blocks(limit, whole_if_possible=True):
        length = block.stop - block.start
        # C packs the points of one call, so a part of the array cannot be written in its place.
        target = terms if length == points.size else aligned_terms((layers, count, length), settings.zeroed)
        status = interruptible(
            settings, lib.olg_tensor_batch, legs, rank, length, columns, columns + len(arguments) - 1, settings,
            pointer("olg_complex", target), pointer("olg_complex", target[-1]),
            pointer("double", errors[block]), pointer("int", statuses[block]),
        )
        settle(status, statuses[block], block.start, tally)
        if target is not terms:
            terms[:, :, block] = target
    tally.warn(name)
    terms = terms.reshape(layers, count, *points.shape)
    return Result(legs, rank, terms, errors.reshape(points.shape), statuses.reshape(points.shape))
