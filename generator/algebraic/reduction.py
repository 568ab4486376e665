"""Runs the recursion on one face: weights flow from the wanted integrals to the master and the boundary."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping

from .laurent import Laurent, unpacked
from .rules import LAST_ORDER, Integral, Rule, Rules, Term, derived, is_master, quantity_names

#: The coefficient of each power of eps.
Series = dict[int, Laurent]
Weights = Mapping[Integral, Series]


def new_series() -> Series:
    return defaultdict(Laurent)


def add_product(total: Series, series: Series, factor: Laurent, shift: int, last: int) -> None:
    """total += series * factor * eps^shift, up to eps^last."""
    for order, coefficient in series.items():
        if order + shift <= last:
            total[order + shift].add_product(coefficient, factor)


class Reducer:
    """The rules of one case, with values for its quantities. `is_master` says where they end."""

    def __init__(
        self,
        case: str,
        quantities: Mapping[str, Laurent],
        rules: Rules,
        is_master: Callable[[str, Integral], bool] = is_master,
    ) -> None:
        self.case, self.quantities, self.rules, self.is_master = case, quantities, rules, is_master
        self.products: dict[tuple[tuple[str, int], ...], Laurent] = {(): Laurent.constant(1)}
        self.steps: dict[Integral, dict[tuple[int | None, Integral, int], Laurent]] = {}

    def product(self, powers: tuple[tuple[str, int], ...]) -> Laurent:
        if powers not in self.products:
            name, exponent = powers[-1]
            self.products[powers] = self.product(powers[:-1]) * self.quantities[name] ** exponent
        return self.products[powers]

    def step(self, integral: Integral) -> dict[tuple[int | None, Integral, int], Laurent]:
        if integral not in self.steps:
            factors: dict[tuple[int | None, Integral, int], Laurent] = defaultdict(Laurent)
            for term in () if self.is_master(self.case, integral) else self.rules(self.case, integral):
                factors[term[:3]].add_product(Laurent({0: term.factor}), self.product(term.powers))
            self.steps[integral] = {target: factor for target, factor in factors.items() if factor}
        return self.steps[integral]

    def ordered(self, wanted: Iterable[Integral]) -> list[Integral]:
        """Each integral before all those that it reduces to."""
        finished: dict[Integral, None] = {}

        def visit(integral: Integral) -> None:
            if integral not in finished:
                for without, target, _ in self.step(integral):
                    if without is None:
                        visit(target)
                finished[integral] = None

        for integral in wanted:
            visit(integral)
        return list(finished)[::-1]

    def reduced(self, weights: Weights, last: int) -> dict[tuple[int | None, Integral], Series]:
        """The weights, to eps^last, of the master and of the integrals on the face without each vertex."""
        pending: dict[tuple[int | None, Integral], Series] = defaultdict(new_series)
        for integral, series in weights.items():
            add_product(pending[None, integral], series, Laurent.constant(1), 0, last + 1)
        for integral in self.ordered(weights):
            if not self.is_master(self.case, integral):
                series = pending.pop((None, integral), {})
                for (without, target, order), factor in self.step(integral).items():
                    # A pole may still come on this face.
                    add_product(pending[without, target], series, factor, order, last + (without is None))
        return {
            target: kept
            for target, series in pending.items()
            if (kept := {order: weight for order, weight in series.items() if weight and order <= last})
        }


def complete_rule(case: str, integral: Integral) -> Rule:
    """An integral directly in terms of the master and the boundary, for any values of the quantities."""
    names = quantity_names(case, len(integral.n))
    reducer = Reducer(case, {name: Laurent.generator(i) for i, name in enumerate(names)}, derived)
    terms = []
    for (without, target), series in reducer.reduced({integral: {0: Laurent.constant(1)}}, LAST_ORDER).items():
        for order, weight in series.items():
            for monomial, factor in weight.items():
                powers = sorted(pair for pair in zip(names, unpacked(monomial, len(names)), strict=True) if pair[1])
                terms.append(Term(without, target, order, factor, tuple(powers)))
    return tuple(terms)
