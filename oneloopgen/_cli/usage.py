"""How the command reports a mistake."""

from __future__ import annotations

import argparse
import sys
from typing import NoReturn


class UsageError(Exception):
    """A mistake in the command line."""


class IncompleteError(Exception):
    """The command was right and has printed what it could, but a part of the work could not be done."""


def say(message: str) -> None:
    print("oneloopgen:", *message.split(), file=sys.stderr)


class Parser(argparse.ArgumentParser):
    """Raises in place of printing the usage. Abbreviated flags are refused, since a new flag could break them."""

    def __init__(self, command: str, description: str, usage: str | None = None) -> None:
        super().__init__(f"oneloopgen {command}", usage, description, allow_abbrev=False)

    def error(self, message: str) -> NoReturn:
        raise UsageError(message)
