"""Derives the one-loop integrals with SymPy and writes them as a C library.

relations, geometry, masters and the rest     the mathematics: symbols in, expressions out
lowering                                      expressions in, kernels out, by common-subexpression elimination
emit                                          kernels and templates/ in, the files of generated/ out
output_folder                                 those files in, a folder brought up to date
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
    folder: Path,
    max_rank: int = DEFAULT_RANK,
    max_power: int = DEFAULT_POWER,
    progress: Progress | None = None,
    disposable: bool = False,
) -> None:
    """Writes the library into `folder`, and removes what is no longer part of it. Right files keep their dates.

    FileExistsError if that would replace somebody's work, unless the folder is `disposable`.
    """
    from .output_folder import write_files

    write_files(Path(folder), render(max_rank, max_power, progress), disposable)
