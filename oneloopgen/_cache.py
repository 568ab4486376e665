"""The cache that the diagrams of one event share."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ._library import ffi, lib
from ._options import checked_integer

SMALLEST_BYTES, LARGEST_BYTES = 2**12, 2**40


class Cache:
    """Remembers the faces that `components` has evaluated, in at most `size` bytes. When full, it starts afresh.

    Results have the same bits with and without it. Give each thread its own: calls that share one take turns.
    """

    __module__ = "oneloopgen"

    def __init__(self, size: int = 2**22) -> None:
        self._size = checked_integer("size", size, SMALLEST_BYTES, LARGEST_BYTES)
        memory = lib.olg_cache_new(self._size)
        if memory == ffi.NULL:
            raise MemoryError(f"there is not enough memory for a cache of {self._size} bytes")
        self._memory, self._lock = ffi.gc(memory, lib.olg_cache_free), threading.Lock()

    @property
    def hits(self) -> int:
        """How many faces were found, since it was made or cleared."""
        return int(lib.olg_cache_hits(self._memory))

    @property
    def misses(self) -> int:
        """How many faces had to be evaluated."""
        return int(lib.olg_cache_misses(self._memory))

    def clear(self) -> None:
        """Forgets all faces, and sets the counts to zero."""
        with self._lock:
            lib.olg_cache_clear(self._memory)

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy, in this process or another, starts empty."""
        return Cache, (self._size,)

    def __repr__(self) -> str:
        return f"<Cache of {self._size} bytes, {self.hits} hits, {self.misses} misses>"


@contextmanager
def held(cache: Cache | None) -> Iterator[Any]:
    """The C pointer, for this thread alone."""
    if cache is None:
        yield ffi.NULL
        return
    with cache._lock:
        yield cache._memory
