"""Some functions of SymPy tell an expression nothing of what they are about to do with it. The stack does."""

from __future__ import annotations

import sys
from collections.abc import Callable
from types import FrameType
from typing import Any


def running_call(function: Callable[..., Any]) -> FrameType | None:
    """The innermost frame of `function` among the callers."""
    frame: FrameType | None = sys._getframe()
    while frame and frame.f_code is not function.__code__:
        frame = frame.f_back
    return frame
