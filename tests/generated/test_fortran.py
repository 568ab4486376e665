"""Fortran callers get the bits that Python gets."""

import re
from math import nan

import numpy as np
import pytest

import oneloopgen as olg
from tests.generated.reference_points import PROGRAMS
from tests.toolchain import GENERATED, TRAPS, WARNINGS, run, tool

WIDE = 2 - 0.5j
POINT = (1, 2, 30, 1, WIDE, 3)
BOX = (1, 2, 3, 4, 50, -6, 1, WIDE, 3, 4)
NAN = complex(nan, nan)
BAD_MASS, BAD_MU2, BAD_ORDER, BAD_RTOL, BAD_NAME, BAD_SIZE = -2, -3, -7, -9, -13, -16


@pytest.fixture(scope="module", params=["-fautomatic", "-fno-automatic"])
def printed(request, installation, tmp_path_factory):
    folder = tmp_path_factory.mktemp("fortran")
    sources = [installation / "include/oneloopgen.f90", PROGRAMS / "module.f90"]
    flags = ["-std=f2008", *WARNINGS, "-fcheck=bounds,pointer", TRAPS, request.param]
    run(tool("gfortran"), *flags, *sources, installation / "lib/liboneloopgen.a", "-pthread", cwd=folder)
    return dict(line.split(":", 1) for line in run(folder / "a.out").splitlines())


def flattened(result):
    terms = [result[name, k] for k in range(-2, result.order + 1) for name in result]
    return np.ravel([*terms, *map(result.uv, result), result.error, result.status])


def expected_lines():
    options = {"mu2": 5, "norm": "one", "rtol": 1e-12, "width": "portable"}
    tensor = flattened(olg.C(*POINT, rank=2, powers=(1, 2, 1), mu2=5, order=1))
    box = olg.D(*BOX, rank=2, powers=(1, 1, 1, 2))
    by_p2 = (0, 1, 0, 0, 0, 0)
    return {
        "a0": [olg.A0(2), olg.A0(WIDE, mu2=3)],
        "b": [getattr(olg, d + name)(9, 1, WIDE) for d in ("", "D") for name in ("B0", "B1", "B00", "B11")],
        "c0 with options": [olg.C0(*POINT, eps=1, **options), olg.C(*POINT, order=1, **options).error, 0],
        "onshell": [olg.DB0(1, 0, 1, eps=-1)],
        "elemental": olg.C0(1, 2, [-5, 10, 30], 1, WIDE, [1, 2, 3], mu2=[1, 2, 3]),
        "elemental with statuses": [olg.A0(WIDE), NAN, WIDE, olg.A(WIDE).error, 0, BAD_MASS, 0],
        "tensor": tensor,
        "derivative": list(olg.C(*POINT, rank=1, derivative=(1, 0, 0, 0, 1, 0)).values()),
        "too few derivatives": [NAN, BAD_SIZE],
        "derivatives in batches": [olg.C0(*POINT, derivative=by_p2), olg.C(*POINT, rank=1, derivative=by_p2)["1"]],
        "coefficient": [
            olg.C(*POINT, rank=3, powers=(1, 2, 1), mu2=5, order=1)["001", 1], olg.A(2, derivative=(1,))["0"]
        ],
        "no such coefficient": [NAN, BAD_NAME],
        "tadpole": [olg.A(2, rank=2)["00", k] for k in (-2, -1, 0)],
        "scalar batch": olg.C0(1, 2, [-5, 10, 30], 1, WIDE, 3),
        "backward batch": olg.A0(2, mu2=[3, 2, 1]),
        "tensor batch": flattened(olg.C(1, 2, [-5, 10, 30], 1, 2, 3, rank=2, mu2=5)),
        "bad point": [olg.A0(WIDE), NAN, olg.A0(WIDE), 0, BAD_MASS, 0, BAD_MASS],
        "bad mass": [NAN, BAD_MASS],
        "too small": [NAN, BAD_SIZE],
        "too few invariants": [NAN, BAD_SIZE],
        "too few powers": [NAN, BAD_SIZE],
        "too many legs": [NAN, BAD_SIZE],
        "too few points": [NAN, BAD_SIZE],
        "bad rtol": [NAN, BAD_RTOL],
        "bad mu2": [NAN, BAD_MU2],
        "d0": olg.D0(*BOX[:5], [-6, -7, -8], *BOX[6:]),
        "d0 batch": [olg.D0(*BOX)],
        "box": flattened(box),
        "box batch": [box["13"]],
        "d0 beyond its order": [NAN, BAD_ORDER],
        "f77 d0": [olg.D0(*BOX), 0],
        "f77 a0": [olg.A0(WIDE, mu2=3), 0],
        "f77 db11": [olg.DB11(9, 1, WIDE, eps=1), 0],
        "f77 c0": [olg.C0(*POINT), 0],
        "f77 tensor": tensor,
        "indices": [13, 8, 13, 8, BAD_NAME],
    }


@pytest.mark.filterwarnings("ignore::oneloopgen.SingularityWarning")
def test_every_call_agrees_with_python(printed):
    expected = expected_lines()
    assert set(printed) == {*expected, "texts"}
    for label, numbers in expected.items():
        got = np.array(printed[label].split(), float).view(complex)
        np.testing.assert_array_equal(got, np.array(numbers, complex), err_msg=label)


def test_strings_come_through(printed):
    version, name, no_name, message, fixed_form_message = printed["texts"].split("|")
    assert (version, name, no_name) == (olg.__version__, "001", "")
    assert "mass" in message
    assert fixed_form_message == message


@pytest.mark.parametrize("others", ["", "-std=legacy -finit-local-zero -fdefault-integer-8 -fdefault-real-8"])
def test_the_flags_of_old_programs_leave_no_variable_for_threads_to_share(others, tmp_path):
    run(tool("gfortran"), "-fno-automatic", *others.split(), "-c", GENERATED / "fortran/oneloopgen.f90", cwd=tmp_path)
    symbols = run(tool("nm"), tmp_path / "oneloopgen.o")
    assert " T " in symbols
    assert re.findall(r" [bd] (\S+)", symbols) == []


def test_the_constants_are_those_of_the_header():
    header = (GENERATED / "include/oneloopgen.h").read_text()
    in_c = {name.lower(): value for name, value in re.findall(r"OLG_(\w+) = (-?\d+)", header)}
    module = (GENERATED / "fortran/oneloopgen.f90").read_text()
    assert dict(re.findall(r"olg_(?:function_)?(\w+) = (-?\d+)", module)) == in_c
    assert len(in_c) > 40
