"""rho, the positive infinitesimal that says on which side of a cut a formula is meant."""

from __future__ import annotations

from typing import Any

import sympy


class Infinitesimal(sympy.Dummy):
    """A Dummy, which no symbol of the caller's equals or shadows in lambdify, and which prints as a plain name."""

    __slots__ = ()

    def _sympystr(self, printer: Any) -> str:
        return self.name

    def _sympyrepr(self, printer: Any) -> str:
        return "__import__('oneloopgen').rho"


# The index is the same in every process, so that pickles find it again.
rho = Infinitesimal("rho", dummy_index=0, positive=True)
