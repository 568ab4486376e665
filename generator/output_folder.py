"""Writes the library into a folder without losing anybody's work.

A record in the folder holds the hash of each file that was written, in the format of sha256sum. A file may be
replaced or removed only while it has that hash. Version 1.0.0 left no record, so its hashes lie beside this file.
"""

from __future__ import annotations

import hashlib
import warnings
from collections.abc import Mapping
from pathlib import Path

RECORD = ".oneloopgen.sha256"
FIRST_RECORD = Path(__file__).with_name("written-by-1.0.0.sha256")
# What version 1.0.0 wrote here depends on the rank and the power, and FIRST_RECORD knows only their defaults.
FIRST_FORMULAS = "src/formulas/"
FIRST_SETTINGS = "src/formulas/range.h"
NAMED_AT_MOST = 5

Entry = tuple[str, str]  # a file's name and its hash


def write_files(folder: Path, texts: Mapping[str, str], disposable: bool) -> None:
    """Checks every file before it touches any. Changes to the files of a `disposable` folder are not protected."""
    wanted = {(name, digest(text.encode())) for name, text in texts.items()}
    has_record = (folder / RECORD).exists()
    recorded = read_record(folder / RECORD if has_record else FIRST_RECORD)
    found = {(name, state_of(folder / name)) for name, _ in wanted | recorded if is_taken(folder / name)}
    foreign = set() if disposable else {name for name, _ in found - wanted - recorded}
    doubtful = set()
    if not has_record and FIRST_SETTINGS in foreign:
        doubtful = {name for name in foreign & dict(recorded).keys() if name.startswith(FIRST_FORMULAS)}
        foreign -= doubtful
    if in_the_way := foreign & texts.keys():
        raise FileExistsError(
            f"nothing was written, because these files in {folder} have been changed or were not generated: "
            f"{listed(in_the_way)}. Move them away, or choose another folder"
        )

    folder.mkdir(parents=True, exist_ok=True)
    if doubtful:
        backup = set_aside(folder, doubtful)
        warnings.warn(f"{backup} keeps the old formulas, since nothing tells whether they were changed", stacklevel=3)
    # Both versions of each file count until the end, so that an interrupted run can be repeated.
    write_record(folder, recorded | wanted)
    for name in {name for name, _ in found} - texts.keys() - foreign - doubtful:
        remove(folder, name)
    for name, _ in wanted - found:
        replace(folder / name, texts[name].encode())
    write_record(folder, wanted)
    if foreign:
        message = f"these changed files were kept, but are no longer part of the library: {listed(foreign)}"
        warnings.warn(message, stacklevel=3)


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def is_taken(path: Path) -> bool:
    return path.exists() or path.is_symlink()


def state_of(path: Path) -> str:
    """A folder or a link has no hash, since we write neither."""
    return digest(path.read_bytes()) if path.is_file() and not path.is_symlink() else ""


def listed(names: set[str]) -> str:
    more = len(names) - NAMED_AT_MOST
    return ", ".join(sorted(names)[:NAMED_AT_MOST]) + (f" and {more} more" if more > 0 else "")


def read_record(path: Path) -> set[Entry]:
    """A damaged line vouches for no file, and neither does one that leads out of the folder."""
    lines = (line.partition("  ") for line in path.read_text(encoding="utf-8", errors="replace").splitlines())
    return {
        (name, hashed)
        for hashed, _, name in lines
        if hashed and name and not Path(name).is_absolute() and ".." not in Path(name).parts
    }


def write_record(folder: Path, entries: set[Entry]) -> None:
    replace(folder / RECORD, "".join(f"{hashed}  {name}\n" for name, hashed in sorted(entries)).encode())


def replace(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_name(f".{path.name}.part")
    unfinished.write_bytes(content)
    unfinished.replace(path)


def remove(folder: Path, name: str) -> None:
    """The file goes, and with it the folders that it leaves empty."""
    (folder / name).unlink()
    for parent in Path(name).parents[:-1]:
        if not any((folder / parent).iterdir()):
            (folder / parent).rmdir()


def set_aside(folder: Path, names: set[str]) -> Path:
    backup = folder / "replaced"
    while is_taken(backup):
        backup = backup.with_name(f"{backup.name}_")
    for name in names:
        (backup / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).rename(backup / name)
    return backup
