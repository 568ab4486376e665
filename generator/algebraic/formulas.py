"""Puts reductions and masters together into the Laurent terms of a sum of integrals."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import sympy
from sympy import QQ, Expr, S

from .algebra import Algebra, Polynomial, size_of, vanishes_at_a_sample
from .box import massless_box
from .edges import Master, Scale, edge_master, times, vertex_factor, vertex_master
from .kinematics import Face, Propagators, all_faces, is_infrared_finite, is_long, lacking
from .laurent import Laurent
from .reduction import Reducer, Series, Weights, add_product, new_series
from .roots import with_marked_roots
from .rules import Integral, Rules, scalar_integral
from .sheets import on_known_sheets
from .triangle import triangle_master
from .ultraviolet import Ultraviolet

#: The term for each power of eps.
Terms = dict[int, Expr]


class Formulas:
    """The integrals at one kinematic point. `extras` are further expressions that weights will be built from.

    `scalar_box` stands for the finite part of D0 where that has no closed form here.
    """

    def __init__(
        self,
        legs: int,
        arguments: Sequence[Expr],
        scale: Scale,
        rules: Rules,
        extras: Sequence[Expr] = (),
        scalar_box: Expr | None = None,
    ) -> None:
        self.scalar_box = scalar_box
        self.algebra = Algebra([*arguments, *extras])
        self.faces = all_faces(self.algebra, legs, arguments)
        self.whole, self.scale, self.rules = tuple(range(legs)), scale, rules
        self.reducers: dict[tuple[Propagators, bool], Reducer] = {}
        self.masters: dict[tuple[Propagators, int, bool], Master] = {}
        self.boundary: dict[tuple[Propagators, Integral, int], Terms] = {}
        self.uv = Ultraviolet(self.faces[self.whole]).pole
        # Meeting all factors now makes the form of a result independent of the way that the rules take.
        for kept, face in self.faces.items():
            if face.size > 1:
                self.reducer(kept, False)

    def terms(self, weights: Weights, order: int) -> Terms:
        """The sum of weight * integral, from eps^-2 to eps^order. A box ends at eps^0."""
        long = is_long(self.faces[self.whole], weights)
        terms = self.face_terms(self.whole, weights, order, long)
        if len(self.whole) == 4 and self.faces[self.whole].case == "regular":
            terms.update(self.face_terms(self.whole, weights, -1, long))  # see `reduced`
        terms = {power: with_marked_roots(term) for power, term in terms.items()}
        if not long:
            return terms
        # Abbreviations hide that the poles are simple polynomials, unless something is infrared divergent.
        for power, simple in ((-2, S.Zero), (-1, self.uv(weights))):
            if is_infrared_finite(self.faces) or vanishes_at_a_sample(terms[power] - simple):
                terms[power] = simple
        return terms

    def face_terms(self, top: Propagators, weights: Weights, order: int, abbreviated: bool) -> Terms:
        if abbreviated and len(top) > 2:
            return self.by_faces(top, weights, order)
        return self.summed(self.master_weights(top, weights, order, abbreviated), order, abbreviated)

    def reduced(
        self, kept: Propagators, weights: Weights, order: int, abbreviated: bool
    ) -> dict[tuple[int | None, Integral], Series]:
        """The weights of a face's master and of the integrals on its boundary.

        The rules of a box end in the box in six dimensions, which has no pole. For the finite part it gives way to
        that of Sum x*_i T_i - 2 F* D0, and D0 is the master. The poles that come out with it are incomplete.
        """
        reducer = self.reducer(kept, abbreviated)
        reduced = reducer.reduced(weights, order + (2 if len(kept) == 4 else 1))
        weight = reduced.pop((None, Integral((0,) * 4, -1)), {}).get(0)
        if weight and order == 0:
            reduced[None, scalar_integral(4)] = {0: weight * reducer.quantities["F"] * Laurent.constant(-2)}
            for i in range(4):
                series = reduced.setdefault((i, scalar_integral(3)), {})
                series.setdefault(0, Laurent()).add_product(weight, reducer.quantities[f"x{i}"])
        return reduced

    def reducer(self, kept: Propagators, abbreviated: bool) -> Reducer:
        if (kept, abbreviated) not in self.reducers:
            face = self.faces[kept]
            self.reducers[kept, abbreviated] = Reducer(face.case, face.quantities(abbreviated), self.rules)
        return self.reducers[kept, abbreviated]

    def master(self, kept: Propagators, last: int, abbreviated: bool) -> Master:
        """To eps^last, with the normalisation."""
        abbreviated &= len(kept) == 2
        if (kept, last, abbreviated) not in self.masters:
            face, count = self.faces[kept], last + 1
            if face.size == 1:
                master = vertex_master(face, self.scale, count)
            elif face.size == 2:
                master = edge_master(face, self.scale, count, abbreviated)
            elif face.size == 3:
                master = triangle_master(face, self.scale, count)
            else:
                master = massless_box(face, self.scale) or Master(Laurent.constant(1), [self.scalar_box])
            terms = times([on_known_sheets(term) for term in master.terms], self.scale.rest)
            self.masters[kept, last, abbreviated] = master._replace(
                terms=terms, radical=on_known_sheets(master.radical)
            )
        return self.masters[kept, last, abbreviated]

    def master_weights(
        self, top: Propagators, weights: Weights, order: int, abbreviated: bool
    ) -> dict[Propagators, Series]:
        """The weight of the master of `top` and of each face of it."""
        pending: dict[Propagators, dict[Integral, Series]] = defaultdict(lambda: defaultdict(new_series))
        pending[top].update(weights)
        found: dict[Propagators, Series] = defaultdict(new_series)
        for kept in reversed(self.faces):
            if kept in pending and len(kept) == 1:
                self.add_vertex(found[kept], self.faces[kept], pending[kept], order)
            elif kept in pending:
                for (without, integral), series in self.reduced(kept, pending[kept], order, abbreviated).items():
                    target = found[kept] if without is None else pending[lacking(kept, without)][integral]
                    add_product(target, series, Laurent.constant(1), 0, order + (2 if len(kept) == 4 else 1))
        return found

    def add_vertex(self, total: Series, face: Face, weights: Weights, order: int) -> None:
        if face.masses[0]:
            for (_, k), series in weights.items():
                power = self.algebra.factored(face.masses[0]) ** k
                for shift, number in vertex_factor(k).items():
                    add_product(total, series, power * Laurent.constant(number), shift, order)

    def summed(self, weights: dict[Propagators, Series], order: int, abbreviated: bool) -> Terms:
        """Each function gets one coefficient, whichever masters it comes from."""
        sums: dict[int, dict[Expr, dict[Expr, Laurent]]] = {
            power: defaultdict(lambda: defaultdict(Laurent)) for power in range(-2, order + 1)
        }
        squares: dict[Expr, Laurent | None] = {}
        for kept in sorted(weights):
            series = {power: weight for power, weight in weights[kept].items() if weight}
            if not series or order - min(series) < -(len(kept) == 2 and not all(self.faces[kept].masses)):
                continue
            master = self.master(kept, order - min(series), abbreviated)
            squares[master.radical] = master.square
            for power, weight in series.items():
                scaled = weight * master.factor
                for total, term in zip(range(power + master.lowest, order + 1), master.terms, strict=False):
                    for part in sympy.Add.make_args(term) if term != 0 else ():
                        number, function = part.as_coeff_Mul()
                        sums[total][master.radical][function].add_product(scaled, Laurent.constant(number))
        return {
            power: sympy.Add(
                *(
                    self.grouped(functions, radical, squares[radical], abbreviated)
                    for radical, functions in groups.items()
                )
            )
            for power, groups in sums.items()
        }

    def grouped(self, functions: dict[Expr, Laurent], radical: Expr, square: Laurent | None, abbreviated: bool) -> Expr:
        """Functions whose coefficients differ only by a number share one."""
        algebra = self.algebra
        groups: dict[tuple[frozenset, Polynomial], list[tuple[Expr, Expr]]] = defaultdict(list)
        for function, coefficient in functions.items():
            value, rest = (coefficient, algebra.ring.one) if abbreviated else algebra.normal_form(coefficient)
            if value:
                number = value[max(value)]
                key = frozenset((monomial, factor / number) for monomial, factor in value.items())
                groups[key, rest].append((QQ.to_sympy(number), function))
        total = []
        for (key, rest), members in groups.items():
            value, inverse = Laurent(key), 1 / radical
            if square and not abbreviated:
                forms = (value, inverse), (value * square**-1, radical)
                value, inverse = min(forms, key=lambda form: size_of(algebra.nested(form[0])))
            content, bracket = sympy.Add(*(number * function for number, function in members)).primitive()
            total.append(sympy.Mul(content, algebra.product(value, rest), inverse, bracket))
        return sympy.Add(*total)

    def by_faces(self, top: Propagators, weights: Weights, order: int) -> Terms:
        """The master plus coefficients times whole integrals on the boundary, which is the shortest way."""
        parts: dict[int, list[Expr]] = {power: [] for power in range(-2, order + 1)}
        for (without, integral), series in self.reduced(top, weights, order, True).items():
            if without is None:
                for power, term in self.summed({top: series}, order, True).items():
                    parts[power].append(term)
                continue
            for power, weight in series.items():
                coefficient = self.algebra.nested(weight)
                last = order - min(0, *series)
                for shift, term in self.boundary_terms(lacking(top, without), integral, last).items() if weight else ():
                    if term != 0 and power + shift <= order:
                        parts[power + shift].append(coefficient * term)
        return {power: sympy.Add(*terms) for power, terms in parts.items()}

    def boundary_terms(self, kept: Propagators, integral: Integral, order: int) -> Terms:
        if (kept, integral, order) not in self.boundary:
            weights = {integral: {0: Laurent.constant(1)}}
            self.boundary[kept, integral, order] = self.face_terms(kept, weights, order, True)
        return self.boundary[kept, integral, order]
