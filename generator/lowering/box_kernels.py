"""Kernels for the masters of the box, and of the divergent triangles."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from .. import box, divergent
from ..geometry import Face
from ..masters import Let
from ..simplex import EDGES
from .face_kernels import read_face
from .master_kernels import read_edge
from .program import Kernel, Program, StagedKernel

FACTORED = "cplx *out, cplx *factor"


def finite_box() -> StagedKernel:
    program = Program(in_crowds=True)
    face = read_face(program, 4)
    edges = {pair: read_edge(program, f"edges[{i}].") for i, pair in enumerate(EDGES)}
    total, factor = box.finite_box(program.let, face, edges)
    program.output_all("out", [box.ZERO, box.ZERO, total])
    program.output("*factor", factor)
    summary = "T(0, -2) of a finite box, from eps^-2 to eps^0, with one factor apart."
    parameters = f"bool shared, const arguments *in, const factored_edge *edges, {FACTORED}"
    return program.staged_kernel("finite_box", summary, parameters)


def limit(formula: Callable[[Let, Face], divergent.Factored], size: int, summary: str) -> StagedKernel:
    program = Program(in_crowds=True)
    terms, factor = formula(program.let, read_face(program, size))
    program.output_all("out", terms)
    program.output("*factor", factor)
    return program.staged_kernel(formula.__name__, summary, f"bool shared, const arguments *in, {FACTORED}")


def suitability() -> Kernel:
    program = Program()
    face = Face(program.inputs("in->mass", 2), {(0, 1): program.input("in->invariant", "real")})
    program.output_all("out", box.suitability(face))
    summary = "Two terms whose difference is lambda."
    return program.kernel("kallen_terms", summary, "const edge_arguments *in, cplx *out")


def extrapolated() -> Kernel:
    program = Program()
    logs, values = program.inputs("logs", 3), program.inputs("values", 3)
    program.output_all("out", divergent.extrapolated(program.let, logs, values))
    summary = "T(0, -2) from eps^-2 to eps^0, from three values with F + delta and their log(delta)."
    return program.kernel("extrapolated_box", summary, "const cplx *logs, const cplx *values, cplx *out")


def kernels() -> Iterator[Kernel]:
    yield from (suitability(), extrapolated())


def masters() -> Iterator[StagedKernel]:
    yield finite_box()
    yield limit(divergent.collinear_box, 4, "The same if F vanishes on the edge 01, and Y_02 and Y_13 do not.")
    yield limit(divergent.soft_box, 4, "The same if vertex 0 is soft, between the massive vertices 1 and 3.")
    yield limit(divergent.collinear_triangle, 3, "The same for T(0, -1) of a triangle with F = 0 on the edge 01.")
    yield limit(divergent.soft_triangle, 3, "The same if vertex 0 is soft, between two massive vertices.")
