"""Builds the compiled parts of the Python package: the cffi module, and the libraries for C and Fortran callers."""

from __future__ import annotations

import re
import shutil
import sys
import tempfile
from pathlib import Path

from . import ROOT, BuildError, Progress
from .binding import write_binding
from .compiler import archive, compile_objects, link
from .target import check_python, python_headers

GENERATED = ROOT / "generated"
# Paths in flags are relative to the checkout, so that two checkouts give their objects the same names.
LIBRARY_FLAGS = ("-fvisibility=hidden", "-DOLG_BUILDING", "-Igenerated/include")
# Names of local functions would be in the wheel three times. The static library keeps them, for profilers.
NO_LOCAL_NAMES = "-Wl,-x"
ON_MAC = sys.platform == "darwin"


def abi_version() -> str:
    """The major version in the header, which is the version of the shared library."""
    found = re.search(r'#define OLG_VERSION "(\d+)\.', (GENERATED / "include" / "oneloopgen.h").read_text())
    if found is None:
        raise BuildError("generated/include/oneloopgen.h defines no OLG_VERSION")
    return found[1]


def link_shared_library(folder: Path, objects: list[Path]) -> None:
    if ON_MAC:
        plain, versioned = "liboneloopgen.dylib", f"liboneloopgen.{abi_version()}.dylib"
        flags = ["-dynamiclib", f"-Wl,-install_name,@rpath/{versioned}"]
    else:
        plain, versioned = "liboneloopgen.so", f"liboneloopgen.so.{abi_version()}"
        flags = ["-shared", f"-Wl,-soname,{versioned}", f"-Wl,--version-script={GENERATED / 'cmake' / 'exports.map'}"]
    link(folder / versioned, objects, [*flags, NO_LOCAL_NAMES])
    shutil.copy(folder / versioned, folder / plain)  # wheels cannot hold symbolic links


def link_python_module(output: Path, static_library: Path, work: Path, progress: Progress) -> None:
    headers = python_headers()
    flags = ["-DPy_LIMITED_API=0x030A0000", "-isystem", str(headers), "-Igenerated/include"]
    flags.append("-Igenerated/src/interface")
    # The code that cffi writes is not ours to keep free of warnings.
    objects = compile_objects([write_binding(work)], [*flags, "-w"], work, progress)
    objects += compile_objects(sorted((ROOT / "builder").glob("*.c")), flags, work, progress)
    # Keeping the library's symbols inside lets a process load another liboneloopgen beside this module.
    linking = ["-bundle", "-undefined", "dynamic_lookup"] if ON_MAC else ["-shared", "-Wl,--exclude-libs,ALL"]
    link(output, [*objects, static_library], [*linking, NO_LOCAL_NAMES])


def build_package(package: Path, progress: Progress, work: Path = ROOT / "_build") -> None:
    """Writes _native.abi3.so and _shipped/ into `package`, and keeps intermediate files in `work`."""
    check_python()
    sources = sorted((GENERATED / "src").glob("*.c"))
    if not sources:
        raise BuildError("generated/src holds no C files: run `python build.py generate`")
    objects = compile_objects(sources, LIBRARY_FLAGS, work, progress)
    work.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=work) as temporary:
        staging = Path(temporary)
        libraries = staging / "_shipped" / "lib"
        libraries.mkdir(parents=True)
        archive(libraries / "liboneloopgen.a", objects)
        link_shared_library(libraries, objects)
        link_python_module(staging / "_native.abi3.so", libraries / "liboneloopgen.a", work, progress)
        for folder in ("include", "fortran", "dropin"):
            shutil.copytree(GENERATED / folder, staging / "_shipped" / folder)
        # Moving, unlike overwriting, leaves running programs with the library that they loaded.
        for file in [path for path in staging.rglob("*") if path.is_file()]:
            target = package / file.relative_to(staging)
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.move(file, target)
