"""The stored library: where its files are, writing them, and taking rules from them."""

from __future__ import annotations

import os
import uuid
from collections.abc import Sequence
from functools import lru_cache
from itertools import product
from pathlib import Path

import oneloopgen

from .._generator.algebraic.rules import Integral, Rule, Rules, derived
from .._generator.relations import Coefficient, coefficients
from .fileformat import DamagedError, StoredIntegral, encoded, file_name


def library_folder() -> Path | None:
    folder = oneloopgen.LibPath
    if folder is not None and not isinstance(folder, (str, os.PathLike)):
        raise TypeError(f"LibPath must be a path or None, not {folder!r}")
    return None if folder is None else Path(folder).expanduser()


@lru_cache(maxsize=64)
def decoded(content: bytes, coefficient: Coefficient, powers: tuple[int, ...], path: Path) -> StoredIntegral:
    return StoredIntegral(content, coefficient, powers, path)


def loaded(folder: Path, coefficient: Coefficient, powers: Sequence[int]) -> StoredIntegral:
    path = folder / file_name(coefficient, powers)
    return decoded(path.read_bytes(), coefficient, tuple(powers), path)


def rules_for(wanted: Sequence[Coefficient], powers: Sequence[int]) -> Rules:
    """From the library if LibPath is set. One-point functions need no rules, and it holds none for boxes."""
    folder = library_folder()
    if folder is None or len(powers) not in (2, 3):
        return derived
    homes: dict[tuple[str, Integral], StoredIntegral] = {}
    for coefficient in wanted:
        try:
            stored = loaded(folder, coefficient, powers)
        except FileNotFoundError:
            call = f"OneLoopLib{len(powers)}Pt({max(c.rank for c in wanted)}, {max(powers)})"
            raise FileNotFoundError(
                f"the library in LibPath lacks {folder / file_name(coefficient, powers)}. "
                f"Make it with {call}, or set LibPath = None to derive the integral directly"
            ) from None
        homes.update(dict.fromkeys(stored.entries, stored))

    def rules(case: str, integral: Integral) -> Rule:
        return homes[case, integral].rule(case, integral)

    return rules


def write_library(legs: int, rank: int, power: int) -> Path:
    from tqdm.auto import tqdm

    folder = library_folder() or Path.cwd()
    folder.mkdir(parents=True, exist_ok=True)
    integrals = list(product(coefficients(legs, rank), product(range(1, power + 1), repeat=legs)))
    for coefficient, powers in tqdm(integrals, desc=f"OneLoopLib{legs}Pt", unit="integral"):
        try:
            loaded(folder, coefficient, powers).check_rules()
        except (FileNotFoundError, DamagedError):
            write_atomically(folder / file_name(coefficient, powers), encoded(coefficient, powers))
    return folder


def write_atomically(path: Path, content: bytes) -> None:
    draft = path.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, path)
    finally:
        draft.unlink(missing_ok=True)
