"""The integrals that the package offers. Each number of legs is a row here, and so is each short form."""

from __future__ import annotations

from typing import NamedTuple


class Family(NamedTuple):
    letter: str
    invariants: tuple[str, ...]
    masses: tuple[str, ...]
    last_order: int  # the highest power of eps
    has_formulas: bool

    @property
    def kinematics(self) -> tuple[str, ...]:
        return (*self.invariants, *self.masses)

    @property
    def adjacent(self) -> tuple[tuple[int, int], ...]:
        """The two propagators that each invariant joins: neighbours round the loop, then next neighbours, and so on."""
        legs = len(self.masses)
        pairs = ((i, (i + step) % legs) for step in range(1, legs // 2 + 1) for i in range(legs))
        return tuple(dict.fromkeys((min(pair), max(pair)) for pair in pairs))


class ShortForm(NamedTuple):
    legs: int
    coefficient: str
    is_derivative: bool = False  # by p^2


# By the number of legs.
FAMILIES = {
    1: Family("A", (), ("m",), last_order=1, has_formulas=True),
    2: Family("B", ("p",), ("m1", "m2"), last_order=1, has_formulas=True),
    3: Family("C", ("p1", "p2", "p12"), ("m1", "m2", "m3"), last_order=1, has_formulas=True),
    4: Family("D", ("p1", "p2", "p3", "p4", "p12", "p23"), ("m1", "m2", "m3", "m4"), last_order=0, has_formulas=True),
    5: Family(
        "E", ("p1", "p2", "p3", "p4", "p5", "p12", "p23", "p34", "p45", "p15"), ("m1", "m2", "m3", "m4", "m5"),
        last_order=0, has_formulas=False,
    ),
    6: Family(
        "F", ("p1", "p2", "p3", "p4", "p5", "p6", "p12", "p23", "p34", "p45", "p56", "p16", "p123", "p234", "p345"),
        ("m1", "m2", "m3", "m4", "m5", "m6"), last_order=0, has_formulas=False,
    ),
}
# Beyond this, coefficients are not unique. There is the scalar, and there are components.
MOST_TENSOR_LEGS = 4
TENSOR_FAMILIES = [family for legs, family in FAMILIES.items() if legs <= MOST_TENSOR_LEGS]
SHORT_FORMS = {
    "A0": ShortForm(1, "0"),
    **{f"B{name}": ShortForm(2, name) for name in ("0", "1", "00", "11")},
    **{f"DB{name}": ShortForm(2, name, is_derivative=True) for name in ("0", "1", "00", "11")},
    "C0": ShortForm(3, "0"),
    "D0": ShortForm(4, "0"),
    "E0": ShortForm(5, "0"),
    "F0": ShortForm(6, "0"),
}


def indices_of(name: str) -> str:
    """The scalar is called "0", but has no index."""
    return "" if name == "0" else name


def group_of(name: str) -> tuple[int, int]:
    """A coefficient's rank and its number of 00 pairs. Those of one group share the scale of their error."""
    return len(indices_of(name)), name.count("0") // 2
