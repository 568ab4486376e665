"""The functions that formulas may use beside + - * /. Each arithmetic implements them once.

Some take a decision on a rounded number, and a wrong decision is a jump that its error does not show. So each comes in
two forms. The plain one is checked: if rounding leaves it in doubt, the result loses its digits. The rough one is for
a formula that is right either way, or for a number that no arithmetic rounds to the other side.

    checked       rough
    IsZero        RoundsToZero
    IsNegative    SeemsNegative
    Turns         RoughTurns
    Principal
"""

from __future__ import annotations

from sympy import Function


class Primitive(Function):
    """SymPy leaves these unevaluated. `kind` is the type of the value, or None for that of the arguments."""

    kind: str | None = "complex"


class Select(Primitive):
    """Select(condition, a, b) is a where the condition holds, and b elsewhere."""

    kind = None


class Best(Primitive):
    """Best(a, b), for a = b, is whichever has the smaller rounding error at the point. A quick kernel takes a."""

    kind = None


class IsZero(Primitive):
    """Holds where a number is zero and has no error. Any other takes the general way, which cannot divide by it."""

    kind = "condition"


class RoundsToZero(Primitive):
    kind = "condition"


class IsReal(Primitive):
    """Holds where nothing has given a number an imaginary part. One that rounding hides does not count as none."""

    kind = "condition"


class IsAbsent(Primitive):
    """IsZero, for a mass or a Y_ij whose vanishing is part of a case. A kernel for one case need not ask."""

    kind = "condition"


class Either(Primitive):
    kind = "condition"


class Both(Primitive):
    kind = "condition"


class Unless(Primitive):
    """Unless(a, b) holds where a does and b does not."""

    kind = "condition"


class Never(Primitive):
    """A condition that is false. The argument only says at which points."""

    kind = "condition"


class ExactSum(Primitive):
    """a + b + c, with no loss if they cancel."""

    kind = None


class Kallen(Primitive):
    """(a - b - c)^2 - 4 b c for real numbers, with no loss if it cancels."""

    kind = "real"


class RealPart(Primitive):
    kind = "real"


class Width(Primitive):
    """z - Re z."""


class RootBelow(Primitive):
    """RootBelow(z, tie) is the square root of z with Im <= 0. If real, it has the sign of Re tie."""


class LogBelow(Primitive):
    """The logarithm with its cut on the positive imaginary axis, so log(z - i0) for Im z <= 0. log 0 is 0."""


class Turns(Primitive):
    """The multiple of 2 pi i that is known to be within a quarter of a turn of z."""


class RoughTurns(Primitive):
    """RoughTurns(z, slack) is the multiple of 2 pi i nearest to z, after moving z `slack` turns towards zero."""


class Principal(Primitive):
    """z less the multiple of 2 pi i that leaves |Im| <= pi. If rounding could tip that, its error is a whole turn."""


class Debye(Primitive):
    """Debye(j, l, m, zero, one, infinite) is Psi_j(l), the integral of u^j dlog(1 - e^u) from 0 to l.

    Its cuts run along the imaginary axis, outwards from +-2 pi i. With w = e^l, m is any logarithm of
    1 - w, and Psi_1 = -Li2(1 - w) for |Im l| < pi. The conditions say that w is exactly 0, 1 or infinite.
    Then l is the finite part of the logarithm.
    """


class Dilog(Primitive):
    """Dilog(l, m, zero, one, infinite) is Debye(1, ...) for any |Im l| <= 2 pi."""


class Conjugate(Primitive):
    pass


class Height(Primitive):
    """|Im z|."""

    kind = "real"


class Imaginary(Primitive):
    """i times a real number."""


class IsNegative(Primitive):
    """Holds where Re z < 0, for a z that is real wherever that matters. If z is noise, the results are lost."""

    kind = "condition"


class SeemsNegative(Primitive):
    kind = "condition"


class IsNoise(Primitive):
    """Holds where a number is not clearly larger than its error. An exact zero is no noise."""

    kind = "condition"


class IsLost(Primitive):
    """Holds where a number is noise, or not a number, or too near the end of the arithmetic's range."""

    kind = "condition"


class Spoiled(Primitive):
    """Spoiled(condition, z) is z, with an infinite error where the condition holds."""

    kind = None


class Within(Primitive):
    """Within(z, x) is z, as an approximation that is off by up to |x| times its size."""


class Constant(Primitive):
    """Constant(name, x) is a mathematical constant, to the precision of x."""

    kind = "real"


# The functions below serve real_masses.py, and exist in one double only.


class Differs(Primitive):
    """Differs(a, b) holds where just one of two conditions does."""

    kind = "condition"


class RealRoot(Primitive):
    """The root of |x|."""

    kind = "real"


class HalfLogRatio(Primitive):
    """HalfLogRatio(a, b) is half of log |a / b|."""

    kind = "real"


class PairAngle(Primitive):
    """PairAngle(a, b, norm, is_split) is the angle of a + j b, for b >= 0.

    If `is_split`, j^2 = 1 and it is half of log |(a + b) / (a - b)|. Otherwise j = i. `norm` is a^2 - j^2 b^2.
    """

    kind = "real"


class PairDebye(Primitive):
    """PairDebye(k, l, l_j, m, m_j, is_split, first, second) sums the real part of Psi_k over both values of j.

    l + j l_j is log w, and m + j m_j is log(1 - w), up to a multiple of i pi. If `is_split`, the last two
    conditions say that w is negative for j = 1 and for j = -1, and Psi_k is integrated with log |w| for l.
    """

    kind = "real"


class AngleIntegral(Primitive):
    """AngleIntegral(k, angle, log_sine, is_split, is_cosh) is the integral of u^k dlog |S(u)| up to the angle.

    S is the sine, or if `is_split` the hyperbolic sine or cosine, and `log_sine` is log |2 S(angle)|. For k = 1 it
    starts at zero. For k = 2 so do the sines, and the cosine has the constant that makes it meet them at infinity.
    """

    kind = "real"
