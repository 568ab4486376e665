"""The examples in the pages on Python, C and Fortran."""

import doctest
import re

import pytest

import oneloopgen as olg
from oneloopgen import _paths
from tests.toolchain import ROOT, run, tool


def test_the_python_page():
    page = ROOT / "docs/python.md"
    outcome = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert outcome.failed == 0 < outcome.attempted


@pytest.mark.parametrize(("language", "compiler", "suffix"), [
    ("c", "cc", "c"), ("cpp", "c++", "cpp"), ("fortran", "gfortran", "f90"),
])
def test_the_page_on_c_and_fortran(language, compiler, suffix, tmp_path):
    (source,) = re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs/c-and-fortran.md").read_text(), re.S)
    (tmp_path / f"example.{suffix}").write_text(source)
    module = [_paths.fortran_source()] if language == "fortran" else []
    run(tool(compiler), *_paths.compile_flags(), *module, f"example.{suffix}", *_paths.link_flags(), cwd=tmp_path)
    printed = complex(*map(float, run(tmp_path / "a.out").split()))
    assert printed == pytest.approx(olg.C(1, 2, 30, 1, 2 - 0.1j, 3, rank=3, mu2=4)["001"], abs=1e-10)
