"""The derivation, held against plain integration."""

from itertools import product
from math import comb

import mpmath
import numpy as np
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from generator import expansions, geometry, relations, vacuum
from generator.divergent_cases import cases
from generator.lowering.constants import psi_term, trilog_term
from generator.normalisation import normalisation
from generator.relations import eps

SMALL = st.integers(-9, 9)


def face_of(masses, invariants):
    pairs = [(i, j) for j in range(len(masses)) for i in range(j)]
    return geometry.Face(
        list(map(sympy.Integer, masses)), dict(zip(pairs, map(sympy.Integer, invariants), strict=False))
    )


def matrix_y(face):
    return sympy.Matrix(
        *[len(face.masses)] * 2, lambda i, j: (face.masses[i] + face.masses[j] - face.invariant(i, j)) / 2
    )


def pole(y, n, k):
    """The 1/eps pole of T(n, k), a polynomial's integral over the simplex."""
    if k == 0:
        return sympy.prod(map(sympy.factorial, n)) / sympy.factorial(sum(n) + len(n) - 1)
    pairs = ((i, j) for i in range(len(n)) for j in range(len(n)))
    return -sum(y[i, j] * pole(y, relations.shifted(relations.shifted(n, i), j), k - 1) for i, j in pairs) / k


def pole_of(y, entry):
    i, n = entry.partial, entry.n
    if i is None:
        return pole(y, n, entry.k)
    if n[i]:
        return n[i] * pole(y, relations.shifted(n, i, -1), entry.k)
    return pole(y.minor_submatrix(i, i), n[:i] + n[i + 1 :], entry.k)


@settings(max_examples=15)
@given(st.lists(SMALL, min_size=2, max_size=4), st.lists(SMALL, min_size=6, max_size=6), st.integers(0, 2))
def test_every_step_holds_on_faces_of_up_to_four_vertices(masses, invariants, power):
    face = face_of(masses, invariants)
    y, size = matrix_y(face), len(masses)
    n, rises = (power, 1, 0, 2)[:size], [face.rise(0, i) for i in face.vertices]
    v = [1, -1, 0, 0][:size]
    steps = [relations.from_vertex(n, 1, masses[0], rises), relations.slide(n, 1, 0, v, list(2 * y * sympy.Matrix(v)))]
    scaled = geometry.stationary(face.gram, face.directions, rises, 0)
    cayley = geometry.cayley(face.gram, masses[0], rises, scaled)
    slopes = 2 * y * sympy.Matrix(v)
    if slopes[0]:
        steps.append(relations.downhill(n, 1, [x / slopes[0] for x in v], [x / slopes[0] - 1 for x in slopes]))
    if face.gram:
        steps.append(relations.raise_power(n, 1, [x / face.gram for x in scaled], cayley / face.gram / 2))
        steps.append(relations.raise_index(n, 1, 1, scaled[1] / face.gram, list(face.directions.row(1) / face.gram)))
    if cayley:
        steps.append(relations.lower_power(n, 1, [x / cayley for x in scaled], face.gram / cayley))
    for step in steps:
        total = sum(weight * pole_of(y, entry) for entry, weight in step.terms.items())
        assert (total - step.divisor * pole(y, n, 1)).subs(eps, 0) == 0


def test_coefficients_come_by_rank_then_most_pairs():
    names = [coefficient.name for coefficient in relations.coefficients(3, 3)]
    assert names == ["0", "1", "2", "00", "11", "12", "22", "001", "002", "111", "112", "122", "222"]


@pytest.mark.parametrize(
    ("norm", "factor"),
    [
        ("r_gamma", lambda e: mpmath.gamma(1 - e) ** 2 * mpmath.gamma(1 + e) / mpmath.gamma(1 - 2 * e)),
        ("gamma", lambda e: mpmath.gamma(1 + e)),
        ("euler", lambda e: mpmath.exp(-mpmath.euler * e)),
        ("one", lambda e: 1),
    ],
)
def test_normalisations(norm, factor):
    wanted = mpmath.taylor(lambda e: 3**e * mpmath.gamma(1 + e) / factor(e), 0, 3)
    assert list(map(float, normalisation(norm, sympy.log(3)))) == pytest.approx(list(map(float, wanted)), abs=1e-12)


def test_series_coefficients():
    x = mpmath.mpc(0.3, -0.9)
    for j in (1, 2):
        wanted = mpmath.quad(lambda u, j=j: u**j / -mpmath.expm1(-u), [0, x])
        assert sum(float(psi_term(j, n)) * x ** (n + j) for n in range(24)) == pytest.approx(wanted, abs=1e-14)
    wanted = mpmath.polylog(3, 1 - mpmath.exp(x))
    assert sum(float(trilog_term(n)) * x ** (n + 1) for n in range(24)) == pytest.approx(wanted, abs=1e-14)


def test_the_descent_sums_to_the_triangle():
    """x_1^2 / F over a triangle with a small Gram determinant, from its edges."""
    face, degree, terms = face_of([90, 50, 70], [4, 2, 12]), 2, 7
    y = np.array(matrix_y(face), dtype=float)
    u = np.linalg.solve(2 * y, np.ones(3))
    weights = np.array(expansions.descent_weights(degree, terms), dtype=float)
    nodes, rule = np.polynomial.legendre.leggauss(20)
    t, rule = (1 + nodes) / 2, rule / 2
    moments, factors = sympy.symbols("moment:2"), sympy.symbols("weight:3")
    term = sympy.lambdify([factors, moments], expansions.descent_term(0, factors, moments))

    found = 0
    for opposite, j, r in product(range(3), range(degree + 1), range(terms)):
        x = np.insert([t, 1 - t], opposite, 0, axis=0)
        f = np.einsum("in,ij,jn->n", x, y, x)
        plain = rule * comb(degree, j) * u[1] ** j * x[1] ** (degree - j) * f ** (j + r)
        found += u[opposite] * u.sum() ** r * term(weights[j, r], [plain.sum(), plain @ np.log(f)])
    a, b = np.meshgrid(t, t)
    x = np.array([(1 - a) * b, a, (1 - a) * (1 - b)])
    assert found == pytest.approx(rule @ (a**2 * (1 - a) / np.einsum("imn,ij,jmn->mn", x, y, x)) @ rule, rel=1e-8)


def test_the_rule_for_the_centre_is_exact_to_its_degree_and_its_tails_see_the_last_terms():
    rule = expansions.centre_rule(8)
    sums = [[sum(row[column] * row[0] ** n for row in rule) for n in range(8)] for column in (1, 2, 3)]
    assert sums[0] == [1] + [0] * 7
    assert [[n for n, x in enumerate(tail) if x] for tail in sums[1:]] == [[6], [7]]


@pytest.mark.parametrize(("massive", "k"), [(4, -2), (4, -1), (9, -2), (3, -2), (3, -1)])
def test_the_nodes_in_the_loop_momentum_give_a_beta_function(massive, k):
    """So many powers of y at one mass. Three have the slowest fall at small t, which a massless line leaves."""
    tails, middle = np.array(vacuum.tail_rule()[: 2 * vacuum.TAIL_NODES + 2], float), vacuum.TAIL_NODES + 0.5
    t = 2 ** ((np.arange(len(tails)) - middle) / 2) * tails[::-1, 0] / tails[:, 0]
    weights = float(vacuum.STEP) * (1 + tails[:, 1] + tails[::-1, 1])
    assert weights @ (t**k * (t / (1 + t)) ** massive) == pytest.approx(float(mpmath.beta(massive + k, -k)), rel=3e-15)


def test_a_case_of_a_divergent_scalar_does_not_depend_on_the_order_of_the_lines():
    for legs in (3, 4):
        found = cases(legs)
        for pattern, (shown, order) in found.items():
            assert pattern.reordered(order) == shown
            assert found[pattern.reordered((*range(1, legs), 0))][0] == shown
