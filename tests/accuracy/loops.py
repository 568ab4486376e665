"""Random loops by four-momenta: those of an event generator, degenerate ones in small integers, and wild ones."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from random import Random

import numpy as np

import oneloopgen as olg
from tests.reference.events import light_like
from tests.reference.points import pairs_of

METRIC = np.array([1, -1, -1, -1])
W, Z, TOP, HIGGS = 80.377**2 * complex(1, -0.026), 91.1876**2 * complex(1, -0.027), 172.5**2, 125.25**2


@dataclass(frozen=True)
class Loop:
    """offsets[0] is zero. `squares[i, j]` is the invariant between two propagators, and None lets the momenta tell."""

    offsets: np.ndarray
    masses: np.ndarray
    squares: np.ndarray | None = None

    @property
    def invariants(self):
        squares = self.squares
        if squares is None:
            squares = ((self.offsets[:, None] - self.offsets) ** 2 * METRIC).sum(axis=-1)
        return np.array([squares[pair] for pair in pairs_of(len(self.masses))])

    @property
    def exact_squares(self):
        """Those of the momenta, as fractions."""
        k = np.vectorize(Fraction)(self.offsets)
        return (k[:, None] - k) ** 2 @ METRIC

    def components(self, rank, **options):
        given = None if self.squares is None else self.invariants
        return olg.components(self.offsets[1:], self.masses, rank, invariants=given, **options)

    def part(self, lines):
        """The loop of these propagators, with its loop momentum on the first of them."""
        squares = None if self.squares is None else self.squares[np.ix_(lines, lines)]
        return Loop(self.offsets[lines] - self.offsets[lines[0]], self.masses[lines], squares)


def decay(rng, total, mass, first, second):
    """Two momenta with these masses, which add up to `total` of that mass."""
    energy = (mass**2 + first**2 - second**2) / (2 * mass)
    size = np.sqrt((mass**2 - (first + second) ** 2) * (mass**2 - (first - second) ** 2)) / (2 * mass)
    direction = np.array([rng.gauss(0, 1) for _ in range(3)], np.longdouble)
    along = size * direction / np.sqrt(direction @ direction)
    push = total[1:] @ along
    boosted = along + total[1:] * (energy + push / (total[0] + mass)) / mass
    one = np.array([(total[0] * energy + push) / mass, *boosted])
    return one, total - one


def scattering(rng, outgoing, extreme, decades):
    """2 -> n in extended precision, all counted as incoming. An extreme event has a soft or collinear pair of legs."""
    outgoing = [np.sqrt(np.longdouble(square)) for square in outgoing]
    mass = sum(outgoing) + rng.uniform(50, 1500)
    total = np.array([mass, 0, 0, 0], np.longdouble)
    legs = [mass * np.array([0.5, 0, 0, sign * 0.5], np.longdouble) for sign in (1, -1)]
    special = rng.randrange(len(outgoing) - 2) if extreme and len(outgoing) > 2 else None
    for i, own in enumerate(outgoing[:-1]):
        rest = sum(outgoing[i + 1 :])
        share = rng.uniform(0.02, 0.98) if i < len(outgoing) - 2 else 0
        if i == special:
            small = 10 ** rng.uniform(-decades, -2)
            share = rng.choice([small, 1 - small])
        left = rest + share * (mass - own - rest)
        one, total = decay(rng, total, mass, own, left)
        legs.append(-one)
        mass = left
    return [*legs, -total]


def generator_loop(rng: Random, legs: int, extreme: bool = False, decades: float = 5) -> Loop:
    """A loop round a 2 -> legs - 2 event, rounded to doubles. A leg between a gluon and a top quark is on shell."""
    pool = rng.choice(([0], [TOP], [0, 0, TOP], [0, 0, W, Z], [0, W, Z, TOP, HIGGS]))
    masses = [rng.choice(pool) for _ in range(legs)]
    order = rng.sample(range(legs), legs)
    shells = [TOP if order[i] > 1 and {masses[i], masses[(i + 1) % legs]} == {0, TOP} else 0 for i in range(legs)]
    momenta = scattering(rng, [shells[order.index(i)] for i in range(2, legs)], extreme, decades)
    offsets = np.cumsum([0 * momenta[0], *(momenta[i] for i in order[:-1])], axis=0)
    squares = ((offsets[:, None] - offsets) ** 2 * METRIC).sum(axis=-1).astype(float)
    for i, shell in enumerate(shells):
        squares[i, (i + 1) % legs] = squares[(i + 1) % legs, i] = shell
    return Loop(offsets.astype(float), np.array(masses, complex), squares)


LIGHT_LIKE = [(1, 0, 0, 1), (1, 0, 0, -1), (1, 1, 0, 0), (5, 3, 0, 4), (5, -4, 0, 3), (3, 1, 2, 2), (3, -2, 1, 2)]


def degenerate_loop(rng: Random, legs: int) -> Loop:
    """Legs that are zero, light-like, parallel or in a plane, and masses that repeat: many determinants vanish."""
    axes = rng.choice([(1, 0, 0, 1), (1, 1, 0, 1), (1, 1, 1, 1), (1, 1, 1, 1), (1, 1, 1, 1)])
    in_plane = [p for p in LIGHT_LIKE if all(axis or not c for axis, c in zip(axes, p, strict=True))]
    offsets = [np.zeros(4)]
    while len(offsets) < legs:
        kind = rng.choices(("zero", "light-like", "any", "back"), (2, 4, 4, 1))[0]
        leg = {
            "zero": np.zeros(4),
            "light-like": rng.choice((-2, -1, 1, 2)) * np.array(rng.choice(in_plane)),
            "any": np.array([rng.randint(-3, 3) * axis for axis in axes]),
            "back": rng.choice(offsets) - offsets[-1],
        }[kind]
        offsets.append(offsets[-1] + leg)
    pool = rng.choice(([0], [3], [0, 0, 1], [0, 2, 5 - 0.5j], [1, 2, 3, 7]))
    return Loop(np.array(offsets), np.array([rng.choice(pool) for _ in range(legs)], complex))


def collinear_loop(rng: Random, legs: int) -> Loop:
    """The offsets lie on two light rays, so the propagators depend on each other. Some pairs are on a threshold."""
    between, pool = rng.choice(((2, 0, 0, 0), (3, 0, 0, 1))), rng.choice(([1], [1], [0, 1], [1, 1, 4]))
    offsets = np.array([(rng.randint(-3, 3), rng.randint(0, 1)) for _ in range(legs)], float) @ [LIGHT_LIKE[0], between]
    return Loop(offsets - offsets[0], np.array([rng.choice(pool) for _ in range(legs)], complex))


# Offsets are whole numbers below 2^53, so that moving the origin to another propagator rounds nothing.
HARD_BITS = 44


def wild_offsets(rng: Random, legs: int) -> np.ndarray:
    """Each leg has a kind and a scale of its own. With few bits, doubles hold the invariants too."""
    bits, depth = rng.choice((2, 3, 5, 12, 22)), rng.choice((5, 5, 12, 24, 40))
    softness, flatness = rng.choice((0, 0.2, 0.5)), rng.choice((0, 0, 0, 0, rng.randint(1, 30), 60))
    offsets, spinors = [np.zeros(4, object)], []

    def numbers(size, length):
        kept = min(size, length)
        return np.array([rng.randint(-(2**kept), 2**kept) << size - kept for _ in range(4)], object)

    while len(offsets) < legs:
        size = HARD_BITS - (rng.randint(1, depth) if rng.random() < softness else 0)
        kind = rng.choices(("light-like", "collinear", "any", "at rest", "zero"), (8, 3, 6, 1, 0.5))[0]
        if kind == "collinear" and spinors:
            spinor = rng.choice(spinors) + numbers(max(0, HARD_BITS // 2 - rng.randint(1, depth)), bits)
            leg = rng.choice((-2, -1, 1, 2)) * light_like(*spinor)
        elif kind in ("light-like", "collinear"):
            spinors.append(numbers(size // 2, bits))
            leg = rng.choice((-1, 1)) * light_like(*spinors[-1])
        else:
            leg = numbers(size, 2 * bits) * {"any": 1, "at rest": np.array([1, 0, 0, 0]), "zero": 0}[kind]
        if flatness:
            leg[2] = int(leg[2] / 2**flatness)
        offsets.append((rng.choice(offsets) if rng.random() < 0.15 else offsets[-1]) + leg)
    return np.array(offsets, float) / 2**HARD_BITS


def nearly_one(rng: Random) -> float:
    return 1 + rng.choice((0, 0, -1, 1)) * 10 ** rng.uniform(-16, -2)


def wild_scale(rng: Random) -> float:
    """Mostly within twenty decades. Two doubles serve from 2^-120 to 2^100."""
    ranges = ((-2, 1), (-10, 3), (-20, 10), (-38, -35), (29, 32), (-150, 150))
    return 10 ** rng.uniform(*rng.choices(ranges, (60, 30, 10, 0.3, 0.3, 0.05))[0])


def wild_masses(rng: Random, offsets: np.ndarray) -> np.ndarray:
    """Zero, equal and negative ones, shells, thresholds and tiny widths. Some meet Landau's equations, or nearly."""
    squares = Loop(offsets, None).exact_squares.astype(float)
    kinds = ("zero", "equal", "own", "negative", "threshold")
    weights, widths = [rng.choice((0, 1, 4)) * usual + 0.01 for usual in (2, 2, 2, 0.2, 1)], rng.choice((0, 0, 0.5))
    masses = []
    for i in range(len(offsets)):
        kind, j = rng.choices(kinds, weights)[0], rng.choice((i - 1, rng.randrange(i))) if i else None
        if kind == "equal" and i:
            mass = masses[j] * rng.choice((1, 1, nearly_one(rng)))
        elif kind == "threshold" and i and squares[i, j] >= 0 <= masses[j].real:
            root = np.sqrt(squares[i, j]) + rng.choice((-1, -1, 1)) * np.sqrt(masses[j].real)
            mass = (root**2 if masses[j] else squares[i, j]) * nearly_one(rng)
        else:
            mass = {"zero": 0, "negative": -1}.get(kind, 1) * wild_scale(rng)
        if kind != "equal" and rng.random() < widths:
            mass -= 1j * abs(mass) * min(wild_scale(rng), 10) / 10
        masses.append(complex(mass))
    if rng.random() < 0.12:
        lines = rng.sample(range(len(offsets)), rng.randint(2, 5))
        shares = np.diff([0, *sorted(rng.sample(range(1, 8), len(lines) - 1)), 8]) / 8
        pinch = (shares + rng.choice((0, 0, 1)) * np.array([-1, 1, 0, 0, 0])[: len(lines)]) @ offsets[lines]
        for i in {*lines, rng.choice((lines[0], rng.randrange(len(offsets))))}:
            masses[i] = complex((offsets[i] - pinch) ** 2 @ METRIC)
        masses[lines[0]] *= nearly_one(rng)
    return np.array(masses)


def wild_loop(rng: Random, legs: int) -> Loop:
    """Exact momenta, or rounded ones with their invariants. The unit is now and then near the limits of a double."""
    offsets = wild_offsets(rng, legs) if rng.random() < 0.85 else degenerate_loop(rng, legs).offsets
    masses = wild_masses(rng, offsets)
    unit = 2.0 ** rng.choices((0, rng.randint(-30, 30), rng.randint(-240, 240)), (5, 5, 1))[0]
    if rng.random() < 0.75:
        return Loop(offsets * unit, masses * unit**2)
    unit *= rng.choice((1, rng.uniform(1, 2)))
    return Loop(offsets * unit, masses * unit**2, Loop(offsets, None).exact_squares.astype(float) * unit**2)
