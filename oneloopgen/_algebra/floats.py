"""Closed forms at floats. SymPy rounds as it substitutes, and digits that cancel are lost, so the library answers."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Mapping

import sympy
from mpmath.libmp import prec_to_dps
from sympy import Expr

from .._warnings import SingularityWarning
from .held.numbers import exact
from .origin import Origin
from .substitution import Substitution

#: A rho above this share of the largest argument is meant to be finite.
LARGEST_RHO = 1e-6


def digits_of(origins: Iterable[Origin]) -> int | None:
    """Those of the floats among the arguments, if there are any."""
    floats = [number for origin in origins for value in origin.arguments for number in value.atoms(sympy.Float)]
    return prec_to_dps(max(number._prec for number in floats)) if floats else None


def is_library_point(origin: Origin) -> bool:
    if not all(value.is_number for value in origin.arguments):
        return False
    if not origin.rho.is_number:
        return origin.rho.is_Symbol
    largest = max(abs(value.evalf()) for value in origin.request.point(origin.arguments))
    return bool(origin.rho.is_positive and origin.rho <= LARGEST_RHO * largest)


def unrounded(before: Origin, rounded: Origin, substitution: Substitution) -> Origin:
    """With the binary value of each float, unless the rounded numbers meet a special point that those miss."""
    binary = before.moved(lambda value: substitution(exact(value)))
    try:
        return binary if sum(binary.kind) >= sum(rounded.kind) else rounded
    except ValueError:  # only the rounded invariants are real
        return rounded


def library_value(
    outline: Expr, before: Mapping[sympy.Dummy, Origin], after: Mapping[sympy.Dummy, Origin],
    substitution: Substitution, digits: int,
) -> Expr:
    """`before` and `after` are the origins of the placeholders in `outline`, without and with the substitution."""
    substitution = substitution.with_values(exact)
    integrals = {key: unrounded(before[key], origin, substitution).held for key, origin in after.items()}
    with warnings.catch_warnings():  # a formula gives the regulated value without a word
        warnings.simplefilter("ignore", SingularityWarning)
        return substitution(outline).xreplace(integrals).evalf(digits)
