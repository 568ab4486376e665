"""Prints the formulas of a request that has names among its arguments."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import sympy

import oneloopgen

from .._algebra.held.notation import latex_derivatives
from .._families import SHORT_FORMS, group_of
from .exact import Exact
from .expressions import build, names_in
from .ranges import Range
from .request import Request
from .usage import UsageError

#: Each gives a statement that assigns an expression to a name.
STATEMENTS: dict[str, Callable[[sympy.Expr, str], str]] = {
    "c": lambda term, name: sympy.ccode(term, name),
    "fortran": lambda term, name: sympy.fcode(term, name, standard=2008, source_format="free"),
    "mathematica": lambda term, name: f"{name} = {sympy.mathematica_code(term)};",
    "form": lambda term, name: oneloopgen.form_code(term, name),
}
MATHEMATICA_LETTERS = ("C", "D", "E", "K", "N", "O")


def formula_text(request: Request) -> str:
    """One equation for each Laurent term. In LaTeX they fill an align environment."""
    terms = list(_terms(request))
    if request.format in STATEMENTS:
        return "\n".join(STATEMENTS[request.format](term, _variable(label, power)) for label, power, term in terms)
    if request.format == "text":
        return "\n".join(f"{label}[eps^{power}] = {term}" for label, power, term in terms)
    lines = (f"{_latex_label(request, label, power)} &= {sympy.latex(term)}" for label, power, term in terms)
    return " \\\\\n".join(lines)


def _terms(request: Request) -> Iterator[tuple[str, int, sympy.Expr]]:
    """Code has no poles unless --eps asks for one."""
    arguments, is_code = symbolic_arguments(request), request.format in STATEMENTS
    _check_names(request.format, {symbol.name for value in arguments.values() for symbol in value.free_symbols})
    held = is_code or request.reduce
    if held and request.command in SHORT_FORMS:  # which keeps the name DB0, where `call` would raise a power
        keywords: dict[str, Any] = {"rank": group_of(SHORT_FORMS[request.command].coefficient)[0], "powers": None}
        keywords["derivative"] = _derivative(request)
        result = request.call(arguments, evaluate=False, **keywords)
        shown = {SHORT_FORMS[request.command].coefficient: request.command}
    else:
        result = request.call(arguments, evaluate=not held)
        shown = request.shown(result.names)
    result = oneloopgen.reduce(result) if request.reduce else oneloopgen.evalRex(result) if request.expand else result
    for name, label in shown.items():
        for power, term in request.terms(result, name).items():
            if power >= 0 or request.eps is not None or not is_code:
                yield label, power, term


def _derivative(request: Request) -> tuple[int, ...]:
    """With that which DB0 and its like stand for."""
    first, *others = request.keywords.get("derivative", (0,) * len(request.kinematic_names))
    return first + (request.command in SHORT_FORMS and SHORT_FORMS[request.command].is_derivative), *others


def _check_names(language: str, names: set[str]) -> None:
    """The code would be accepted, and mean something else."""
    for name in sorted(names):
        if language == "mathematica" and ("_" in name or name in MATHEMATICA_LETTERS):
            raise UsageError(f"{name} has a meaning of its own in Mathematica. Choose another name")
        if language == "fortran" and sum(other.lower() == name.lower() for other in names) > 1:
            raise UsageError(f"Fortran cannot tell {name} from a name that differs only in case. Choose another")


def _variable(label: str, power: int) -> str:
    """A name that all four languages take, and that no function of theirs has."""
    return f"value{label}{({-2: 'pole2', -1: 'pole1', 0: '', 1: 'eps1'})[power]}"


def symbolic_arguments(request: Request) -> dict[str, Any]:
    """A name is positive if it stands in a mass or in mu2, and otherwise real."""
    expressions = {place: value for place, value in request.arguments.items() if not isinstance(value, Range)}
    positive = {name for place, value in expressions.items() if place.startswith("m") for name in names_in(value)}

    def symbol(name: str) -> sympy.Symbol:
        return sympy.Symbol(name, positive=True) if name in positive else sympy.Symbol(name, real=True)

    arguments = {place: build(value, _rational, symbol) for place, value in expressions.items()}
    for place, argument in arguments.items():
        if argument.has(sympy.zoo, sympy.nan):
            raise UsageError(f"cannot read {request.typed[place]!r}: it divides by zero")
    return arguments


def _rational(number: Exact) -> sympy.Expr:
    return sympy.Rational(number.real) + sympy.I * sympy.Rational(number.imag)


def _latex_label(request: Request, label: str, power: int) -> str:
    plain = label.replace("DB", "B")
    partials = latex_derivatives(request.kinematic_names, _derivative(request))
    return f"{partials}{plain[0]}_{{{plain[1:]}}}^{{({power})}}"
