"""All that names a held integral, apart from its arguments."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from sympy import Expr

from ..._families import FAMILIES, SHORT_FORMS
from ..._generator.algebraic.abbreviations import PAIRS
from ..._generator.algebraic.rules import Integral, differentiated, integral_of
from ..._generator.relations import Coefficient


def vertices_of(legs: int) -> list[tuple[int, ...]]:
    """The propagators that each argument belongs to."""
    return [*PAIRS[legs], *((i,) for i in range(legs))]


class Raised(NamedTuple):
    """factor * a coefficient at some powers."""

    factor: Expr
    coefficient: Coefficient
    powers: tuple[int, ...]

    @property
    def integral(self) -> Integral:
        return integral_of(self.coefficient, self.powers)

    @property
    def weight(self) -> Expr:
        """That of `integral`."""
        return self.factor * self.coefficient.factor(self.powers)


class Label(NamedTuple):
    """The term of eps^eps in a derivative of the coefficient `name`."""

    name: str
    powers: tuple[int, ...]
    derivative: tuple[int, ...]
    eps: int
    norm: str

    @classmethod
    def scalar(cls, legs: int, eps: int, norm: str) -> Label:
        return cls("0", (1,) * legs, (0,) * len(vertices_of(legs)), eps, norm)

    @property
    def legs(self) -> int:
        return len(self.powers)

    @property
    def letter(self) -> str:
        return FAMILIES[self.legs].letter

    @property
    def coefficient(self) -> Coefficient:
        return Coefficient(self.name.count("0") // 2, tuple(self.name.count(str(i)) for i in range(1, self.legs)))

    @property
    def head(self) -> str:
        """Such as C001, or DB0 for a first derivative by p^2."""
        return "D" * (self.derivative == (1, 0, 0)) + self.letter + self.name

    @property
    def keywords(self) -> dict[str, object]:
        """Those that differ from the defaults and that `head` does not show."""
        given = {
            "powers": set(self.powers) != {1},
            "derivative": any(self.derivative) and self.derivative != (1, 0, 0),
            "eps": self.eps != 0,
            "norm": self.norm != "r_gamma",
        }
        return {keyword: getattr(self, keyword) for keyword, shown in given.items() if shown}

    @property
    def is_short_form(self) -> bool:
        return self.head in SHORT_FORMS and self.keywords.keys() <= {"eps", "norm"}

    def without_derivative(self) -> Raised:
        """A derivative raises the powers at its vertices, and one by an invariant adds a pair 00 as well."""
        coefficient, powers = self.coefficient, self.powers
        weight, integral = coefficient.factor(powers), integral_of(coefficient, powers)
        for vertices, count in zip(vertices_of(self.legs), self.derivative, strict=True):
            for _ in range(count):
                sign, integral = differentiated(integral, vertices)
                weight *= sign
                powers = tuple(power + (i in vertices) for i, power in enumerate(powers))
        coefficient = Coefficient(integral.k - 2 + sum(powers), coefficient.counts)
        return Raised(weight / coefficient.factor(powers), coefficient, powers)


def short_form_label(function: str, eps: int, norm: str, derivative: Sequence[int] = ()) -> Label:
    form = SHORT_FORMS[function]
    label = Label.scalar(form.legs, eps, norm)
    first, *others = derivative or label.derivative
    return label._replace(name=form.coefficient, derivative=(first + form.is_derivative, *others))
