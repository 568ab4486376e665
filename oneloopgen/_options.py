"""The keywords that all integrals share: their rules, and their form in C."""

from __future__ import annotations

import operator
import os
from collections.abc import Iterable, Mapping, Sequence, Set
from numbers import Integral
from typing import Any, NamedTuple

import numpy as np

from ._families import FAMILIES, MOST_TENSOR_LEGS
from ._library import ffi, highest_rank, lib

# In the order of the C enums olg_norm and olg_width.
NORMS = ("r_gamma", "gamma", "euler", "one")
WIDTHS = ("auto", "portable", "avx2", "avx512")
MAX_DIGITS = 1000
MAX_THREADS = 1024


class Options(NamedTuple):
    """Keywords that have been checked. mu2 is not among them, since it may differ from point to point."""

    powers: tuple[int, ...]
    order: int
    eps: int
    norm: str
    rtol: float
    onshell: float
    digits: int | None
    width: int
    threads: int
    derivative: tuple[int, ...] = ()  # empty if there is none
    evaluate: bool = True

    def for_c(self, mu2: float = 1.0) -> Any:
        options = ffi.new("olg_options *", lib.olg_python_defaults)
        options.mu2, options.rtol, options.onshell = mu2, self.rtol, self.onshell
        options.order, options.eps, options.norm = self.order, self.eps, NORMS.index(self.norm)
        options.width, options.threads = self.width, self.threads
        options.powers[0 : len(self.powers)] = self.powers
        options.derivative[0 : len(self.derivative)] = self.derivative
        return options


def widths() -> tuple[str, ...]:
    """The vector widths that this processor runs, narrowest first. Any of them may be given as `width=`."""
    return WIDTHS[1 : lib.olg_best_width() + 1]


def checked_integer(name: str, value: Any, lowest: int, highest: int) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        number = None
    if number is None or isinstance(value, bool):
        raise TypeError(f"{name} must be an integer, not {value!r}")
    if not lowest <= number <= highest:
        raise ValueError(f"{name} must be from {lowest} to {highest}, not {number}")
    return number


def checked_tolerance(name: str, value: Any, lowest: float) -> float:
    try:
        number = None if isinstance(value, (bool, str, bytes, complex)) else float(value)
    except TypeError:
        number = None
    if number is None:
        raise TypeError(f"{name} must be a real number, not {value!r}")
    if not lowest <= number < 1:
        raise ValueError(f"{name} must be at least {lowest:g} and below 1, not {value!r}")
    return number


def checked_choice(name: str, value: Any, choices: Sequence[str]) -> str:
    if isinstance(value, str) and value in choices:
        return value
    complaint = ValueError if isinstance(value, str) else TypeError
    raise complaint(f"{name} must be one of {', '.join(map(repr, choices))}, not {value!r}")


def checked_width(name: str, value: Any) -> int:
    width = WIDTHS.index(checked_choice(name, value, WIDTHS))
    if width > lib.olg_best_width():
        raise ValueError(f"{name} is {value!r}, but this processor only runs {', '.join(map(repr, widths()))}")
    return width


def checked_powers(legs: int, powers: Any) -> tuple[int, ...]:
    if powers is None:
        return (1,) * legs
    try:
        given = tuple(powers)
    except TypeError:
        raise TypeError(f"powers must be a sequence with an integer for each propagator, not {powers!r}") from None
    if len(given) != legs:
        raise ValueError(f"powers must hold one integer for each of the {legs} propagators, not {len(given)}")
    return tuple(checked_integer(f"powers[{i}]", power, 1, lib.OLG_MAX_POWER) for i, power in enumerate(given))


def checked_derivative(legs: int, derivative: Any) -> tuple[int, ...]:
    if derivative is None:
        return ()
    if legs > MOST_TENSOR_LEGS:
        raise ValueError(f"derivative= is available for up to {MOST_TENSOR_LEGS} legs, not for {legs}")
    names = FAMILIES[legs].kinematics
    rule = f"derivative must say how often to differentiate by each of {', '.join(names)}, not {derivative!r}"
    if isinstance(derivative, (str, Mapping, Set)) or not isinstance(derivative, Iterable):
        raise TypeError(rule)
    given = tuple(derivative)
    if len(given) != len(names):
        raise ValueError(rule)
    return tuple(checked_integer(f"derivative[{i}]", count, 0, lib.OLG_MAX_POWER - 1) for i, count in enumerate(given))


def checked_flag(name: str, value: Any) -> bool:
    if not isinstance(value, (bool, np.bool_)):
        raise TypeError(f"{name} must be True or False, not {value!r}")
    return bool(value)


def checked_rank(legs: int, rank: Any) -> int:
    return checked_integer("rank", rank, 0, highest_rank(legs))


def checked_power_of_eps(legs: int, name: str, value: Any, lowest: int) -> int:
    last = FAMILIES[min(legs, max(FAMILIES))].last_order
    if last < 1 and isinstance(value, Integral) and value == 1:
        raise ValueError(f"{name}=1 is not available: with {legs} legs, results end at eps^{last}")
    return checked_integer(name, value, lowest, last)


DEFAULT_WIDTH = checked_width("ONELOOPGEN_WIDTH", os.environ.get("ONELOOPGEN_WIDTH") or "auto")


def checked_options(
    legs: int, *, powers: Any = None, order: Any = 0, eps: Any = 0, norm: Any = "r_gamma", rtol: Any = 1e-10,
    onshell: Any = 0.0, digits: Any = None, width: Any = None, threads: Any = 1, derivative: Any = None,
    evaluate: Any = True,
) -> Options:
    return Options(
        powers=checked_powers(legs, powers),
        order=checked_power_of_eps(legs, "order", order, 0),
        eps=checked_power_of_eps(legs, "eps", eps, -2),
        norm=checked_choice("norm", norm, NORMS),
        rtol=checked_tolerance("rtol", rtol, 1e-15),
        onshell=0.0 if onshell is None else checked_tolerance("onshell", onshell, 0.0),
        digits=None if digits is None else checked_integer("digits", digits, 1, MAX_DIGITS),
        width=DEFAULT_WIDTH if width is None else checked_width("width", width),
        threads=checked_integer("threads", threads, 1, MAX_THREADS),
        derivative=checked_derivative(legs, derivative),
        evaluate=checked_flag("evaluate", evaluate),
    )
