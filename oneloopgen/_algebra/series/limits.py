"""SymPy's series and limit, for expressions that hold integrals or rho. `own` is always SymPy's method."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import count
from typing import Any, TypeVar

import sympy
from sympy import Expr, S
from sympy.core.add import _unevaluated_Add

from ..._generator.algebraic.evaluation import Evaluated
from ..._generator.algebraic.infinitesimal import ZeroPlus, rho, zero_plus
from ..._generator.algebraic.roots import with_marked_roots, with_plain_roots
from ..held.integral import HeldIntegral
from ..rounding import simplest
from ..traced import Traced, in_integrals, parts_of
from .errors import NoSeries, OpenSign, TooShallow
from .expander import Expander
from .signs import Signs
from .truncated import Exponent, L, Series

Answer = TypeVar("Answer")
#: How many powers of x are searched for a term that does not cancel, and how many signs may be left open.
DEEPEST_SEARCH = 8
MOST_OPEN_SIGNS = 3
ANALYTIC = (HeldIntegral, sympy.log, sympy.exp, sympy.zeta)


def needs_us(expression: Any, x: Any, traces: bool = True) -> bool:
    """Whether x occurs in one of our functions, or under a cut together with rho."""
    kinds = (HeldIntegral, Evaluated, Traced) if traces else (HeldIntegral, Evaluated)
    if not isinstance(expression, Expr) or not isinstance(x, Expr):
        return False
    if not expression.has(*kinds, type(rho), ZeroPlus):
        return False
    return any(
        (isinstance(node, kinds) or ((node.is_Function or node.is_Pow) and node.has(rho, zero_plus))) and node.has(x)
        for node in sympy.preorder_traversal(expression)
    )


class Approach:
    """An expression as `variable` goes to `point`, from above if `direction` is 1 and from below if it is -1."""

    def __init__(self, expression: Expr, variable: Expr, point: Expr, direction: int) -> None:
        self.variable, self.point, self.x = variable, exact(point), sympy.Dummy("x", positive=True)
        if not variable.is_Symbol or (point.is_infinite and point not in (S.Infinity, S.NegativeInfinity)):
            raise NoSeries("integrals are expanded in a symbol, at a finite point or at oo or -oo")
        if point.is_infinite:
            self.small, self.logarithm = sympy.sign(point) / variable, -sympy.log(sympy.sign(point) * variable)
            place = sympy.sign(point) / self.x
        else:
            self.small = direction * (variable - self.point)
            self.logarithm, place = sympy.log(self.small), self.point + direction * self.x
        self.hold, self.has_gaps = expression.has(HeldIntegral), False
        held = exact(without_traces(expression) if variable == rho else in_integrals(expression))
        held = with_plain_roots(held.replace(sympy.Derivative, lambda part, *counts: part.diff(*counts)))
        self.analytic = not held.has(rho, zero_plus) and all(
            isinstance(f, ANALYTIC) for f in held.atoms(sympy.Function)
        )
        remainders = {order: self.remainder(order, place) for order in held.atoms(sympy.Order)}
        # Invariants are real, whether or not their symbols say so.
        real = {symbol: sympy.Dummy(symbol.name, real=True) for symbol in lone_invariants(held) - {variable}}
        self.names = {dummy: symbol for symbol, dummy in real.items()}
        self.expression = held.xreplace({**real, **remainders, variable: place, zero_plus: rho})

    def remainder(self, order: Expr, place: Expr) -> Expr:
        if (order.variables, order.point) != ((self.variable,), (self.point,)):
            raise NoSeries(f"{order} belongs to another expansion. Take it out with removeO()")
        return sympy.Order(order.expr.xreplace({self.variable: place}), self.x)

    def series(self, signs: Signs, beyond: Exponent | None, logs_only: bool = False) -> Series:
        """With all terms up to x^beyond, or up to the first one if that is None.

        The term of x^beyond costs more than all others. With `logs_only` it is left out if it can hold no log x.
        """
        depth, reached = Fraction(1), None
        limit = max(beyond or 0, 0) * 2 + DEEPEST_SEARCH
        while depth <= limit:
            expander = Expander(self.x, self.expression.free_symbols - {self.x, rho}, signs, depth, self.hold)
            try:
                series = expander.series(self.expression)
                if beyond is None:
                    signs.leading(series)
                    return series
            except TooShallow:
                depth += max(1, depth // 2)
                continue
            if series.order > beyond or (series.order == reached and self.expression.has(sympy.Order)):
                return series
            reached, gap = series.order, beyond - series.order
            missing = math.ceil(gap) if logs_only and not expander.met_logs else math.floor(gap) + 1
            if not missing:
                return series
            depth, limit = depth + missing, min(limit + missing, 10 * DEEPEST_SEARCH + 2 * abs(beyond))
        raise NoSeries(
            "found no term that does not cancel, or no side for a cut. If this is a formula that no longer knows its "
            "integrals, build it from integrals with evaluate=False"
        )

    def cases(
        self, answer: Callable[[Signs], Answer], assumed: dict[Expr, int] | None = None
    ) -> list[tuple[Answer, Any]]:
        """The answer for each sign of what stands under a root, with its condition."""
        assumed = assumed or {}
        try:
            return [
                (
                    answer(Signs(assumed, self.analytic)),
                    sympy.And(*(sign * value > 0 for value, sign in assumed.items())),
                )
            ]
        except OpenSign as question:
            value = question.value
        if len(assumed) == MOST_OPEN_SIGNS or value in assumed:
            raise NoSeries(f"the result depends on the sign of {self.named(value)}, among others. Put in numbers")
        # A case that no point meets may be impossible. It is left out, and Piecewise gives nan if it is not.
        choices = [{**assumed, value: sign} for sign in (1, -1)]
        choices = [choice for choice in choices if Signs(choice, self.analytic).is_possible()]
        self.has_gaps |= len(choices) < 2
        if not choices:
            raise NoSeries(f"the result depends on the sign of {self.named(value)}. Put in numbers")
        return [case for choice in choices for case in self.cases(answer, choice)]

    def named(self, value: Expr) -> Expr:
        return value.xreplace({**self.names, L: self.logarithm})

    def joined(self, cases: list[tuple[Expr, Any]]) -> Expr:
        cases = [(with_marked_roots(value, self.variable), condition) for value, condition in cases]
        same = len({value for value, _ in cases}) == 1 and not self.has_gaps
        return self.named(cases[0][0] if same else sympy.Piecewise(*cases))

    def terms(self, below: Exponent) -> tuple[list[Expr], Expr]:
        """Those with powers below x^below, and the remainder, which shows the logarithms of the next term."""
        cases = self.cases(
            lambda signs: signs.pruned(self.series(signs, below, True).where(lambda key: key.exponent <= below))
        )
        below = min(below, *(series.order for series, _ in cases))
        terms = []
        for exponent in sorted({exponent for series, _ in cases for exponent in series.exponents if exponent < below}):
            coefficient = self.joined([(series.coefficient(exponent).expression(), when) for series, when in cases])
            terms.append(coefficient * self.small ** sympy.Rational(exponent))
        logs = [key.logs for series, _ in cases for key in series.terms if key.exponent == below]
        size = self.small ** sympy.Rational(below) * self.logarithm ** max([0, *logs])
        return terms, sympy.Order(size, (self.variable, self.point))

    def leading_term(self) -> Expr:
        def answer(signs: Signs) -> Expr:
            found = signs.leading(self.series(signs, None))
            return S.Zero if found is None else found[1].expression() * self.small ** sympy.Rational(found[0])

        return self.joined(self.cases(answer))

    def limit(self) -> Expr:
        def answer(signs: Signs) -> Expr:
            series = self.series(signs, 0)
            if series.order <= 0:
                raise NoSeries("the remainder O(...) leaves this limit open. Start from a longer series")
            terms = Series(series.ring, series.where(lambda key: key.exponent <= 0).terms)
            if not terms.has_logs and signs.leading(terms.where(lambda key: key.exponent < 0)) is None:
                return signs.pruned(terms.coefficient(0)).expression()
            found = signs.leading(terms)
            if found is None:
                return S.Zero
            degree, value = at_large_logarithm(found[1].expression(), signs)
            if found[0] < 0 or degree > 0:
                direction = (-1) ** (degree % 2) * value
                return S.Infinity * (signs.of(direction) or sympy.sign(direction))
            return value if degree == 0 else S.Zero

        return self.joined(self.cases(answer))


def exact(expression: Expr) -> Expr:
    return expression.xreplace({number: simplest(number) for number in expression.atoms(sympy.Float)})


def lone_invariants(expression: Expr) -> set[Expr]:
    invariants = (value for call in expression.atoms(HeldIntegral) for value in call.args[: -call._label.legs - 1])
    factors = (value.as_coeff_Mul()[1] for value in invariants)
    return {factor for factor in factors if factor.is_Symbol and factor.is_real is None}


def at_large_logarithm(coefficient: Expr, signs: Signs) -> tuple[int, Expr]:
    """n and c, where a rational function of L approaches c L^n."""
    if not coefficient.has(L):
        return 0, coefficient
    degree, value = 0, S.One
    for power, part in zip((1, -1), sympy.together(coefficient).as_numer_denom(), strict=True):
        for n in range(sympy.degree(part, L), -1, -1):
            top = part.diff(L, n).xreplace({L: 0}) / math.factorial(n)
            if top != 0 and not signs.is_zero(top):
                degree, value = degree + power * n, value * top**power
                break
    return degree, value


def direction_of(side: Any, cdir: Any = 0) -> int:
    cdir = sympy.sympify(cdir)
    if str(side) not in ("+", "-"):
        raise ValueError("dir must be '+' or '-'")
    if not cdir.is_real:
        raise NoSeries("integrals are expanded along the real axis. Use dir='+' or dir='-'")
    return int(sympy.sign(cdir)) or (1 if str(side) == "+" else -1)


def ours_or_own(expression: Expr, x: Expr, ours: Callable[[], Answer], own: Callable[[Expr], Answer]) -> Answer:
    """SymPy may still have a try at an elementary formula without rho."""
    if not needs_us(expression, x):
        return own(expression)
    try:
        return ours()
    except NoSeries:
        if needs_us(expression, x, traces=False):
            raise
    return own(without_traces(expression))


def without_traces(expression: Expr) -> Expr:
    plain = parts_of(expression)[0]
    return plain.func(*map(without_traces, plain.args)) if plain.has(Traced) else plain


def series(
    own: Callable[..., Any], expression: Expr, x: Any = None, x0: Any = 0, n: Any = 6, dir: str = "+",
    logx: Any = None, cdir: Any = 0,
) -> Any:
    if x is None and expression.has(rho) and len(expression.free_symbols) == 2:
        (x,) = expression.free_symbols - {rho}
    elif x is None and len(expression.free_symbols) == 1:
        (x,) = expression.free_symbols

    def ours() -> Any:
        approach = Approach(expression, x, sympy.sympify(x0), direction_of(dir, cdir))
        if n is None:
            return term_by_term(approach)
        terms, remainder = approach.terms(Fraction(*sympy.Rational(n).as_numer_denom()))
        total = sympy.Add(*terms) if logx is None else sympy.Add(*terms).xreplace({approach.logarithm: logx})
        # Add would compare each term with the remainder, by a limit.
        return _unevaluated_Add(total, remainder) if total != 0 else remainder

    return ours_or_own(expression, x, ours, lambda plain: own(plain, x, x0, n, dir, logx, cdir))


nseries = series


def term_by_term(approach: Approach) -> Iterator[Expr]:
    given = idle = 0
    for below in count(1):
        terms = approach.terms(below)[0]
        yield from terms[given:]
        given, idle = len(terms), idle + 1 if len(terms) == given else 0
        if idle > DEEPEST_SEARCH:
            raise NoSeries("found no further term. Ask for a fixed number with n=")


def aseries(own: Callable[..., Any], expression: Expr, x: Any = None, n: int = 6, *args: Any, **keywords: Any) -> Expr:
    return expression.series(x, S.Infinity, n) if needs_us(expression, x, traces=False) else own(
        without_traces(expression), x, n, *args, **keywords
    )


def as_leading_term(own: Callable[..., Any], expression: Expr, *symbols: Any, logx: Any = None, cdir: Any = 0) -> Expr:
    def ours() -> Expr:
        approach = Approach(expression, symbols[0], S.Zero, direction_of("+", cdir))
        term = approach.leading_term()
        return term if logx is None else term.xreplace({approach.logarithm: logx})

    x = symbols[0] if len(symbols) == 1 else None
    return ours_or_own(expression, x, ours, lambda plain: own(plain, *symbols, logx=logx, cdir=cdir))


def limit(own: Callable[..., Any], problem: sympy.Limit, **hints: Any) -> Expr:
    expression, x, point, side = problem.args
    if x == rho and point == 0 and str(side) == "+":
        return expression.subs(rho, 0)
    if str(side) == "+-":
        return own(problem, **hints)  # which comes back for each side

    def ours() -> Expr:
        return Approach(expression, x, point, direction_of(side)).limit()

    def by_sympy(plain: Expr) -> Expr:
        return own(problem if plain is expression else sympy.Limit(plain, x, point, side), **hints)

    return ours_or_own(expression, x, ours, by_sympy)
