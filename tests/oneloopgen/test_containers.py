"""Masks and labels are never dropped where that would change the result."""

import numpy as np
import pandas as pd
import pytest
import sympy
import xarray as xr

import oneloopgen as olg

CALLS = [olg.B0, lambda *point: olg.B(*point)["0"], lambda *point: olg.OneLoop2Pt(0, 0, *point)[1]]
SERIES = pd.Series([1.0, 2.0], index=["a", "b"])
FRAME = pd.DataFrame([[1.0, 2.0], [3.0, 4.0]], index=["u", "v"], columns=["a", "b"])
GRID = xr.DataArray(FRAME, dims=("x", "y"))


@pytest.mark.parametrize("function", CALLS)
@pytest.mark.parametrize(("p", "m"), [
    (SERIES, SERIES[::-1]), (SERIES, SERIES[:1]), (SERIES, SERIES.reset_index(drop=True)),
    (FRAME, FRAME[::-1]), (FRAME, FRAME["a"]),
    (GRID, GRID.T), (GRID, GRID[:, 0]), (GRID, GRID[::-1]), (GRID, SERIES[::-1]),
    (xr.DataArray([1.0, 2.0], dims="x"), xr.DataArray([1.0, 2.0], dims="y")),
])
def test_labels_that_disagree_with_the_positions_are_refused(function, p, m):
    with pytest.raises(ValueError, match="and m2 have different labels"):
        function(p, 1, m)


def test_the_labels_of_the_scale_count_too():
    with pytest.raises(ValueError, match="m and mu2 have different labels"):
        olg.A0(SERIES, mu2=SERIES[::-1])


@pytest.mark.parametrize("function", CALLS)
@pytest.mark.parametrize(("p", "m"), [
    (SERIES, 3 * SERIES), (SERIES, [5.0, 6.0]), (FRAME, SERIES), (GRID, GRID[0]), (GRID, SERIES),
    (GRID, xr.DataArray([5.0, 6.0], dims="y")),
])
def test_labels_that_agree_with_the_positions_change_nothing(function, p, m):
    assert function(p, 1, m).tolist() == function(np.asarray(p), 1, np.asarray(m)).tolist()


@pytest.mark.parametrize("function", [*CALLS, lambda *point: olg.B0(*point, digits=20)])
@pytest.mark.parametrize("p", [1.0, [1.0, 2.0], sympy.Symbol("s", positive=True)])
@pytest.mark.parametrize("masked", [np.ma.masked, np.ma.array(2.0, mask=True)])
def test_a_masked_number_is_refused(function, p, masked):
    with pytest.raises(TypeError, match="m1 is masked"):
        function(p, masked, 1)


def test_a_number_that_is_not_masked_is_a_number():
    assert olg.A0(np.ma.array(2.0)) == olg.A0(2.0)
