"""Sums, products and powers that know which integrals they were made from.

They equal SymPy's own, and any operation but arithmetic, subs and evalRex returns SymPy's own.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import sympy
from sympy import Expr
from sympy.core.evalf import evalf_table

from .._generator.algebraic.evaluation import expand_abbreviations
from .._generator.algebraic.formulas import Terms
from .origin import POLES, Arguments, Origin, Request
from .substitution import Substitution


class Trace(NamedTuple):
    """An expression with a placeholder for each term of an integral."""

    outline: Expr
    origins: Mapping[sympy.Dummy, Origin]

    def moved(self, substitution: Substitution) -> tuple[dict[sympy.Dummy, Origin], bool]:
        """The origins afterwards, and whether one needs a new formula. No origins if no call would do the same."""
        arguments = [value for origin in self.origins.values() for value in origin.arguments]
        try:
            if not substitution.changes_only_variables(arguments):
                return {}, False
            origins = {key: origin.moved(substitution) for key, origin in self.origins.items()}
            special = [origin.kind != self.origins[key].kind for key, origin in origins.items()]
        except (ValueError, TypeError):
            return {}, False
        return origins, any(special) or substitution.drops_assumptions(arguments)


def traced(expression: Any, trace: Trace) -> Any:
    """The expression with its trace, if it can hold one and a symbol is left in the arguments."""
    kind = KINDS.get(type(expression))
    if kind is None or not any(value.free_symbols for origin in trace.origins.values() for value in origin.arguments):
        return expression
    result = Expr.__new__(kind, *expression.args)
    result.plain, result.trace, result.is_commutative = expression, trace, expression.is_commutative
    return result


def traced_terms(request: Request, arguments: Arguments, integrals: Sequence[Terms]) -> list[Terms]:
    results: list[Terms] = [{} for _ in integrals]
    for index, terms in enumerate(integrals):
        for power, term in terms.items():
            origin = Origin(request, arguments, index, power, tuple(terms[pole] for pole in POLES))
            placeholder = sympy.Dummy()
            results[index][power] = traced(term, Trace(placeholder, {placeholder: origin})) if follows(term) else term
    return results


def follows(term: Expr) -> bool:
    """Whether a term has a trace, and so follows a substitution to a special point."""
    return type(term) in KINDS and not term.is_number


def parts_of(value: Any) -> tuple[Any, Trace]:
    return (value.plain, value.trace) if isinstance(value, Traced) else (value, Trace(value, {}))


def with_abbreviations_expanded(expression: Any) -> Any:
    if not isinstance(expression, Traced):
        return expand_abbreviations(expression)
    origins = {key: origin._replace(expanded=True) for key, origin in expression.trace.origins.items()}
    outline = expand_abbreviations(expression.trace.outline)
    return traced(expand_abbreviations(expression.plain), with_new_placeholders(outline, origins))


def with_new_placeholders(outline: Expr, origins: Mapping[sympy.Dummy, Origin]) -> Trace:
    """So that an expression can meet the one it was changed from."""
    new = {key: sympy.Dummy() for key in origins}
    return Trace(outline.xreplace(new), {new[key]: origin for key, origin in origins.items()})


def operator(name: str) -> Callable[..., Any]:
    def apply(*operands: Any) -> Any:
        plain, traces = zip(*map(parts_of, operands), strict=True)
        result = getattr(plain[0], name)(*plain[1:])
        if type(result) not in KINDS:
            return result
        outline = getattr(Expr, name)(*(trace.outline for trace in traces))
        return traced(result, Trace(outline, {key: value for trace in traces for key, value in trace.origins.items()}))

    return apply


class Traced(Expr):
    __slots__ = ()
    plain: Expr
    trace: Trace

    # Above that of other expressions, which then leave arithmetic to this class, and below that of matrices.
    _op_priority = 10.001
    __add__, __radd__, __sub__, __rsub__ = map(operator, ("__add__", "__radd__", "__sub__", "__rsub__"))
    __mul__, __rmul__, __neg__, __pow__ = map(operator, ("__mul__", "__rmul__", "__neg__", "__pow__"))
    __truediv__, __rtruediv__ = map(operator, ("__truediv__", "__rtruediv__"))

    def __new__(cls, *args: Any, **keywords: Any) -> Any:
        return getattr(sympy, cls.__name__)(*args, **keywords)

    @classmethod
    def _from_args(cls, *args: Any, **keywords: Any) -> Expr:
        return getattr(sympy, cls.__name__)._from_args(*args, **keywords)

    @property
    def func(self) -> type[Expr]:
        return type(self.plain)

    def __eq__(self, other: object) -> bool:
        return self.plain == parts_of(other)[0]

    def __hash__(self) -> int:
        return hash(self.plain)

    def __reduce_ex__(self, protocol: Any) -> tuple[Any, ...]:
        return traced, (self.plain, self.trace)

    def _eval_subs(self, old: Expr, new: Expr) -> Expr:
        return self.subs(old, new)

    def subs(self, *args: Any, **keywords: Any) -> Expr:
        """SymPy's subs. Where the formulas do not hold for the new values, the integrals take those that do."""
        substitution = Substitution(args, keywords)
        origins, outdated = self.trace.moved(substitution)
        if not origins:
            return substitution(self.plain)
        if outdated:
            return self.renewed(substitution(self.trace.outline), origins)
        return traced(substitution(self.plain), with_new_placeholders(substitution(self.trace.outline), origins))

    def evalf(self, n: int = 15, subs: Any = None, *args: Any, **keywords: Any) -> Expr:
        outdated = isinstance(subs, Mapping) and self.trace.moved(Substitution([subs], {}))[1]
        return parts_of(self.subs(subs) if outdated else self)[0].evalf(n, subs, *args, **keywords)

    n = evalf

    def renewed(self, outline: Expr, origins: dict[sympy.Dummy, Origin]) -> Expr:
        terms = {}
        for key, before in self.trace.origins.items():
            settled = [place for place, pole in enumerate(before.poles) if not follows(pole)]
            terms[key], origins[key] = origins[key].renewed(settled)
        if sympy.nan in terms.values():  # even if its coefficient has become zero
            return sympy.nan
        return traced(outline.xreplace(terms), with_new_placeholders(outline, origins))


# SymPy prints and orders expressions by the names of their classes.
class Add(Traced, sympy.Add):
    pass


class Mul(Traced, sympy.Mul):
    pass


class Pow(Traced, sympy.Pow):
    pass


KINDS: dict[type, Any] = {sympy.Add: Add, sympy.Mul: Mul, sympy.Pow: Pow}
evalf_table.update({kind: evalf_table[base] for base, kind in KINDS.items()})
