"""The SymPy function that stands for one Laurent term of one tensor coefficient."""

from __future__ import annotations

from functools import cache
from typing import Any

import sympy
from sympy import Expr, S
from sympy.core.evalf import evalf_table

from .calls import Calls
from .label import Label
from .notation import Notation
from .numbers import evalf_parts, exact_value


class HeldIntegral(Notation, Calls, sympy.Function):
    """An unevaluated integral, as A to D and the short forms return with evaluate=False.

    Its arguments are the invariants, the squared masses and mu2. Each coefficient has a subclass of its own.
    """

    __module__ = "oneloopgen"
    _label: Label

    @classmethod
    def eval(cls, *args: Expr) -> Expr | None:
        deepest_pole = -2 if cls._label.legs > 2 else -1
        return S.Zero if cls._label.eps < deepest_pole else None

    @classmethod
    def _should_evalf(cls, arg: Expr) -> int:
        return -1  # not even with floats in all places

    def __reduce_ex__(self, protocol: Any) -> tuple[Any, ...]:
        return held, (tuple(self._label), *self.args)

    def fdiff(self, argindex: int = 1) -> Expr:
        label = self._label
        if argindex == len(self.args):
            return held(label._replace(eps=label.eps - 1), *self.args) / self.args[-1]
        derivative = tuple(count + (place == argindex) for place, count in enumerate(label.derivative, 1))
        return held(label._replace(derivative=derivative), *self.args)

    def doit(self, **hints: Any) -> Expr:
        """The closed form."""
        from ..sympy_hooks import keeps_integrals_held
        from ..tensors import closed_form

        call = self.func(*(arg.doit(**hints) for arg in self.args)) if hints.get("deep", True) else self
        return call if keeps_integrals_held(hints) else closed_form(call._label, call.args)

    def _eval_evalf(self, prec: int) -> Expr | None:
        value = exact_value(self, prec)
        return None if value is None else Expr._from_mpmath(value, prec)


@cache
def function_of(label: Label) -> type[HeldIntegral]:
    # SymPy orders and hashes functions by the names of their classes, so these must differ.
    name = label.head + "".join(f"[{keyword}={value}]" for keyword, value in label.keywords.items())
    function = type(name, (HeldIntegral,), {"_label": label, "nargs": len(label.derivative) + 1})
    evalf_table[function] = evalf_parts
    return function


def held(label: tuple[Any, ...], *arguments: Expr) -> Expr:
    return function_of(Label(*label))(*arguments)
