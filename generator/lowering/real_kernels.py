"""Kernels in real arithmetic, for B to rank 2 and for C0. See generator/real_masses.py."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import sympy
from sympy import Expr

from .. import geometry, masters, real_masses, relations
from ..functions import HalfLogRatio, RealRoot, SeemsNegative, Select
from ..geometry import Face
from ..relations import Entry, Step
from ..simplex import edges
from .face_kernels import exactly
from .program import Kernel, Program
from .tensor_kernels import ORDERS, Unroller, edge_table, layout

BUBBLE_RANK = 2


@dataclass
class RealBubble(Unroller):
    """Works out the entries of an edge when they are read, upwards from its master."""

    known: dict[tuple[str, Entry, int], Expr] = field(default_factory=dict)

    def __post_init__(self) -> None:
        program = self.program
        s, masses = program.input("invariant", "real"), program.inputs("mass", 2, "real")
        self.edge_at = real_masses.real_edge(program.let, s, masses)
        self.inverse = program.let("inverse", 1 / s)
        self.half_logs = [HalfLogRatio(mass, program.input("mu2", "real")) for mass in masses]

    def read(self, table: str, entry: Entry, order: int) -> Expr:
        if entry.partial is not None and not entry.n[entry.partial]:
            return self.read(f"vertex_{1 - entry.partial}", Entry((0,), entry.k), order)
        if entry.partial is not None or order < -1 or (order == -1 and entry.k == 0):
            return super().read(table, entry, order)
        if (table, entry, order) not in self.known:
            self.known[table, entry, order] = self.program.let(ORDERS[order], self.formula(table, entry, order))
        return self.known[table, entry, order]

    def formula(self, table: str, entry: Entry, order: int) -> Expr:
        if entry.k or any(entry.n):
            return self.from_step(table, entry, self.step(table, entry), order)
        if table == "edge":
            log = real_masses.log_integral(self.program.let, self.edge_at, self.half_logs, self.inverse)
        else:
            log = 2 * self.half_logs[int(table[-1])]
        return masters.laurent_weight(1) * log

    def step(self, table: str, entry: Entry) -> Step:
        masses, slope = self.edge_at.masses, self.edge_at.slopes[0]
        if table != "edge":
            return relations.raise_power(entry.n, entry.k, [sympy.S.Zero], masses[int(table[-1])])
        if entry.k:
            return relations.from_vertex(entry.n, entry.k, masses[0], [sympy.S.Zero, slope])
        v = self.program.let("direction", self.inverse / 2)
        return relations.raise_index(entry.n, entry.k, 1, self.program.let("stationary", -slope * v), [-v, v])


def bubble(rank: int) -> Kernel:
    unroller = RealBubble(BUBBLE_RANK)
    for entry in (*layout("side", rank), *layout("bubble", rank)):
        table = edge_table(entry)
        for order in (-1, 0):
            target = f"{table}->{ORDERS[order]}[{layout(table, rank).index(entry)}]"
            unroller.program.output(target, unroller.read("edge", entry, order))
    summary = f"An edge up to rank {rank}, with mu2 as the unit in its logarithms."
    parameters = "real invariant, const real *mass, real mu2, const table *side, const table *bubble MAYBE_UNUSED"
    return unroller.program.kernel(f"real_bubble_{rank}", summary, parameters)


def signed_root(square: Expr, tie: Expr) -> Expr:
    """Either root serves. This one does not cancel against `tie`."""
    return Select(SeemsNegative(tie), -RealRoot(square), RealRoot(square))


def cone() -> Kernel:
    program = Program()
    let, invariants = program.let, program.inputs("invariant", 3, "real")
    face = Face(program.inputs("mass", 3, "real"), dict(zip(edges(3), invariants, strict=True)))
    gram, directions = let("gram", exactly(face.gram)), face.directions.applyfunc(exactly)
    rises = [[let(f"rise_{i}{j}", exactly(face.rise(i, j))) for j in face.vertices] for i in face.vertices]
    stationary = [let("stationary", x) for x in geometry.stationary(gram, directions, rises[0], 0)]
    light = masters.light_cone(let, invariants, gram, rises, signed_root)
    program.output("out->gram", gram, "real")
    program.output("out->centre", geometry.cayley(gram, face.masses[0], rises[0], stationary) / gram / 2, "real")
    program.output_all("out->value", light.values, "real")
    program.output_all("out->change", [*light.changes[:2], -light.changes[2]], "real")
    program.output("out->root", light.root, "real")
    summary = "Gram, F*, the form g at the vertices, its changes along the edges 01, 12 and 02, and sqrt(lambda)."
    return program.kernel("real_light_cone", summary, "const real *invariant, const real *mass, real_cone *out")


def share(order: int) -> Kernel:
    program = Program()
    s, masses = program.input("in->invariant", "real"), program.inputs("in->mass", 2, "real")
    edge = real_masses.real_edge(program.let, s, masses)
    ends, change = program.inputs("in->end", 2, "real"), program.input("in->change", "real")
    value, mu2 = program.input("in->centre", "real"), program.input("in->mu2", "real")
    seen = real_masses.crossing(program.let, edge, ends, change, value)
    program.output_all("out", real_masses.triangle_share(program.let, seen, HalfLogRatio(value, mu2), order))
    summary = f"One edge's share of the triangle up to eps^{order}, with mu2 as the unit in its logarithms."
    return program.kernel(f"real_share_{order}", summary, "const real_pole *in, cplx *out")


def master() -> Kernel:
    program = Program()
    along = program.inputs("share", 3)
    program.output("*out", masters.triangle_master([along[0], along[1], -along[2]], program.input("root", "real")))
    summary = "One Laurent term of T(0, -1), from the shares of the edges 01, 12 and 02."
    return program.kernel("real_master", summary, "const cplx *share, real root, cplx *out")


def kernels() -> Iterator[Kernel]:
    yield from (*map(bubble, range(BUBBLE_RANK + 1)), cone(), share(0), share(1), master())
