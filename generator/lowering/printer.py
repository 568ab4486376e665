"""Prints one expression as nested calls of templates/src/numerics/ball.h."""

from __future__ import annotations

from collections.abc import Mapping

import sympy
from sympy import Expr, Rational

from .. import functions
from ..functions import Primitive

PREFIXES = {"real": "r", "complex": "c"}
# The function of each primitive whose arguments are all complex, or all of the kind given.
CALLS: dict[type, tuple[str, str]] = {
    functions.IsZero: ("c_is_exact_zero", "complex"),
    functions.IsAbsent: ("c_is_exact_zero", "complex"),
    functions.RoundsToZero: ("c_is_zero", "complex"),
    functions.IsReal: ("c_is_real", "complex"),
    functions.Within: ("c_within", "complex"),
    functions.Never: ("c_never", "complex"),
    functions.Either: ("mask_or", "condition"),
    functions.Both: ("mask_and", "condition"),
    functions.Unless: ("mask_unless", "condition"),
    functions.Kallen: ("r_kallen", "real"),
    functions.RealPart: ("c_real", "complex"),
    functions.Principal: ("c_principal", "complex"),
    functions.Width: ("c_width", "complex"),
    functions.RootBelow: ("c_root_below", "complex"),
    functions.Turns: ("c_turns", "complex"),
    functions.Conjugate: ("c_conjugate", "complex"),
    functions.Height: ("c_height", "complex"),
    functions.IsLost: ("c_is_lost", "complex"),
    functions.Differs: ("mask_xor", "condition"),
    functions.Imaginary: ("c_imaginary", "real"),
    functions.RealRoot: ("r_root", "real"),
}
OF_EITHER_KIND = {
    functions.Select: "select",
    functions.Best: "best",
    functions.ExactSum: "sum3",
    functions.Spoiled: "spoiled",
}


class DebyePair(Primitive):
    """Psi_1, and Psi_2 if the first argument is 2. They share most of their work."""

    kind = "debye"


class AnglePair(Primitive):
    """Both AngleIntegral of one angle."""

    kind = "angles"


class Part(Primitive):
    """Part(j, pair) is Psi_j."""


class AnglePart(Part):
    kind = "real"


def is_dyadic(number: Rational) -> bool:
    return number.q & (number.q - 1) == 0


def literal(number: Rational) -> str:
    return str(number.p) if number.q == 1 else f"{number.p}.0 / {number.q}"


class Printer:
    def __init__(self, kinds: Mapping[Expr, str]) -> None:
        self.kinds = kinds

    def kind(self, expr: Expr) -> str:
        if expr.is_Symbol:
            return self.kinds[expr]
        if isinstance(expr, Primitive) and expr.kind:
            return expr.kind
        return "complex" if any(self.kind(arg) == "complex" for arg in expr.args) else "real"

    def as_kind(self, expr: Expr, kind: str) -> str:
        text = self.text(expr)
        conversion = {("real", "complex"): "c_from", ("complex", "real"): "c_real"}.get((self.kind(expr), kind))
        return f"{conversion}({text})" if conversion else text

    def text(self, expr: Expr) -> str:
        if expr.is_Symbol:
            return str(expr.name)
        if expr.is_Rational:
            if is_dyadic(expr):
                return f"r_exact(like, {literal(expr)})"
            return f"r_over(r_exact(like, {expr.p}), {expr.q})"
        if expr.is_Add:
            return self.sum(expr)
        if expr.is_Mul or expr.is_Pow:
            return self.product(expr)
        return self.primitive(expr)

    def primitive(self, expr: Expr) -> str:
        kind, args = self.kind(expr), expr.args
        if type(expr) in CALLS:
            name, argument_kind = CALLS[type(expr)]
            return f"{name}({', '.join(self.as_kind(arg, argument_kind) for arg in args)})"
        if isinstance(expr, (functions.IsNegative, functions.SeemsNegative)):
            return f"r_is_negative({self.as_kind(args[0], 'real')})"
        if isinstance(expr, functions.IsNoise):
            return f"{PREFIXES[self.kind(args[0])]}_is_noise({self.text(args[0])})"
        if isinstance(expr, functions.RoughTurns):
            return f"c_rough_turns({self.as_kind(args[0], 'complex')}, {literal(args[1])})"
        if isinstance(expr, functions.Constant):
            return f"r_constant(like, CONSTANT_{args[0].name.upper()})"
        if isinstance(expr, AnglePair):
            return f"r_angle_integrals({', '.join(map(self.text, args))})"
        if isinstance(expr, Part):
            return f"{self.text(args[1])}.psi{args[0]}"
        return f"{PREFIXES[kind]}_{OF_EITHER_KIND[type(expr)]}({', '.join(self.as_kind(arg, kind) for arg in args)})"

    def sum(self, expr: Expr) -> str:
        """Terms without a product come first, so that every product fuses with an addition."""
        kind = self.kind(expr)
        prefix = PREFIXES[kind]
        terms = sorted(expr.as_ordered_terms(), key=lambda term: (term.is_Mul + term.is_Pow, term.is_Rational))
        total = self.as_kind(terms[0], kind)
        for term in terms[1:]:
            number, rest = term.as_coeff_Mul()
            factors = self.factors(rest)
            if self.kind(term) == "complex" and len(factors) > 1 and abs(number) == 1:
                left = self.chain(factors[:-1])
                fused = "c_madd" if factors[-1][1] == "complex" else "c_mscale"
                total = f"{fused}({left if number > 0 else f'c_neg({left})'}, {factors[-1][0]}, {total})"
            elif self.kind(term) == "complex" and abs(number) != 1 and is_dyadic(number):
                total = f"c_mtimes({self.chain(factors)}, {literal(number)}, {total})"
            elif number < 0:
                total = f"{prefix}_sub({total}, {self.as_kind(-term, kind)})"
            else:
                total = f"{prefix}_add({total}, {self.as_kind(term, kind)})"
        return total

    def factors(self, expr: Expr) -> list[tuple[str, str]]:
        """The text and kind of each factor, complex ones first."""
        found = []
        for factor in expr.as_ordered_factors():
            base, exponent = factor.as_base_exp()
            kind, text = self.kind(base), self.text(base)
            found += [(text if exponent > 0 else f"{PREFIXES[kind]}_inverse({text})", kind)] * abs(int(exponent))
        return sorted(found, key=lambda item: item[1] != "complex")

    @staticmethod
    def chain(factors: list[tuple[str, str]]) -> str:
        text, kind = factors[0]
        for other, other_kind in factors[1:]:
            text = f"{PREFIXES[kind]}_{'mul' if other_kind == kind else 'scale'}({text}, {other})"
        return text

    def product(self, expr: Expr) -> str:
        number, rest = expr.as_coeff_Mul()
        prefix, text = PREFIXES[self.kind(expr)], self.chain(self.factors(rest))
        if not is_dyadic(number):
            text, number = f"{prefix}_over({text}, {number.q})", sympy.Integer(number.p)
        if abs(number) == 1:
            return text if number > 0 else f"{prefix}_neg({text})"
        return f"{prefix}_times({text}, {literal(number)})"
