"""Regenerate, compile and test oneloopgen. This file is also the packaging hook.

`demo` and `test` need only Python and a C compiler: they make their own environment in .venv.
`generate` and `compile` do the same if this Python lacks the packages that they need.
"""

from __future__ import annotations

import argparse
import runpy
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

ROOT = Path(__file__).resolve().parent
NEEDS = {"generate": ("sympy", "jinja2"), "compile": ("cffi",)}


def get_build_hook() -> type:
    """Hatchling calls this. It loads this file by its path, with the checkout not yet importable."""
    sys.path.insert(0, str(ROOT))
    try:
        from builder.hook import NativeHook
    finally:
        sys.path.remove(str(ROOT))
    return NativeHook


def say(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


def generate(arguments: argparse.Namespace) -> int:
    import generator

    # Version control changes generated/ behind the generator's back, and nobody edits it.
    disposable = arguments.output.resolve() == (ROOT / "generated").resolve()
    generator.generate(arguments.output, arguments.rank, arguments.power, progress=say, disposable=disposable)
    return 0


def compile_in_place(arguments: argparse.Namespace) -> int:
    from builder.libraries import build_package

    build_package(ROOT / "oneloopgen", progress=say)
    return 0


def demo(arguments: argparse.Namespace) -> int:
    compile_in_place(arguments)
    import oneloopgen as olg

    print("olg.C0(1, 2, 30, 1, 2, 3) =", olg.C0(1, 2, 30, 1, 2, 3))
    print("olg.C(1, 2, 30, 1, 2, 3, rank=2) =", olg.C(1, 2, 30, 1, 2, 3, rank=2), sep="\n")
    return 0


def test(arguments: argparse.Namespace) -> int:
    compile_in_place(arguments)
    workers = ["--numprocesses=auto", "--maxprocesses=4", "--dist=loadgroup"]
    return subprocess.call([sys.executable, "-m", "pytest", *workers, *arguments.pytest], cwd=ROOT)


def parse(words: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    commands = parser.add_subparsers(dest="command", required=True)
    for name, action, purpose in (
        ("demo", demo, "compile, and evaluate an integral"),
        ("test", test, "compile, and run the tests; further arguments go to pytest"),
        ("generate", generate, "derive the formulas and write the C library"),
        ("compile", compile_in_place, "compile generated/ into oneloopgen/, so that the checkout can be imported"),
    ):
        command = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        command.add_argument("--no-venv", action="store_true", help="use this Python as it is")
        command.set_defaults(action=action)
        if name == "generate":
            command.add_argument("--rank", type=int, default=6, help="the highest generated rank (default 6)")
            command.add_argument("--power", type=int, default=3, help="the highest generated power (default 3)")
            command.add_argument("--output", type=Path, default=ROOT / "generated", help="default: generated/")
    arguments, arguments_left = parser.parse_known_args(words)
    if arguments_left and arguments.command != "test":
        parser.error(f"unrecognized arguments: {' '.join(arguments_left)}")
    arguments.pytest = arguments_left
    return arguments


def main(words: list[str]) -> int:
    from builder import BuildError
    from builder.environment import prepared_python

    arguments = parse(words)
    runs_here = arguments.command in NEEDS and all(map(find_spec, NEEDS[arguments.command]))
    try:
        if arguments.no_venv or runs_here:
            return arguments.action(arguments)
        python = prepared_python("test" if arguments.command == "test" else None, progress=say)
        return subprocess.call([python, __file__, words[0], "--no-venv", *words[1:]])
    except (BuildError, ValueError, FileExistsError) as failure:
        say(f"build.py: {failure}")
        return 1


def run_pypa_build() -> None:
    """`python -m build` in a checkout finds this file first. Hand over to the tool that was meant."""
    sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != ROOT]
    if find_spec("build") is None:
        sys.exit("`python -m build` needs PyPA's build: `pip install build`. For our commands, run `python build.py`.")
    runpy.run_module("build", run_name="__main__", alter_sys=True)


if __name__ == "__main__":
    if __spec__ is not None:
        run_pypa_build()
    else:
        sys.exit(main(sys.argv[1:]))
