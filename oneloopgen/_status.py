"""What a result says about itself, and the warnings that repeat it."""

from __future__ import annotations

import enum


class Status(enum.IntFlag):
    """Flags on one kinematic point. Test them with `&`, also on the integer arrays of array calls."""

    OK = 0
    #: Exactly on a Landau singularity, near which the values diverge. The value is the regulated one.
    SINGULAR = 1
    #: The error estimate is above rtol.
    INACCURATE = 2
    #: A coefficient overflows or underflows a double.
    OUT_OF_RANGE = 4
    #: From `components`: a leg is off a mass shell by no more than rounding, and was taken as it is.
    NEAR_SHELL = 8
    #: In an array: an invariant is not finite and real. The point's values are NaN.
    BAD_INVARIANT = 256
    #: In an array: a squared mass is not finite, or has a positive imaginary part. The point's values are NaN.
    BAD_MASS = 512
    #: In an array: mu2 is not finite and positive. The point's values are NaN.
    BAD_MU2 = 1024
    #: In an array: a momentum is not finite and real. The point's values are NaN.
    BAD_MOMENTUM = 2048
    #: In an array: the invariants are not those of the momenta, or of any in four dimensions. The values are NaN.
    INCONSISTENT = 4096


class IntegralWarning(RuntimeWarning):
    """The base of this package's warnings."""


class BadPointWarning(IntegralWarning):
    """Some points of an array are invalid input, and their values are NaN."""


class AccuracyWarning(IntegralWarning):
    """A result's error estimate is above rtol."""


class RangeWarning(IntegralWarning):
    """A result overflows or underflows a double."""


class SingularityWarning(IntegralWarning):
    """A short form was evaluated exactly on a Landau singularity."""


class NearShellWarning(IntegralWarning):
    """Rounded momenta miss a mass shell that was almost surely meant."""


# Pickles and tracebacks name the public place.
for _public in (Status, IntegralWarning, *IntegralWarning.__subclasses__()):
    _public.__module__ = "oneloopgen"
