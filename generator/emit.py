"""Mirrors templates/ into the library's files: `x.j2` is rendered to `x`, and the others are copied.

C files move to the top of src/, so that src/*.c is the whole library for any build system.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from pathlib import Path

import jinja2

from . import continuation, dropin, simplex
from .lowering import (
    box_kernels,
    bundles,
    case_kernels,
    constants,
    expansion_kernels,
    face_kernels,
    many_leg_kernels,
    master_kernels,
    real_kernels,
    recipe,
    step_kernels,
    tensor_kernels,
)
from .normalisation import LOG_NORMS
from .units import UNITS

TEMPLATES = Path(__file__).parent.parent / "templates"
# The limits of oneloopgen.h.
RANKS = range(41)
POWERS = range(1, 25)


def by_size(kernels: Callable[[int], Iterable[object]]) -> dict[int, list[object]]:
    return {size: list(kernels(size)) for size in simplex.SIZES}


def rendered(max_rank: int, max_power: int, progress: Callable[[str], None]) -> dict[str, str]:
    for name, value, allowed in (("rank", max_rank, RANKS), ("power", max_power, POWERS)):
        if value not in allowed:
            raise ValueError(f"the generated {name} must be from {allowed[0]} to {allowed[-1]}, not {value}")
    # B to rank 2 has straight code of its own in every library.
    unrolled = max(max_rank, 2)
    stages: dict[str, tuple[str, Callable[[], object]]] = {
        "face_kernels": ("the geometry of each face", lambda: by_size(face_kernels.kernels)),
        "step_kernels": ("the steps of the recursion", lambda: by_size(step_kernels.steps)),
        "master_kernels": ("the master integrals", lambda: list(master_kernels.kernels())),
        "box_kernels": ("what chooses among the boxes", lambda: list(box_kernels.kernels())),
        "box_masters": ("the boxes and the divergent triangles", lambda: list(box_kernels.masters())),
        "cases": ("each case of the divergent scalars", case_kernels.all_cases),
        "real_kernels": ("the masters for real masses", lambda: list(real_kernels.kernels())),
        "moment_kernels": ("the moments on an edge", lambda: list(master_kernels.moment_kernels())),
        "expansion_kernels": ("the expansions", lambda: list(expansion_kernels.kernels())),
        "tensor_tables": (f"the tensors up to rank {max_rank}", lambda: list(tensor_kernels.tables(unrolled))),
        "many_legs": ("the reduction of five legs and more", many_leg_kernels.context),
        "recipes": (f"the rows up to rank {recipe.RANK}", recipe.recipes),
        "numbers": ("the series coefficients", lambda: constants.tables(unrolled)),
    }
    context: dict[str, object] = {"max_rank": max_rank, "max_power": max_power, "norms": list(LOG_NORMS)}
    context |= {"simplex": simplex, "at_once": bundles.AT_ONCE, "continuation": continuation, "dropin": dropin}
    context["layout"] = recipe
    context["command"] = f"build.py generate --rank {max_rank} --power {max_power}"
    for number, (key, (title, stage)) in enumerate(stages.items(), 1):
        progress(f"[{number}/{len(stages)}] deriving {title}")
        context[key] = stage()
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        undefined=jinja2.StrictUndefined,
        keep_trailing_newline=True,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    files = {unit.file: environment.get_template("_unit.c.j2").render(unit=unit) for unit in UNITS}
    for path in sorted(TEMPLATES.rglob("*")):
        name = path.relative_to(TEMPLATES).as_posix()
        # A leading underscore marks templates that are no file of their own.
        if path.is_dir() or path.name.startswith(("_", ".")):
            continue
        is_template = path.suffix == ".j2"
        text = environment.get_template(name).render(context) if is_template else path.read_text(encoding="utf-8")
        name = name.removesuffix(".j2")
        files[f"src/{Path(name).name}" if name.startswith("src/") and name.endswith(".c") else name] = text
    return files
