"""The compiled library, and its statuses in Python's terms."""

from __future__ import annotations

import threading
from collections.abc import Callable
from functools import cache
from typing import Any

from ._families import MOST_TENSOR_LEGS
from ._status import Status

try:
    from oneloopgen._native import ffi, lib
except ModuleNotFoundError as missing:
    if missing.name != "oneloopgen._native":
        raise
    raise ImportError("oneloopgen is not compiled: run `python build.py compile` or `pip install .`") from None

__all__ = ["BAD_POINTS", "coefficient_names", "ffi", "flags_of", "highest_rank", "interruptible", "lib"]

# C reports a bad point by a negative number, on which `&` would find every flag.
BAD_POINTS = {
    lib.OLG_BAD_INVARIANT: Status.BAD_INVARIANT,
    lib.OLG_BAD_MASS: Status.BAD_MASS,
    lib.OLG_BAD_MU2: Status.BAD_MU2,
    lib.OLG_BAD_MOMENTUM: Status.BAD_MOMENTUM,
    lib.OLG_INCONSISTENT: Status.INCONSISTENT,
}


def flags_of(status: int) -> Status:
    """The flags of a C status. An error is raised."""
    if status >= 0:
        return Status(status)
    message = ffi.string(lib.olg_strerror(status)).decode()
    raise MemoryError(message) if status == lib.OLG_NO_MEMORY else ValueError(message)


def interruptible(settings: Any, function: Callable[..., int], *arguments: Any) -> int:
    """Calls the library so that Ctrl-C stops it. `settings` are the options among the arguments."""
    if threading.current_thread() is not threading.main_thread():
        return function(*arguments)
    settings.stop = ffi.addressof(lib, "olg_python_interrupted")
    while True:
        try:
            lib.olg_python_watch_interrupts()
            status = function(*arguments)
        finally:
            lib.olg_python_ignore_interrupts()
        # Python's handler has run by now. If it raised nothing, the work is still wanted.
        if status != lib.OLG_STOPPED:
            return status


@cache
def highest_rank(legs: int) -> int:
    return max((rank for rank in range(lib.OLG_MAX_RANK + 1) if lib.olg_count(legs, rank) > 0), default=0)


@cache
def coefficient_names(legs: int, rank: int) -> tuple[str, ...]:
    if legs > MOST_TENSOR_LEGS:
        return ("0",)
    buffer = ffi.new("char[]", lib.OLG_MAX_RANK + 1)
    names = []
    for index in range(lib.olg_count(legs, rank)):
        flags_of(lib.olg_name(legs, index, buffer, len(buffer)))
        names.append(ffi.string(buffer).decode())
    return tuple(names)
