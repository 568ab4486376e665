"""The steps of the recursion for indices that are known only at run time: any rank, any powers, every case."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import sympy
from sympy import Expr, Symbol

from .. import relations
from ..relations import Entry, Step, eps

k = Symbol("k", integer=True)


@dataclass(frozen=True)
class Term:
    """weight * (constant + linear * eps) * entry, where `weight` is a field of the face, of type `kind`."""

    kind: str
    weight: str
    entry: str
    constant: str
    linear: str


@dataclass(frozen=True)
class StepKernel:
    name: str
    summary: str
    terms: list[Term]
    divisor: tuple[str, str] | None


def fields(name: str, size: int, real: bool = False) -> list[Expr]:
    return [Symbol(f"f->{name}[{i}]", real=real or None) for i in range(size)]


def in_eps(polynomial: Expr) -> tuple[str, str]:
    expanded = sympy.expand(polynomial)
    return str(expanded.coeff(eps, 0)), str(expanded.coeff(eps, 1))


def entry_call(entry: Entry, n: relations.Index, over_eps: bool) -> str:
    shifts = [int(new - old) for new, old in zip(entry.n, n, strict=True)]
    index = "n" + "".join(f" {'+' if by > 0 else '-'} x_to({i})" * abs(by) for i, by in enumerate(shifts))
    if entry.partial is None:
        return f"entry(e, f, {index}, {entry.k})"
    return f"{'partial_over_eps' if over_eps else 'partial'}(e, f, {entry.partial}, {index}, {entry.k})"


def lowered(name: str, summary: str, n: relations.Index, step: Step) -> StepKernel:
    number, divisor = step.divisor.as_coeff_Mul() if step.divisor.is_Number else (sympy.S.One, step.divisor)
    over_eps = divisor.subs(eps, 0) == 0
    terms = []
    for entry, weight in step.terms.items():
        (field,) = [symbol for symbol in weight.free_symbols if symbol.name.startswith("f->")] or [None]
        kind = "plain" if field is None else "real" if field.is_real else "complex"
        integers = in_eps(weight.subs(field or Symbol("none"), 1) / number)
        terms.append(Term(kind, str(field), entry_call(entry, n, over_eps), *integers))
    integers_below = None if divisor == 1 else in_eps(divisor / eps if over_eps else divisor)
    return StepKernel(name, summary, terms, integers_below)


def steps(size: int) -> Iterator[StepKernel]:
    n = tuple(Symbol(f"power_of(n, {i})", integer=True) for i in range(size))
    stationary = fields("centre.stationary", size)
    step = relations.raise_power(n, k, stationary, Symbol("f->centre.value"))
    yield lowered(f"raise_power_{size}", "Gram != 0: from k - 1, or if F* = 0 from the faces alone.", n, step)
    step = relations.lower_power(n, k, fields("descent.u", size), Symbol("f->descent.total"))
    yield lowered(f"lower_power_{size}", "Cayley != 0, or Gram = 0 with a slope: from k + 1.", n, step)
    if size == 1:
        return
    if size == 3:
        step = relations.raise_power((0,) * size, (1 - size) // 2, stationary, 0)
        yield lowered(f"infrared_pole_{size}", "F* = 0 and d + 2 k = 0: the step divides by eps.", (0,) * size, step)
    if size > 2:
        step = relations.downhill(n, k, fields("descent.u", size), [0, *fields("bend", size)[1:]])
        yield lowered(f"downhill_{size}", "F is steep and nearly linear along u: from k + 1.", n, step)
    step = relations.from_vertex(n, k, Symbol("f->in.mass[0]"), [0, *fields("determinants.rise[0]", size)[1:]])
    yield lowered(f"from_vertex_{size}", "In every case: from k - 1 and one more index.", n, step)
    for j in range(size):
        step = relations.raise_index(n, k, j, stationary[j], fields(f"centre.direction[{j}]", size, real=True))
        yield lowered(f"raise_index_{size}_{j}", f"Gram != 0: from one power of x_{j} less.", n, step)
        v = fields("slopes.v", size, real=True)
        v[j] = sympy.S.One
        step = relations.slide(n, k, j, v, fields("slopes.slope", size))
        yield lowered(f"slide_{size}_{j}", f"F is flat, or nearly so, along v, with v_{j} = 1.", n, step)
