"""How the vertices, edges and faces of the Feynman-parameter simplex are numbered."""

from __future__ import annotations

MAX_LEGS = 4
SIZES = range(1, MAX_LEGS + 1)

Pair = tuple[int, int]


def edges(size: int) -> list[Pair]:
    """The order inside the library. Those of a smaller simplex come first."""
    return [(i, j) for j in range(size) for i in reversed(range(j))]


EDGES = edges(MAX_LEGS)


def argument_pairs(legs: int) -> list[Pair]:
    """The two propagators that each invariant joins, in the order of the arguments: round the loop, then across."""
    ring = [(i, (i + gap) % legs) for gap in range(1, legs // 2 + 1) for i in range(legs)]
    return [(min(pair), max(pair)) for pair in ring[: len(edges(legs))]]


def argument_edges(legs: int) -> list[int]:
    return [EDGES.index(pair) for pair in argument_pairs(legs)]
