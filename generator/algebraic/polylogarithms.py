"""Li_s(z) on mpmath numbers. mpmath's own takes ten times as long, and a triangle holds a hundred of them."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any

import mpmath

# In both series the variable is below 1.3 in size, and the radius of convergence is 2 pi.
BITS_PER_TERM = math.log2(2 * math.pi / 1.3)


def polylogarithm(s: int, z: Any) -> Any:
    """For s >= 1. On the cut z > 1 it is the value at z - i0."""
    if s == 1 or not z:
        return -mpmath.log1p(-z)
    if z == 1:
        return mpmath.zeta(s)
    if abs(z) > 1:
        # -z is rounded, but keeps the sign of its imaginary part.
        logarithm = mpmath.log(-z)
        powers = range(s, -1, -2)
        rest = sum(-2 * mpmath.altzeta(s - j) * logarithm**j / math.factorial(j) for j in powers)
        inverse = 1 / z
        return rest - (-1) ** s * (within_disc(s, inverse) if inverse != 1 else mpmath.zeta(s))
    return within_disc(s, z)


def within_disc(s: int, z: Any) -> Any:
    if z.real <= 0.5:
        return horner(series_at_zero(s, mpmath.mp.prec), -mpmath.log1p(-z))
    u = mpmath.log(z)
    return horner(series_at_one(s, mpmath.mp.prec), u) - u ** (s - 1) * mpmath.log(-u) / math.factorial(s - 1)


def horner(coefficients: list[Any], x: Any) -> Any:
    """Highest power first. The order that mpmath's polyval takes depends on its version."""
    total = mpmath.mpf(0)
    for coefficient in coefficients:
        total = total * x + coefficient
    return total


def length(bits: int) -> int:
    return int(bits / BITS_PER_TERM) + 8


@lru_cache(maxsize=64)
def series_at_zero(s: int, bits: int) -> list[Any]:
    """In u = -log(1 - z), highest power first. It follows from dLi_s / du = Li_(s-1) / (e^u - 1)."""
    count = length(bits)
    if s == 1:
        return [0] * (count - 2) + [1, 0]
    lower = series_at_zero(s - 1, bits)[::-1]
    bernoulli = [mpmath.bernoulli(n) / math.factorial(n) for n in range(count)]
    return [mpmath.fdot(lower[1 : n + 1], bernoulli[n - 1 :: -1]) / n for n in range(count - 1, 0, -1)] + [0]


@lru_cache(maxsize=64)
def series_at_one(s: int, bits: int) -> list[Any]:
    """In log z, highest power first, apart from the term with log(-log z)."""
    terms = [mpmath.harmonic(n) if n == s - 1 else mpmath.zeta(s - n) for n in range(length(bits))]
    return [term / math.factorial(n) for n, term in enumerate(terms)][::-1]
