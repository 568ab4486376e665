"""Seeded points and comparisons that the accuracy tests share."""

from random import Random

import numpy as np

import oneloopgen as olg
from tests.reference import boxes, oracle, points

FAMILIES = points.FAMILIES | boxes.FAMILIES
WIDTHS = olg.widths()


def family_points(family, count, legs=None):
    rng = Random(f"properties {family}")
    while count:
        point = FAMILIES[family](rng)
        if legs in (None, len(point["masses"])):
            count -= 1
            yield point


def wild_triangles(count, seed):
    """Columns of invariants and masses: zero, equal, negative and very wide ones, in every region."""
    rng = np.random.default_rng(seed)

    def column():
        values = rng.choice([-1, 1, 1], count) * 10 ** rng.uniform(-1.5, 1.5, count)
        return np.where(rng.random(count) < 0.15, rng.choice([0.0, 1.0, 1.0, 4.0], count), values)

    def mass():
        values = column()
        width = rng.choice([0, 0, 0, 1e-14, 1e-3, 1], count) * rng.uniform(0, 3, count)
        return values - 1j * width * np.abs(values)

    return [column() for _ in range(3)], [mass() for _ in range(3)]


def oracle_case(invariants, masses, rank, powers):
    """A point in the form of the reference tables."""
    values = oracle.coefficients(invariants, masses, rank, powers)
    case = {"invariants": invariants, "masses": [[m.real, m.imag] for m in masses], "rank": rank, "powers": powers}
    return case | {"mu2": 1.0, "values": {name: [[z.real, z.imag] for z in terms] for name, terms in values.items()}}


def reordered(point, order):
    pairs = points.pairs_of(len(order))
    between = dict(zip(pairs, point["invariants"], strict=True))
    invariants = [between[min(order[i], order[j]), max(order[i], order[j])] for i, j in pairs]
    return point | {"invariants": invariants} | {key: [point[key][i] for i in order] for key in ("masses", "powers")}


def orders_of(point):
    return (0, 1) if len(point["masses"]) < 4 else (0,)


def call(point, **options):
    settings = {name: point[name] for name in ("rank", "powers", "mu2")} | {"order": orders_of(point)[-1]} | options
    return getattr(olg, "ABCD"[len(point["masses"]) - 1])(*point["invariants"], *point["masses"], **settings)


def series(result, name):
    return np.array([result[name, k] for k in range(-2, result.order + 1)], dtype=complex)


def table(result):
    return np.array([series(result, name) for name in result.names])


def times_eps(terms):
    return np.concatenate([np.zeros_like(terms[:1]), terms[:-1]])


def assert_sum_vanishes(*terms, rtol=1e-10):
    """Each term is a series, right to rtol of its largest part."""
    allowed = rtol * sum(np.abs(term).max(axis=0) for term in terms)
    assert np.all(np.abs(sum(terms)) <= allowed)
