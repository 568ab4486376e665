"""A to D and the short forms, for symbols and for evaluate=False."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from sympy import Expr

from .._arguments import NAMES
from .._generator.algebraic.edges import Scale
from .._generator.algebraic.formulas import Formulas, Terms
from .._generator.algebraic.laurent import Laurent
from .._generator.algebraic.reduction import Weights
from .._generator.algebraic.rules import Rules, derived
from .._generator.relations import Coefficient, coefficients
from .._options import Options
from .arguments import check_invariant, check_scale, check_squared_mass, exact_expression
from .held.integral import held
from .held.label import Label, short_form_label, vertices_of
from .origin import Arguments
from .result import AlgebraicResult
from .rounding import simplest
from .store import rules_for
from .traced import traced_terms


@dataclass(frozen=True)
class TensorRequest:
    """A derivative of each coefficient. Its arguments are the invariants, the squared masses and mu2."""

    legs: int
    wanted: tuple[Coefficient, ...]
    powers: tuple[int, ...]
    order: int
    norm: str
    derivative: tuple[int, ...] = ()
    factor: int = 1  # other than 1 only in pickles of DB0 and its like from version 1.0

    def label(self, integral: int, power: int) -> Label:
        derivative = self.derivative or (0,) * len(vertices_of(self.legs))
        return Label(self.wanted[integral].name, self.powers, derivative, power, self.norm)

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
        exact = self.exact(arguments)
        box = held(Label.scalar(4, 0, self.norm), *exact) if self.legs == 4 else None
        return Formulas(self.legs, self.point(arguments), Scale(exact[-1], self.norm), rules, scalar_box=box)

    def rules(self) -> Rules:
        """From the stored library, if one is set."""
        raised = [self.label(integral, 0).without_derivative() for integral in range(len(self.wanted))]
        return rules_for([each.coefficient for each in raised], raised[0].powers)

    def weights(self) -> list[Weights]:
        raised = (self.label(integral, 0).without_derivative() for integral in range(len(self.wanted)))
        return [{each.integral: {0: Laurent.constant(self.factor * each.weight)}} for each in raised]

    def terms(self, formulas: Formulas) -> list[Terms]:
        return [formulas.terms(weights, self.order) for weights in self.weights()]

    def derived(self, arguments: Arguments) -> list[Terms]:
        return self.terms(self.formulas(arguments, derived))

    def held(self, arguments: Arguments, integral: int, power: int) -> Expr:
        return self.factor * held(self.label(integral, power), *self.exact(arguments))


def request_of(label: Label) -> TensorRequest:
    return TensorRequest(
        label.legs, (label.coefficient,), label.powers, max(label.eps, 0), label.norm, label.derivative
    )


def exact_arguments(legs: int, arguments: Sequence[Any]) -> Arguments:
    return tuple(map(exact_expression, NAMES[legs], arguments))


def held_arguments(request: TensorRequest, arguments: Sequence[Any]) -> Arguments:
    """Floats stay as they are, and stand for their binary values."""
    request.point(exact_arguments(request.legs, arguments))
    return tuple(
        exact_expression(*named, lambda number: number) for named in zip(NAMES[request.legs], arguments, strict=True)
    )


def symbolic_tensor(legs: int, arguments: Sequence[Any], rank: int, options: Options) -> AlgebraicResult:
    order, evaluate = options.order, options.evaluate
    request = TensorRequest(
        legs, tuple(coefficients(legs, rank)), options.powers, order, options.norm, options.derivative
    )
    exact = exact_arguments(legs, arguments)
    names = [coefficient.name for coefficient in request.wanted]
    formulas = request.formulas(exact, request.rules() if evaluate else derived)
    if evaluate:
        terms = traced_terms(request, exact, request.terms(formulas))
    else:
        given = held_arguments(request, arguments)
        terms = [{k: held(request.label(i, k), *given) for k in range(-2, order + 1)} for i in range(len(names))]
    uv = map(formulas.uv, request.weights())
    return AlgebraicResult(legs, rank, dict(zip(names, terms, strict=True)), dict(zip(names, uv, strict=True)))


def symbolic_scalar(name: str, arguments: Sequence[Any], options: Options) -> Expr:
    """`name` is "B0", "DB0" and so on."""
    label = short_form_label(name, options.eps, options.norm, options.derivative)
    request = request_of(label)
    if not options.evaluate:
        return held(label, *held_arguments(request, arguments))
    exact = exact_arguments(label.legs, arguments)
    return traced_terms(request, exact, request.terms(request.formulas(exact, request.rules())))[0][label.eps]


@lru_cache(maxsize=256)
def closed_form(label: Label, arguments: Arguments) -> Expr:
    """That of a held integral."""
    request, exact = request_of(label), exact_arguments(label.legs, arguments)
    return traced_terms(request, exact, request.derived(exact))[0][label.eps]
