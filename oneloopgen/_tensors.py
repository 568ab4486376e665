"""A, B, C and D: all tensor coefficients of one integral."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ._arguments import NAMES, check_symbolic, checked_point, has_symbols, is_array
from ._arrays import pointer, tensor_on_arrays
from ._containers import check_containers
from ._families import FAMILIES, MOST_TENSOR_LEGS
from ._library import ffi, flags_of, lib
from ._options import Options, checked_options, checked_rank
from ._pole import pole_tensor, wants_pole
from ._result import Result
from ._scalar_loops import scalar_loop
from ._status import Status
from ._warnings import warn_about_point


def A(
    m: Any, *, rank: int = 0, powers: Sequence[int] | None = None, mu2: Any = 1, order: int = 0,
    norm: str = "r_gamma", rtol: float = 1e-10, onshell: float = 0.0, digits: int | None = None,
    width: str | None = None, threads: int = 1, derivative: Sequence[int] | None = None, evaluate: bool = True,
) -> Any:
    """The one-point coefficients up to `rank`, for the squared mass m. The keywords are those of C."""
    return tensor(1, (m, mu2), rank, powers, order, norm, rtol, onshell, digits, width, threads, derivative, evaluate)


def B(
    p: Any, m1: Any, m2: Any, *, rank: int = 0, powers: Sequence[int] | None = None, mu2: Any = 1, order: int = 0,
    norm: str = "r_gamma", rtol: float = 1e-10, onshell: float = 0.0, digits: int | None = None,
    width: str | None = None, threads: int = 1, derivative: Sequence[int] | None = None, evaluate: bool = True,
    pole: bool = False,
) -> Any:
    """The two-point coefficients up to `rank`, for the squared momentum p and the squared masses m1 and m2.

    The keywords are those of C. With pole=True p may be complex, and B is continued to it from above the real axis.
    """
    if pole is not False and wants_pole(pole, 2):
        options = checked_options(
            2, powers=powers, order=order, norm=norm, rtol=rtol, onshell=onshell, digits=digits, width=width,
            threads=threads, derivative=derivative, evaluate=evaluate,
        )
        return pole_tensor("B", rank, (p, m1, m2, mu2), options)
    return tensor(
        2, (p, m1, m2, mu2), rank, powers, order, norm, rtol, onshell, digits, width, threads, derivative, evaluate
    )


def C(
    p1: Any, p2: Any, p12: Any, m1: Any, m2: Any, m3: Any, *, rank: int = 0, powers: Sequence[int] | None = None,
    mu2: Any = 1, order: int = 0, norm: str = "r_gamma", rtol: float = 1e-10, onshell: float = 0.0,
    digits: int | None = None, width: str | None = None, threads: int = 1, derivative: Sequence[int] | None = None,
    evaluate: bool = True,
) -> Any:
    """The three-point coefficients up to `rank`, in the conventions of LoopTools.

    p1, p2 and p12 are the real invariants p1^2, p2^2 and (p1 + p2)^2. m1, m2 and m3 are squared masses, real
    or with Im <= 0. Numbers and broadcast arrays give a Result. Symbols give SymPy expressions.

    powers      the power of each propagator, by default 1
    mu2         the squared scale; may be an array or a symbol
    order       the last power of eps, 0 or 1
    norm        the factor that is divided out: "r_gamma", "gamma", "euler" or "one"
    rtol        the accuracy to reach
    onshell     moves arguments that lie within onshell * (the largest argument) of a mass shell or of zero onto it
    digits      gives mpmath numbers with this many correct digits, from exact arguments
    width       forces one of the vector widths in widths()
    threads     how many threads share the points of an array
    derivative  how often to differentiate by each argument, as in (1, 0, 0, 0, 0, 0) for d/dp1
    evaluate    False gives held integrals: SymPy functions that stand for the coefficients
    """
    arguments = (p1, p2, p12, m1, m2, m3, mu2)
    return tensor(3, arguments, rank, powers, order, norm, rtol, onshell, digits, width, threads, derivative, evaluate)


def D(
    p1: Any, p2: Any, p3: Any, p4: Any, p12: Any, p23: Any, m1: Any, m2: Any, m3: Any, m4: Any, *, rank: int = 0,
    powers: Sequence[int] | None = None, mu2: Any = 1, order: int = 0, norm: str = "r_gamma", rtol: float = 1e-10,
    onshell: float = 0.0, digits: int | None = None, width: str | None = None, threads: int = 1,
    derivative: Sequence[int] | None = None, evaluate: bool = True,
) -> Any:
    """The four-point coefficients up to `rank`, in the conventions of LoopTools.

    p1 to p4 are the squared external momenta, p12 is (p1 + p2)^2 and p23 is (p2 + p3)^2. m1 to m4 are squared masses.
    The keywords are those of C, but results end at order=0.
    """
    arguments = (p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, mu2)
    return tensor(4, arguments, rank, powers, order, norm, rtol, onshell, digits, width, threads, derivative, evaluate)


A.__module__ = B.__module__ = C.__module__ = D.__module__ = "oneloopgen"


def scalar_result(legs: int, arguments: Sequence[Any], **keywords: Any) -> Any:
    """E0 or F0 as a Result, with the keywords and the defaults of D."""
    settings = {**(D.__kwdefaults__ or {}), **keywords}
    del settings["mu2"]
    return tensor(legs, arguments, **settings)


def tensor(
    legs: int, arguments: Sequence[Any], rank: Any, powers: Any, order: Any, norm: Any, rtol: Any, onshell: Any,
    digits: Any, width: Any, threads: Any, derivative: Any, evaluate: Any,
) -> Any:
    options = checked_options(
        legs, powers=powers, order=order, norm=norm, rtol=rtol, onshell=onshell, digits=digits, width=width,
        threads=threads, derivative=derivative, evaluate=evaluate,
    )
    name, rank = FAMILIES[legs].letter, checked_rank(legs, rank)
    check_containers(NAMES[legs], arguments)
    if not options.evaluate or any(map(has_symbols, arguments)):
        check_symbolic(legs, arguments, options)
        from ._algebra import symbolic_tensor

        return symbolic_tensor(legs, arguments, rank, options)
    if options.digits is not None:
        from ._precise import precise_tensor

        result = precise_tensor(legs, rank, arguments, options)
    elif legs > MOST_TENSOR_LEGS:
        return scalar_loop(f"{name}0", legs, arguments, options)
    elif any(map(is_array, arguments)):
        return tensor_on_arrays(name, legs, rank, arguments, options)
    else:
        result = tensor_at_point(legs, rank, arguments, options)
    warn_about_point(name, int(result.status) & ~int(Status.SINGULAR))
    return result


def tensor_at_point(legs: int, rank: int, arguments: Sequence[Any], options: Options) -> Result:
    invariants, masses, mu2 = checked_point(legs, arguments)
    terms = np.empty((options.order + 4, lib.olg_count(legs, rank)), complex)
    error = ffi.new("double *")
    status = lib.olg_tensor(
        legs, rank, invariants or ffi.NULL, masses, options.for_c(mu2),
        pointer("olg_complex", terms), pointer("olg_complex", terms[-1]), error,
    )
    return Result(legs, rank, terms, error[0], flags_of(status))
