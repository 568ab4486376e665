"""A kernel for each case of a divergent scalar: the general formula, with what the case decides worked out."""

from __future__ import annotations

from dataclasses import dataclass

import sympy
from sympy import Expr, Symbol

from .. import functions as f
from ..divergent_cases import Formula, Order, Pattern, cases
from ..geometry import Face
from ..simplex import edges
from .program import Kernel, Program

TRUE, FALSE = sympy.symbols("true false")


def truth(holds: object) -> Expr:
    return TRUE if holds else FALSE


def both(a: Expr, b: Expr) -> Expr:
    return FALSE if FALSE in (a, b) else b if a == TRUE else a if b == TRUE else f.Both(a, b)


def either(a: Expr, b: Expr) -> Expr:
    return TRUE if TRUE in (a, b) else b if a == FALSE else a if b == FALSE else f.Either(a, b)


def dilogarithm(log: Expr, rest: Expr, zero: Expr, one: Expr, infinite: Expr) -> Expr:
    zeta2 = f.Constant(Symbol("zeta2"), sympy.S.One)
    if TRUE in (zero, one, infinite):
        return -zeta2 if zero == TRUE else sympy.S.Zero if one == TRUE else log**2 / 2 + zeta2
    return f.Dilog(log, rest, *(f.Never(sympy.S.One) if flag == FALSE else flag for flag in (zero, one, infinite)))


class CaseProgram(Program):
    """Decides every condition on numbers. A mass or a Y_ij that is not the number zero does not vanish."""

    def let(self, name: str, expr: Expr) -> Expr:
        return super().let(name, self.folded(sympy.sympify(expr)))

    def output(self, name: str, expr: Expr, kind: str = "complex") -> None:
        super().output(name, self.folded(sympy.sympify(expr)), kind)

    def folded(self, expr: Expr) -> Expr:
        if isinstance(expr, f.Select) and (condition := self.folded(expr.args[0])) in (TRUE, FALSE):
            return self.folded(expr.args[1 if condition == TRUE else 2])
        return self.decided(expr.func(*map(self.folded, expr.args))) if expr.args else expr

    def decided(self, expr: Expr) -> Expr:
        args = expr.args
        match expr:
            case f.IsAbsent():
                return truth(args[0] == 0)
            case f.IsZero() | f.RoundsToZero() if args[0].is_Number:
                return truth(args[0] == 0)
            case f.SeemsNegative() if args[0].is_Number:
                return truth(args[0] < 0)
            case f.IsReal() if self.printer.kind(args[0]) == "real":
                return TRUE
            case f.Both():
                return both(*args)
            case f.Either():
                return either(*args)
            case f.Unless() if FALSE in args or args[1] == TRUE:
                return args[0] if args[1] == FALSE else FALSE
            case f.ExactSum() if not sympy.Add(*args).is_Add:
                return sympy.Add(*args)
            case f.LogBelow() | f.Principal() if args[0] == 0:
                return args[0]
            case f.Width() | f.RealPart() if self.printer.kind(args[0]) == "real":
                return args[0] * int(isinstance(expr, f.RealPart))
            case f.Constant():
                return f.Constant(args[0], sympy.S.One)
            case f.Dilog():
                return dilogarithm(*args)
        return expr


def face_in_case(program: Program, pattern: Pattern) -> Face:
    """A mass that holds a leg on its shell is real."""
    held = {vertex for pair in pattern.on_shell for vertex in pair}
    masses = [
        sympy.S.Zero
        if i in pattern.massless
        else program.input(f"c_real(in->mass[{i}])", "real")
        if i in held
        else program.input(f"in->mass[{i}]")
        for i in range(pattern.legs)
    ]
    invariants = {
        (i, j): masses[i] + masses[j] if (i, j) in pattern.on_shell else program.input(f"in->invariant[{n}]", "real")
        for n, (i, j) in enumerate(edges(pattern.legs))
    }
    return Face(masses, invariants)


def kernel(pattern: Pattern, formula: Formula) -> Kernel:
    program = CaseProgram(in_crowds=True)
    mu2 = program.input("mu2[0]", "real")
    terms, divisor = formula(program.let, face_in_case(program, pattern))
    program.output_all("out->terms", terms)
    program.output("out->factor", 1 / program.let("divisor", divisor))
    program.output("out->log_mu2", f.RealPart(f.LogBelow(mu2)), "real")
    summary = f"Massless vertices {pattern.massless}, and the edges {pattern.on_shell} on shell."
    parameters = "bool shared, const arguments *in, const real *mu2, divergent_scalar *out"
    return program.kernel(f"{formula.__name__}_{pattern.name}", summary, parameters, quick=True)


@dataclass(frozen=True)
class Cases:
    """By the code of a pattern, `choices` has the place of its first kernel, their number, and the order of its
    vertices and of its edges."""

    kernels: list[Kernel]
    choices: dict[int, dict[int, tuple[int, int, Order, list[int]]]]


def all_cases() -> Cases:
    made, places = Cases([], {}), {}
    for legs in (3, 4):
        made.choices[legs] = {}
        for pattern, (shown, order) in cases(legs).items():
            if shown not in places:
                places[shown] = len(made.kernels)
                made.kernels.extend(kernel(shown, formula) for formula in shown.formulas)
            ends = [sorted((order[i], order[j])) for i, j in edges(legs)]
            moved = [edges(legs).index((i, j)) for i, j in ends]
            made.choices[legs][pattern.code] = places[shown], len(shown.formulas), order, moved
    return made
