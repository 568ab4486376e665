"""The compiled library, and its statuses in Python's terms."""

from __future__ import annotations

from functools import cache

from ._status import Status

try:
    from oneloopgen._native import ffi, lib
except ModuleNotFoundError as missing:
    if missing.name != "oneloopgen._native":
        raise
    raise ImportError("oneloopgen is not compiled: run `python build.py compile` or `pip install .`") from None

__all__ = ["BAD_POINTS", "coefficient_names", "ffi", "flags_of", "highest_rank", "lib"]

# C reports a bad point by a negative number, on which `&` would find every flag.
BAD_POINTS = {
    lib.OLG_BAD_INVARIANT: Status.BAD_INVARIANT,
    lib.OLG_BAD_MASS: Status.BAD_MASS,
    lib.OLG_BAD_MU2: Status.BAD_MU2,
}


def flags_of(status: int) -> Status:
    """The flags of a C status. An error is raised."""
    if status >= 0:
        return Status(status)
    message = ffi.string(lib.olg_strerror(status)).decode()
    raise MemoryError(message) if status == lib.OLG_NO_MEMORY else ValueError(message)


@cache
def highest_rank(legs: int) -> int:
    return max(rank for rank in range(lib.OLG_MAX_RANK + 1) if lib.olg_count(legs, rank) > 0)


@cache
def coefficient_names(legs: int, rank: int) -> tuple[str, ...]:
    buffer = ffi.new("char[]", lib.OLG_MAX_RANK + 1)
    names = []
    for index in range(lib.olg_count(legs, rank)):
        flags_of(lib.olg_name(legs, index, buffer, len(buffer)))
        names.append(ffi.string(buffer).decode())
    return tuple(names)
