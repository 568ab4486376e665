"""Kernels for the slices and the descent of generator/expansions.py."""

from __future__ import annotations

from collections.abc import Iterator

import sympy

from .. import expansions
from ..functions import ExactSum, RealPart
from ..geometry import Face
from .face_kernels import read_face
from .master_kernels import read_edge
from .program import Kernel, Program


def slice_arguments() -> Kernel:
    program = Program()
    face = read_face(program, 3)
    program.output("out->invariant", expansions.curvature(face, program.inputs("span", 3, "real")), "real")
    program.output("out->mass[1]", expansions.value_at(face, program.inputs("end", 3, "real")))
    summary = "The edge that reaches the point `end` along the vector `span`."
    return program.kernel(
        "slice_arguments", summary, "const arguments *in, const real *end, const real *span, edge_arguments *out"
    )


def slice_factors() -> Kernel:
    program = Program()
    edge = read_edge(program)
    program.output("out[0]", expansions.inverse_from_roots(edge, [sympy.S.Zero, sympy.S.One]))
    program.output("out[1]", expansions.inverse_at_centre(edge))
    summary = "For 1 / F: the factor of the second root's G_n less the first's, and the value at the middle."
    return program.kernel("slice_factors", summary, "const factored_edge *edge, cplx *out")


def centred_coefficients() -> Kernel:
    program = Program()
    face = Face(program.inputs("in->mass", 2), {(0, 1): program.input("in->invariant", "real")})
    constant, *others = expansions.centred_coefficients(face)
    program.output_all("out", [ExactSum(*constant.as_ordered_terms()), *others])
    return program.kernel("centred_coefficients", "F in powers of tau.", "const edge_arguments *in, cplx *out")


def multiply_by_f() -> Kernel:
    program = Program()
    coefficients = [*program.inputs("f", 2), RealPart(program.input("f[2]"))]
    program.output("*out", sum(map(sympy.Mul, coefficients, program.inputs("moments", 3))))
    summary = "A moment with one more power of F, from three neighbours."
    return program.kernel("multiply_by_f", summary, "const cplx *f, const cplx *moments, cplx *out")


def descent_term(order: int) -> Kernel:
    program = Program()
    moments = [program.input(f"rows[{j}][n]") for j in range(order + 2)]
    term = program.let("term", expansions.descent_term(order, program.inputs("weight", 3, "real"), moments))
    program.output("sum[0]", program.input("sum[0]") + program.input("power") * term)
    summary = f"Adds one term of the descent at eps^{order}. `power` is that of Sum(u)."
    parameters = "const real *weight, cplx *const *rows, int n, cplx power, cplx *sum"
    return program.kernel(f"descent_term_{order}", summary, parameters)


def kernels() -> Iterator[Kernel]:
    yield from (slice_arguments(), slice_factors(), centred_coefficients(), multiply_by_f(), *map(descent_term, (0, 1)))
