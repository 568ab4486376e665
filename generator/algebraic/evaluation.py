"""Numbers for our SymPy functions.

An argument may lie off a cut by no more than rho, which evalf's rounding errors would drown. So arguments are
worked out here with enough bits to see rho, and an imaginary part that is still lost in the noise is zero.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

import mpmath
import numpy as np
import sympy
from sympy import Expr
from sympy.core.evalf import evalf_table

from .infinitesimal import ZeroPlus

NUMBERS = (sympy.Rational, sympy.Float, ZeroPlus)
GUARD_BITS = 64
NOISE_BITS = 64
MAX_ATTEMPTS = 3


def working_bits(prec: int) -> int:
    """Few different values, since evalf asks again and again at slightly different precisions."""
    return max(128, -(-prec // 64) * 64)


def evalf_parts(call: Evaluated, prec: int, options: dict[str, Any]) -> tuple[Any, ...]:
    """The real and imaginary parts and their accuracies, as SymPy's evalf passes them around."""
    value = value_of(call, working_bits(prec))
    if value is None or not mpmath.isfinite(value):
        raise KeyError(call)  # on which evalf goes its ordinary way, through _eval_evalf
    parts = [part._mpf_ if part else None for part in (value.real, value.imag)]
    return *parts, *(prec if part else None for part in parts)


class Evaluated(sympy.Function):
    """A function that `numeric` computes from mpmath numbers, unless it has an `expansion` in others."""

    costly = True

    def __new__(cls, *args: Any, **options: Any) -> Expr:
        # Two calls with the same infinite argument would cancel, and leave a wrong number.
        if any(isinstance(arg, Expr) and arg.has(sympy.zoo, sympy.nan) for arg in args):
            return sympy.nan
        return super().__new__(cls, *args, **options)

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        # evalf visits a nested call many times, and without this it builds and splits an expression each time.
        evalf_table[cls] = evalf_parts

    def _eval_evalf(self, prec: int) -> Expr | None:
        value = value_of(self, working_bits(prec))
        return None if value is None else Expr._from_mpmath(value, prec) if mpmath.isfinite(value) else sympy.nan

    @classmethod
    def _imp_(cls, *args: Any) -> Any:
        """What lambdify calls."""
        if any(isinstance(arg, np.ndarray) for arg in args):
            return np.vectorize(lambda *numbers: complex(cls._imp_(*map(complex, numbers))), [complex])(*args)
        call = cls(*(sympy.sympify(mpmath.mpmathify(arg)) for arg in args), evaluate=False)
        return +value_of(call, mpmath.mp.prec)

    @staticmethod
    def numeric(*args: Any) -> Any:
        raise NotImplementedError


class Abbreviation(Evaluated):
    """A name for the formula that `expansion` gives."""

    @classmethod
    def expansion(cls, *args: Any) -> Expr:
        raise NotImplementedError

    @classmethod
    def prepared(cls, values: list[Any]) -> list[Any]:
        """The numerical arguments, in the order in which the expansion needs them."""
        return values

    def _eval_expand_func(self, **hints: Any) -> Expr:
        return self.expansion(*self.args)

    def _eval_derivative(self, symbol: Expr) -> Expr:
        return self.expansion(*self.args).diff(symbol)

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        power = f"^{{{exp}}}" if exp else ""
        return rf"{self.latex_name()}{power}\left({', '.join(map(printer._print, self.args))}\right)"

    def latex_name(self) -> str:
        return rf"\operatorname{{{type(self).__name__}}}"


def expand_abbreviations(expression: Expr) -> Expr:
    while found := expression.atoms(Abbreviation):
        expression = expression.xreplace({call: call.expansion(*call.args) for call in found})
    return expression


@lru_cache(maxsize=4096)
def value_of(call: Evaluated, bits: int) -> Any:
    """None if the call holds symbols."""
    if call.free_symbols:
        return None
    sizes = [mpmath.mag(number._to_mpmath(10)) for number in call.atoms(*NUMBERS) if number]
    span = max([0, *sizes]) - min([0, *sizes])
    lost = 0
    for _ in range(MAX_ATTEMPTS):
        walk = Walk(bits + lost + GUARD_BITS)
        with mpmath.workprec(walk.bits + 2 * (span + NOISE_BITS)):
            value = walk.value(call)
        if walk.lost <= lost + GUARD_BITS - 16:
            break
        lost = -(-walk.lost // 64) * 64
    return mpmath.mpmathify(value)


@cache
def template(expansion: Callable[..., Expr], pattern: tuple[Expr, ...]) -> Expr:
    return expansion(*pattern)


@cache
def slot(index: int) -> sympy.Dummy:
    return sympy.Dummy(f"a{index}")


def settled(value: Any) -> Any:
    """Without an imaginary part that is only rounding error."""
    return value.real if abs(value.imag) <= mpmath.ldexp(abs(value.real), NOISE_BITS - mpmath.mp.prec) else value


class Walk:
    """Evaluates arithmetic at mpmath's precision, and the costly functions to `bits`."""

    def __init__(self, bits: int, known: dict[Expr, Any] | None = None) -> None:
        self.bits, self.known = bits, known or {}
        self.lost = 0  # bits that cancelled among the terms of an expansion

    def value(self, node: Expr) -> Any:
        if node not in self.known:
            self.known[node] = self.computed(node)
        return self.known[node]

    def computed(self, node: Expr) -> Any:
        if node.is_Add:
            return mpmath.fsum(map(self.value, node.args))
        if node.is_Mul:
            return mpmath.fprod(map(self.value, node.args))
        if node.is_Pow:
            base = self.value(node.base)
            if not base:
                return base if node.exp.is_positive else mpmath.nan
            if node.exp.is_Rational and node.exp.q <= 2:
                return (base if node.exp.q == 1 else mpmath.sqrt(settled(base))) ** node.exp.p
        if isinstance(node, Abbreviation):
            return self.expanded(node)
        if isinstance(node, Evaluated):
            arguments = [settled(self.value(arg)) for arg in node.args]
            if not all(map(mpmath.isfinite, arguments)):
                return mpmath.nan
            with mpmath.workprec(self.bits if node.costly else mpmath.mp.prec):
                return node.numeric(*arguments)
        if node is sympy.nan or node is sympy.zoo:
            return mpmath.nan
        return node._to_mpmath(mpmath.mp.prec, allow_ints=False)

    def expanded(self, call: Abbreviation) -> Any:
        """Arguments that are zero or equal stay so in the expansion, which may have a formula of its own for them."""
        values = call.prepared([settled(self.value(arg)) for arg in call.args])
        pattern = [slot(values.index(value)) if value else sympy.S.Zero for value in values]
        inner = Walk(self.bits, dict(zip(pattern, values, strict=True)))
        terms = [inner.value(term) for term in sympy.Add.make_args(template(call.expansion, tuple(pattern)))]
        total = mpmath.fsum(terms)
        if mpmath.isfinite(total) and any(terms):
            lost = max(map(mpmath.mag, terms)) - mpmath.mag(total) if total else self.bits
            self.lost = max(self.lost, inner.lost, min(lost, self.bits))
        return total
