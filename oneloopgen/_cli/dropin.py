"""The command `dropin`: compiles a layer, and installs it under the file names of the library that it stands in for."""

from __future__ import annotations

import os
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path

from .. import _paths
from .usage import Parser, UsageError

LIBRARIES = {"looptools": "libooptools.a", "collier": "libcollier.a"}
# Only our archives hold this name.
OUR_MARK = b"olg_layer_table"


def run(words: list[str]) -> None:
    parser = Parser("dropin", "Make PREFIX/include and PREFIX/lib for programs that call LoopTools or COLLIER. "
                              "CC, FC and AR choose the tools. FC must be the program's own Fortran compiler.")
    parser.add_argument("library", choices=LIBRARIES)
    parser.add_argument("prefix", type=Path, help="a folder that does not hold the original")
    parser.add_argument("--f2c", action="store_true", help="for a Fortran program that is compiled with -ff2c")
    args = parser.parse_args(words)
    if args.prefix.exists() and not args.prefix.is_dir():
        raise UsageError(f"{args.prefix} is not a folder")
    archive = Path(LIBRARIES[args.library])
    for found in [*args.prefix.glob(f"lib*/{archive.stem}.*"), *args.prefix.glob(f"{archive.stem}.*")]:
        if OUR_MARK not in found.read_bytes():
            raise UsageError(f"{found} is not ours, and would be replaced or linked; choose another folder")
    with tempfile.TemporaryDirectory() as temporary:
        staging = Path(temporary) / "prefix"
        _build(args.library, Path(temporary), staging, args.f2c)
        shutil.copytree(staging, args.prefix, dirs_exist_ok=True)
    # LoopTools installs into lib64 on most 64-bit systems, and makefiles know that.
    if args.library == "looptools" and not os.path.lexists(args.prefix / "lib64"):
        (args.prefix / "lib64").symlink_to("lib")


def _build(library: str, work: Path, prefix: Path, is_f2c: bool) -> None:
    layers = _paths.library_folder().parent / "dropin"
    if not layers.is_dir():
        raise FileNotFoundError("the library has not been compiled; run `python build.py compile`")
    own, archive = layers / library, prefix / "lib" / LIBRARIES[library]
    archive.parent.mkdir(parents=True)
    sources = [*sorted(layers.glob("common/*.c")), *sorted(own.glob("*.c"))]
    flags = ["-std=c11", "-O2", "-fPIC", *["-DOLG_F2C"] * is_f2c, *_paths.compile_flags()]
    _call("CC", "cc", work, *flags, "-c", *sources)
    if library == "looptools":
        shutil.copytree(own / "include", prefix / "include")
        (prefix / "bin").mkdir()
        for name in ("fcc", "f++"):
            Path(shutil.copyfile(own / "bin/fcc", prefix / "bin" / name)).chmod(0o755)
    else:
        _call("FC", "gfortran", work, "-O1", "-fPIC", *["-ff2c"] * is_f2c, "-c", own / "collier.f90")
        for folder, files in (("include", work.glob("*.mod")), ("lib/cmake/collier", own.glob("*.cmake"))):
            (prefix / folder).mkdir(parents=True)
            for file in files:
                shutil.copy(file, prefix / folder)
    shutil.copyfile(_paths.library_folder() / "liboneloopgen.a", archive)
    _call("AR", "ar", work, "qs", archive, *sorted(work.glob("*.o")))


def _call(variable: str, default: str, folder: Path, *arguments: str | Path) -> None:
    tool = shlex.split(os.environ.get(variable) or default)
    found = shutil.which(tool[0])
    if found is None:
        raise FileNotFoundError(f"{tool[0]} was not found. Install it, or set {variable}")
    if subprocess.call([os.path.abspath(found), *tool[1:], *arguments], cwd=folder) != 0:
        raise OSError(f"{tool[0]} failed, and nothing was installed")
