"""The arguments of one call of SymPy's subs."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import sympy
from sympy import Expr

from .._generator.algebraic.infinitesimal import rho, value_for_rho


class Substitution:
    def __init__(self, args: Sequence[Any], keywords: Mapping[str, Any]) -> None:
        self.keywords = dict(keywords)
        given = [*args, *(self.keywords.pop(name) for name in ("arg1", "arg2") if name in keywords)]
        if len(given) == 2 and given[1] is None:  # SymPy's own way to pass on a single argument
            given.pop()
        self.args = [list(arg) if isinstance(arg, Iterator) else arg for arg in given]

    def __call__(self, expression: Any) -> Any:
        return expression.subs(*self.args, **self.keywords)

    @property
    def pairs(self) -> list[tuple[Any, Any]]:
        """Raises ValueError or TypeError if subs would."""
        (given,) = [[self.args]] if len(self.args) == 2 else self.args
        pairs = given.items() if hasattr(given, "items") else given
        return [(sympy.Symbol(old) if isinstance(old, str) else old, new) for old, new in pairs]

    def sends_rho_to_zero(self) -> bool:
        return any(old == rho and sympy.sympify(new).is_zero for old, new in self.pairs)

    def keeping_sides(self) -> Substitution:
        """rho does that by itself, unless the substitution is simultaneous."""
        if not any(old == rho for old, _ in self.pairs):
            return self
        pairs = [(old, value_for_rho(sympy.sympify(new)) if old == rho else new) for old, new in self.pairs]
        return self.with_pairs(pairs)

    def with_values(self, change: Callable[[Expr], Expr]) -> Substitution:
        return self.with_pairs([(old, change(sympy.sympify(new))) for old, new in self.pairs])

    def with_pairs(self, pairs: list[tuple[Any, Any]]) -> Substitution:
        return Substitution([pairs if isinstance(self.args[0], (list, tuple)) else dict(pairs)], self.keywords)

    def changes_only_variables(self, arguments: Sequence[Expr]) -> bool:
        """Symbols, or parts of the arguments such as m**2. Not pi or a logarithm, which a new formula brings back."""
        return all(
            isinstance(old, sympy.Symbol) or (isinstance(old, Expr) and not old.is_number and occurs(old, arguments))
            for old, _ in self.pairs
        )

    def drops_assumptions(self, arguments: Sequence[Expr]) -> bool:
        """Whether something in the arguments may lose a property, such as being positive, that shaped the formula."""
        return any(
            occurs(old, arguments) and not sympy.check_assumptions(self(old), against=old) for old, _ in self.pairs
        )


def occurs(part: Expr, expressions: Sequence[Expr]) -> bool:
    return any(expression.has(part) for expression in expressions)
