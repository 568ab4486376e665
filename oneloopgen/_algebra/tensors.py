"""A, B, C and the short forms, for symbols."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sympy import Expr

from .._arguments import NAMES
from .._generator.algebraic.edges import Scale
from .._generator.algebraic.formulas import Formulas, Terms
from .._generator.algebraic.laurent import Laurent
from .._generator.algebraic.reduction import Weights
from .._generator.algebraic.rules import Rules, derived, integral_of
from .._generator.relations import Coefficient, coefficients
from .arguments import check_invariant, check_scale, check_squared_mass, exact_expression
from .origin import Arguments
from .result import AlgebraicResult
from .rounding import simplest
from .store import rules_for
from .traced import traced_terms

LEGS = {"A": 1, "B": 2, "C": 3}


@dataclass(frozen=True)
class TensorRequest:
    """`factor` times each coefficient. Its arguments are the invariants, the squared masses and mu2."""

    legs: int
    wanted: tuple[Coefficient, ...]
    powers: tuple[int, ...]
    order: int
    norm: str
    factor: int = 1

    def exact(self, arguments: Arguments) -> Arguments:
        """Floats here come from subs, which has rounded them. A call has made its own exact."""
        return tuple(exact_expression(*named, simplest) for named in zip(NAMES[self.legs], arguments, strict=True))

    def point(self, arguments: Arguments) -> list[Expr]:
        *kinematics, scale = self.exact(arguments)
        for name, value in zip(NAMES[self.legs], kinematics, strict=False):
            (check_squared_mass if name.startswith("m") else check_invariant)(name, value)
        check_scale(scale)
        return kinematics

    def formulas(self, arguments: Arguments, rules: Rules) -> Formulas:
        return Formulas(self.legs, self.point(arguments), Scale(self.exact(arguments)[-1], self.norm), rules)

    def weights(self) -> list[Weights]:
        return [
            {integral_of(wanted, self.powers): {0: Laurent.constant(self.factor * wanted.factor(self.powers))}}
            for wanted in self.wanted
        ]

    def terms(self, formulas: Formulas) -> list[Terms]:
        return [formulas.terms(weights, self.order) for weights in self.weights()]

    def derived(self, arguments: Arguments) -> list[Terms]:
        return self.terms(self.formulas(arguments, derived))


def symbolic_tensor(
    legs: int, arguments: Sequence[Any], rank: int, powers: Sequence[int], mu2: Any, order: int, norm: str
) -> AlgebraicResult:
    request = TensorRequest(legs, tuple(coefficients(legs, rank)), tuple(powers), order, norm)
    exact = tuple(map(exact_expression, NAMES[legs], (*arguments, mu2)))
    names = [coefficient.name for coefficient in request.wanted]
    formulas = request.formulas(exact, rules_for(request.wanted, powers))
    terms, uv = traced_terms(request, exact, request.terms(formulas)), map(formulas.uv, request.weights())
    return AlgebraicResult(legs, rank, dict(zip(names, terms, strict=True)), dict(zip(names, uv, strict=True)))


def symbolic_scalar(name: str, arguments: Sequence[Any], eps: int, mu2: Any, norm: str) -> Expr:
    """`name` is "B0", "DB0" and so on. A derivative by p^2 is -2 B_00... with both propagators squared."""
    derivative = name.startswith("D")
    legs, indices = LEGS[name[derivative]], name[derivative + 1 :]
    counts = tuple(indices.count(str(i)) for i in range(1, legs))
    coefficient, powers = Coefficient(indices.count("0") // 2 + derivative, counts), (1 + derivative,) * legs
    request = TensorRequest(legs, (coefficient,), powers, max(eps, 0), norm, -2 if derivative else 1)
    exact = tuple(map(exact_expression, NAMES[legs], (*arguments, mu2)))
    formulas = request.formulas(exact, rules_for(request.wanted, powers))
    return traced_terms(request, exact, request.terms(formulas))[0][eps]
