"""Random loops by four-momenta: those of an event generator, and degenerate ones in small integers."""

from __future__ import annotations

from dataclasses import dataclass
from random import Random

import numpy as np

import oneloopgen as olg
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


def scattering(rng, outgoing, extreme):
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
            small = 10 ** rng.uniform(-5, -2)
            share = rng.choice([small, 1 - small])
        left = rest + share * (mass - own - rest)
        one, total = decay(rng, total, mass, own, left)
        legs.append(-one)
        mass = left
    return [*legs, -total]


def generator_loop(rng: Random, legs: int, extreme: bool = False) -> Loop:
    """A loop round a 2 -> legs - 2 event, rounded to doubles. A leg between a gluon and a top quark is on shell."""
    pool = rng.choice(([0], [TOP], [0, 0, TOP], [0, 0, W, Z], [0, W, Z, TOP, HIGGS]))
    masses = [rng.choice(pool) for _ in range(legs)]
    order = rng.sample(range(legs), legs)
    shells = [TOP if order[i] > 1 and {masses[i], masses[(i + 1) % legs]} == {0, TOP} else 0 for i in range(legs)]
    momenta = scattering(rng, [shells[order.index(i)] for i in range(2, legs)], extreme)
    offsets = np.cumsum([0 * momenta[0], *(momenta[i] for i in order[:-1])], axis=0)
    squares = ((offsets[:, None] - offsets) ** 2 * METRIC).sum(axis=-1).astype(float)
    for i, shell in enumerate(shells):
        squares[i, (i + 1) % legs] = squares[(i + 1) % legs, i] = shell
    return Loop(offsets.astype(float), np.array(masses, complex), squares)


LIGHT_LIKE = [(1, 0, 0, 1), (1, 0, 0, -1), (1, 1, 0, 0), (5, 3, 0, 4), (5, -4, 0, 3), (3, 1, 2, 2), (3, -2, 1, 2)]


def degenerate_loop(rng: Random, legs: int) -> Loop:
    """Legs that are zero, light-like, parallel or in a plane, and masses that repeat: many determinants vanish."""
    axes = rng.choice([(1, 0, 0, 1), (1, 1, 0, 1), (1, 1, 1, 1), (1, 1, 1, 1), (1, 1, 1, 1)])
    light_like = [p for p in LIGHT_LIKE if all(axis or not c for axis, c in zip(axes, p, strict=True))]
    offsets = [np.zeros(4)]
    while len(offsets) < legs:
        kind = rng.choices(("zero", "light-like", "any", "back"), (2, 4, 4, 1))[0]
        leg = {
            "zero": np.zeros(4),
            "light-like": rng.choice((-2, -1, 1, 2)) * np.array(rng.choice(light_like)),
            "any": np.array([rng.randint(-3, 3) * axis for axis in axes]),
            "back": rng.choice(offsets) - offsets[-1],
        }[kind]
        offsets.append(offsets[-1] + leg)
    pool = rng.choice(([0], [3], [0, 0, 1], [0, 2, 5 - 0.5j], [1, 2, 3, 7]))
    return Loop(np.array(offsets), np.array([rng.choice(pool) for _ in range(legs)], complex))
