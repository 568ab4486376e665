"""One point to any number of digits. All arithmetic outside the compiled library is exact."""

from __future__ import annotations

import math
import sys
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any

import mpmath
import numpy as np
from mpmath import libmp

from .._exact import exact_real, parts_of
from .._options import Options
from .._precise import precise_tensor
from .._status import Status
from .arithmetic import Rounded
from .layout import Layout
from .measure import measure_series, times
from .numerators import Numerator
from .special_points import ROUNDINGS, Point, on_landau_singularity, point_of

GUARD_DIGITS = 6


def rounded_of(name: str, value: Any, digits: int) -> Rounded:
    """A number's exact value, with the rounding of its type."""
    sympy = sys.modules.get("sympy")
    if sympy is not None and isinstance(value, sympy.Expr) and value.is_finite:
        value = value if all(part.is_Number for part in value.as_real_imag()) else value.evalf(2 * digits + 30)
    parts = parts_of(name, value)
    number = Rounded(*(exact_real(name, part) for part in parts))
    return Rounded(number.real, number.imag, ROUNDINGS * number.size * max(map(unit_roundoff, parts)))


def unit_roundoff(part: Any) -> Fraction:
    if isinstance(part, (float, np.floating)):
        return Fraction(1, 2 ** (np.finfo(type(part) if isinstance(part, np.floating) else float).nmant + 1))
    if isinstance(part, mpmath.mpf):
        return Fraction(1, 2 ** max(mpmath.mp.prec, part._mpf_[3])) if part else Fraction(0)
    return Fraction(1, 2**part._prec) if getattr(part, "is_Float", False) else Fraction(0)


def checked_point(layout: Layout, values: Sequence[Rounded]) -> Point:
    point = point_of(layout, values)
    for name, broken in zip(layout.invariant_names, point.complex_invariants, strict=True):
        if broken:
            raise ValueError(f"{name} is an invariant and must be real")
    for name, broken in zip(layout.masses(layout.names), point.acausal_masses, strict=True):
        if broken:
            raise ValueError(f"{name} is a mass and must have Im {name}^2 <= 0")
    return on_landau_singularity(point)


def fraction_of(number: tuple[int, int, int, int]) -> Fraction:
    return Fraction(*map(int, libmp.to_rational(number)))


@lru_cache(maxsize=16)
def exact_measure(digits: int) -> list[Rounded]:
    context = mpmath.MPContext()  # which leaves the caller's precision alone
    context.prec = 4 * digits + 64
    constants = +context.pi, context.log(context.pi), +context.euler, +context.apery
    return [Rounded(0, term) for term in measure_series(*(fraction_of(constant._mpf_) for constant in constants))]


def combined(result: Any, numerator: Numerator, components: Sequence[Rounded], digits: int) -> list[Rounded]:
    """Here the slack of a term is its error, from coefficients with `digits` digits."""
    series = [Rounded(0)] * (result.order + 3)
    for term in numerator.terms:
        weight = Rounded(term.factor)
        for component, exponent in zip(components, term.exponents, strict=True):
            weight = math.prod([Rounded(component.real, component.imag)] * exponent, start=weight)
        for index in range(len(series)):
            value = Rounded(*map(fraction_of, result[term.name, index - 2]._mpc_))
            series[index] += weight * Rounded(value.real, value.imag, value.size * Fraction(1, 10**digits))
    return times(times(series, list(map(Rounded, numerator.polynomial))), exact_measure(digits))


def decades(value: Any) -> int:
    value = Fraction(value)
    return math.ceil((value.numerator.bit_length() - value.denominator.bit_length()) * math.log10(2))


def precise_terms(
    layout: Layout, numerators: Sequence[Numerator], values: Sequence[Rounded], options: Options, digits: int
) -> tuple[list[list[Rounded]], Status]:
    """Raises the precision until each term has `digits` of its own. One that never leaves the noise is zero."""
    point = checked_point(layout, values)
    if not any(numerator.terms for numerator in numerators):
        return [[Rounded(0)] * (options.order + 3) for _ in numerators], Status.OK
    rank = max(term.rank for numerator in numerators for term in numerator.terms)
    sizes = [decades(value.size) for value in (*values, *point.invariants) if value.size]
    working = digits + GUARD_DIGITS
    ceiling = 2 * working + 40 + (rank + 2) * (max(sizes, default=0) - min(sizes, default=0))
    while True:
        arguments = [*point.invariants, *point.masses, 1]
        result = precise_tensor(layout.legs, rank, arguments, options._replace(digits=working))
        found = [combined(result, numerator, layout.components(values), working) for numerator in numerators]
        needed = working
        for term in (term for series in found for term in series if term.slack):
            if term.size <= term.slack:
                needed = max(needed, ceiling)
            elif (missing := digits + 1 + decades(term.slack / term.size)) > 0:
                needed = max(needed, working + missing + GUARD_DIGITS)
        if needed == working or result.status & Status.INACCURATE:
            return [list(map(without_noise, series)) for series in found], result.status
        working = needed


def without_noise(term: Rounded) -> Rounded:
    return Rounded(*(part if abs(part) > term.slack else 0 for part in (term.real, term.imag)))


def as_mpmath(term: Rounded, digits: int) -> Any:
    """mpmath's constructors would round to the global precision."""
    bits = math.ceil(digits * math.log2(10)) + 10
    parts = (libmp.from_rational(part.numerator, part.denominator, bits, "n") for part in (term.real, term.imag))
    return mpmath.mp.make_mpc(tuple(parts))


def as_doubles(series: Sequence[Rounded]) -> tuple[list[complex], Status]:
    largest = max(term.size for term in series)
    fits = not largest or sys.float_info.min <= largest <= sys.float_info.max
    values = [complex(as_float(term.real), as_float(term.imag)) for term in series]
    return values, Status.OK if fits else Status.OUT_OF_RANGE


def as_float(part: Fraction) -> float:
    return float(part) if abs(part) <= sys.float_info.max else math.inf if part > 0 else -math.inf
