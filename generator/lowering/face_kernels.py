"""Kernels for the geometry of a face: its determinants, and the weights that each step of the recursion needs."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial, reduce
from itertools import combinations, combinations_with_replacement

import sympy
from sympy import Expr, Matrix

from .. import geometry, masters
from ..box import twice_y
from ..functions import Best, ExactSum, Kallen
from ..geometry import Face
from ..simplex import edges
from .program import Kernel, Program


def read_face(program: Program, size: int) -> Face:
    invariants = program.inputs("in->invariant", len(edges(size)), "real")
    return Face(program.inputs("in->mass", size), dict(zip(edges(size), invariants, strict=True)))


def read_matrix(program: Program, name: str, size: int, kind: str = "complex") -> list[list[Expr]]:
    return [program.inputs(f"{name}[{i}]", size, kind) for i in range(size)]


def exactly(polynomial: Expr) -> Expr:
    """A polynomial in the arguments, through the primitives that do not suffer from its cancellations."""
    symbols = sorted(polynomial.free_symbols, key=str)
    if len(symbols) != 3:
        return polynomial
    if sympy.expand(polynomial + geometry.kallen(*symbols)) == 0:
        return -Kallen(*symbols)
    return ExactSum(*polynomial.as_ordered_terms())


def gram_and_directions(let: masters.Let, face: Face) -> tuple[Expr, Matrix]:
    """Beyond a triangle, each is the best of its views from several vertices. One of these sees an exact zero if a
    momentum vanishes."""
    if len(face.masses) <= 3:
        gram = let("gram", exactly(face.gram))
        return gram, face.directions.applyfunc(lambda entry: let("direction", exactly(entry)))

    def product(origin: int, i: int, j: int) -> Expr:
        return let("product", exactly(face.product(origin, i, j)))

    def direction(i: int, j: int) -> Expr:
        others = [k for k in face.vertices if k not in (i, j)]
        if i == j:
            return let("direction", exactly(face.part(others).gram))
        views = (geometry.cofactor(partial(product, o), i, j, [k for k in others if k != o]) for o in others)
        return let("direction", reduce(Best, views))

    directions = Matrix([[direction(min(i, j), max(i, j)) for j in face.vertices] for i in face.vertices])
    views = (
        sum(product(origin, i, j) * directions[i, j] for j in face.vertices if j != origin)
        for origin, i in combinations(face.vertices, 2)
    )
    return let("gram", reduce(Best, views)), directions


def determinants(size: int) -> list[Kernel]:
    program = Program()
    let, face = program.let, read_face(program, size)
    gram, directions = gram_and_directions(let, face)
    rises = [[let(f"rise_{i}{j}", exactly(face.rise(i, j))) for j in face.vertices] for i in face.vertices]
    seen = [
        [
            let(f"stationary_{i}_from_{origin}", x)
            for i, x in enumerate(geometry.stationary(gram, directions, row, origin))
        ]
        for origin, row in enumerate(rises)
    ]
    if size == 2:
        cayley = -masters.edge_kallen(let, face.invariant(0, 1), *face.masses)
    else:
        cayley = reduce(Best, map(geometry.cayley, [gram] * size, face.masses, rises, seen))
    program.output("out->gram", gram, "real")
    program.output("out->cayley", cayley)
    for i in face.vertices:
        others = [seen[origin][i] for origin in face.vertices if origin != i]
        program.output(f"out->stationary[{i}]", reduce(Best, others or seen[i]))
        program.output_all(f"out->direction[{i}]", directions.row(i), "real")
        program.output_all(f"out->rise[{i}]", rises[i])
    summary = "Gram, Cayley = 2 Gram F*, Gram times x* and the directions v, and the slopes of F along the edges."
    kernels = program.both_kernels(f"determinants_{size}", summary, "const arguments *in, determinants *out")
    return kernels if size == 3 else kernels[:1]


def centre(size: int) -> Kernel:
    program = Program()
    inverse = program.let("inverse", 1 / program.input("in->gram", "real"))
    program.output("out->value", program.input("in->cayley") * inverse / 2)
    program.output_all("out->stationary", [x * inverse for x in program.inputs("in->stationary", size)])
    directions = read_matrix(program, "in->direction", size, "real")
    for i, j in [*combinations(range(size), 2), *((i, i) for i in range(size))]:
        program.output(f"out->direction[{i}][{j}]", directions[i][j] * inverse, "real")
        program.output(f"out->direction[{j}][{i}]", directions[i][j] * inverse, "real")
    return program.kernel(
        f"centre_{size}", "Gram != 0: F*, x* and the directions v.", "const determinants *in, centre *out"
    )


def descent(size: int) -> Kernel:
    program = Program()
    inverse = program.let("inverse", 1 / program.input("in->cayley"))
    program.output("out->total", program.input("in->gram", "real") * inverse)
    program.output_all("out->u", [x * inverse for x in program.inputs("in->stationary", size)])
    summary = "Cayley != 0: the u with 2 Y u = (1, ..., 1), and its sum."
    return program.kernel(f"descent_{size}", summary, "const determinants *in, descent *out")


def slopes(size: int) -> Kernel:
    program = Program()
    v, inverse = program.inputs("v", size, "real"), program.let("inverse", 1 / program.input("pivot", "real"))
    program.output_all("out->v", [component * inverse for component in v], "real")
    rises = Matrix(read_matrix(program, "in->rise", size)).multiply_elementwise(sympy.ones(size) - sympy.eye(size))
    program.output_all("out->slope", [geometry.slope(rises.row(i), v) * inverse for i in range(size)])
    summary = "The direction v / pivot, and the slope of F along it at each vertex."
    return program.kernel(f"slopes_{size}", summary, "const determinants *in, const real *v, real pivot, slopes *out")


def linear_descent(size: int) -> Kernel:
    program = Program()
    inverse = program.let("inverse", 1 / program.input("slope"))
    program.output("out->total", sympy.S.Zero)
    program.output_all("out->u", [component * inverse for component in program.inputs("in->v", size, "real")])
    summary = "Gram = 0, and F rises along v with `slope`: the u with 2 Y u = (1, ..., 1)."
    return program.kernel(f"linear_descent_{size}", summary, "const slopes *in, cplx slope, descent *out")


def bends(size: int) -> Kernel:
    program = Program()
    first, *others = program.inputs("in->slope", size)
    program.output_all(
        "out", [sympy.S.Zero, *((slope - first) * program.let("inverse", 1 / first) for slope in others)]
    )
    summary = "How the slopes along a direction differ from that at vertex 0."
    return program.kernel(f"bends_{size}", summary, "const slopes *in, cplx *out")


def edge_rise() -> Kernel:
    program = Program()
    program.output("*out", exactly(read_face(program, 2).rise(0, 1)))
    return program.kernel("edge_rise", "The slope of F at the start of an edge.", "const arguments *in, cplx *out")


def inverse(size: int) -> Kernel:
    program = Program()
    let, face = program.let, read_face(program, size)
    cayley = program.input("face->cayley")
    factor = let("factor", 1 / cayley)
    vertices, m = face.vertices, face.masses
    y = [[2 * m[i] if i == j else let("y", twice_y(face, i, j)) for j in vertices] for i in vertices]
    minors = geometry.Minors(let, y, lambda i, j: -masters.edge_kallen(let, face.invariant(i, j), m[i], m[j]))
    for i, j in combinations_with_replacement(vertices, 2):
        program.output(f"out->entry[{i}][{j}]", minors.adjugate(i, j) * factor)
    program.output_all("out->sum", [x * factor for x in program.inputs("face->stationary", size)])
    summary = "Cayley != 0: the upper half of the inverse of 2 Y, and the sums of its rows."
    parameters = "const arguments *in, const determinants *face, inverse_matrix *out"
    return program.kernel(f"inverse_{size}", summary, parameters)


def twin_slice(size: int) -> Kernel:
    program = Program()
    whole, t = read_face(program, size), program.input("t", "real")
    face = whole.sliced(t, lambda slope: program.let("slope", exactly(slope)))
    program.output_all("out->mass", face.masses)
    program.output_all("out->invariant", [face.invariant(*pair) for pair in edges(size - 1)], "real")
    summary = "The face through the point at t along the edge 01, and the other vertices."
    return program.kernel(f"slice_{size}", summary, "const arguments *in, real t, arguments *out")


def kernels(size: int) -> Iterator[Kernel]:
    yield from (*determinants(size), centre(size), descent(size))
    if size > 1:
        yield from (slopes(size), linear_descent(size), edge_rise() if size == 2 else bends(size), inverse(size))
    if size > 2:
        yield twin_slice(size)
