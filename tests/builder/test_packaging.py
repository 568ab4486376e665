"""Installations from a wheel, an sdist and a git URL, used away from the checkout."""

import os
import shutil
import sys
import zipfile

import pytest

import oneloopgen as olg
from tests.toolchain import GENERATED, ROOT, exported_symbols, run, tool

pytestmark = pytest.mark.slow

USE = """
import sys
import oneloopgen as olg
print(olg.__file__)
print(olg.C0(1.0, 2.0, 30.0, 1.0, 2.0, 3.0), "sympy" in sys.modules)
import sympy
m = sympy.Symbol("m", positive=True)
print(sympy.simplify(olg.A0(m) - m * (1 - sympy.log(m))).subs({m: 3, olg.rho: 0}).evalf(chop=True))
"""
# The compiler is the same as for the checkout, so its objects serve, and these tests only wait for the linker.
SHARED_OBJECTS = {"ONELOOPGEN_OBJECTS": os.environ.get("ONELOOPGEN_OBJECTS") or ROOT / "_build/objects"}


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A fresh git repository with the files of this tree, so that work not yet committed is tested too."""
    folder = tmp_path_factory.mktemp("repository") / "oneloopgen"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".git", ".venv", "_build", ".*_cache"))
    git = [tool("git"), "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for step in (["init"], ["add", "--all"], ["commit", "--no-gpg-sign", "--message", "Test"], ["clean", "-dfX"]):
        run(*git, *step)
    return folder


@pytest.fixture(scope="module")
def distributions(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "hatchling", "build", "--directory", folder, cwd=repository, env=SHARED_OBJECTS)
    (wheel,), (sdist,) = folder.glob("*.whl"), folder.glob("*.tar.gz")
    return {"wheel": wheel, "sdist": sdist, "git": f"git+{repository.as_uri()}"}


def test_the_wheel_installs_one_package_for_all_pythons(distributions):
    assert "-cp310-abi3-" in distributions["wheel"].name
    names = zipfile.ZipFile(distributions["wheel"]).namelist()
    assert {name.split("/")[0] for name in names} == {"oneloopgen", f"oneloopgen-{olg.__version__}.dist-info"}
    assert not [name for name in names if "__pycache__" in name]


@pytest.mark.thorough
def test_the_wheel_stays_small(distributions):
    assert distributions["wheel"].stat().st_size < 15e6


@pytest.mark.parametrize("source", ["wheel", "sdist", "git"])
def test_an_installation_works_away_from_the_checkout(distributions, source, tmp_path):
    site = tmp_path / "site"
    install = ["install", "--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir", "--target", site]
    run(sys.executable, "-m", "pip", *install, distributions[source], cwd=tmp_path, env=SHARED_OBJECTS)

    def python(*words):
        return run(sys.executable, *words, cwd=tmp_path, env={"PYTHONPATH": site})

    point = (1.0, 2.0, 30.0, 1.0, 2.0, 3.0)
    assert python("-c", USE).splitlines() == [str(site / "oneloopgen/__init__.py"), f"{olg.C0(*point)} False", "0"]

    python(site / "bin/oneloopgen", "generate", "--rank", "1", "--power", "1", "regenerated")
    for copied in ("CMakeLists.txt", "include/oneloopgen.h", "fortran/oneloopgen.f90"):
        assert (tmp_path / "regenerated" / copied).read_text() == (GENERATED / copied).read_text()

    flags = python(site / "bin/oneloopgen", "config", "--cflags", "--libs").split()
    assert str(site) in flags[0]
    run(tool("cc"), ROOT / "examples/soft_vertex.c", *flags, cwd=tmp_path)
    assert run(tmp_path / "a.out").startswith("eps^-1: 10.20")
    shipped = site / "oneloopgen/_shipped"
    assert (shipped / "fortran/oneloopgen.f90").exists()
    assert (shipped / "lib/liboneloopgen.a").exists()
    assert {name[:4] for name in exported_symbols(shipped / "lib/liboneloopgen.so")} == {"olg_"}
