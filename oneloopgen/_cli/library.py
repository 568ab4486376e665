"""The commands for C and Fortran users: `generate` and `config`."""

from __future__ import annotations

import sys
from pathlib import Path

from .. import _paths
from .usage import Parser, UsageError


def generate(words: list[str]) -> None:
    parser = Parser("generate", "Derive the integrals and write them as a C library that builds with CMake.")
    parser.add_argument("folder", type=Path, help="a new or empty folder, or one that this command wrote")
    parser.add_argument("--rank", type=int, dest="max_rank", metavar="N", help="the highest generated rank")
    parser.add_argument("--power", type=int, dest="max_power", metavar="N", help="the highest generated power")
    parser.add_argument("--quiet", action="store_true", help="show no progress")
    args = parser.parse_args(words)
    limits = {name: value for name in ("max_rank", "max_power") if (value := getattr(args, name)) is not None}
    _require_ours(args.folder)

    from .. import _generator  # imports SymPy

    progress = None if args.quiet else lambda line: print(line, file=sys.stderr, flush=True)
    _generator.generate(args.folder, progress=progress, **limits)


def _require_ours(folder: Path) -> None:
    """A library is not strewn over a folder that serves something else. The generator guards each single file."""
    from .._generator.output_folder import RECORD

    is_library = (folder / RECORD).exists() or (folder / "include" / "oneloopgen.h").exists()
    if folder.exists() and not folder.is_dir():
        raise UsageError(f"{folder} is not a folder")
    if folder.exists() and any(folder.iterdir()) and not is_library:
        raise UsageError(f"{folder} holds other files; choose a new or empty folder")


def config(words: list[str]) -> None:
    parser = Parser("config", "Print what a compiler needs to use the library that is inside this package.")
    parser.add_argument("--cflags", action="store_true", help="the flags that find oneloopgen.h")
    parser.add_argument("--fortran-source", action="store_true", help="the source file of the Fortran module")
    parser.add_argument("--libs", action="store_true", help="the flags that link the shared library")
    parser.add_argument("--static", action="store_true", help="with --libs: the static library")
    args = parser.parse_args(words)
    if args.static and not args.libs:
        raise UsageError("--static goes with --libs")
    answer = _paths.compile_flags() if args.cflags else []
    answer += [str(_paths.fortran_source())] if args.fortran_source else []
    answer += _paths.link_flags(args.static) if args.libs else []
    if not answer:
        raise UsageError("give at least one of --cflags, --fortran-source and --libs")
    if not _paths.library_folder().is_dir():
        raise FileNotFoundError("the library has not been compiled; run `python build.py compile`")
    print(*answer)
