"""One-loop Feynman integrals in dimensional regularisation, as numbers, arrays or formulas.

    >>> import oneloopgen as olg
    >>> value = olg.C0(1.0, 2.0, 30.0, 1.0, 2.0, 3.0)
    >>> tensor = olg.C(1.0, 2.0, 30.0, 1.0, 2.0, 3.0, rank=3)["001"]
"""

from __future__ import annotations

from importlib import import_module as _import_module
from os import PathLike as _PathLike
from typing import Any as _Any

from . import _families

__version__ = "1.0.0"

#: The folder of stored algebraic results, or None to derive them on each call.
LibPath: str | _PathLike[str] | None = None

# Modules load on first use, so that numeric work never imports SymPy and the generator needs no compiler.
_EXPORTS = {
    "._tensors": tuple(family.letter for family in _families.TENSOR_FAMILIES),
    "._short_forms": tuple(_families.SHORT_FORMS),
    "._components": ("components",),
    "._component_result": ("Components",),
    "._cache": ("Cache",),
    "._result": ("Result",),
    "._status": (
        "Status", "IntegralWarning", "AccuracyWarning", "BadPointWarning", "RangeWarning", "SingularityWarning",
        "NearShellWarning",
    ),
    "._options": ("widths",),
    "._classic": (
        "OneLoop1Pt", "OneLoop2Pt", "OneLoop3Pt", "OneLoopTens1Pt", "OneLoopTens2Pt", "OneLoopTens3Pt",
        "OneLoopLib2Pt", "OneLoopLib3Pt", "Decomposition",
    ),
    "._algebra.result": ("AlgebraicResult",),
    "._algebra.held.integral": ("HeldIntegral",),
    "._algebra.held.reduction": ("reduce",),
    "._algebra.printing.form": ("form_code",),
    "._algebra.functions": (
        "rho", "evalRex", "R2ex1", "R2ex2", "R3ex2", "R3ex3", "eta", "S12",
        "B2ex1", "B2ex2", "B2ex3", "Kallen", "Xstar", "Fstar",
    ),
}
_HOMES = {name: module for module, names in _EXPORTS.items() for name in names}

__all__ = list(_HOMES)


def __getattr__(name: str) -> _Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    value = globals()[name] = getattr(_import_module(_HOMES[name], __name__), name)
    return value


def __dir__() -> list[str]:
    return sorted([*__all__, "LibPath", "__version__"])
