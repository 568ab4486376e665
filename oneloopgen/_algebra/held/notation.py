"""How held integrals print as text, as LaTeX, for Mathematica and for FORM."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from sympy import Expr

from ..._arguments import NAMES
from .label import Label

#: The highest rank of each family in LoopTools. Beyond these it has DB001, but no DB111.
LOOPTOOLS_RANKS = {"A": 2, "B": 3, "DB": 2, "C": 4, "D": 5}


class Notation:
    __slots__ = ()
    _label: Label
    args: tuple[Expr, ...]

    def _sympystr(self, printer: Any) -> str:
        *kinematics, mu2 = map(printer._print, self.args)
        keywords = [f"{keyword}={value!r}" for keyword, value in self._label.keywords.items()]
        return f"{self._label.head}({', '.join(kinematics + [f'mu2={mu2}'] * (self.args[-1] != 1) + keywords)})"

    def _sympyrepr(self, printer: Any) -> str:
        label, (*kinematics, mu2) = self._label, map(printer._print, self.args)
        keywords = (
            f"mu2={mu2}, rank={label.coefficient.rank}, powers={label.powers}, derivative={label.derivative}, "
            f"order={max(label.eps, 0)}, norm={label.norm!r}, evaluate=False"
        )
        call = f"{label.letter}({', '.join(kinematics)}, {keywords})"
        return f"__import__('oneloopgen').{call}[{label.name!r}, {label.eps}]"

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        label, (*kinematics, mu2) = self._label, map(printer._print, self.args)
        derivatives = latex_derivatives(NAMES[label.legs], label.derivative)
        marks = {
            "powers": f"[{','.join(map(str, label.powers))}]",
            "eps": f"({label.eps})",
            "norm": rf"\mathrm{{{label.norm}}}",
        }
        above = r"\,".join(mark for keyword, mark in marks.items() if keyword in label.keywords)
        arguments = ", ".join(kinematics) + f"; {mu2}" * (self.args[-1] != 1)
        text = f"{derivatives}{label.letter}_{{{label.name}}}" + f"^{{{above}}}" * bool(above)
        text += rf"\left({arguments}\right)"
        return text if exp is None else rf"\left[{text}\right]^{{{exp}}}"

    def _mcode(self, printer: Any) -> str:
        label, kinematics = self._label, map(printer._print, self.args[:-1])
        family = label.head.removesuffix(label.name)
        if label.keywords.keys() & {"eps", "norm"} or self.args[-1] != 1:
            raise ValueError(
                f"LoopTools has no name for {self}: it takes the scale and the power of eps from SetMudim and "
                "SetLambda, and has one norm. Use the defaults of mu2, eps and norm"
            )
        if label.keywords or (label.coefficient.rank > LOOPTOOLS_RANKS[family] and label.head != "DB001"):
            raise ValueError(f"LoopTools has no name for {self}. Apply olg.reduce first")
        if label.legs < 3 or label.name == "0":
            return f"{label.head}[{', '.join(kinematics)}]"
        return f"{family}0i[{2 * family.lower()}{label.name}, {', '.join(kinematics)}]"

    def _formcode(self, printer: Any) -> str:
        *kinematics, mu2 = map(printer._print, self.args)
        options = {"mu2": mu2} if self.args[-1] != 1 else {}
        for keyword, value in self._label.keywords.items():
            parts = value if isinstance(value, tuple) else [printer.symbol(value) if isinstance(value, str) else value]
            options[keyword] = ",".join(map(str, parts))
        tags = [f"{printer.function(keyword.capitalize())}({value})" for keyword, value in options.items()]
        return f"{printer.function(self._label.head)}({','.join(kinematics + tags)})"


def latex_derivatives(names: Sequence[str], counts: Sequence[int]) -> str:
    return "".join(
        rf"\partial_{{{latex_argument(name)}}}" + f"^{{{count}}}" * (count > 1) + " "
        for name, count in zip(names, counts, strict=False)
        if count
    )


def latex_argument(name: str) -> str:
    """p12 as p_{12}^2."""
    return name[0] + f"_{{{name[1:]}}}" * (len(name) > 1) + "^2"
