"""The rows of the benchmark, their targets and their points."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from math import comb
from pathlib import Path
from random import Random

import numpy as np

from generator.relations import coefficients
from tests.reference import boxes, events, points

SEED = 1997
FAMILIES = points.FAMILIES | boxes.FAMILIES | events.FAMILIES
HARD_TRIANGLES = ("standard_model", "small_momenta", "small_gram", "hierarchy")
HARD_BOXES = ("box_standard_model", "box_small_gram", "box_small_momenta")


@dataclass(frozen=True)
class Row:
    key: str
    legs: int
    rank: int
    family: str  # "real", "complex" or one of FAMILIES
    batch_target: float
    single_target: float
    thinning: int = 1  # a slow row takes fewer points by this factor

    @property
    def has_momenta(self) -> bool:
        return self.family in events.FAMILIES

    @property
    def title(self) -> str:
        letter = "components" if self.has_momenta else "ABCD"[self.legs - 1]
        work = f"{letter} to rank {self.rank}" if self.rank else f"{letter}0"
        return f"{work}, `{self.family}`" if self.family in FAMILIES else f"{work}, {self.family}"

    @property
    def groups(self) -> list[tuple[int, int]]:
        """The rank and the number of 00 pairs of each coefficient, in the library's order."""
        if self.has_momenta:
            return [(rank, 0) for rank in range(self.rank + 1) for _ in range(comb(rank + 3, 3))]
        return [(c.rank, c.pairs) for c in coefficients(self.legs, self.rank)]


ROWS = {
    row.key: row
    for row in (
        Row("B0-real", 2, 0, "real", 5, 1.5),
        Row("B0-complex", 2, 0, "complex", 5, 1.5),
        Row("B2-real", 2, 2, "real", 5, 1.5),
        Row("B2-complex", 2, 2, "complex", 5, 1.5),
        Row("C0-real", 3, 0, "real", 6, 2.5),
        Row("C0-complex", 3, 0, "complex", 10, 4),
        Row("C3-real", 3, 3, "real", 10, 5),
        Row("C3-complex", 3, 3, "complex", 10, 5),
        Row("C6-real", 3, 6, "real", 6, 3),
        Row("C6-complex", 3, 6, "complex", 6, 3),
        Row("C8-real", 3, 8, "real", 4, 2),
        *(Row(family, 3, 3, family, 4, 2) for family in HARD_TRIANGLES),
        Row("C0-infrared", 3, 0, "infrared", 3, 1.5),
        Row("C3-infrared", 3, 3, "infrared", 10, 5),
        Row("D0-real", 4, 0, "box_generic", 8, 4),
        Row("D0-complex", 4, 0, "box_complex", 10, 4),
        Row("D0-infrared", 4, 0, "box_infrared", 3, 1.5),
        Row("D4-real", 4, 4, "box_generic", 12, 6, 4),
        Row("D4-complex", 4, 4, "box_complex", 12, 6, 4),
        Row("D4-infrared", 4, 4, "box_infrared", 10, 5, 4),
        *(Row(family, 4, 4, family, 6, 3, 20) for family in HARD_BOXES),
        Row("five_legs", 5, 5, "five_legs", 10, 6, 40),
        Row("six_legs", 6, 6, "six_legs", 10, 6, 100),
    )
}


@dataclass(frozen=True)
class Points:
    invariants: np.ndarray  # real, one row a point
    masses: np.ndarray  # complex and squared, one row a point
    momenta: np.ndarray | None = None

    def __len__(self) -> int:
        return len(self.masses)

    def columns(self) -> list[np.ndarray]:
        """One contiguous array for each argument, real wherever its values are."""
        masses = [mass if mass.imag.any() else mass.real for mass in self.masses.T]
        return [np.ascontiguousarray(column) for column in (*self.invariants.T, *masses)]

    def write(self, path: Path) -> None:
        """In the layout that drivers/timer.c reads."""
        parts = (self.invariants, self.masses, self.momenta)
        path.write_bytes(b"".join(part.tobytes() for part in parts if part is not None))


def points_of(row: Row, count: int) -> Points:
    if row.has_momenta:
        return _from_events(row.family, row.legs, count)
    if row.family in FAMILIES:
        return _from_family(row.family, row.legs, count)
    rng = np.random.default_rng(SEED)
    invariants = _physical_invariants(rng, row.legs, count)
    masses = rng.uniform(1, 200, (count, row.legs)) ** 2 + 0j
    if row.family == "complex":
        masses *= 1 - 1j * rng.uniform(0.001, 0.05, masses.shape)
    return Points(invariants, masses)


def yardstick_points(count: int) -> Points:
    """Arguments for clog, uniform in a square of side 6 around zero."""
    parts = np.random.default_rng(SEED).uniform(-3, 3, (count, 2))
    return Points(np.empty((count, 0)), parts.view(complex))


def _physical_invariants(rng: np.random.Generator, legs: int, count: int) -> np.ndarray:
    found = np.empty((0, legs * (legs - 1) // 2))
    while len(found) < count:
        shape = (count, found.shape[1])
        s = rng.choice((-1.0, 1.0), shape) * rng.uniform(1, 500, shape) ** 2
        if legs == 3:
            s = s[(s[:, 0] - s[:, 1] - s[:, 2]) ** 2 > 4 * s[:, 1] * s[:, 2]]
        found = np.concatenate([found, s])
    return found[:count]


def _from_events(family: str, legs: int, count: int) -> Points:
    rng = Random(SEED)
    drawn = [FAMILIES[family](rng) for _ in range(count)]
    momenta = np.array([event["momenta"] for event in drawn])
    offsets = np.vectorize(Fraction)(np.insert(momenta, 0, 0, axis=1))
    squares = [(offsets[:, j] - offsets[:, i]) ** 2 @ events.METRIC for i, j in points.pairs_of(legs)]
    return Points(np.array(squares, dtype=float).T, np.array([event["masses"] for event in drawn]), momenta)


def _from_family(family: str, legs: int, count: int) -> Points:
    rng = Random(SEED)
    drawn: list[dict] = []
    while len(drawn) < count:
        point = FAMILIES[family](rng)
        if len(point["masses"]) == legs:
            drawn.append(point)
    # Standard Model points recur. A factor of its own makes each distinct, and keeps equal arguments equal.
    factors = np.random.default_rng(SEED).uniform(1, 1.001, (count, 1))
    invariants, masses = (np.array([point[part] for point in drawn]) for part in ("invariants", "masses"))
    return Points(factors * invariants, factors * masses)
