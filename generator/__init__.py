"""Derives the one-loop integrals with SymPy and writes them as a C library.

relations, geometry, masters and the rest     the mathematics: symbols in, expressions out
lowering                                      expressions in, kernels out, by common-subexpression elimination
emit                                          kernels and templates/ in, the files of generated/ out
"""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

DEFAULT_RANK = 6
DEFAULT_POWER = 3

Progress = Callable[[str], None]


def render(
    max_rank: int = DEFAULT_RANK, max_power: int = DEFAULT_POWER, progress: Progress | None = None
) -> dict[str, str]:
    """The text of every file of the library, by its relative path."""
    # Algebraic calls import the mathematics alone, and should not wait for Jinja.
    from .emit import rendered

    return rendered(max_rank, max_power, progress or (lambda line: None))


def generate(
    folder: Path, max_rank: int = DEFAULT_RANK, max_power: int = DEFAULT_POWER, progress: Progress | None = None
) -> None:
    """Writes the library into `folder`. Files that are already right keep their dates."""
    for name, text in render(max_rank, max_power, progress).items():
        path = Path(folder) / name
        if not path.exists() or path.read_bytes() != text.encode():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(text.encode())
