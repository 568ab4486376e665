"""The polynomials that mpmath fits for the C library."""

import math

import numpy as np
import pytest

from generator.lowering.constants import fits


@pytest.mark.parametrize(("name", "function", "sign"), [("artanh", math.atanh, 1), ("arctan", math.atan, -1)])
def test_a_fit_has_its_lowest_power_first(name, function, sign):
    x, terms = 0.15, list(map(float, fits()[name][1]))
    square = sign * x * x
    assert x + x * square * np.polynomial.polynomial.polyval(square, terms) == pytest.approx(function(x), rel=1e-15)
