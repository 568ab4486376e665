"""The short forms: one Laurent term of one coefficient."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from importlib import import_module
from typing import Any, TypeVar

from ._arguments import NAMES, check_symbolic, checked_point, has_symbols, is_array
from ._arrays import scalar_on_arrays
from ._containers import check_containers
from ._families import SHORT_FORMS
from ._library import ffi, flags_of, lib
from ._options import DEFAULT_WIDTH, checked_options
from ._pole import pole_scalar, wants_pole
from ._warnings import warn_about_point

Function = TypeVar("Function", bound=Callable[..., Any])

KEYWORDS = ("eps", "mu2", "norm", "rtol", "onshell", "digits", "width", "threads", "derivative", "evaluate")
KEYWORD_HELP = """

    Returns the coefficient of eps^eps: by default the finite part, and with eps=-2, -1 or 1 another term.
    That is a complex number, an array for arrays, an mpmath number with digits=, or a SymPy expression for
    symbols. mu2, norm, rtol, onshell, digits, width, threads, derivative and evaluate are as for C.
    The two-point functions also take pole, as B does.
    """

if lib.olg_python_add_quick_call(DEFAULT_WIDTH) != 0:
    raise ImportError("oneloopgen._native could not be set up")
# Gives the value for plain numbers, and None whenever general_call is needed.
quick_call = import_module("oneloopgen._native").quick_call

# The values of the C enum olg_function, as globals because those are the fastest to look up.
OLG_A0, OLG_B0, OLG_B1, OLG_B00, OLG_B11 = lib.OLG_A0, lib.OLG_B0, lib.OLG_B1, lib.OLG_B00, lib.OLG_B11
OLG_DB0, OLG_DB1, OLG_DB00, OLG_DB11, OLG_C0 = lib.OLG_DB0, lib.OLG_DB1, lib.OLG_DB00, lib.OLG_DB11, lib.OLG_C0
OLG_D0, OLG_E0, OLG_F0 = lib.OLG_D0, lib.OLG_E0, lib.OLG_F0


def public(function: Function) -> Function:
    function.__module__ = "oneloopgen"
    function.__doc__ = (function.__doc__ or "") + KEYWORD_HELP
    return function


@public
def A0(m: Any, **keywords: Any) -> Any:
    """The scalar one-point function of the squared mass m."""
    value = quick_call(OLG_A0, keywords, m)
    return general_call("A0", (m,), keywords) if value is None else value


@public
def B0(p: Any, m1: Any, m2: Any, **keywords: Any) -> Any:
    """The scalar two-point function of the squared momentum p and the squared masses m1 and m2."""
    value = quick_call(OLG_B0, keywords, p, m1, m2)
    return general_call("B0", (p, m1, m2), keywords) if value is None else value


@public
def B1(p: Any, m1: Any, m2: Any, **keywords: Any) -> Any:
    """The coefficient of k^mu in the two-point function."""
    value = quick_call(OLG_B1, keywords, p, m1, m2)
    return general_call("B1", (p, m1, m2), keywords) if value is None else value


@public
def B00(p: Any, m1: Any, m2: Any, **keywords: Any) -> Any:
    """The coefficient of g^{mu nu} in the two-point function."""
    value = quick_call(OLG_B00, keywords, p, m1, m2)
    return general_call("B00", (p, m1, m2), keywords) if value is None else value


@public
def B11(p: Any, m1: Any, m2: Any, **keywords: Any) -> Any:
    """The coefficient of k^mu k^nu in the two-point function."""
    value = quick_call(OLG_B11, keywords, p, m1, m2)
    return general_call("B11", (p, m1, m2), keywords) if value is None else value


@public
def DB0(p: Any, m1: Any, m2: Any, **keywords: Any) -> Any:
    """The derivative of B0 by the squared momentum p."""
    value = quick_call(OLG_DB0, keywords, p, m1, m2)
    return general_call("DB0", (p, m1, m2), keywords) if value is None else value


@public
def DB1(p: Any, m1: Any, m2: Any, **keywords: Any) -> Any:
    """The derivative of B1 by the squared momentum p."""
    value = quick_call(OLG_DB1, keywords, p, m1, m2)
    return general_call("DB1", (p, m1, m2), keywords) if value is None else value


@public
def DB00(p: Any, m1: Any, m2: Any, **keywords: Any) -> Any:
    """The derivative of B00 by the squared momentum p."""
    value = quick_call(OLG_DB00, keywords, p, m1, m2)
    return general_call("DB00", (p, m1, m2), keywords) if value is None else value


@public
def DB11(p: Any, m1: Any, m2: Any, **keywords: Any) -> Any:
    """The derivative of B11 by the squared momentum p."""
    value = quick_call(OLG_DB11, keywords, p, m1, m2)
    return general_call("DB11", (p, m1, m2), keywords) if value is None else value


@public
def C0(p1: Any, p2: Any, p12: Any, m1: Any, m2: Any, m3: Any, **keywords: Any) -> Any:
    """The scalar three-point function of p1^2, p2^2, (p1 + p2)^2 and the squared masses m1, m2 and m3."""
    value = quick_call(OLG_C0, keywords, p1, p2, p12, m1, m2, m3)
    return general_call("C0", (p1, p2, p12, m1, m2, m3), keywords) if value is None else value


@public
def D0(
    p1: Any, p2: Any, p3: Any, p4: Any, p12: Any, p23: Any, m1: Any, m2: Any, m3: Any, m4: Any, **keywords: Any
) -> Any:
    """The scalar four-point function of p1^2 to p4^2, (p1 + p2)^2, (p2 + p3)^2 and the squared masses m1 to m4.

    Unlike the other short forms it ends at eps=0."""
    value = quick_call(OLG_D0, keywords, p1, p2, p3, p4, p12, p23, m1, m2, m3, m4)
    return general_call("D0", (p1, p2, p3, p4, p12, p23, m1, m2, m3, m4), keywords) if value is None else value


@public
def E0(
    p1: Any, p2: Any, p3: Any, p4: Any, p5: Any, p12: Any, p23: Any, p34: Any, p45: Any, p15: Any,
    m1: Any, m2: Any, m3: Any, m4: Any, m5: Any, **keywords: Any,
) -> Any:
    """The scalar five-point function of p1^2 to p5^2, the (p_i + p_j)^2 of neighbours, and the squared masses.

    Like D0 it ends at eps=0, and takes no symbols."""
    kinematics = p1, p2, p3, p4, p5, p12, p23, p34, p45, p15, m1, m2, m3, m4, m5
    value = quick_call(OLG_E0, keywords, *kinematics)
    return general_call("E0", kinematics, keywords) if value is None else value


@public
def F0(
    p1: Any, p2: Any, p3: Any, p4: Any, p5: Any, p6: Any, p12: Any, p23: Any, p34: Any, p45: Any, p56: Any, p16: Any,
    p123: Any, p234: Any, p345: Any, m1: Any, m2: Any, m3: Any, m4: Any, m5: Any, m6: Any, **keywords: Any,
) -> Any:
    """The scalar six-point function of the squares of one, two and three neighbouring legs, and the squared masses.

    The invariants must be those of momenta in four dimensions. Like D0 it ends at eps=0, and takes no symbols."""
    kinematics = p1, p2, p3, p4, p5, p6, p12, p23, p34, p45, p56, p16, p123, p234, p345, m1, m2, m3, m4, m5, m6
    value = quick_call(OLG_F0, keywords, *kinematics)
    return general_call("F0", kinematics, keywords) if value is None else value


def general_call(name: str, kinematics: Sequence[Any], keywords: dict[str, Any]) -> Any:
    legs = SHORT_FORMS[name].legs
    is_at_pole = wants_pole(keywords.pop("pole", False), legs)
    for keyword in keywords:
        if keyword not in KEYWORDS:
            raise TypeError(f"{name}() got an unexpected keyword argument {keyword!r}. It takes {', '.join(KEYWORDS)}")
    arguments = (*kinematics, keywords.pop("mu2", 1))
    options = checked_options(legs, **keywords)
    if is_at_pole:
        return pole_scalar(name, arguments, options)
    function = getattr(lib, f"OLG_{name}")
    check_containers(NAMES[legs], arguments)
    if not options.evaluate or any(map(has_symbols, arguments)):
        check_symbolic(legs, arguments, options)
        from ._algebra import symbolic_scalar

        return symbolic_scalar(name, arguments, options)
    if options.digits is not None:
        from ._precise import precise_scalar

        value, status = precise_scalar(name, arguments, options)
    elif any(map(is_array, arguments)):
        return scalar_on_arrays(name, function, legs, arguments, options)
    else:
        invariants, masses, mu2 = checked_point(legs, arguments)
        report = ffi.new("olg_report *")
        parts = lib.olg_scalar(function, invariants or ffi.NULL, masses, options.for_c(mu2), report)
        value, status = complex(parts.re, parts.im), flags_of(report.status)
    warn_about_point(name, status)
    return value
