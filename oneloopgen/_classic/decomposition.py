"""What OneLoopTensnPt returns."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from .numerators import structures

# A tensor of rank i has more than (i - 1)!! terms.
SHOWN_RANK = 6


class Decomposition(Mapping[str, Any]):
    """Maps the names of a tensor's coefficients, such as "C20", to their values. `tensor` defines them."""

    def __init__(self, legs: int, rank: int, values: Sequence[Any]) -> None:
        """Not for callers."""
        self._legs, self._rank = legs, rank
        self._values = dict(zip(structures(legs, rank), values, strict=True))

    @property
    def tensor(self) -> Any:
        """The tensor as a SymPy expression, in the coefficients' names, the momenta and the metric g."""
        from .._algebra.projection import defining_tensor

        return defining_tensor(self._legs, self._rank, structures(self._legs, self._rank))

    def subs(self, *args: Any, **keywords: Any) -> Decomposition:
        """SymPy's subs, on every term of an algebraic result."""
        from .._algebra.substitution import Substitution

        return self._mapped(Substitution(args, keywords))

    def evalf(self, *args: Any, **keywords: Any) -> Decomposition:
        """SymPy's evalf, on every term of an algebraic result."""
        return self._mapped(lambda value: value.evalf(*args, **keywords))

    def __getitem__(self, name: str) -> Any:
        if name not in self._values:
            raise KeyError(f"this tensor has no coefficient {name!r}. Its names are {', '.join(self) or 'none'}")
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def _mapped(self, function: Callable[[Any], Any]) -> Decomposition:
        return Decomposition(self._legs, self._rank, list(map(function, self._values.values())))

    def _rows(self, show: Callable[[Any], str], name_of: Callable[[str], str], equals: str) -> list[str]:
        rows = [f"{name_of(name)} {equals} {show(value)}" for name, value in self.items()]
        return [*rows, show(self.tensor)] if self._rank <= SHOWN_RANK else rows

    def __repr__(self) -> str:
        return "[" + ",\n ".join(self._rows(repr, str, "=")) + "]"

    def _latex(self, printer: Any) -> str:
        rows = self._rows(printer._print, lambda name: f"C_{{{name[1:]}}}", "=")
        return r"\begin{aligned}" + r" \\ ".join(f"& {row}" for row in rows) + r"\end{aligned}"

    def _repr_latex_(self) -> str:
        import sympy

        return rf"$\displaystyle {sympy.latex(self)}$"
