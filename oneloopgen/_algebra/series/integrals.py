"""Series of held integrals.

The common power of x in the arguments comes out first, which makes a heavy mass or a high energy a small rest.
If no new pinch arises at x = 0, the Taylor terms are entries of the table with raised powers. Otherwise the integral
is reduced to scalars. Each of those obeys a differential equation of first order, whose solution is fixed if the
scalar is continuous, or if it diverges more slowly than the homogeneous solution. What remains takes its closed form.
"""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import combinations
from typing import TYPE_CHECKING

import sympy
from sympy import Expr, S

from ..._arguments import NAMES
from ..._generator.algebraic.algebra import vanishes
from ..._generator.algebraic.edges import Scale
from ..._generator.algebraic.infinitesimal import rho
from ..._generator.algebraic.kinematics import Face
from ..._generator.algebraic.pinches import pinches
from ..._generator.algebraic.roots import with_plain_roots
from ..._generator.algebraic.rules import Integral, differentiated, scalar_integral
from ..._generator.algebraic.scalars import Scalar, ScalarReduction
from ..arguments import check_invariant, check_scale, check_squared_mass
from ..held.integral import HeldIntegral
from ..held.label import Label, vertices_of
from ..held.reduction import held_scalar, reduction_at
from ..traced import parts_of
from .errors import NoSeries, TooShallow
from .truncated import Series

if TYPE_CHECKING:
    from .expander import Expander


class Integrals:
    def __init__(self, expander: Expander, hold: bool) -> None:
        self.expander, self.hold = expander, hold

    def series(self, call: HeldIntegral) -> Series:
        expander, x, label, (*kinematics, mu2) = self.expander, self.expander.x, call._label, call.args
        for name, value in zip(NAMES[label.legs], kinematics, strict=False):
            (check_squared_mass if name.startswith("m") else check_invariant)(name, value)
        check_scale(mu2)
        leading = [expander.signs.leading(expander.series(value, inside=True)) for value in kinematics]
        total = expander.ring.constant(S.Zero)
        if not any(leading):
            return total
        exponent = min(exponent for exponent, _ in filter(None, leading))
        unit, scale = x ** sympy.Rational(exponent), S.One if mu2.has(x) else mu2
        path = Path(self, label, [sympy.expand(value / unit) for value in kinematics], scale)
        raised, logarithm = label.without_derivative(), expander.series(sympy.log(mu2 / scale / unit))
        weight = expander.ring.constant(raised.weight)
        for count, power in enumerate(range(label.eps, -3, -1), 1):
            if not weight.is_zero:
                total += weight * path.series(raised.integral, power)
            weight = (weight * logarithm).scaled(Fraction(1, count))
        return total.shifted(exponent * raised.integral.k)

    def constant(self, call: Expr) -> Series:
        """A scalar integral without x."""
        formula = formula_of(call)
        if formula.has(HeldIntegral) or (self.hold and formula.has(rho)):
            return self.expander.ring.constant(call)
        return self.expander.series(formula)


def formula_of(call: Expr) -> Expr:
    return with_plain_roots(parts_of(call.doit())[0])


@lru_cache(maxsize=4096)
def coefficients_at(legs: int, kinematics: tuple[Expr, ...], integral: Integral, power: int) -> dict[Scalar, Expr]:
    return reduction_at(legs, kinematics).coefficients({integral: S.One}, power)


class Path:
    """Arguments that stay finite as x goes to zero, and do not all vanish."""

    def __init__(self, integrals: Integrals, label: Label, kinematics: Sequence[Expr], mu2: Expr) -> None:
        self.integrals, self.expander, self.legs, self.norm = integrals, integrals.expander, label.legs, label.norm
        self.kinematics, self.mu2, self.whole = tuple(kinematics), mu2, tuple(range(label.legs))
        parts = [self.expander.series(value, inside=True) for value in kinematics]
        if any(part.order <= 0 for part in parts):
            raise TooShallow
        starts = [self.expander.signs.pruned(part.coefficient(0)) for part in parts]
        if any(start.has_logs for start in starts):
            raise NoSeries("cannot expand an integral whose arguments grow like logarithms. Give them a symbol each")
        self.end = tuple(start.expression() for start in starts)
        self.steps = [part.where(lambda key: key.exponent > 0) for part in parts]
        self.faces, self.end_faces = (reduction_at(self.legs, point).faces for point in (self.kinematics, self.end))

    def series(self, integral: Integral, power: int) -> Series:
        """Of the term of eps^power."""
        if self.is_analytic:
            return self.taylor(integral, power)
        found = coefficients_at(self.legs, self.kinematics, integral, power)
        if integral == scalar_integral(self.legs) and list(found) == [Scalar(self.whole, power)]:
            return self.scalar(power).scaled((-1) ** self.legs)
        return self.summed(found)

    def summed(self, coefficients: dict[Scalar, Expr]) -> Series:
        total = self.expander.ring.constant(S.Zero)
        for scalar, coefficient in coefficients.items():
            total += self.expander.series(coefficient) * self.expander.series(self.held(scalar, self.kinematics))
        return total

    def at_end(self, integral: Integral, power: int) -> Series:
        total = self.expander.ring.constant(S.Zero)
        for scalar, coefficient in coefficients_at(self.legs, self.end, integral, power).items():
            total += self.expander.series(coefficient) * self.integrals.constant(self.held(scalar, self.end))
        return total

    def held(self, scalar: Scalar, point: Sequence[Expr]) -> Expr:
        return held_scalar(scalar, self.legs, (*point, self.mu2), self.norm)

    @cached_property
    def is_analytic(self) -> bool:
        """Whether x = 0 is a point like all others, or has only such pinches as the whole path has."""
        if all(kind_of(face) == kind_of(self.end_faces[kept]) for kept, face in self.faces.items()):
            return True
        at_end, on_path = form_of(self.end_faces[self.whole]), form_of(self.faces[self.whole])
        return not any(
            is_pinched(at_end, point, j) and not is_pinched(on_path, point, j)
            for point in pinches(self.end_faces)
            for j in self.whole
        )

    def taylor(self, integral: Integral, power: int) -> Series:
        ring, depth = self.expander.ring, self.expander.depth
        moving = [pair for pair in zip(vertices_of(self.legs), self.steps, strict=True) if not pair[1].is_zero]
        total, weights, count = ring.constant(S.Zero), {integral: ring.power(0)}, 0
        while weights:
            count += 1
            raised: dict[Integral, Series] = {}
            for entry, weight in weights.items():
                if not weight.terms:
                    total = total.cut(weight.order)
                    continue
                total += weight * self.at_end(entry, power)
                for vertices, step in moving:
                    sign, target = differentiated(entry, vertices)
                    term = weight.times(step, depth).scaled(Fraction(sign, count))
                    raised[target] = raised[target] + term if target in raised else term
            weights = raised
        return total

    def scalar(self, power: int) -> Series:
        self.expander.met_logs = True
        solution = self.solved(power) if self.faces[self.whole].case == "regular" else None
        if solution is not None:
            return solution
        call = self.held(Scalar(self.whole, power), self.kinematics)
        formula = formula_of(call)
        if formula.has(HeldIntegral):
            raise NoSeries(
                "cannot expand D0 here, where its Cayley determinant vanishes at a pinch, as in the Regge limit. "
                "Evaluate it with numbers, or set the small arguments to zero to get poles in eps"
            )
        return self.expander.series(formula)

    def solved(self, power: int) -> Series | None:
        """The scalar integral, from x dM/dx = (r + rest) M + source. None unless x = 0 fixes the free constant.

        M is the scalar integral itself, or for a box the one in six dimensions. Unless F becomes a square, M grows
        at most like logarithms, which rules out the homogeneous solution x^r if r < 0.
        """
        expander, unknown = self.expander, Scalar(self.whole, power)
        bounded = Integral((0,) * self.legs, max(2 - self.legs, -1))
        if self.legs > 2 and self.end_rank < 2:
            return None
        value = dict(coefficients_at(self.legs, self.kinematics, bounded, power))
        slope = dict(derivative_along(self.legs, self.kinematics, bounded, expander.x, power))
        share = value.pop(unknown)
        rate = slope.pop(unknown, S.Zero) / share
        rates = expander.signs.pruned(expander.series(rate))
        if rates.order <= 0:
            raise TooShallow
        r = rates.coefficient(0).expression()
        if rates.lowest < 0 or not r.is_Rational or r > 0:
            return None
        start = self.start(bounded, power) if r == 0 else expander.ring.constant(S.Zero)
        if start is None:
            return None
        others, shift = self.summed(value), Fraction(-r.p, r.q)
        source = self.summed(slope) - rates * others
        if source.order <= 0:
            raise TooShallow
        rest = rates.where(lambda key: key.exponent > 0)
        total = term = (start + source.where(lambda key: key.exponent >= 0).log_integral(shift)).cut(expander.depth)
        while term.terms:
            term = term.times(rest, total.order).log_integral(shift)
            total += term
        return (total - others) * expander.series(1 / share)

    @property
    def end_rank(self) -> int:
        """That of Y at x = 0."""
        return max(
            (face.size for face in self.end_faces.values() if face.size > 1 and face.determinants.cayley), default=1
        )

    def start(self, bounded: Integral, power: int) -> Series | None:
        """The constant term of M, if M is continuous or has nothing but a soft divergence."""
        if self.legs == 2 or self.end_rank >= 3:
            return self.at_end(bounded, power)
        if self.legs == 4:
            return None
        at_end = form_of(self.end_faces[self.whole])
        found = [point for point in pinches(self.end_faces) if all(is_pinched(at_end, point, j) for j in self.whole)]
        collinear = any(at_end[i][i] == at_end[i][j] == at_end[j][j] == 0 for i, j in combinations(self.whole, 2))
        if collinear or not found:
            return None if collinear else self.at_end(bounded, power)
        # A small mass regulates a soft line: its logarithm stands for the pole, if the legs beside it stay on shell.
        soft, *others = found[0]
        lengths = [self.expander.series(value / 2, inside=True) for value in form_of(self.faces[self.whole])[soft]]
        mass = self.expander.signs.leading(lengths[soft])
        if others or power or mass is None or any(2 * length.lowest <= mass[0] for length in lengths):
            return None
        logarithm = self.expander.series(Scale(self.mu2, self.norm).log(mass[1].expression()))
        return self.at_end(bounded, 0) + self.at_end(bounded, -1) * logarithm


@lru_cache(maxsize=256)
def derivative_along(
    legs: int, kinematics: tuple[Expr, ...], integral: Integral, x: Expr, power: int
) -> dict[Scalar, Expr]:
    """x d/dx of an integral, in terms of scalar ones."""
    weights = {}
    for vertices, value in zip(vertices_of(legs), kinematics, strict=True):
        sign, raised = differentiated(integral, vertices)
        if value.has(x):
            weights[raised] = sign * x * value.diff(x)
    return ScalarReduction(legs, kinematics, list(weights.values())).coefficients(weights, power)


def kind_of(face: Face) -> object:
    return bool(face.masses[0]) if face.size == 1 else face.case[:4]


def form_of(face: Face) -> list[list[Expr]]:
    """2 Y."""
    masses, vertices = face.masses, range(face.size)
    return [[face.algebra.expression(masses[i] + masses[j] - face.invariant(i, j)) for j in vertices] for i in vertices]


def is_pinched(form: list[list[Expr]], point: dict[int, Expr], j: int) -> bool:
    """Whether F is stationary at a point of a face towards vertex j too."""
    return vanishes(sympy.Add(*(form[j][i] * x for i, x in point.items())))
