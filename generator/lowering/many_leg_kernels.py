"""The kernels of templates/src/components, which reduces loops with five legs or more to boxes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from math import factorial, prod
from operator import add

import sympy
from sympy import Expr, Symbol

from .. import many_legs, relations
from ..many_legs import PENTAGON, polynomial_of, terms_of
from ..relations import Entry, Step, eps
from .face_kernels import read_face
from .program import Kernel, Program


def gap() -> Kernel:
    p = Program()
    ends = zip(p.inputs("from", 4, "real"), p.inputs("to", 4, "real"), strict=True)
    vector = [p.let(f"gap{mu}", end - start) for mu, (start, end) in enumerate(ends)]
    p.output("*square", many_legs.square(vector), "real")
    parameters = "const real *from, const real *to, real *square"
    return p.kernel("square_of_gap", "The invariant between two momenta.", parameters)


def propagator() -> Kernel:
    p = Program()
    terms = many_legs.propagator(p.inputs("k", 4, "real"), p.input("square", "real"), p.input("mass"))
    p.output_all("terms", terms)
    summary = "A propagator as the weights of 1, l^2 and the components of l."
    return p.kernel("propagator_terms", summary, "const real *k, real square, cplx mass, cplx *terms")


def product() -> Kernel:
    p = Program()
    p.output("*twice", many_legs.twice_product(p.input("first"), p.input("second"), p.input("between", "real")))
    summary = "2 p.q from two squares and the square between them, or 2 Y_ij from two masses."
    return p.kernel("twice_product", summary, "cplx first, cplx second, real between, cplx *twice")


def determinant(size: int) -> Kernel:
    p = Program()
    rows = [[p.input(f"y[{min(i, j)}][{max(i, j)}]") for j in range(size)] for i in range(size)]
    p.output("*determinant", many_legs.determinant(rows))
    summary = f"The determinant of a symmetric matrix of size {size}, from its upper half."
    return p.kernel(f"symmetric_determinant_{size}", summary, "cplx (*y)[4], cplx *determinant")


def pentagon_sums() -> Kernel:
    p = Program()
    momenta = [p.inputs(f"k[{i}]", 4, "real") for i in PENTAGON]
    u = [p.inputs(f"u[{i}]", 4) for i in PENTAGON]
    drift = terms_of(many_legs.drift(p.inputs("b", 5), momenta), 1)
    drift = [p.let(f"drift{mu}", term) for mu, term in enumerate(drift)]
    p.output_all("drift", drift)
    p.output_all("spread", terms_of(many_legs.spread(u, momenta), 2))
    p.output_all("rational", terms_of(many_legs.rational_weight(polynomial_of(drift, 1)), 1))
    parameters = "const real *const *k, const cplx *b, cplx (*u)[4], cplx *drift, cplx *spread, cplx *rational"
    return p.kernel("pentagon_sums", "b.a, a.u - h, and the weight of the rational term.", parameters)


def box_weights() -> Kernel:
    p = Program()
    drift, spread = polynomial_of(p.inputs("drift", 4), 1), polynomial_of(p.inputs("spread", 10), 2)
    weights = many_legs.box_weights(p.input("b"), p.inputs("u", 4), drift, spread)
    for degree, weight in enumerate(weights):
        p.output_all(f"weights[{degree}]", terms_of(weight, degree))
    parameters = "cplx b, const cplx *u, const cplx *drift, const cplx *spread, cplx (*weights)[10]"
    return p.kernel("box_weights", "The weights of one box in a pentagon, by their degree in n.", parameters)


def recursion(size: int) -> Kernel:
    p = Program()
    found = many_legs.recursion(p.let, read_face(p, size), [p.inputs(f"in->k[{i}]", 4, "real") for i in range(size)])
    p.output_all("out->drift", terms_of(found.drift, 1))
    for i, slope in enumerate(found.slopes):
        p.output_all(f"out->slopes[{i}]", terms_of(slope, 1))
    p.output_all("out->projector", (p.let("projector", 2 * t) for t in terms_of(found.projector / 2, 2)))
    p.output("out->value", found.value)
    p.output_all("out->shares", found.shares)
    summary = f"The weights with which a face of {size} vertices follows from its scalar and its own faces."
    return p.kernel(f"recursion_{size}", summary, "const face_kinematics *in, recursion_weights *out")


def kernels() -> Iterator[Kernel]:
    yield from (gap(), propagator(), product(), pentagon_sums(), box_weights())
    yield from map(determinant, (2, 3, 4))


@dataclass(frozen=True)
class PentagonStep:
    """Each term is a weight, an entry, and p and q of a factor p + q eps. So is the divisor such a factor."""

    name: str
    summary: str
    terms: list[tuple[str, str, str]]
    divisor: str


def in_eps(polynomial: Expr) -> str:
    return ", ".join(str(sympy.expand(polynomial).coeff(eps, power)) for power in (0, 1))


def lowered(name: str, summary: str, step: Step, table: str = "entry") -> PentagonStep:
    """The step's indices count from the argument n, which holds one of them in each hexadecimal digit."""

    def call(entry: Entry) -> str:
        shift = sum(int(index) << 4 * i for i, index in enumerate(entry.n))
        arguments = f"n + {shift:#07x}, {entry.k}" if shift else f"n, {entry.k}"
        if entry.partial is None:
            return f"pentagon_{table}(f, {arguments})"
        return f"pentagon_partial(f, {entry.partial}, {arguments})"

    terms = []
    for entry, weight in step.terms.items():
        (field,) = [symbol for symbol in weight.free_symbols if symbol.name.startswith("f->")]
        terms.append((field.name, call(entry), in_eps(weight.subs(field, 1))))
    return PentagonStep(name, summary, terms, in_eps(step.divisor))


def fields(name: str) -> list[Expr]:
    return [Symbol(f"f->{name}[{i}]") for i in PENTAGON]


def steps() -> Iterator[PentagonStep]:
    k, none = Symbol("k", integer=True), (0,) * len(PENTAGON)
    step = relations.raise_index(relations.shifted(none, 0), k, 0, Symbol("f->stationary[j]"), fields("direction[j]"))
    yield lowered("raise_index", "T(n + e_j, k)", step)
    step = relations.lower_power(none, k, fields("u"), Symbol("f->total"))
    yield lowered("lower_power", "T(0, k), if F* != 0", step)
    yield lowered("raise_power", "T(0, k), if F* = 0", relations.raise_power(none, k, fields("stationary"), 0))
    step = many_legs.ultraviolet_step(none, k, [fields(f"cayley[{i}]") for i in PENTAGON])
    yield lowered("raise_pole", "The UV pole of T(n, k), for k > 0", step, table="pole")


def monomial_rows() -> list[tuple[list[int], int, int]]:
    """For each monomial: the places of its products with those of degree two, and its degree and c! without t.

    A higher power of t leaves the place of a monomial among those of its degree as it is.
    """
    places = {counts: place for place, counts in enumerate(many_legs.spatial_powers(many_legs.MOST_RANK + 2))}
    return [
        ([places[tuple(map(add, own, by))] for by in many_legs.spatial_powers(2)], sum(own), prod(map(factorial, own)))
        for own in many_legs.spatial_powers(many_legs.MOST_RANK)
    ]


def context() -> dict[str, object]:
    half_square = terms_of(many_legs.HALF_SQUARE, 2)
    return {
        "kernels": list(kernels()),
        "steps": list(steps()),
        "half_square": [float(term) for term in half_square],
        "recursions": [recursion(3), recursion(4)],
        "monomials": monomial_rows(),
        "factorials": [factorial(n) for n in range(many_legs.MOST_RANK + 1)],
        "divisor": in_eps(many_legs.derived_divisor(*sympy.symbols("rank legs"))),
    }
