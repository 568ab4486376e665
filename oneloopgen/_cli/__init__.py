"""The `oneloopgen` command: chooses a subcommand, and turns whatever goes wrong into one line."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Sequence

from .. import __version__
from .._families import SHORT_FORMS, TENSOR_FAMILIES
from . import dropin, evaluate, library
from .request import FUNCTIONS
from .usage import IncompleteError, UsageError, say

HELP = f"""\
usage: oneloopgen COMMAND ...

One-loop Feynman integrals as numbers, scans or formulas.

commands:
  {", ".join(family.letter for family in TENSOR_FAMILIES):13} all tensor coefficients up to --rank
  {", ".join(SHORT_FORMS)}
                one coefficient
  generate      write a C library into a folder
  config        print the flags that link C, C++ or Fortran to this package
  dropin        make a library that stands in for LoopTools or COLLIER

examples:
  oneloopgen C 1 2 30 1 2 3 --rank 2
  oneloopgen B0 0:9:200 1 2-0.1i --plot b0.png
  oneloopgen C0 --input points.csv --format csv
  oneloopgen B0 s m^2 m^2 --format latex

Each command has its own --help. --version prints the version."""


def main(argv: Sequence[str] | None = None) -> int:
    """Returns 0 on success, 2 for a mistake in the command, and 1 if the work could not be done."""
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *details: say(f"warning: {message}")
            _run(list(sys.argv[1:] if argv is None else argv))
        sys.stdout.flush()
    except (UsageError, ValueError, TypeError) as mistake:  # the library refuses bad input with the last two
        say(f"error: {mistake}")
        return 2
    except BrokenPipeError:
        # The reader has gone, as `head` does. Keep Python from complaining when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except (IncompleteError, OSError, ImportError, ArithmeticError, MemoryError, NotImplementedError) as failure:
        say(f"error: {str(failure) or type(failure).__name__}")
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


def _run(words: list[str]) -> None:
    if not words:
        raise UsageError("no command was given; try `oneloopgen --help`")
    command, *rest = words
    if command in ("-h", "--help"):
        print(HELP)
    elif command == "--version":
        print(f"oneloopgen {__version__}")
    elif command == "generate":
        library.generate(rest)
    elif command == "config":
        library.config(rest)
    elif command == "dropin":
        dropin.run(rest)
    elif command in FUNCTIONS:
        evaluate.run(command, rest)
    else:
        known = ", ".join([*FUNCTIONS, "generate", "config", "dropin"])
        raise UsageError(f"there is no command {command!r}; choose from {known}")
