"""The ways in which an expansion can stop."""

from __future__ import annotations

from sympy import Expr


class NoSeries(NotImplementedError):
    """The message says why there is none, and what to do."""


class TooShallow(Exception):
    """A leading term lies beyond the terms that were worked out."""


class OpenSign(Exception):
    """The result depends on the sign of `value`, which the assumptions leave open."""

    def __init__(self, value: Expr) -> None:
        self.value = value
