"""olg.reduce."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import permutations
from typing import Any

import sympy
from sympy import Expr, S

from ..._generator.algebraic.abbreviations import PAIRS
from ..._generator.algebraic.algebra import vanishes_at_a_sample
from ..._generator.algebraic.scalars import RATIONAL, Scalar, ScalarReduction
from ..containers import mapped
from ..traced import in_integrals
from .integral import HeldIntegral, held
from .label import Label, vertices_of
from .numbers import exact


def reduce(expression: Any) -> Any:
    """The reduction of Passarino and Veltman: each integral as held A0, B0, C0 and D0, and a rational term.

    It takes an expression in held integrals, an algebraic result, or lists, tuples and dicts of them, and returns
    the same kind of thing. It holds for general values of the symbols, so put in special values first.
    """
    return mapped("reduce", reduced, expression)


reduce.__module__ = "oneloopgen"


def reduced(expression: Any) -> Any:
    expression = in_integrals(expression)
    given = expression.atoms(HeldIntegral)
    reductions = {call: in_scalars(call) for call in given}
    names = one_name_each(given.union(*(reduction.atoms(HeldIntegral) for reduction in reductions.values())), given)
    return expression.xreplace({call: reduction.xreplace(names) for call, reduction in reductions.items()})


def one_name_each(calls: set[HeldIntegral], given: set[HeldIntegral]) -> dict[HeldIntegral, HeldIntegral]:
    """Scalar integrals that differ in the order of their propagators are the same. The caller's order comes first."""
    first: dict[object, HeldIntegral] = {}
    scalars = [call for call in sympy.ordered(calls) if call._label.is_short_form and call._label.head in ("C0", "D0")]
    return {
        call: first.setdefault((call.func, orders_of(call)), call)
        for call in sorted(scalars, key=lambda call: call not in given)
    }


def orders_of(call: HeldIntegral) -> frozenset[tuple[Expr, ...]]:
    """Its arguments for each order of the propagators."""
    legs = call._label.legs
    values = dict(zip(map(frozenset, vertices_of(legs)), call.args, strict=False))
    return frozenset(
        (*(values[frozenset(order[i] for i in vertices)] for vertices in vertices_of(legs)), call.args[-1])
        for order in permutations(range(legs))
    )


@lru_cache(maxsize=16)
def reduction_at(legs: int, kinematics: tuple[Expr, ...]) -> ScalarReduction:
    return ScalarReduction(legs, kinematics)


def in_scalars(call: HeldIntegral) -> Expr:
    label, arguments = call._label, tuple(map(exact, call.args))
    raised = label.without_derivative()
    reduction = reduction_at(label.legs, arguments[:-1])
    found = reduction.coefficients({raised.integral: raised.weight}, label.eps)
    if label.eps < 0:
        ultraviolet = reduction.ultraviolet(raised.integral, raised.weight) if label.eps == -1 else S.Zero
        found[RATIONAL] = ultraviolet + infrared(found.get(RATIONAL, S.Zero) - ultraviolet)
    return sympy.Add(*(
        coefficient * held_scalar(scalar, label.legs, arguments, label.norm) for scalar, coefficient in found.items()
    ))


def infrared(pole: Expr) -> Expr:
    """A rational pole that no triangle of the loop accounts for, as a multiple of a double pole that equals 1."""
    if vanishes_at_a_sample(pole):
        return S.Zero
    return pole * held(Label.scalar(3, -2, "r_gamma"), *sympy.Tuple(0, 0, 1, 0, 0, 0, 1))


def held_scalar(scalar: Scalar, legs: int, arguments: Sequence[Expr], norm: str) -> Expr:
    """`arguments` are those of the integral with all `legs`. The masses of B0 come in a fixed order."""
    kept, masses = scalar.kept, arguments[-legs - 1 : -1]
    if not kept:
        return S.One
    invariants = [arguments[PAIRS[legs].index((kept[i], kept[j]))] for i, j in PAIRS[len(kept)]]
    own = [masses[i] for i in kept]
    label = Label.scalar(len(kept), scalar.power, norm)
    return held(label, *invariants, *(sympy.ordered(own) if len(kept) == 2 else own), arguments[-1])
