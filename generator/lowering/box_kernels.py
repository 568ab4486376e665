"""Kernels for the masters of the box, and of the divergent triangles."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import combinations_with_replacement

from .. import box, divergent
from ..functions import LogBelow, Spoiled
from ..geometry import Face
from ..masters import Let
from .face_kernels import read_face
from .program import Kernel, Program, StagedKernel

FACTORED = "cplx *out, cplx *factor"


def open_box() -> list[StagedKernel]:
    program = Program(in_crowds=True)
    let, face = program.let, read_face(program, 4)
    found = box.forms(let, face)
    log_masses = [let("log_mass", LogBelow(mass)) for mass in face.masses]
    program.output_all("out->log_mass", log_masses)
    for i in (0, 2, 3):
        for k in (k for k in face.vertices if k != i or not i):
            program.output(f"out->h[{4 * i + k}]", found.h[i][k])
            program.output(f"out->log_h[{4 * i + k}]", LogBelow(found.h[i][k]))

    def pole(i: int, *pair: int) -> box.Line:
        return box.pole_on(let, [found.h[i][k] for k in pair], [LogBelow(found.h[i][k]) for k in pair])

    poles, masses = [pole(2, 0, 1), pole(3, 0, 1)], box.Line(face.masses[:2], log_masses[:2], box.ZERO)
    a = box.Line([box.ONE, found.t], [box.ZERO, found.log_t], -found.log_t)
    share = box.edge_share(let, face.invariant(0, 1), masses, poles, a)
    program.output("out->base", Spoiled(found.lost, share))
    program.output_all("out->base_fall", [line.fall for line in poles])
    program.output("out->far_fall", pole(0, 2, 3).fall)
    program.output("out->t", found.t)
    program.output_all("out->log_a", a.logs)
    for i, j in combinations_with_replacement(face.vertices, 2):
        program.output(f"out->y[{i}][{j}]", found.y[i][j])
    program.output("out->det", found.det)
    program.output_all("out->v", found.v)
    program.output("out->factor", 1 / (4 * found.root))
    summary = "The linear forms of a finite box, and the share of its edge 01."
    parameters = "bool shared, const arguments *in, box_parts *restrict out"
    return [program.staged_kernel("open_box" + "_quick" * quick, summary, parameters, quick) for quick in (False, True)]


def side_share() -> list[Kernel]:
    program = Program()
    masses, *poles = ([program.inputs(f"in->{part}[{i}]", 2) for part in ("end", "log")] for i in range(3))
    lines = [box.pole_on(program.let, *pole) for pole in poles]
    s, log_a = program.input("in->invariant", "real"), program.input("in->log_a")
    program.output("out[0]", box.edge_share(program.let, s, box.Line(masses[0], masses[1], box.ZERO), lines, log_a))
    program.output("out[1]", lines[0].fall)
    program.output("out[2]", lines[1].fall)
    return program.both_kernels(
        "side_share", "The share of one side, and the falls of its two h.", "const box_side *in, cplx *out"
    )


def turns() -> Kernel:
    program = Program()
    for face in range(4):
        falls = {(0, 1): program.input(f"in->base_fall[{face % 2}]"), (2, 3): program.input("in->far_fall")}
        falls |= {pair: program.input(f"in->side[{1 + face // 2}][{i}]") for i, pair in enumerate(box.SIDES)}
        program.output(f"out[{face}]", box.turns_of(face, falls))
    return program.kernel("box_turns", "The change of log h round each face.", "const box_parts *in, cplx *out")


def windings() -> Iterator[Kernel]:
    for name in ("tip", "flank"):
        program = Program()
        # The vertex i of the face is the box's vertex i + (face <= i).
        places = [f"[{i} + (face <= {i})]" for i in range(3)]
        y = [[program.input(f"in->y{places[min(i, j)]}{places[max(i, j)]}") for j in range(3)] for i in range(3)]
        level = box.level_of(program.let, y, program.input("in->det"), program.input("in->v[face]"))
        if name == "tip":
            log_a = program.input("in->log_a[1 - face]")
        else:
            h = [program.input(f"in->h[4 * face + {k}]") for k in (0, 1, "5 - face")]
            log_a = box.log_a_at_zero(program.let, h, program.input("in->t"), program.input("in->log_a[1]"))
        program.output("*out", box.winding(program.let, program.input("turns"), level, log_a))
        summary = f"The integral of log K dlog h round the face {'0 or 1' if name == 'tip' else '2 or 3'}."
        yield program.kernel(f"{name}_winding", summary, "const box_parts *in, int face, cplx turns, cplx *out")


def total() -> Kernel:
    program = Program()
    parts = program.input("in->base"), program.inputs("in->side[0]", 4), program.inputs("windings", 4)
    program.output("*out", box.total_of(*parts))
    summary = "T(0, -2) of a finite box, without its factor."
    return program.kernel("box_total", summary, "const box_parts *in, const cplx *windings, cplx *out")


def limit(formula: Callable[[Let, Face], divergent.Factored], size: int, summary: str) -> StagedKernel:
    program = Program(in_crowds=True)
    terms, divisor = formula(program.let, read_face(program, size))
    program.output_all("out", terms)
    program.output("*factor", 1 / program.let("divisor", divisor))
    return program.staged_kernel(formula.__name__, summary, f"bool shared, const arguments *in, {FACTORED}")


def suitability() -> Kernel:
    program = Program()
    face = Face([program.input("first[0]"), program.input("second[0]")], {(0, 1): program.input("s[0]", "real")})
    program.output_all("out", box.suitability(face))
    summary = "Two terms whose difference is lambda."
    return program.kernel("kallen_terms", summary, "const real *s, const cplx *first, const cplx *second, cplx *out")


def extrapolated() -> Kernel:
    program = Program()
    logs, values = program.inputs("logs", 3), program.inputs("values", 3)
    program.output_all("out", divergent.extrapolated(program.let, logs, values))
    summary = "T(0, -2) from eps^-2 to eps^0, from three values with F + delta and their log(delta)."
    return program.kernel("extrapolated_box", summary, "const cplx *logs, const cplx *values, cplx *out")


def kernels() -> Iterator[Kernel]:
    yield from (*side_share(), turns(), *windings(), total(), suitability(), extrapolated())


def masters() -> Iterator[StagedKernel]:
    yield from open_box()
    yield limit(divergent.collinear_box, 4, "The same if F vanishes on the edge 01, and Y_02 and Y_13 do not.")
    yield limit(divergent.soft_box, 4, "The same if vertex 0 is soft, between the massive vertices 1 and 3.")
    yield limit(divergent.collinear_triangle, 3, "The same for T(0, -1) of a triangle with F = 0 on the edge 01.")
    yield limit(divergent.soft_triangle, 3, "The same if vertex 0 is soft, between two massive vertices.")
