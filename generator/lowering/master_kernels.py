"""Kernels for the master integrals and the normalisation."""

from __future__ import annotations

from collections.abc import Iterator

import sympy
from sympy import Expr, Symbol

from .. import masters
from ..functions import Constant, LogBelow
from ..masters import Edge, Factor, Pole
from ..normalisation import LOG_NORMS, TERMS, normalisation
from .face_kernels import read_matrix
from .program import Kernel, Program

CONSTANTS = {sympy.EulerGamma: "euler", sympy.zeta(3): "zeta3", sympy.pi: "pi"}


def read_edge(program: Program, edge: str = "edge->") -> Edge:
    def factor(i: int) -> Factor:
        name = f"{edge}factor[{i}]"
        logs = program.inputs(f"{name}.log", 2)
        return Factor(program.inputs(f"{name}.end", 2), program.input(f"{name}.slope"), [logs[0] * (1 - i), logs[1]])

    return Edge([factor(0), factor(1)], *(program.input(edge + name) for name in ("norm", "log_norm", "wronskian")))


def factorise() -> list[Kernel]:
    program = Program()
    s, masses = program.input("in->invariant", "real"), program.inputs("in->mass", 2)
    edge = masters.factorise(program.let, s, masses, list(map(LogBelow, masses)))
    for i, factor in enumerate(edge.factors):
        program.output_all(f"out->factor[{i}].end", factor.ends)
        program.output(f"out->factor[{i}].slope", factor.slope)
    program.output("out->norm", edge.norm)
    program.output("out->wronskian", edge.wronskian)
    summary = "F on an edge as two linear factors, without their logarithms."
    return program.both_kernels("factorise", summary, "const edge_arguments *in, factored_edge *out")


def factor_logs() -> Kernel:
    program = Program()
    masses, log_norm = [program.input(f"edge->factor[{i}].end[{i}]") for i in range(2)], program.input("log_norm")
    for i, logs in enumerate(masters.factor_logs(masses, program.inputs("log_mass", 2), log_norm)):
        program.output_all(f"edge->factor[{i}].log", logs)
    program.output("edge->log_norm", log_norm)
    summary = "Gives the factors logarithms that are continuous along the edge."
    return program.kernel("factor_logs", summary, "const cplx *log_mass, cplx log_norm, factored_edge *edge")


def vertex_master() -> Kernel:
    program = Program()
    log = program.input("log_mass")
    program.output_all("out", [masters.laurent_weight(j) * log**j for j in range(TERMS)])
    return program.kernel("vertex_master", "T(0, 0) = m^-eps / eps, from eps^-1 to eps^2.", "cplx log_mass, cplx *out")


def edge_master(order: int) -> Kernel:
    program = Program()
    edge, integrals = read_edge(program), [sympy.S.One]
    for j in range(1, order + 2):
        integrals.append(
            program.let(f"log_integral_{j}", masters.edge_log_integral(program.let, edge, j, integrals[-1]))
        )
    integrals += [sympy.S.Zero] * (TERMS - len(integrals))
    program.output_all("out", [masters.laurent_weight(j) * integral for j, integral in enumerate(integrals)])
    summary = f"T(0, 0), the integral of F^-eps / eps over an edge, from eps^-1 to eps^{order}."
    return program.kernel(f"edge_master_{order}", summary, "const factored_edge *edge, cplx *out")


def light_cone() -> Kernel:
    program = Program()
    rises = [
        [rise * int(i != j) for j, rise in enumerate(row)]
        for i, row in enumerate(read_matrix(program, "face->rise", 3))
    ]
    invariants, gram = program.inputs("in->invariant", 3, "real"), program.input("face->gram", "real")
    cone = masters.light_cone(program.let, invariants, gram, rises)
    program.output_all("out->value", cone.values)
    program.output_all("out->change", [*cone.changes[:2], -cone.changes[2]])
    program.output("out->root", cone.root)
    summary = "The form g at the vertices, its changes along the edges 01, 12 and 02, and sqrt(lambda)."
    return program.kernel("light_cone", summary, "const arguments *in, const determinants *face, cone *out")


def triangle_share(order: int) -> list[Kernel]:
    program = Program()
    edge, value, log_value = read_edge(program), program.input("in->value"), program.input("in->log_value")
    pole = Pole(program.inputs("in->end", 2), program.inputs("in->log", 2), program.input("in->change"))
    seen = masters.crossing(program.let, edge, pole, value, log_value)
    program.output_all("out", masters.triangle_share(program.let, edge, pole, seen, log_value, order))
    summary = f"The integral of (F^-eps - F*^-eps) / (-eps) dlog g over one edge, from eps^0 to eps^{order}."
    return program.both_kernels(
        f"triangle_share_{order}", summary, "const factored_edge *edge, const pole *in, cplx *out"
    )


def triangle_master() -> Kernel:
    program = Program()
    along = program.inputs("share", 3)
    program.output("*out", masters.triangle_master([along[0], along[1], -along[2]], program.input("root")))
    summary = "One Laurent term of T(0, -1), from the shares of the edges 01, 12 and 02."
    return program.kernel("triangle_master", summary, "const cplx *share, cplx root, cplx *out")


def norm_kernel(norm: str) -> Kernel:
    program = Program()
    log = program.input("log_mu2", "real")
    constants = {value: Constant(Symbol(name), log) for value, name in CONSTANTS.items()}
    program.output_all("out", [term.xreplace(constants) for term in normalisation(norm, log)], "real")
    summary = "mu^(2 eps) Gamma(1 + eps) / norm, from eps^0 to eps^3."
    return program.kernel(f"normalisation_{norm}", summary, "real log_mu2, real *out")


def root_starts(j: int) -> Kernel:
    program = Program()
    program.output_all("out", masters.root_integrals(program.let, read_edge(program), j))
    summary = f"G_0 of both factors, for the weight (log F)^{j}."
    return program.kernel(f"root_starts_{j}", summary, "const factored_edge *edge, cplx *out")


def end_terms(j: int) -> Kernel:
    program = Program()
    ends = [log**j for log in read_edge(program).logs]
    program.output_all("out", [ends[1] + ends[0], masters.across(ends)])
    summary = f"2^(n+1) times the change of tau^(n+1) (log F)^{j} along the edge, for even and for odd n."
    return program.kernel(f"end_terms_{j}", summary, "const factored_edge *edge, cplx *out")


def small_kernel(name: str, summary: str, formula: Expr, real: tuple[str, ...] = ()) -> Kernel:
    """One formula, with its symbols as the parameters, in alphabetical order."""
    program = Program()
    names = sorted(map(str, formula.free_symbols))
    for symbol in names:
        program.input(symbol, "real" if symbol in real else "complex")
    program.output("*out", formula)
    return program.kernel(
        name, summary, "".join(f"{'real' if n in real else 'cplx'} {n}, " for n in names) + "cplx *out"
    )


def moment_kernels() -> Iterator[Kernel]:
    """The pieces of the moments I_n of (log F)^j on an edge, about its middle."""
    g, moment, root, ends, roots, share = sympy.symbols("g moment root ends roots share")
    yield small_kernel("root_step_up", "G_(n+1) from G_n and I_n.", masters.root_step_up(root, g, moment))
    summary = "G_n from G_(n+1) and I_n. `root` is the inverse of the root."
    yield small_kernel("root_step_down", summary, masters.root_step_down(root, g, moment))
    for j in (1, 2):
        summary = f"I_n for (log F)^{j}, from the end terms, the sum of both G_(n+1), and 1 / (n + 1)."
        yield small_kernel(f"log_moment_{j}", summary, masters.log_moment(j, [0, ends], [roots], share), ("share",))
        yield from (root_starts(j - 1), end_terms(j))


def kernels() -> Iterator[Kernel]:
    yield from (*factorise(), factor_logs(), vertex_master(), *map(edge_master, range(3)))
    yield from (light_cone(), *triangle_share(0), *triangle_share(1), triangle_master())
    yield from map(norm_kernel, LOG_NORMS)
