"""Links drivers/timer.c to each installed library, and runs the programs that result."""

from __future__ import annotations

import os
import shlex
import subprocess
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from generator.units import WIDTHS
from oneloopgen import _paths

from .workloads import Row

DRIVERS = Path(__file__).resolve().parent / "drivers"


class BenchmarkError(Exception):
    """A library is missing, or a timing program failed."""


@dataclass(frozen=True)
class Peer:
    name: str
    adapter: str
    interface: str  # its header or Fortran module
    library: str
    covers: Callable[[Row], bool]


PEERS = (
    Peer("LoopTools", "looptools.c", "clooptools.h", "ooptools", lambda row: row.rank <= 4 and row.legs <= 4),
    Peer("COLLIER", "collier.f90", "collier.mod", "collier", lambda row: True),
    Peer("OneLOop", "oneloop.f90", "avh_olo.mod", "avh_olo", lambda row: row.legs == 2 or row.rank == 0),
    Peer("QCDLoop", "qcdloop.cpp", "qcdloop/qcdloop.h", "qcdloop", lambda row: row.rank == 0),
)


@dataclass(frozen=True)
class Program:
    path: Path

    def time(
        self, points: Path, row: Row, seconds: float, settings: Sequence[object] = (), values: Path | None = None
    ) -> float:
        """The seconds per point of the best pass. With `values`, it saves the finite parts there instead."""
        report = self.path.with_suffix(".seconds")
        report.unlink(missing_ok=True)
        shape = (row.legs, row.rank, len(row.groups))
        _run([self.path, points, *shape, seconds, report, values or "-", *settings], self.path.parent)
        if not report.exists():  # Fortran's STOP exits with zero
            raise BenchmarkError(f"{self.path.name} stopped early on {row.key}")
        return float(report.read_text())


def c_compiler() -> list[str]:
    return shlex.split(os.environ.get("CC", "cc"))


def link_yardstick(folder: Path) -> Program:
    return _link(folder, c_compiler(), "yardstick", [DRIVERS / "yardstick.c"])


def link_dilogarithms(folder: Path, width: str) -> Program:
    lanes, instructions = WIDTHS[width]
    flags = [f"-DLANES={lanes}", "-ffp-contract=off", *(f"-m{name}" for name in instructions.split(","))]
    flags += [f"-I{DRIVERS.parents[2] / 'generated' / part}" for part in ("include", "src")]
    return _link(folder, c_compiler(), "dilogarithms", [*flags, DRIVERS / "dilogarithms.c"])


def link_ours(folder: Path) -> Program:
    inputs = [*_paths.compile_flags(), DRIVERS / "oneloopgen.c", *_paths.link_flags(static=True)]
    return _link(folder, c_compiler(), "oneloopgen", inputs)


def link_peer(folder: Path, peer: Peer, installed: Path) -> Program:
    include = _find(installed, peer.interface).parents[peer.interface.count("/")]
    library = _find(installed, *(f"lib{peer.library}.{kind}" for kind in ("a", "so", "dylib")))
    shared = [DRIVERS / "driver.f90"] if peer.adapter.endswith(".f90") else []
    inputs = [f"-I{include}", *shared, DRIVERS / peer.adapter, library, f"-Wl,-rpath,{library.parent}", "-pthread"]
    inputs += ["-lstdc++"] * peer.adapter.endswith(".cpp")
    return _link(folder, shlex.split(os.environ.get("FC", "gfortran")), peer.name.lower(), inputs)


def _find(folder: Path, *names: str) -> Path:
    for name in names:
        for pattern in (name, f"*/{name}", f"*/*/{name}"):
            if found := sorted(folder.resolve().glob(pattern)):
                return found[0]
    raise BenchmarkError(f"there is no {names[0]} in {folder}")


def _link(folder: Path, compiler: list[str], name: str, inputs: Sequence[object]) -> Program:
    _run([*compiler, "-O2", "-o", folder / name, DRIVERS / "timer.c", *inputs, "-lm"], folder)
    return Program(folder / name)


def _run(command: Sequence[object], folder: Path) -> None:
    words = [str(word) for word in command]
    try:
        # The peers print a banner and many warnings, which cost them least when they go nowhere.
        done = subprocess.run(words, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    except OSError as failure:
        raise BenchmarkError(f"cannot run {words[0]}: {failure.strerror}") from None
    if done.returncode:
        raise BenchmarkError(f"{shlex.join(words)} ended with status {done.returncode}\n{done.stderr[-2000:]}")
