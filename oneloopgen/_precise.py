"""digits=N: exact arguments go to the library's multi-limb arithmetic, and mpmath numbers come back.

The library takes dyadic numbers. Multiplying all arguments and mu2 by a common denominator makes them
dyadic, and changes a coefficient only by that factor to the power of its dimension.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import Any, NamedTuple

import mpmath
import numpy as np
from mpmath.libmp import from_float, from_man_exp, from_rational, mpf_shift, round_nearest

from ._arguments import INVARIANT_COUNT
from ._exact import Exact, exact_point
from ._families import MOST_TENSOR_LEGS, SHORT_FORMS, group_of, indices_of
from ._library import coefficient_names, ffi, flags_of, interruptible, lib
from ._options import Options
from ._result import Result
from ._status import Status

GUARD_BITS = 32
NOISE_BITS = 8  # a number this close to its estimated error may be nothing but error
LIMB_MASK = 2**64 - 1


class Dyadic(NamedTuple):
    """mantissa * 2^exponent"""

    mantissa: int
    exponent: int

    @property
    def octave(self) -> float:
        """The least n with |value| < 2^n."""
        return self.exponent + self.mantissa.bit_length() if self.mantissa else -math.inf


class Term(NamedTuple):
    """A complex number from the library, with the log2 of its size and of its absolute error."""

    parts: tuple[Dyadic, Dyadic]
    octave: float
    noise: float


class Evaluation(NamedTuple):
    terms: list[list[Term]]  # by power of eps and then by coefficient, with the UV parts last
    log2_error: float
    status: Status


def dyadic_arguments(legs: int, point: Sequence[Exact]) -> tuple[list[Dyadic], int]:
    """The real numbers that the library takes, and the odd factor by which they were multiplied."""
    split = INVARIANT_COUNT[legs]
    reals = [*(p.real for p in point[:split]), *(part for m in point[split:-1] for part in m), point[-1].real]
    denominator = math.lcm(*(real.denominator for real in reals))
    factor = denominator // (denominator & -denominator)
    return [dyadic_of(real * factor) for real in reals], factor


def dyadic_of(value: Fraction) -> Dyadic:
    zeros = max((value.numerator & -value.numerator).bit_length() - 1, 0)
    return Dyadic(value.numerator >> zeros, zeros + 1 - value.denominator.bit_length())


def call_library(legs: int, rank: int, arguments: Sequence[Dyadic], options: Options, bits: int) -> Evaluation:
    sizes = [abs(argument.mantissa) for argument in arguments]
    limbs = [ffi.new("uint64_t[]", [size >> at & LIMB_MASK for at in range(0, size.bit_length() or 1, 64)])
             for size in sizes]
    given = [((mantissa > 0) - (mantissa < 0), exponent, len(digits), digits)
             for (mantissa, exponent), digits in zip(arguments, limbs, strict=True)]
    names = coefficient_names(legs, rank)
    count, length = 2 * len(names) * (options.order + 4), bits // 64 + 2
    storage = ffi.new("uint64_t[]", count * length)
    found = ffi.new("olg_dyadic[]", [(0, 0, length, storage + i * length) for i in range(count)])
    log2_error = ffi.new("double *")
    settings, uv = options.for_c(), found + count - 2 * len(names)
    if legs > MOST_TENSOR_LEGS:
        call = lib.olg_precise_scalar_loop, legs, given, settings, bits, found, log2_error
        status = flags_of(interruptible(settings, *call))
    else:
        status = flags_of(
            interruptible(settings, lib.olg_precise_tensor, legs, rank, given, settings, bits, found, uv, log2_error)
        )
    reals = [Dyadic(x.sign * sum(x.limbs[i] << 64 * i for i in range(x.count)), x.exponent) for x in found]
    error = max(log2_error[0], -bits)
    return Evaluation(with_errors(list(zip(reals[::2], reals[1::2], strict=True)), names, error), error, status)


def with_errors(numbers: Sequence[tuple[Dyadic, Dyadic]], names: Sequence[str], log2_error: float) -> list[list[Term]]:
    """The library's error is relative to the largest term among the coefficients of a group."""
    layers = [numbers[start : start + len(names)] for start in range(0, len(numbers), len(names))]
    scales: dict[tuple[int, int], float] = {}
    for layer in layers:
        for name, parts in zip(names, layer, strict=True):
            scales[group_of(name)] = max(scales.get(group_of(name), -math.inf), *(part.octave for part in parts))
    return [
        [Term(parts, max(part.octave for part in parts), scales[group_of(name)] + log2_error)
         for name, parts in zip(names, layer, strict=True)]
        for layer in layers
    ]


def evaluate(legs: int, rank: int, arguments: Sequence[Dyadic], options: Options, bits: int) -> Evaluation:
    """Raises the precision until every term has `bits` of its own, however small it is beside the others.

    No precision tells a true zero from noise. A term is taken for zero if it stays lost in the noise at twice
    the requested bits plus twice the bits that the arguments span.
    """
    present = [argument for argument in arguments if argument.mantissa]
    span = int(max(argument.octave for argument in present)) - min(argument.exponent for argument in present)
    working, ceiling = bits + GUARD_BITS, 2 * (bits + span + GUARD_BITS)
    while True:
        evaluation = call_library(legs, rank, arguments, options, working)
        own_bits = [term.octave - term.noise for layer in evaluation.terms for term in layer if term.octave > -math.inf]
        least = min((own for own in own_bits if own > NOISE_BITS), default=bits)
        needed = working + math.ceil(bits - least) + GUARD_BITS if least < bits else working
        if any(own <= NOISE_BITS for own in own_bits):
            needed = max(needed, ceiling)
        if needed <= working or evaluation.status & Status.INACCURATE:
            return evaluation
        working = needed


def mpmath_number(term: Term, factor: Fraction, bits: int) -> Any:
    """term * factor. mpmath's constructors would round it to the global precision."""
    parts = []
    for part in term.parts:
        mantissa = part.mantissa if part.octave > term.noise + NOISE_BITS else 0
        rounded = from_rational(mantissa * factor.numerator, factor.denominator, bits, round_nearest)
        parts.append(mpf_shift(rounded, part.exponent))
    return mpmath.mp.make_mpc(tuple(parts))


def precise_tensor(legs: int, rank: int, arguments: Sequence[Any], options: Options, factor: int = 1) -> Result:
    """All coefficients, times `factor`."""
    assert options.digits is not None
    dyadics, unit = dyadic_arguments(legs, exact_point(legs, arguments))
    bits = math.ceil(options.digits * math.log2(10)) + 4
    evaluation = evaluate(legs, rank, dyadics, options, bits)
    lowered = sum(options.powers) + sum(options.derivative)
    dimensions = [2 + group_of(name)[1] - lowered for name in coefficient_names(legs, rank)]
    factors = {dimension: factor / Fraction(unit) ** dimension for dimension in set(dimensions)}
    terms = np.empty((len(evaluation.terms), len(dimensions)), object)
    for layer, index in np.ndindex(terms.shape):
        terms[layer, index] = mpmath_number(evaluation.terms[layer][index], factors[dimensions[index]], bits + 8)
    log2_error = max(evaluation.log2_error + 1, -bits)
    error = from_man_exp(1, math.ceil(log2_error)) if math.isfinite(log2_error) else from_float(math.inf)
    return Result(legs, rank, terms, mpmath.mp.make_mpf(error), evaluation.status)


def precise_scalar(name: str, arguments: Sequence[Any], options: Options) -> tuple[Any, Status]:
    legs, coefficient, is_derivative = SHORT_FORMS[name]
    # A derivative by p^2 is -2 times the coefficient with one pair more, with both propagators squared.
    factor, coefficient, power = (-2, "00" + indices_of(coefficient), 2) if is_derivative else (1, coefficient, 1)
    options = options._replace(powers=(power,) * legs, order=max(options.eps, 0))
    result = precise_tensor(legs, group_of(coefficient)[0], arguments, options, factor)
    return result[coefficient, options.eps], result.status
