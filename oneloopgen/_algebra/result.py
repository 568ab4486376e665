"""What calls with symbols return."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import sympy
from sympy import Expr

from .._families import FAMILIES
from .substitution import Substitution


class AlgebraicResult(Mapping[str, Expr]):
    """All tensor coefficients up to a rank, as SymPy expressions.

    r["001"] is a finite part, and r["001", k] the coefficient of eps^k, for k = -2 up to r.order. r["C001"] is
    r["001"]. As a read-only mapping it holds the finite parts by name.
    """

    __module__ = "oneloopgen"

    def __init__(
        self, legs: int, rank: int, terms: Mapping[str, Mapping[int, Expr]], uv: Mapping[str, Expr]
    ) -> None:
        """Not for callers."""
        self._legs, self.rank, self._terms, self._uv = legs, rank, terms, uv

    @property
    def names(self) -> tuple[str, ...]:
        """The coefficients, by rank, then most 00 pairs first."""
        return tuple(self._terms)

    @property
    def order(self) -> int:
        """The last power of eps."""
        return max(self._terms["0"])

    def uv(self, name: str) -> Expr:
        """The UV share of a coefficient's 1/eps pole. The rest of the pole is infrared."""
        return self._uv[self._checked(name)]

    def subs(self, *args: Any, **keywords: Any) -> AlgebraicResult:
        """SymPy's subs, on every term."""
        return self._mapped(Substitution(args, keywords))

    def evalf(self, *args: Any, **keywords: Any) -> AlgebraicResult:
        """SymPy's evalf, on every term."""
        return self._mapped(lambda term: term.evalf(*args, **keywords))

    def doit(self, **hints: Any) -> AlgebraicResult:
        """The closed form of every held term."""
        return self._mapped(lambda term: term.doit(**hints))

    def __getitem__(self, key: str | tuple[str, int]) -> Expr:
        name, power = key if isinstance(key, tuple) and len(key) == 2 else (key, 0)
        try:
            power = operator.index(power)
        except TypeError:
            raise TypeError(f"the power of eps must be an integer, not {power!r}") from None
        if not -2 <= power <= self.order:
            advice = ". Ask for it with order=1" if power == 1 else ""
            raise KeyError(f"the power of eps must be from -2 to order={self.order}, not {power}{advice}")
        return self._terms[self._checked(name)][power]

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and name.removeprefix(self._letter) in self._terms

    def __iter__(self) -> Iterator[str]:
        return iter(self._terms)

    def __len__(self) -> int:
        return len(self._terms)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, AlgebraicResult) and vars(self) == vars(other)

    def _checked(self, name: Any) -> str:
        if not isinstance(name, str):
            raise TypeError(f"a coefficient's name must be a string such as '0' or '00', not {name!r}")
        if name not in self:
            listed = ", ".join(self.names[:13]) + (", ..." if len(self) > 13 else "")
            raise KeyError(f"{self._letter} to rank={self.rank} has no coefficient {name!r}. Its names are {listed}")
        return name.removeprefix(self._letter)

    def _mapped(self, function: Callable[[Expr], Expr]) -> AlgebraicResult:
        terms = {name: {k: function(term) for k, term in series.items()} for name, series in self._terms.items()}
        return AlgebraicResult(self._legs, self.rank, terms, {name: function(uv) for name, uv in self._uv.items()})

    @property
    def _letter(self) -> str:
        return FAMILIES[self._legs].letter

    def __repr__(self) -> str:
        return "\n".join(
            f"{self._letter}{name}, eps^{k}: {term}"
            for name, series in self._terms.items()
            for k, term in series.items()
            if term != 0 or k == 0
        )

    def _latex(self, printer: Any) -> str:
        rows = [f"{self._letter}_{{{name}}} &= {series_latex(printer, terms)}" for name, terms in self._terms.items()]
        return r"\begin{aligned}" + r" \\ ".join(rows) + r"\end{aligned}"

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {sympy.latex(self)}$"


class TermList(list[Expr]):
    """The paper's list of Laurent terms, which Jupyter shows as a formula."""

    def subs(self, *args: Any, **keywords: Any) -> TermList:
        """SymPy's subs, on every term."""
        return TermList(map(Substitution(args, keywords), self))

    def evalf(self, *args: Any, **keywords: Any) -> TermList:
        """SymPy's evalf, on every term."""
        return TermList(term.evalf(*args, **keywords) for term in self)

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {sympy.latex(self)}$"


def series_latex(printer: Any, terms: Mapping[int, Expr]) -> str:
    powers = {-2: r"\frac{1}{\varepsilon^{2}}", -1: r"\frac{1}{\varepsilon}", 0: "", 1: r"\varepsilon"}
    shown = [rf"{powers[k]} \left({printer._print(term)}\right)".strip() for k, term in terms.items() if term != 0]
    return " + ".join(shown) or "0"
