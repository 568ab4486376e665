"""The call that a term came from, so that a substitution can lead to the formula of a special point."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import NamedTuple, Protocol

import sympy
from sympy import Expr

from .._generator.algebraic.algebra import significant_size, vanishes
from .._generator.algebraic.evaluation import expand_abbreviations
from .._generator.algebraic.formulas import Terms
from .._generator.algebraic.infinitesimal import rho
from .._generator.algebraic.kinematics import coincidences

Arguments = tuple[Expr, ...]
POLES = (-2, -1)
SMALL = sympy.Rational(1, 10**40)


class Request(Hashable, Protocol):
    """All of a call but its kinematics."""

    @property
    def legs(self) -> int: ...

    def point(self, arguments: Arguments) -> list[Expr]:
        """The invariants and squared masses. Raises ValueError or TypeError if the arguments are not valid."""

    def derived(self, arguments: Arguments) -> list[Terms]:
        """The terms of each integral, without the stored library."""

    def held(self, arguments: Arguments, integral: int, power: int) -> Expr:
        """One term, in held integrals."""


@lru_cache(maxsize=256)
def kind_of_point(request: Request, arguments: Arguments) -> tuple[bool, ...]:
    return coincidences(request.legs, request.point(arguments))


@lru_cache(maxsize=16)
def derived(request: Request, arguments: Arguments) -> list[Terms]:
    return request.derived(arguments)


def vanishes_with_rho(difference: Expr) -> bool:
    """At zero Cayley determinant a pole is a sum of logarithms, which is either 2 pi i or of the order of rho."""
    if difference.free_symbols - {rho}:
        return vanishes(difference)
    values = [difference.xreplace({rho: size}).evalf(15) for size in (SMALL, SMALL**2)]
    if not all(value.is_finite for value in values):
        return False
    coarse, fine = map(significant_size, values)
    return bool(fine <= coarse * sympy.root(SMALL, 4))


class Origin(NamedTuple):
    """The term of eps^power in one of the integrals of a call. `poles` are its terms in eps^-2 and eps^-1."""

    request: Request
    arguments: Arguments
    integral: int
    power: int
    poles: tuple[Expr, ...]
    rho: Expr = rho
    expanded: bool = False

    def moved(self, substitute: Callable[[Expr], Expr]) -> Origin:
        arguments, poles = (tuple(map(substitute, values)) for values in (self.arguments, self.poles))
        return self._replace(arguments=arguments, poles=poles, rho=substitute(self.rho))

    @property
    def held(self) -> Expr:
        return self.request.held(self.arguments, self.integral, self.power)

    @property
    def kind(self) -> tuple[bool, ...]:
        return kind_of_point(self.request, self.arguments)

    def renewed(self, settled: list[int]) -> tuple[Expr, Origin]:
        """The term as a call with these arguments gives it.

        The poles at the places `settled` cannot change with it. If they should, the integral has diverged: nan.
        """
        terms = derived(self.request, self.arguments)[self.integral]
        term = expand_abbreviations(terms[self.power]) if self.expanded else terms[self.power]
        finite = all(vanishes_with_rho(terms[POLES[place]] - self.poles[place]) for place in settled)
        poles = tuple(terms[power].xreplace({rho: self.rho}) for power in POLES)
        return term.xreplace({rho: self.rho}) if finite else sympy.nan, self._replace(poles=poles)
