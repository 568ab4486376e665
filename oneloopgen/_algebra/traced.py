"""Sums, products and powers that know which integrals they were made from.

They equal SymPy's own. The methods here keep the trace or use it, and all other operations return SymPy's own.
"""

from __future__ import annotations

from collections.abc import Callable, Container, Mapping, Sequence
from typing import Any, NamedTuple

import sympy
from sympy import Expr
from sympy.core.evalf import evalf_table
from sympy.printing.pycode import SymPyPrinter

from .._generator.algebraic.evaluation import Evaluated, expand_abbreviations
from .._generator.algebraic.formulas import Terms
from .._generator.algebraic.infinitesimal import rho, zero_plus
from .._generator.algebraic.roots import with_marked_roots
from .._generator.algebraic.sheets import on_known_sheets
from .floats import digits_of, is_library_point, library_value
from .held import numbers
from .held.calls import imported
from .held.integral import HeldIntegral
from .origin import POLES, Arguments, Origin, Request
from .substitution import Substitution


class Trace(NamedTuple):
    """An expression with a placeholder for each term of an integral."""

    outline: Expr
    origins: Mapping[sympy.Dummy, Origin]

    @property
    def held(self) -> Expr:
        return in_integrals(self.outline).xreplace({key: origin.held for key, origin in self.origins.items()})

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


def with_trace(expression: Any, trace: Trace) -> Any:
    """The expression with its trace, if it can hold one, and rho or a symbol of the arguments is left."""
    kind = KINDS.get(type(expression))
    symbolic = any(value.free_symbols for origin in trace.origins.values() for value in origin.arguments)
    if kind is None or not (symbolic or (trace.origins and expression.has(rho))):
        return expression
    result = Expr.__new__(kind, *expression.args)
    result.plain, result.trace, result.is_commutative = expression, trace, expression.is_commutative
    return result


def traced(expression: Expr, trace: Trace) -> Expr:
    """What the pickles of version 1.0 call. In them rho is a Symbol."""
    renamed = {sympy.Symbol("rho", positive=True): rho}
    origins = {key: origin.moved(lambda part: part.xreplace(renamed)) for key, origin in trace.origins.items()}
    return with_trace(expression.xreplace(renamed), Trace(trace.outline.xreplace(renamed), origins))


def traced_terms(request: Request, arguments: Arguments, integrals: Sequence[Terms]) -> list[Terms]:
    results: list[Terms] = [{} for _ in integrals]
    for index, terms in enumerate(integrals):
        for power, term in terms.items():
            origin = Origin(request, arguments, index, power, tuple(terms[pole] for pole in POLES))
            placeholder = sympy.Dummy()
            results[index][power] = (
                with_trace(term, Trace(placeholder, {placeholder: origin})) if follows(term) else term
            )
    return results


def follows(term: Expr) -> bool:
    """Whether a term has a trace, and so follows a substitution to a special point."""
    return type(term) in KINDS and not term.is_number


def parts_of(value: Any) -> tuple[Any, Trace]:
    return (value.plain, value.trace) if isinstance(value, Traced) else (value, Trace(value, {}))


def in_integrals(expression: Any) -> Any:
    """With held integrals in place of all closed forms that know theirs."""
    if isinstance(expression, Traced):
        return expression.trace.held if expression.is_faithful() else in_integrals(expression.plain)
    if not expression.has(Traced):
        return expression
    return expression.func(*map(in_integrals, expression.args))


def closed(expression: Expr, spared: Container[Arguments] = ()) -> Expr:
    """With closed forms in place of the held integrals, but for those whose arguments are `spared`."""
    parts = {
        call: parts_of(call.doit(deep=False)) for call in expression.atoms(HeldIntegral) if call.args not in spared
    }
    plain = expression.xreplace({call: formula for call, (formula, _) in parts.items()})
    outline = expression.xreplace({call: trace.outline for call, (_, trace) in parts.items()})
    return with_trace(
        plain, Trace(outline, {key: origin for _, trace in parts.values() for key, origin in trace.origins.items()})
    )


def with_abbreviations_expanded(expression: Any) -> Any:
    if not isinstance(expression, Traced):
        return expand_abbreviations(expression)
    origins = {key: origin._replace(expanded=True) for key, origin in expression.trace.origins.items()}
    outline = expand_abbreviations(expression.trace.outline)
    return with_trace(expand_abbreviations(expression.plain), with_new_placeholders(outline, origins))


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
        return with_trace(
            result, Trace(outline, {key: value for trace in traces for key, value in trace.origins.items()})
        )

    return apply


def rewriting(name: str) -> Callable[..., Any]:
    """For a method that changes the form of an expression and not its value."""

    def apply(self: Traced, *args: Any, **keywords: Any) -> Any:
        return with_trace(getattr(self.plain, name)(*args, **keywords), self.trace)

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
    expand, factor, cancel, together = map(rewriting, ("expand", "factor", "cancel", "together"))
    _eval_simplify = rewriting("simplify")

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
        return with_trace, (self.plain, self.trace)

    def _eval_subs(self, old: Expr, new: Expr) -> Expr:
        return self.subs(old, new)

    def subs(self, *args: Any, **keywords: Any) -> Expr:
        """SymPy's subs. Where the formulas do not hold for the new values, the integrals take those that do."""
        return self.on_sheets(Substitution(args, keywords))

    def on_sheets(self, substitution: Substitution, digits: int | None = None) -> Expr:
        result = self.substituted(substitution.keeping_sides(), digits)
        plain, trace = parts_of(result)
        if not plain.has(zero_plus):
            return result
        return with_trace(with_marked_roots(on_known_sheets(plain, zero_plus)), trace)

    def substituted(self, substitution: Substitution, digits: int | None) -> Expr:
        """With `digits` or with floats, integrals whose arguments have all become numbers give their values."""
        origins, outdated = self.trace.moved(substitution)
        if not origins:
            return substitution(self.plain)
        outline, digits = substitution(self.trace.outline), digits or digits_of(origins.values())
        renewed = self.renewed(outline, origins) if outdated else None
        if digits and renewed is not sympy.nan and all(map(is_library_point, origins.values())) and self.is_faithful():
            return library_value(self.trace.outline, self.trace.origins, origins, substitution, digits)
        return renewed if outdated else with_trace(substitution(self.plain), with_new_placeholders(outline, origins))

    def evalf(self, n: int = 15, subs: Any = None, *args: Any, **keywords: Any) -> Expr:
        if not isinstance(subs, Mapping):
            return self.plain.evalf(n, subs, *args, **keywords)
        substitution = Substitution([subs], {})
        origins, outdated = self.trace.moved(substitution)
        numeric = bool(origins) and all(map(is_library_point, origins.values()))
        formula = self.on_sheets(substitution, n) if numeric or outdated or substitution.sends_rho_to_zero() else self
        return parts_of(formula)[0].evalf(n, subs, *args, **keywords)

    n = evalf

    def doit(self, **hints: Any) -> Expr:
        # The integrals are closed already, and SymPy's doit would search each polylogarithm for special values.
        outline = self.trace.outline
        return self if outline.doit(**hints) == outline else self.plain.doit(**hints)

    def _eval_conjugate(self) -> Expr | None:
        trace = self.trace._replace(outline=sympy.conjugate(self.trace.outline))
        mirrored = self.plain._eval_conjugate()
        return None if mirrored is None else with_trace(mirrored, trace)

    def diff(self, *symbols: Any, **keywords: Any) -> Expr:
        return super().diff(*symbols, **{"simplify": False, **keywords})

    def _eval_derivative(self, symbol: Expr) -> Expr:
        return self._eval_derivative_n_times(symbol, 1)

    def _eval_derivative_n_times(self, symbol: Expr, count: Any) -> Expr:
        """From integrals with raised powers, which need no derivative of a dilogarithm."""
        origins = self.trace.origins.values()
        small, *others = {origin.rho for origin in origins}
        if others or small.has(symbol) or not (sympy.sympify(count).is_Integer and self.is_faithful()):
            return self.plain.diff((symbol, count))
        spared = {call.args for call in self.trace.outline.atoms(HeldIntegral)}
        derivative = closed(self.trace.held.diff((symbol, count), simplify=False), spared)
        derivative = with_abbreviations_expanded(derivative) if any(each.expanded for each in origins) else derivative
        return derivative if small == rho else derivative.subs(rho, small)

    def _xreplace(self, rule: Mapping[Any, Any]) -> tuple[Any, bool]:
        """Keeps the trace if symbols only get new names, as in lambdify."""
        plain, changed = self.plain._xreplace(rule)
        if not changed:
            return self, False
        symbols = self.plain.free_symbols | self.trace_symbols()
        names = {old: rule[old] for old in symbols if old in rule}
        fresh = {new for new in names.values() if isinstance(new, sympy.Symbol)} - symbols
        if len(fresh) != len(names) or plain != self.plain.xreplace(names):
            return plain, True
        origins = {key: origin.moved(lambda part: part.xreplace(names)) for key, origin in self.trace.origins.items()}
        return with_trace(plain, with_new_placeholders(self.trace.outline.xreplace(names), origins)), True

    def trace_symbols(self) -> set[Expr]:
        parts = [self.trace.outline, *(value for origin in self.trace.origins.values() for value in origin.arguments)]
        return set().union(*(part.free_symbols for part in parts)) - self.trace.origins.keys()

    def is_faithful(self) -> bool:
        """Not after a substitution for m**2 that has left an m in the formula, and none in the integrals."""
        small = set().union(*(origin.rho.free_symbols for origin in self.trace.origins.values()))
        return self.plain.free_symbols <= self.trace_symbols() | small

    def calls_library(self) -> bool:
        """The caller of lambdify passes no value for a symbol that has dropped out of the formula."""
        return self.is_faithful() and self.trace_symbols() <= self.plain.free_symbols

    def _numpycode(self, printer: Any) -> str:
        """lambdify calls the library, which keeps the digits that the formula would lose."""
        if not self.calls_library():
            return f"({printer._print(self.plain)})"
        code = printer._print(self.trace.held)
        return f"({code})" if self.plain.has(sympy.I) else f"{imported(printer, numbers.olg_real_if_possible)}({code})"

    def _pythoncode(self, printer: Any) -> str:
        """A formula with no cut in question needs no library, and neither does one for SymPy's own functions."""
        is_complex = self.plain.has(rho, zero_plus, Evaluated) and not isinstance(printer, SymPyPrinter)
        return self._numpycode(printer) if is_complex else printer._print(self.plain)

    _cmathcode = _pythoncode

    def _mpmathcode(self, printer: Any) -> str:
        from .printing.python import Pointwise

        formula = Pointwise(self.plain, evaluate=False) if self.plain.has(rho, zero_plus, Evaluated) else self.plain
        choices = f"lambda: {self._numpycode(printer)}, lambda: {printer._print(formula)}"
        return f"{imported(printer, numbers.olg_first_valid)}({choices})"

    def renewed(self, outline: Expr, origins: dict[sympy.Dummy, Origin]) -> Expr:
        terms = {}
        for key, before in self.trace.origins.items():
            settled = [place for place, pole in enumerate(before.poles) if not follows(pole)]
            terms[key], origins[key] = origins[key].renewed(settled)
        if sympy.nan in terms.values():  # even if its coefficient has become zero
            return sympy.nan
        return with_trace(outline.xreplace(terms), with_new_placeholders(outline, origins))


# SymPy prints and orders expressions by the names of their classes.
class Add(Traced, sympy.Add):
    pass


class Mul(Traced, sympy.Mul):
    pass


class Pow(Traced, sympy.Pow):
    pass


KINDS: dict[type, Any] = {sympy.Add: Add, sympy.Mul: Mul, sympy.Pow: Pow}
evalf_table.update({kind: evalf_table[base] for base, kind in KINDS.items()})
