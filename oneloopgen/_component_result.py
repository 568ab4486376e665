"""What `components` returns."""

from __future__ import annotations

from functools import cache
from itertools import combinations_with_replacement
from typing import Any

import numpy as np

from ._options import checked_integer
from ._result import flag_names

AXES = "txyz"


@cache
def component_names(rank: int) -> tuple[str, ...]:
    return tuple("".join(axes) for length in range(rank + 1) for axes in combinations_with_replacement(AXES, length))


def places(rank: int) -> np.ndarray:
    """For each of the 4^rank choices of indices, the place of its component among the packed ones."""
    # As in C, a place follows from how many indices are at least x, at least y, and z.
    counts = np.zeros(3, np.int8)
    for _ in range(rank):
        counts = counts[..., None, :] + np.tri(4, 3, -1, np.int8)
    x, y, z = (counts[..., axis].astype(np.int16) for axis in range(3))
    return len(component_names(rank - 1)) + x * (x + 1) * (x + 2) // 6 + y * (y + 1) // 2 + z


small_places = cache(places)
LARGEST_REMEMBERED_RANK = 8


class Components:
    """The components of T^{mu...} up to a rank, with upper indices, as Laurent series in eps.

    `error` estimates the largest |got - true| / scale, where the scale is the largest term among the components
    of the same rank. `status` holds Status flags. Both have the shape of the events.
    """

    __module__ = "oneloopgen"

    def __init__(self, legs: int, rank: int, terms: np.ndarray, uv: np.ndarray, error: Any, status: Any) -> None:
        """Not for callers. terms[..., k + 2, index] is a Laurent term, and uv[..., index] a UV share."""
        self._terms, self._uv = terms, uv
        self.legs, self.rank, self.error, self.status = legs, rank, error, status

    @property
    def names(self) -> tuple[str, ...]:
        """The distinct components, in the order of `packed`: "", "t", "x", "y", "z", "tt", "tx", ..."""
        return component_names(self.rank)

    @property
    def order(self) -> int:
        """The last power of eps."""
        return self._terms.shape[-2] - 3

    def packed(self, eps: int = 0) -> np.ndarray:
        """Each distinct component once, along the last axis: the finite parts, or the coefficients of eps^eps."""
        return self._terms[..., checked_integer("the power of eps", eps, -2, self.order) + 2, :]

    def uv(self) -> np.ndarray:
        """The UV share of the 1/eps poles, packed. The rest of each pole is infrared."""
        return self._uv

    def array(self, rank: int, eps: int = 0) -> Any:
        """The whole tensor of one rank, with that many last axes of length 4: its coefficient of eps^eps."""
        rank = checked_integer("rank", rank, 0, self.rank)
        return np.take(self.packed(eps), (small_places if rank <= LARGEST_REMEMBERED_RANK else places)(rank), axis=-1)

    def __repr__(self) -> str:
        worst = np.fmax.reduce(self.error, axis=None, initial=0.0)
        flags = flag_names(int(np.bitwise_or.reduce(self.status, axis=None)))
        shape = f", shape {np.shape(self.error)}" if np.ndim(self.error) else ""
        title = f"Components of {self.legs} leg{'s' * (self.legs > 1)} to rank {self.rank} and eps^{self.order}"
        return f"<{title}{shape}, error {worst:.1e}, status {flags}>"
