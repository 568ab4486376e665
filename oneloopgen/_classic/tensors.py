"""The paper's full tensors, from squared momenta."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from .._library import lib
from .._options import checked_flag, checked_integer
from .decomposition import Decomposition
from .dispatch import checked_powers, laurent_lists
from .layout import COMPONENTS, SQUARES
from .numerators import Numerator, Term, structures


def OneLoopTens1Pt(
    i: int, m: Any = None, t: int = 1, *,
    full: bool = False, more: bool = False, collinear: bool = False, digits: int | None = None,
) -> Decomposition:
    """The one-point tensor of rank i. The call forms are those of OneLoopTens3Pt."""
    return tensor(i, (m,), (t,), full, more, collinear, digits)


def OneLoopTens2Pt(
    i: int, qsq: Any = None, m1: Any = None, m2: Any = None, t1: int = 1, t2: int = 1, *,
    full: bool = False, more: bool = False, collinear: bool = False, digits: int | None = None,
) -> Decomposition:
    """The two-point tensor of rank i, for qsq = q^2. The call forms are those of OneLoopTens3Pt."""
    return tensor(i, (qsq, m1, m2), (t1, t2), full, more, collinear, digits)


def OneLoopTens3Pt(
    i: int, q1sq: Any = None, q2sq: Any = None, q3sq: Any = None, m1: Any = None, m2: Any = None, m3: Any = None,
    t1: int = 1, t2: int = 1, t3: int = 1, *,
    full: bool = False, more: bool = False, collinear: bool = False, digits: int | None = None,
) -> Decomposition:
    """The three-point tensor of rank i, for q1sq = q_1^2, q2sq = q_2^2 and q3sq = (q_2 - q_1)^2.

    With the rank alone, the coefficients are in terms of unevaluated OneLoop3Pt. With full=True they are
    lists as from OneLoop3Pt, in symbols named as its arguments. With momenta and masses they are such lists
    at that point. The masses are not squared. more, collinear and digits are as for OneLoop3Pt.
    """
    return tensor(i, (q1sq, q2sq, q3sq, m1, m2, m3), (t1, t2, t3), full, more, collinear, digits)


def tensor(
    rank: int, values: Sequence[Any], powers: Sequence[int], full: bool, more: bool, collinear: bool, digits: int | None
) -> Decomposition:
    legs, rank = len(powers), checked_integer("i", rank, 0, lib.OLG_MAX_RANK)
    function, layout, named = f"OneLoopTens{legs}Pt", SQUARES[legs], structures(legs, rank)
    full = checked_flag("full", full)
    missing = [name for name, value in zip(layout.names, values, strict=True) if value is None]
    if missing and len(missing) < len(values):
        advice = ". Maple's `full` is the keyword full=True" if isinstance(values[0], str) else ""
        needed = ", ".join(layout.names)
        raise TypeError(f"{function} needs all of {needed} or none, but {missing[0]} is missing{advice}")
    if missing and not full:
        if more or collinear or digits is not None or set(checked_powers(powers)) != {1}:
            raise TypeError(f"{function}: powers, more, collinear and digits need full=True, or momenta and masses")
        from .._algebra.projection import projections

        return Decomposition(legs, rank, projections(legs, list(named.values())))
    if missing:
        import sympy

        layout = COMPONENTS[legs]
        values = sympy.symbols(layout.names)
    exponents = (0,) * len(layout.components(values))
    numerators = [Numerator((Term(indices, 1, exponents),)) for indices in named.values()]
    lists = laurent_lists(function, layout, numerators, values, powers, more, collinear, digits)
    return Decomposition(legs, rank, lists)
