"""The reduction of Passarino and Veltman: the recursion, stopped at the scalar integrals of unit powers."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sympy import Expr

from .algebra import Algebra
from .edges import vertex_factor
from .evaluation import expand_abbreviations
from .kinematics import Propagators, all_faces, is_long, lacking
from .laurent import Laurent
from .reduction import Reducer, Series, Weights, add_product, new_series
from .rules import Integral, is_scalar, scalar_integral, to_scalars
from .ultraviolet import Ultraviolet

# On a vertex A0 is -T(1), whose factor Gamma(eps - 1) / Gamma(1 + eps) has the inverse -(eps - eps^2).
INVERSE_OF_A0 = {1: 1, 2: -1}


class Scalar(NamedTuple):
    """The term of eps^power in A0, B0, C0 or D0 with some of the propagators."""

    kept: Propagators
    power: int


#: The scalar integral of no propagators is 1.
RATIONAL = Scalar((), 0)


class ScalarReduction:
    """At one kinematic point. `extras` are the weights that will be asked for, unless they are numbers."""

    def __init__(self, legs: int, arguments: Sequence[Expr], extras: Sequence[Expr] = ()) -> None:
        self.algebra = Algebra([*arguments, *extras])
        self.faces, self.whole = all_faces(self.algebra, legs, arguments), tuple(range(legs))
        self.reducers: dict[tuple[Propagators, bool], Reducer] = {}

    def coefficients(self, weights: Mapping[Integral, Expr], power: int) -> dict[Scalar, Expr]:
        """Of each scalar in the term of eps^power of a sum of weight * integral."""
        algebra, long = self.algebra, is_long(self.faces[self.whole], weights)
        series = {integral: {0: algebra.expanded(algebra.polynomial(weight))} for integral, weight in weights.items()}
        totals: dict[Scalar, Laurent] = defaultdict(Laurent)
        self.add_terms(totals, self.whole, series, power, long)
        written = {
            scalar: algebra.nested(total) if long else algebra.shortest(total) for scalar, total in totals.items()
        }
        return {scalar: expand_abbreviations(total) for scalar, total in written.items() if total != 0}

    def ultraviolet(self, integral: Integral, weight: Expr) -> Expr:
        """The ultraviolet share of the pole of weight * integral."""
        return Ultraviolet(self.faces[self.whole]).pole({integral: {0: Laurent.constant(weight)}})

    def reducer(self, kept: Propagators, long: bool) -> Reducer:
        if (kept, long) not in self.reducers:
            face = self.faces[kept]
            self.reducers[kept, long] = Reducer(face.case, face.quantities(long), to_scalars, is_scalar)
        return self.reducers[kept, long]

    def add_terms(
        self, totals: dict[Scalar, Laurent], top: Propagators, weights: Weights, power: int, long: bool
    ) -> None:
        last = power + (2 if len(top) > 2 else 1)  # the deepest pole that a weight can meet
        pending: dict[Propagators, dict[Integral, Series]] = defaultdict(lambda: defaultdict(new_series))
        pending[top].update(weights)
        for kept in filter(pending.__contains__, reversed(self.faces)):
            found = new_series()
            if len(kept) == 1:
                self.add_vertex(found, kept, pending[kept], last)
            else:
                for (without, integral), series in self.reducer(kept, long).reduced(pending[kept], last).items():
                    target = found if without is None else pending[lacking(kept, without)][integral]
                    add_product(target, series, Laurent.constant((-1) ** len(kept) if without is None else 1), 0, last)
            for order, weight in found.items():
                self.add_scalar(totals, Scalar(kept, power - order), weight, long)

    def add_vertex(self, total: Series, kept: Propagators, weights: Weights, last: int) -> None:
        (mass,) = self.faces[kept].masses
        for (_, k), series in weights.items() if mass else ():
            power = self.algebra.factored(mass) ** (k - 1)
            for shift, number in vertex_factor(k).items():
                for other, factor in INVERSE_OF_A0.items():
                    add_product(total, series, power * Laurent.constant(number * factor), shift + other, last)

    def add_scalar(self, totals: dict[Scalar, Laurent], scalar: Scalar, weight: Laurent, long: bool) -> None:
        """The poles of singular triangles stay, and all others are rational."""
        face = self.faces[scalar.kept]
        if scalar.power >= 0 or (face.size == 3 and face.case == "singular" and scalar.power >= -2):
            totals[scalar].add_product(weight, Laurent.constant(1))
        elif face.size <= 2 and scalar.power == -1:
            pole = self.algebra.expanded(face.masses[0]) if face.size == 1 else Laurent.constant(1)
            totals[RATIONAL].add_product(weight, pole)
        elif face.size == 4 and scalar.power >= -2:
            # The box in six dimensions is finite, and 2 F* D0 differs from it by the sum of x*_i T_i.
            quantities = self.reducer(scalar.kept, long).quantities
            common = weight * (quantities["F"] * Laurent.constant(2)) ** -1
            for i in range(4):
                triangle = {scalar_integral(3): {0: common * quantities[f"x{i}"]}}
                self.add_terms(totals, lacking(scalar.kept, i), triangle, scalar.power, long)
