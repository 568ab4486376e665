"""Components, E0 and F0 from C and Fortran, with the library inside the package."""

import doctest
import re
from math import nan

import numpy as np
import pytest

import oneloopgen as olg
from oneloopgen import _paths
from tests.accuracy.loops import Loop
from tests.generated.reference_points import PROGRAMS
from tests.toolchain import ROOT, TRAPS, WARNINGS, run, tool

OFFSETS = np.array([[0, 0, 0, 0], [9, 0, 0, 9], [18, 0, 0, 0], [11, -2, -3, -6], [6, -5, -3, -2]])
PAGE = ROOT / "docs/event-generators.md"
BAD_SIZE, INCONSISTENT = -16, -21
NAN = complex(nan, nan)


def output_of(source, folder, *flags):
    compiler, module = ("gfortran", [_paths.fortran_source()]) if source.suffix == ".f90" else ("cc", [])
    run(tool(compiler), *flags, *_paths.compile_flags(), *module, source, *_paths.link_flags(), "-lm", cwd=folder)
    return run(folder / "a.out")


def flattened(t):
    return [*t.packed(-2), *t.packed(-1), *t.packed(), *t.uv(), t.error, t.status]


def test_fortran_gets_the_bits_that_python_gets(tmp_path):
    printed = output_of(PROGRAMS / "components.f90", tmp_path, "-std=f2008", *WARNINGS, "-fcheck=bounds,pointer", TRAPS)
    masses = np.arange(1, 6)
    wide = masses * (1 - 0.125j)
    single = olg.components(OFFSETS[1:], wide, 2, invariants=Loop(OFFSETS, wide).invariants, mu2=3)
    expected = {
        "single": flattened(single),
        "cache": [5, 5],
        "f77": flattened(single),
        "batch": flattened(olg.components(OFFSETS[1:], masses, 2, mu2=2)),
        "bad event": [NAN, single.array(0), INCONSISTENT, 0, INCONSISTENT],
        "too few momenta": [NAN, BAD_SIZE],
        "too small": [NAN, BAD_SIZE],
        "scalars": [olg.E0(*[0] * 10, *wide), olg.F0(*[0] * 15, *range(1, 7))],
        "indices": [15, 11],
    }
    lines = dict(line.split(":") for line in printed.splitlines())
    assert set(lines) == set(expected)
    for label, numbers in expected.items():
        got = np.array(lines[label].split(), float).view(complex)
        np.testing.assert_array_equal(got, np.array(numbers, complex), err_msg=label)


def test_the_manual_in_python():
    outcome = doctest.testfile(str(PAGE), module_relative=False, encoding="utf-8")
    assert outcome.failed == 0 < outcome.attempted


@pytest.mark.parametrize(("language", "suffix"), [("c", "c"), ("fortran", "f90")])
def test_the_manual_in_c_and_fortran(language, suffix, tmp_path):
    (text,) = re.findall(rf"```{language}\n(.*?)```", PAGE.read_text(encoding="utf-8"), re.S)
    source = tmp_path / f"example.{suffix}"
    source.write_text(text)
    want = olg.components(OFFSETS[1:], [0, 0, 0, 4 - 0.1j, 0], 2, mu2=100).array(2)[0, 3]
    assert complex(*map(float, output_of(source, tmp_path).split())) == pytest.approx(want, rel=1e-9)
