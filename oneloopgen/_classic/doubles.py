"""Numbers and arrays in double precision. A point that would not keep ten digits goes on to `precise`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from .._arrays import column_of, pointer
from .._families import group_of
from .._library import BAD_POINTS, coefficient_names, ffi, flags_of, lib
from .._options import Options
from .._status import Status
from .arithmetic import Doubled, Rounded, doubled
from .layout import Layout
from .measure import measure_series, times
from .numerators import Numerator
from .special_points import ROUNDINGS, point_of

ZETA3 = 1.2020569031595942
MEASURE = [1j * term for term in measure_series(math.pi, math.log(math.pi), np.euler_gamma, ZETA3)]
ROUNDOFF = 2.0**-53
# The library's estimate may be ten times too small, and this leaves ten digits even then.
ACCEPTED_ERROR = 1e-11
LIBRARY_RTOL = 1e-12
# How far the rounding of the invariants is magnified to see its effect.
MAGNIFICATION = 2.0**12
# Within this range, no square or product of arguments loses its low part to underflow.
SMALLEST, LARGEST = 1e-100, 1e100
SMALLEST_RESULT = 1e-250
BLOCK_NUMBERS = 2**18


def block_length(legs: int, numerators: Sequence[Numerator]) -> int:
    return max(1, BLOCK_NUMBERS // max(16, 4 * lib.olg_count(legs, rank_of(numerators))))


def rank_of(numerators: Sequence[Numerator]) -> int:
    return max((term.rank for numerator in numerators for term in numerator.terms), default=0)


def rounded_array(column: np.ndarray) -> Rounded:
    roundoff = max(ROUNDOFF, float(np.finfo(column.dtype).eps) / 2) if column.dtype.kind in "fc" else ROUNDOFF
    real, imag = column.real.astype(float), column.imag.astype(float)
    return Rounded(Doubled(real), Doubled(imag) if imag.any() else 0, ROUNDINGS * roundoff * (abs(real) + abs(imag)))


class Block:
    """Some points. `terms[numerator, k + 2, point]` holds their values, except where they are `unsure`."""

    def __init__(
        self, layout: Layout, numerators: Sequence[Numerator], columns: Sequence[np.ndarray], options: Options
    ) -> None:
        self.legs, self.numerators, self.options = layout.legs, numerators, options._replace(rtol=LIBRARY_RTOL)
        self.length, self.rank = len(columns[0]), rank_of(numerators)
        self.names = coefficient_names(self.legs, self.rank)
        self.components = [column.astype(complex) for column in layout.components(columns)]
        point = point_of(layout, list(map(rounded_array, columns)))
        self.arguments = [*point.invariants, *point.masses]
        faults = np.zeros(self.length, np.intc)
        for name, column in zip(layout.names, columns, strict=True):
            faults[~np.isfinite(column)] |= Status.BAD_MASS if name.startswith("m") else Status.BAD_INVARIANT
        for flag, rules in ((Status.BAD_INVARIANT, point.complex_invariants), (Status.BAD_MASS, point.acausal_masses)):
            for broken in rules:
                faults[np.broadcast_to(broken, faults.shape)] |= flag
        self.terms, self.statuses, self.unsure = self.evaluated()
        for column in columns:
            size = np.abs(column.astype(complex))
            self.unsure |= (column != 0) & ((size < SMALLEST) | (size > LARGEST))
        bad = faults != 0
        self.terms[..., bad], self.statuses[bad], self.unsure[bad] = complex(math.nan, math.nan), faults[bad], False

    def coefficients(self, magnification: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """From the library, with the part of each argument that a double drops magnified and added."""
        arrays = []
        for argument in self.arguments:
            real, imag = (part.high + magnification * part.low for part in map(doubled, (argument.real, argument.imag)))
            array = real if isinstance(argument.imag, int) else real + 1j * imag
            arrays.append(np.ascontiguousarray(np.broadcast_to(array, self.length)))
        values = np.empty((self.options.order + 3, len(self.names), self.length), complex)
        errors, statuses = np.empty(self.length), np.empty(self.length, np.intc)
        status = lib.olg_tensor_batch(
            self.legs, self.rank, self.length, ffi.new("olg_column[]", list(map(column_of, arrays))), ffi.NULL,
            self.options.for_c(), pointer("olg_complex", values), ffi.NULL, pointer("double", errors),
            pointer("int", statuses),
        )
        if status not in BAD_POINTS:
            flags_of(status)
        return values, errors, statuses

    def combined(self, values: np.ndarray, convert: Any = np.asarray) -> np.ndarray:
        """Each numerator's series. `convert` is applied to every weight."""
        results = []
        for numerator in self.numerators:
            series = np.zeros((len(values), self.length), values.dtype)
            for term in numerator.terms:
                weight = math.prod(map(pow, self.components, term.exponents), start=float(term.factor))
                series += convert(weight) * values[:, self.names.index(term.name)]
            for factor in (list(map(float, numerator.polynomial)), MEASURE):
                series = np.array(times(list(series), list(map(convert, factor))))
            results.append(series)
        return np.array(results)

    def evaluated(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        values, errors, statuses = self.coefficients(0.0)
        terms = self.combined(values)
        noise = self.combined(self.scales(values) * (errors + (self.rank + 4) * ROUNDOFF) * (values != 0), np.abs)
        terms[:, 0][np.abs(terms[:, 0]) <= noise[:, 0]] = 0
        if any(np.any(doubled(part).low) for argument in self.arguments for part in (argument.real, argument.imag)):
            noise += np.abs(self.combined(self.coefficients(MAGNIFICATION)[0]) - terms) / MAGNIFICATION
        size = np.abs(terms).max(axis=1)
        sure = (noise.max(axis=1) <= ACCEPTED_ERROR * size) & np.isfinite(size)
        sure &= (size > SMALLEST_RESULT) | self.vanishing(values)
        unsure = ~sure.all(axis=0) | (statuses < 0) | (statuses & Status.OUT_OF_RANGE != 0)
        present = any(numerator.terms for numerator in self.numerators)
        return terms, statuses & (Status.SINGULAR if present else 0), unsure

    def scales(self, values: np.ndarray) -> np.ndarray:
        """What the library's error is relative to, for each coefficient."""
        groups = list(map(group_of, self.names))
        sizes = np.abs(values).max(axis=0)
        largest = {group: sizes[[other == group for other in groups]].max(axis=0) for group in set(groups)}
        return np.array([largest[group] for group in groups])

    def vanishing(self, values: np.ndarray) -> np.ndarray:
        """Where each term of a numerator has a factor that is zero, as opposed to one that underflows."""
        found = np.ones((len(self.numerators), self.length), bool)
        for row, numerator in zip(found, self.numerators, strict=True):
            for term in numerator.terms:
                zeros = [q == 0 for q, exponent in zip(self.components, term.exponents, strict=True) if exponent]
                row &= np.any([*zeros, ~values[:, self.names.index(term.name)].any(axis=0)], axis=0)
        return found
