"""Arguments as exact rationals, for digits=."""

from __future__ import annotations

import numbers
import re
import sys
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from ._arguments import NAMES, check_rule, is_array
from ._families import FAMILIES

# The working precision grows with the spread of the arguments, and beyond this a call could take minutes.
MAX_DECADES = 1000
MAX_OCTAVES = MAX_DECADES * 10 // 3
ADJACENT = {legs: family.adjacent for legs, family in FAMILIES.items()}

UNSIGNED = r"(?:\d+/\d+|(?:\d+\.?\d*|\.\d+)(?:[ed][+-]?\d{1,9})?)"
COMPLEX_TEXT = re.compile(
    rf"(?P<real>[+-]?{UNSIGNED})?(?:(?P<imag>(?(real)[+-]|[+-]?){UNSIGNED})[ij])?", re.IGNORECASE | re.ASCII
)


class Exact(NamedTuple):
    real: Fraction
    imag: Fraction = Fraction(0)


def out_of_range(name: str) -> ValueError:
    return ValueError(f"{name} must be zero or lie between 1e-{MAX_DECADES} and 1e{MAX_DECADES} in size")


def exact_real(name: str, value: Any) -> Fraction:
    if isinstance(value, numbers.Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    if hasattr(value, "_mpf_"):  # mpmath's and SymPy's floats
        negative, mantissa, exponent, bits = value._mpf_
        if exponent and not mantissa:
            raise ValueError(f"{name} must be finite, not {value}")
        if abs(exponent + bits) > MAX_OCTAVES:
            raise out_of_range(name)
        return (-1 if negative else 1) * int(mantissa) * Fraction(2) ** int(exponent)
    if isinstance(value, Decimal) and value.is_finite() and value and abs(value.adjusted()) > MAX_DECADES:
        raise out_of_range(name)
    if not hasattr(value, "as_integer_ratio"):
        raise TypeError(
            f"with digits=, {name} must be an int, a float, a Fraction, a decimal string or an mpmath number, "
            f"not {value!r}"
        )
    try:
        return Fraction(*value.as_integer_ratio())
    except (OverflowError, ValueError):
        raise ValueError(f"{name} must be finite, not {value}") from None


def parts_of_text(name: str, text: str) -> list[Any]:
    """Reads "0.1", "1.5d3", "1/3" and "2-0.1j" or "2-0.1i"."""
    found = COMPLEX_TEXT.fullmatch(re.sub(r"\s*([+-])\s*", r"\1", text.strip().removeprefix("(").removesuffix(")")))
    if found is None or not found[0] or re.search(r"/0+(?!\d)", text):
        raise ValueError(f"{name} must be a finite number such as '0.1', '1/3' or '2-0.1j', not {text!r}")
    parts = [(part or "0").lower().replace("d", "e") for part in found.group("real", "imag")]
    return [Fraction(part) if "/" in part else Decimal(part) for part in parts]


def parts_of(name: str, value: Any) -> Sequence[Any]:
    if isinstance(value, str):
        return parts_of_text(name, value)
    if is_array(value):
        raise TypeError(f"digits= takes one point at a time, but {name} is an array")
    sympy = sys.modules.get("sympy")
    if sympy is not None and isinstance(value, sympy.Expr):
        parts = value.as_real_imag()
        if not value.is_finite:
            raise ValueError(f"{name} must be finite, not {value}")
        if not all(part.is_Rational or part.is_Float for part in parts):
            raise TypeError(f"with digits=, {name} must be rational. Round {value} with evalf first")
        return parts
    if getattr(value, "shape", None) == ():
        value = value[()]
    return getattr(value, "real", value), getattr(value, "imag", 0)


def exact_point(legs: int, arguments: Sequence[Any]) -> list[Exact]:
    """The invariants, the masses and mu2, checked and with no rounding."""
    point = []
    for name, value in zip(NAMES[legs], arguments, strict=True):
        number = Exact(*(exact_real(name, part) for part in parts_of(name, value)))
        if any(abs(part.numerator.bit_length() - part.denominator.bit_length()) > MAX_OCTAVES for part in number):
            raise out_of_range(name)
        check_rule(name, number.real, number.imag, value)
        point.append(number)
    return point
