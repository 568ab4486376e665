"""The checkout's own virtual environment, for machines that have nothing but Python and a C compiler."""

from __future__ import annotations

import hashlib
import subprocess
import sys

from . import ROOT, BuildError, Progress
from .target import check_python

VENV = ROOT / ".venv"


def prepared_python(extra: str | None, progress: Progress) -> str:
    """The interpreter of .venv, with the checkout installed in it as editable, and with `extra` if given."""
    check_python()
    python = VENV / "bin" / "python"
    if not (python.exists() and (VENV / "bin" / "pip").exists()):
        progress(f"making an environment in {VENV}")
        if subprocess.call([sys.executable, "-m", "venv", "--clear", VENV]) != 0:
            raise BuildError("could not make a virtual environment. On Debian and Ubuntu, install python3-venv")
    stamp = VENV / f"oneloopgen-{extra or 'base'}.stamp"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if not stamp.exists() or stamp.read_text() != wanted:
        progress("installing the dependencies and compiling, which takes a few minutes the first time")
        target = f".[{extra}]" if extra else "."
        install = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", target]
        if subprocess.call(install, cwd=ROOT) != 0:
            raise BuildError("the installation failed: see pip's messages above")
        stamp.write_text(wanted)
    return str(python)
