"""OneLoopnPt and OneLoopTensnPt, for symbols."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import sympy
from sympy import Expr

from .._classic.layout import Layout
from .._classic.numerators import Numerator
from .._generator.algebraic.edges import Scale
from .._generator.algebraic.formulas import Formulas, Terms
from .._generator.algebraic.laurent import Laurent
from .._generator.algebraic.reduction import Series, Weights, add_product, new_series
from .._generator.algebraic.rules import Integral, Rules, derived, integral_of
from .._generator.relations import Coefficient
from .arguments import check_invariant, check_squared_mass, exact_expression
from .held.integral import held
from .held.label import Label
from .origin import Arguments
from .result import TermList
from .rounding import on_special_points, simplest
from .store import rules_for
from .traced import traced_terms

# The bare measure is i pi^2 times that of the norm "one" at this scale.
BARE = Scale(1 / sympy.pi, "one")


@dataclass(frozen=True)
class ClassicRequest:
    """An integral for each numerator. Its arguments are those that the layout names, with their floats."""

    layout: Layout
    numerators: tuple[Numerator, ...]
    powers: tuple[int, ...]
    order: int

    @property
    def legs(self) -> int:
        return self.layout.legs

    def exact(self, arguments: Arguments) -> list[Expr]:
        return [exact_expression(*named, simplest) for named in zip(self.layout.names, arguments, strict=True)]

    def point(self, arguments: Arguments) -> list[Expr]:
        layout, values = self.layout, self.exact(arguments)
        invariants, masses = on_special_points(layout, arguments, values), [mass**2 for mass in layout.masses(values)]
        for name, invariant in zip(layout.invariant_names, invariants, strict=True):
            check_invariant(name, invariant)
        for name, mass in zip(layout.masses(layout.names), masses, strict=True):
            check_squared_mass(f"{name}^2", mass)
        return [*invariants, *masses]

    def weights(self, numerator: Numerator, components: Sequence[Laurent]) -> Weights:
        polynomial = {power: Laurent.constant(number) for power, number in enumerate(numerator.polynomial)}
        weights: dict[Integral, Series] = defaultdict(new_series)
        for term in numerator.terms:
            coefficient = Coefficient(*term.indices)
            weight = Laurent.constant(term.factor * coefficient.factor(self.powers))
            for component, exponent in zip(components, term.exponents, strict=True):
                weight *= component**exponent
            add_product(weights[integral_of(coefficient, self.powers)], polynomial, weight, 0, self.order + 2)
        return weights

    def derived(self, arguments: Arguments, rules: Rules = derived) -> list[Terms]:
        components = self.layout.components(self.exact(arguments))
        formulas = Formulas(self.legs, self.point(arguments), BARE, rules, components)
        factors = [formulas.algebra.expanded(formulas.algebra.polynomial(component)) for component in components]
        integrals = [formulas.terms(self.weights(numerator, factors), self.order) for numerator in self.numerators]
        return [{power: sympy.I * sympy.pi**2 * term for power, term in terms.items()} for terms in integrals]

    def held(self, arguments: Arguments, integral: int, power: int) -> Expr:
        numerator, components = self.numerators[integral], self.layout.components(self.exact(arguments))
        point, scalar = (*self.point(arguments), BARE.mu2), Label.scalar(self.legs, 0, BARE.norm)
        total = sympy.S.Zero
        for term in numerator.terms:
            label = scalar._replace(name=Coefficient(*term.indices).name, powers=self.powers)
            weight = term.factor * sympy.Mul(*map(pow, components, term.exponents))
            for shift, number in enumerate(numerator.polynomial):
                total += weight * number * held(label._replace(eps=power - shift), *point)
        return sympy.I * sympy.pi**2 * total


def symbolic_terms(
    layout: Layout, numerators: Sequence[Numerator], given: Sequence[Any], powers: Sequence[int], order: int
) -> list[list[Expr]]:
    """For each numerator, the terms from eps^-2 to eps^order."""
    request = ClassicRequest(layout, tuple(numerators), tuple(powers), order)
    named = zip(layout.names, given, strict=True)
    arguments = tuple(exact_expression(name, value, lambda number: number) for name, value in named)
    wanted = dict.fromkeys(Coefficient(*term.indices) for numerator in numerators for term in numerator.terms)
    integrals = request.derived(arguments, rules_for(list(wanted), powers))
    return [TermList(terms.values()) for terms in traced_terms(request, arguments, integrals)]
