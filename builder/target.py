"""The Python and the platform that a build is for."""

from __future__ import annotations

import os
import sys
import sysconfig
from pathlib import Path

from . import BuildError
from .compiler import compile_command, run

MAC_MACHINES = {"__aarch64__": "arm64", "__x86_64__": "x86_64"}


def python_headers() -> Path:
    return Path(sysconfig.get_path("include"))


def check_python() -> None:
    """Refuses at once what would otherwise fail after minutes of compiling."""
    if sys.version_info < (3, 10):  # noqa: UP036
        raise BuildError("oneloopgen needs Python 3.10 or newer")
    if sys.implementation.name != "cpython" or sysconfig.get_config_var("Py_GIL_DISABLED"):
        raise BuildError(
            "oneloopgen needs CPython's stable ABI, which free-threaded builds and other interpreters lack. "
            "Use a standard CPython: array calls release the GIL there"
        )
    if sys.platform == "win32":
        raise BuildError("oneloopgen does not build on Windows. Use WSL")
    if not (python_headers() / "Python.h").exists():
        raise BuildError(f"Python.h is not in {python_headers()}. On Debian and Ubuntu, install python3-dev")


def platform_tag() -> str:
    """The last part of a wheel's name."""
    platform = sysconfig.get_platform()
    return mac_tag() if platform.startswith("macosx") else platform.replace("-", "_").replace(".", "_")


def mac_tag() -> str:
    """What the compiler builds for. Python's own platform may name two processors, and an older macOS."""
    definitions = run([*compile_command([]), "-dM", "-E", "-xc", os.devnull]).decode().splitlines()
    macros = {words[1]: words[-1] for words in map(str.split, definitions) if words}
    machine = next((machine for macro, machine in MAC_MACHINES.items() if macro in macros), None)
    oldest = macros.get("__ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__")
    if machine is None or oldest is None:
        raise BuildError("the C compiler must build for macOS on arm64 or x86_64. Check CC and CFLAGS")
    # 1090 is 10.9, 101500 is 10.15 and 140200 is 14.2. From 11 on, tags know only the major version.
    major, minor = int(oldest[:2]), int(oldest[2 : len(oldest) // 2 + 1])
    return f"macosx_{major}_{minor if major == 10 else 0}_{machine}"
