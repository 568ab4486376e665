"""Values of held integrals, for evalf and for the functions that lambdify makes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from typing import Any

import mpmath
import numpy as np
import sympy
from mpmath.libmp import prec_to_dps
from sympy import Expr

import oneloopgen

from ..._generator.algebraic.evaluation import working_bits
from ..._generator.algebraic.infinitesimal import rho
from ..._generator.algebraic.kinematics import coincidences
from ..._options import MAX_DIGITS
from .label import Label


def olg_values(label: tuple[Any, ...], *arguments: Any, **keywords: Any) -> Any:
    """For numbers or arrays. The names that lambdify imports start with olg_, to keep clear of the caller's."""
    label, (*kinematics, mu2) = Label(*label), arguments
    keywords.update(mu2=mu2, norm=label.norm)
    if label.is_short_form:
        return getattr(oneloopgen, label.head)(*kinematics, eps=label.eps, **keywords)
    keywords.update(rank=label.coefficient.rank, powers=label.powers, derivative=label.derivative)
    return getattr(oneloopgen, label.letter)(*kinematics, order=max(label.eps, 0), **keywords)[label.name, label.eps]


def olg_digits(label: tuple[Any, ...], *arguments: Any) -> Any:
    """At mpmath's precision."""
    return +olg_values(label, *arguments, digits=mpmath.mp.dps + 2)


def olg_exactly(source: str, precise: bool, *values: Any) -> Any:
    """An integral in the symbols v0, v1, ..., point by point and with no rounding in its arguments."""

    def at(*numbers: Any) -> Any:
        point = {sympy.Symbol(f"v{i}"): exact(sympy.sympify(number)) for i, number in enumerate(numbers)}
        value = exact_value(parsed(source).xreplace(point), mpmath.mp.prec)
        return mpmath.nan if value is None else +value

    return at(*values) if precise else np.vectorize(lambda *numbers: complex(at(*numbers)), [complex])(*values)[()]


def olg_real_if_possible(value: Any) -> Any:
    return value if np.any(value.imag) else value.real


def olg_first_valid(integrals: Callable[[], Any], formula: Callable[[], Any]) -> Any:
    """A formula goes on where the integrals are not defined, such as at a complex invariant."""
    try:
        return integrals()
    except ValueError:
        return formula()


parsed = cache(sympy.sympify)


def exact(number: Expr) -> Expr:
    return number.xreplace({part: sympy.Rational(part) for part in number.atoms(sympy.Float)})


def evalf_parts(call: Any, prec: int, options: dict[str, Any]) -> tuple[Any, ...]:
    """As SymPy's evalf passes numbers around. Left to itself, it would round `subs` off a special point."""
    point = {old: exact(sympy.sympify(new)) for old, new in options.get("subs", {}).items()}
    value = exact_value(call.subs(point), prec)
    if value is None:
        raise NotImplementedError
    parts = [part._mpf_ if part else None for part in (value.real, value.imag)]
    return *parts, *(prec if part else None for part in parts)


def exact_value(call: Any, prec: int) -> Any:
    """None if the arguments are not numbers, or not valid."""
    return value_to(exact(call), working_bits(prec)) if call.is_number else None


@lru_cache(maxsize=1024)
def value_to(call: Any, bits: int) -> Any:
    digits = prec_to_dps(bits)
    # Rounding may move the point off a threshold, which costs half of the digits.
    arguments = [rational(argument, 2 * digits + 10) for argument in call.args]
    if None in arguments:
        return None
    if digits > MAX_DIGITS or (arguments != list(call.args) and changes_kind(call._label.legs, call.args, arguments)):
        return closed_value(call, bits)
    try:
        with mpmath.workprec(bits):
            return olg_values(call._label, *arguments, digits=digits)
    except ValueError:
        return None


def rational(number: Expr, digits: int) -> Expr | None:
    parts = [part if part.is_Rational else part.evalf(digits) for part in sympy.expand(number).as_real_imag()]
    if not all(part.is_Rational or part.is_Float for part in parts):
        return None
    real, imaginary = (0 if part.is_Float and part._prec == 1 else sympy.Rational(part) for part in parts)
    return real + sympy.I * imaginary


def changes_kind(legs: int, before: Sequence[Expr], after: Sequence[Expr]) -> bool:
    return coincidences(legs, before[:-1]) != coincidences(legs, after[:-1])


def closed_value(call: Any, bits: int) -> Any:
    from ..tensors import closed_form

    try:
        formula = closed_form(call._label, call.args)
    except ValueError:
        return None
    # Only a scalar box can be left. It takes the nearest rational point.
    boxes = {
        box: box.func(*(rational(argument, min(2 * prec_to_dps(bits), MAX_DIGITS)) for argument in box.args))
        for box in formula.atoms(oneloopgen.HeldIntegral)
    }
    if boxes and prec_to_dps(bits) > MAX_DIGITS:
        raise ValueError(f"the library gives D0 to at most {MAX_DIGITS} digits")
    value = formula.xreplace({**boxes, rho: sympy.S(2) ** (-2 * bits - 1000)}).evalf(
        prec_to_dps(bits), maxn=bits + 1000
    )
    return value._to_mpmath(bits, allow_ints=False) if value.is_finite else None
