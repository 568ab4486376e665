"""What SymPy's code printers get to see in place of an expression of ours. They take roots and logarithms for real."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import sympy
from sympy.printing.mathematica import MCodePrinter
from sympy.printing.pycode import SymPyPrinter

from ..._generator.algebraic.evaluation import Evaluated
from ..._generator.algebraic.infinitesimal import rho, zero_plus
from ..._generator.algebraic.roots import with_plain_roots
from ..held.integral import HeldIntegral
from ..traced import Traced
from .compiled import for_c, for_fortran
from .mathematica import MathematicaPrinter
from .python import for_python

#: By the `printmethod` of a printer. The last four have complex roots and logarithms, or raise an error.
PREPARATIONS: dict[str, Callable[[Any], Any]] = {
    **dict.fromkeys(("_numpycode", "_mpmathcode", "_pythoncode", "_cmathcode"), for_python),
    "_ccode": for_c,
    "_fcode": for_fortran,
    **dict.fromkeys(("_mcode", "_maple", "_octave", "_julia"), with_plain_roots),
}
COMPLEX = (HeldIntegral, Evaluated, rho, zero_plus)


def doprint(own: Callable[..., str], printer: Any, expr: Any, *args: Any, **keywords: Any) -> str:
    # lambdify prints its arguments too, and rho may be one.
    if printer.printmethod == "_lambdacode" or not needs_us(printer, expr):
        return own(printer, expr, *args, **keywords)
    if type(printer) is MCodePrinter:
        printer = MathematicaPrinter(printer._settings)
    return own(printer, prepared(printer, expr), *args, **keywords)


def needs_us(printer: Any, expression: Any) -> bool:
    """A formula with no cut in question may show no sign of being ours. It counts if SymPy would print it wrongly."""
    if isinstance(expression, (list, tuple)):
        return any(needs_us(printer, entry) for entry in expression)
    if not isinstance(expression, (sympy.Basic, sympy.MatrixBase)):
        return False
    if expression.has(Traced, *COMPLEX):
        return True
    if printer.printmethod == "_mcode":
        misread = (sympy.re, sympy.im, sympy.arg, sympy.sign, sympy.Piecewise)
        return expression.has(*misread) or any("e" in str(number) for number in expression.atoms(sympy.Float))
    is_complex = expression.has(sympy.I) and expression.has(sympy.log, sympy.pi)
    return printer.printmethod in ("_ccode", "_fcode") and is_complex


def prepared(printer: Any, expression: Any) -> Any:
    if isinstance(expression, (list, tuple)):
        return [prepared(printer, entry) if needs_us(printer, entry) else entry for entry in expression]
    if isinstance(expression, sympy.MatrixBase):
        return expression.applyfunc(lambda entry: prepared(printer, entry))
    if isinstance(printer, SymPyPrinter):
        return with_plain_roots(expression).xreplace({rho: zero_plus})
    if printer.printmethod in PREPARATIONS:
        return PREPARATIONS[printer.printmethod](expression)
    if expression.has(*COMPLEX):
        raise ValueError(
            f"{type(printer).__name__} can print neither integrals nor their complex roots and logarithms. "
            "Use ccode, fcode, mathematica_code, olg.form_code, or lambdify for NumPy or mpmath"
        )
    return expression
