"""The kinematic arguments: what kind of call they make, and the rules that they must keep.

Everywhere in the package they come in one order: the invariants, the squared masses, mu2.
"""

from __future__ import annotations

import cmath
import sys
from collections.abc import Sequence
from typing import Any

import numpy as np

from ._families import FAMILIES
from ._options import Options

NAMES = {legs: (*family.kinematics, "mu2") for legs, family in FAMILIES.items()}
INVARIANT_COUNT = {legs: len(family.invariants) for legs, family in FAMILIES.items()}


def has_symbols(value: Any) -> bool:
    # Whoever holds a SymPy expression has imported SymPy.
    sympy = sys.modules.get("sympy")
    return sympy is not None and isinstance(value, sympy.Expr) and bool(value.free_symbols)


def is_array(value: Any) -> bool:
    if isinstance(value, (float, int, complex, str, bytes)):
        return False
    if isinstance(value, np.ndarray):
        return value.ndim > 0
    return isinstance(value, Sequence) or (hasattr(value, "__array__") and np.ndim(value) > 0)


def check_rule(name: str, real: Any, imaginary: Any, given: Any) -> None:
    """Holds a finite number against the rule for its place."""
    if name == "mu2":
        if imaginary != 0 or real <= 0:
            raise ValueError(f"mu2 must be real and positive, not {given}")
    elif name.startswith("m"):
        if imaginary > 0:
            raise ValueError(f"{name} is a squared mass and must have Im {name} <= 0, not {given}")
    elif imaginary != 0:
        raise ValueError(f"{name} is an invariant and must be real, not {given}")


def checked_number(name: str, value: Any) -> complex:
    """One argument, rounded to double precision."""
    if isinstance(value, (str, bytes)):
        raise TypeError(f"{name} must be a number, not the string {value!r}. Decimal strings need digits=")
    try:
        number = complex(value)
    except TypeError:
        raise TypeError(f"{name} must be a number, an array or a SymPy expression, not {value!r}") from None
    except OverflowError:
        raise OverflowError(f"{name} is too large for a double. Use digits=") from None
    if not cmath.isfinite(number):
        raise ValueError(f"{name} must be finite in double precision, not {value}")
    if number == 0 and value != 0 and not getattr(value, "is_zero", False):
        raise ValueError(f"{name} is too small for a double, and zero is a different case. Use digits=")
    check_rule(name, number.real, number.imag, value)
    return number


def checked_point(legs: int, arguments: Sequence[Any]) -> tuple[list[float], list[tuple[float, float]], float]:
    """The invariants, the masses and mu2 of one point, as C takes them."""
    *numbers, mu2 = map(checked_number, NAMES[legs], arguments)
    split = INVARIANT_COUNT[legs]
    return [p.real for p in numbers[:split]], [(m.real, m.imag) for m in numbers[split:]], mu2.real


def check_symbolic(legs: int, arguments: Sequence[Any], options: Options) -> None:
    """What a call with symbols or evaluate=False must keep to. Numbers among its arguments follow the usual rules."""
    if not FAMILIES[legs].has_formulas:
        raise NotImplementedError(f"there are no algebraic results with {legs} legs. Put in numbers for the symbols")
    reason = "an argument holds symbols" if options.evaluate else "evaluate=False gives a SymPy expression"
    for keyword in ("digits", "onshell"):
        if getattr(options, keyword):
            raise TypeError(f"{keyword}= needs numbers, but {reason}")
    for name, value in zip(NAMES[legs], arguments, strict=True):
        if is_array(value):
            raise TypeError(f"{name} is an array, which cannot be mixed with symbols")
        if not has_symbols(value):
            checked_number(name, value)
