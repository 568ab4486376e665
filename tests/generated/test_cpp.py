"""C++ callers get the bits of the C calls, as std::complex<double>."""

import re

import pytest

from tests.generated.reference_points import PROGRAMS
from tests.toolchain import WARNINGS, run, tool


@pytest.mark.parametrize("standard", ["c++98", "c++17"])
def test_every_call_agrees_with_c(installation, tmp_path, standard):
    flags = [f"-std={standard}", *WARNINGS, "-pedantic", f"-I{installation}/include"]
    sources = [PROGRAMS / "complex_calls.cpp", installation / "lib/liboneloopgen.a"]
    run(tool("c++"), *flags, *sources, "-pthread", cwd=tmp_path)
    assert re.fullmatch(r"\d\d checked\n", run(tmp_path / "a.out"))
