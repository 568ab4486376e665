"""Held integrals as calls of the library, in Python, C and Fortran."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

import sympy
from sympy import Expr

from ..._generator.algebraic.algebra import Algebra
from ..._generator.algebraic.kinematics import all_faces, coincidences
from ..._generator.algebraic.pinches import pinches
from ..._library import coefficient_names
from . import numbers
from .label import Label

FORTRAN_UNIT = sympy.Symbol("(0d0, 1d0)")


def imported(printer: Any, function: Any) -> str:
    """The name of one of our functions, which lambdify then imports."""
    return printer._module_format(f"{function.__module__}.{function.__name__}")


class Calls:
    __slots__ = ()
    _label: Label
    args: tuple[Expr, ...]

    def _numpycode(self, printer: Any) -> str:
        return python_call(self, printer, precise=False)

    _pythoncode = _cmathcode = _numpycode

    def _mpmathcode(self, printer: Any) -> str:
        return python_call(self, printer, precise=True)

    def _ccode(self, printer: Any) -> str:
        """A statement expression, which gcc and clang have, gives the options and the results a place."""
        label, (*kinematics, mu2) = self._label, self.args
        invariants = [printer._print(value) for value in kinematics[: -label.legs]]
        masses = [c_pair(printer, value) for value in kinematics[-label.legs :]]
        settings = {"mu2": printer._print(mu2)} if mu2 != 1 else {}
        if label.norm != "r_gamma":
            settings["norm"] = f"OLG_NORM_{label.norm.upper()}"
        if label.is_short_form:
            settings |= {"eps": label.eps} if label.eps else {}
            arguments = ", ".join([*invariants, *(f"(olg_complex){mass}" for mass in masses)])
            body = f"olg_complex olg_z = olg_{label.head.lower()}({arguments}, &olg_o, NULL); olg_z.re + I*olg_z.im;"
        else:
            coefficient = label.coefficient
            settings |= {f"powers[{i}]": power for i, power in enumerate(label.powers) if power != 1}
            settings |= {f"derivative[{i}]": count for i, count in enumerate(label.derivative) if count}
            settings |= {"order": 1} if label.eps == 1 else {}
            names = coefficient_names(label.legs, coefficient.rank)
            term = f"olg_z[{(label.eps + 2) * len(names) + names.index(coefficient.name)}]"
            body = (
                f"double olg_p[] = {{{', '.join(invariants) or 0}}}; olg_complex olg_m[] = {{{', '.join(masses)}}}, "
                f"olg_z[{4 * len(names)}]; "
                f"olg_tensor({label.legs}, {coefficient.rank}, olg_p, olg_m, &olg_o, olg_z, NULL, NULL) < 0 ? NAN : "
                f"{term}.re + I*{term}.im;"
            )
        options = "".join(f"olg_o.{field} = {value}; " for field, value in settings.items())
        return f"__extension__({{ olg_options olg_o = OLG_OPTIONS_INIT; {options}{body} }})"

    def _fcode(self, printer: Any) -> str:
        label, (*kinematics, mu2) = self._label, [fortran_double(printer, value) for value in self.args]
        keywords = [f"mu2={mu2}"] * (self.args[-1] != 1) + [f"eps={label.eps}"] * (label.eps != 0)
        keywords += [f"norm=olg_norm_{label.norm}"] * (label.norm != "r_gamma")
        if label.is_short_form:
            return f"olg_{label.head.lower()}({', '.join(kinematics + keywords)})"
        invariants, masses = ", ".join(kinematics[: -label.legs]), ", ".join(kinematics[-label.legs :])
        for keyword, default in (("powers", 1), ("derivative", 0)):
            keywords += [f"{keyword}={list(getattr(label, keyword))}"] * (set(getattr(label, keyword)) != {default})
        arrays = [f"[real(8) :: {invariants}]", f"[complex(8) :: {masses}]"]
        return f"olg_coefficient({', '.join([fortran_name(label.name), *arrays, *keywords])})"


def python_call(call: Any, printer: Any, precise: bool) -> str:
    printer._module_format("numpy.conjugate")  # SymPy prints this name for SciPy too, and does not import it
    if not is_fragile(call):
        function = imported(printer, numbers.olg_digits if precise else numbers.olg_values)
        return f"{function}({tuple(call._label)}, {', '.join(map(printer._print, call.args))})"
    symbols = list(sympy.ordered(call.free_symbols))
    source = sympy.srepr(call.xreplace({symbol: sympy.Symbol(f"v{i}") for i, symbol in enumerate(symbols)}))
    arguments = [repr(source), str(precise), *map(printer._print, symbols)]
    return f"{imported(printer, numbers.olg_exactly)}({', '.join(arguments)})"


def is_fragile(call: Any) -> bool:
    """Whether it lies on a threshold that rounding would miss. That between equal masses, 4 m^2, is exact."""
    kinematics = [numbers.exact(value) for value in call.args[:-1]]
    if not any(kinematics[: -call._label.legs]):
        return False
    found = pinches(all_faces(Algebra(kinematics), call._label.legs, kinematics))
    supports = ([x for x in point.values() if x != 0] for point in found)
    if not any(len(support) > 2 or len(set(support)) == 2 for support in supports):
        return False
    return coincidences(call._label.legs, kinematics) != coincidences(call._label.legs, rounded(kinematics))


def rounded(arguments: list[Expr]) -> list[Expr]:
    """With an unrelated symbol for whatever a double may miss. Ratios that are powers of two stay as they are."""
    symbols: dict[Expr, Expr] = defaultdict(sympy.Dummy)

    def stand_in(value: Expr) -> Expr:
        if value.is_Rational and value == sympy.Rational(float(value)):
            return value
        factor, rest = value.as_coeff_Mul()
        return factor * symbols[rest] if abs(int(factor.p * factor.q)).bit_count() == 1 else symbols[value]

    return list(map(stand_in, arguments))


def c_pair(printer: Any, value: Expr) -> str:
    text = printer._print(value)
    return f"{{{text}, 0}}" if value.is_real else f"{{creal({text}), cimag({text})}}"


def fortran_name(name: str) -> str:
    """SymPy would break a line inside a quoted name."""
    return "//".join(f"achar({ord(digit)})" for digit in name)


def fortran_double(printer: Any, value: Expr) -> str:
    """SymPy would print an integer as one, and a complex number in single precision."""
    if not value.has(sympy.I):
        return f"{value}d0" if value.is_Integer else printer._print(value)
    return printer._print(value.xreplace({sympy.I: FORTRAN_UNIT}))
