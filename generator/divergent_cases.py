"""The cases of divergent triangles and boxes: which masses are zero, and which legs beside them are on shell."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import combinations, permutations
from typing import TypeVar

from . import divergent
from .geometry import Face
from .masters import Let
from .simplex import Pair, edges

Formula = Callable[[Let, Face], divergent.Factored]
Order = tuple[int, ...]
T = TypeVar("T")


@dataclass(frozen=True, order=True)
class Pattern:
    """An edge is on shell if it has a massless end, and its invariant is the mass at the other."""

    legs: int
    massless: tuple[int, ...]
    on_shell: tuple[Pair, ...]

    @property
    def code(self) -> int:
        """A bit for each vertex, and then one for each edge."""
        places = (*self.massless, *(self.legs + edges(self.legs).index(pair) for pair in self.on_shell))
        return sum(1 << place for place in places)

    @property
    def name(self) -> str:
        parts = "".join(map(str, self.massless)), *(f"{i}{j}" for i, j in self.on_shell)
        return "_".join(parts)

    def reordered(self, order: Order) -> Pattern:
        """With the vertex order[i] in the place i."""
        ends = (sorted(map(order.index, pair)) for pair in self.on_shell)
        return Pattern(
            self.legs, tuple(sorted(map(order.index, self.massless))), tuple(sorted((i, j) for i, j in ends))
        )

    @property
    def is_collinear(self) -> bool:
        """Whether the collinear formula holds in this order."""
        crossed = self.legs == 4 and {(0, 2), (1, 3)} & set(self.on_shell)
        return {0, 1} <= set(self.massless) and (0, 1) in self.on_shell and not crossed

    @property
    def is_soft(self) -> bool:
        neighbours = {1, self.legs - 1}
        shells = {j for i, j in self.on_shell if i == 0}
        return 0 in self.massless and shells == neighbours and not neighbours & set(self.massless)

    @property
    def formulas(self) -> list[Formula]:
        """That for any point, and then those for a triangle that is nearly flat and for one on its threshold."""
        if self.legs == 4:
            return [divergent.collinear_box if self.is_collinear else divergent.soft_box]
        if not self.is_collinear:
            return [
                divergent.sloped_soft_triangle,
                divergent.nearly_flat_soft_triangle,
                divergent.threshold_soft_triangle,
            ]
        if len(self.on_shell) == 3:
            return [] if 2 in self.massless else [divergent.flat_collinear_triangle]
        if len(self.on_shell) == 2:
            return [divergent.sloped_collinear_triangle]
        return [divergent.sloped_collinear_triangle, divergent.nearly_flat_collinear_triangle]


def subsets(items: list[T]) -> Iterator[tuple[T, ...]]:
    for count in range(len(items) + 1):
        yield from combinations(items, count)


def cases(legs: int) -> dict[Pattern, tuple[Pattern, Order]]:
    """Each pattern that has a formula, with the order that makes it one of the fewest."""
    found = {}
    for massless in subsets(list(range(legs))):
        for on_shell in subsets(sorted(pair for pair in edges(legs) if set(pair) & set(massless))):
            pattern = Pattern(legs, massless, on_shell)
            views = sorted((pattern.reordered(order), order) for order in permutations(range(legs)))
            fitting = [view for view in views if view[0].is_collinear] or [view for view in views if view[0].is_soft]
            if fitting and fitting[0][0].formulas:
                found[pattern] = fitting[0]
    return found
