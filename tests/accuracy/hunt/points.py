"""Draws arrays of points with two to four legs, with no regard to physics.

Every argument gets a size of its own. Some are then moved onto or beside a special value, and a share of the points
goes to where one of the library's methods ends.
"""

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from tests.reference.points import pairs_of


@dataclass
class Points:
    """invariants[i, j, point] is symmetric, with a zero diagonal."""

    invariants: np.ndarray
    masses: np.ndarray
    mu2: np.ndarray

    def __len__(self):
        return len(self.mu2)

    def __getitem__(self, chosen):
        return Points(self.invariants[..., chosen], self.masses[:, chosen], self.mu2[chosen])

    @property
    def legs(self):
        return len(self.masses)

    def arguments(self, order=None):
        order = range(self.legs) if order is None else order
        return [*(self.invariants[order[i], order[j]] for i, j in pairs_of(self.legs)), *self.masses[list(order)]]

    def put(self, i, j, chosen, values):
        self.invariants[i, j] = self.invariants[j, i] = np.where(chosen, values, self.invariants[i, j])


class Dice:
    """Each throw is an array with one value for each point."""

    def __init__(self, rng, count):
        self.rng, self.count = rng, count

    def chance(self, share):
        return self.rng.random(self.count) < share

    def one_of(self, *options):
        return np.choose(self.rng.integers(len(options), size=self.count), options)

    def decades(self, low, high):
        return 10 ** self.rng.uniform(low, high, self.count)

    def sign(self):
        return self.one_of(-1.0, 1.0)

    def beside(self, values, share=0.5):
        return values * (1 + self.chance(share) * self.sign() * self.decades(-16, -1))


def sizes(dice, top, span):
    """Throws sizes from 10^top down by `span` decades: each on its own, or from a hard scale and two soft ones."""
    has_classes, is_round, hard_share = dice.chance(0.6), dice.chance(0.15), dice.one_of(0.3, 0.5, 0.8)
    between = dice.one_of(span, span, span / 2, dice.rng.uniform(0, span))
    # Powers of four keep thresholds exact.
    hard, *softer = (4.0 ** np.round((top - drop) / np.log10(4)) for drop in (0, span, between))

    def throw(hardness):
        scale = np.where(dice.chance(hard_share * hardness), hard, dice.one_of(*softer))
        factor = np.where(is_round, dice.one_of(1.0, 1.0, 2.0, 3.0, 4.0, 9.0), dice.decades(-0.5, 0.5))
        return np.where(has_classes, scale * factor, dice.decades(top - span, top))

    return throw


def free_points(dice, legs, top, span, special):
    size, masses = sizes(dice, top, span), []
    hardness, zeros, negatives = dice.one_of(0, 0, 0.5, 1), dice.one_of(0, 0, 0.2, 0.6), dice.one_of(*[0] * 7, 0.4)
    equals, widths = dice.one_of(0, 0, 0.3, 1), dice.one_of(0, 0, 0, 0, 0.3, 1)
    for _ in range(legs):
        real = size(hardness) * np.where(dice.chance(negatives), -1, 1) * ~dice.chance(zeros)
        width = dice.one_of(size(0), np.abs(real) * dice.decades(-3, 0.5), np.abs(real) * dice.decades(-span, 0))
        own = real - 1j * width * dice.chance(widths)
        masses.append(np.where(dice.chance(equals), dice.beside(dice.one_of(*masses), 0.1), own) if masses else own)
    points = Points(np.zeros((legs, legs, dice.count)), np.array(masses), size(1))
    specials, nudged, earlier = 0.6 if special else dice.one_of(0, 0, 0.15, 0.5), dice.one_of(0, 0, 0.3, 1), [size(1)]
    for i, j in combinations(range(legs), 2):
        a, b = points.masses[i].real, points.masses[j].real
        threshold = (np.sqrt(np.abs(a)) + dice.sign() * np.sqrt(np.abs(b))) ** 2
        value = dice.one_of(0.0, 0.0, a, b, dice.one_of(a + b, a - b), threshold, threshold, dice.one_of(*earlier))
        points.put(i, j, True, np.where(dice.chance(specials), dice.beside(value, nudged), dice.sign() * size(1)))
        earlier.append(points.invariants[i, j].copy())
    return points


def cayley_matrix(points, face):
    masses = points.masses.real[face]
    return masses[:, None] + masses[None] - points.invariants[np.ix_(face, face)]


def gram_matrix(points, face):
    s = points.invariants[np.ix_(face, face)]
    return s[0, 1:, None] + s[0, None, 1:] - s[1:, 1:]


def to_zero_determinant(dice, points, chosen, matrix):
    """Solves for one invariant of a random face, in which either determinant is quadratic."""
    face = list(dice.rng.permutation(points.legs)[: dice.rng.integers(3, points.legs + 1)])
    i, j = face[-2:]
    start, step, values = points.invariants[i, j].copy(), np.abs(matrix(points, face)).max(axis=(0, 1)), []
    for x in (-1, 0, 1):
        points.put(i, j, chosen, x * step)
        values.append(np.linalg.det((matrix(points, face) / step).transpose(2, 0, 1)))
    a, b, c = (values[0] + values[2]) / 2 - values[1], (values[2] - values[0]) / 2, values[1]
    root = step * (-b + dice.sign() * np.sqrt(b * b - 4 * a * c)) / (2 * a)
    points.put(i, j, chosen, np.where(np.isfinite(root), dice.beside(root, 0.9), start))


def to_small_gram(dice, points, chosen):
    to_zero_determinant(dice, points, chosen, gram_matrix)


def to_small_cayley(dice, points, chosen):
    to_zero_determinant(dice, points, chosen, cayley_matrix)


def to_soft_leg(dice, points, chosen):
    gap = dice.one_of(dice.decades(-12, -1), dice.decades(-2, -0.5))

    def near(values):
        return values * (1 + gap * dice.rng.uniform(-1, 1, dice.count) * dice.chance(0.8))

    points.masses[1] = np.where(chosen, near(points.masses[0]), points.masses[1])
    points.put(0, 1, chosen, near(points.masses[0].real) - points.masses[0].real)
    for other in range(2, points.legs):
        points.put(1, other, chosen, near(points.invariants[0, other]))


def to_small_momenta(dice, points, chosen):
    ratio, roots = dice.one_of(dice.decades(-10, -1), dice.decades(-3, 0)), np.sqrt(np.abs(points.masses))
    for i, j in combinations(range(points.legs), 2):
        points.put(i, j, chosen, ratio * dice.rng.uniform(-1, 1, dice.count) * (roots[i] + roots[j]) ** 2)


def to_infrared(dice, points, chosen):
    """A soft or a collinear pole, or a tiny mass that cuts it off."""
    last, cut = points.legs - 1, dice.chance(0.3) * np.abs(points.masses).max(axis=0) * dice.decades(-20, -4)
    is_collinear = dice.chance(0.5)
    points.masses[0] = np.where(chosen, cut, points.masses[0])
    points.masses[1] = np.where(chosen & is_collinear, cut * dice.chance(0.5), points.masses[1])
    points.put(0, 1, chosen, points.masses[1].real)
    points.put(0, last, chosen & (~is_collinear | dice.chance(0.3)), points.masses[last].real)


# With the share of points that each one takes, and the fewest legs.
EDGES_OF_METHODS = (
    (to_small_gram, 0.04, 3),
    (to_small_cayley, 0.04, 3),
    (to_soft_leg, 0.03, 2),
    (to_small_momenta, 0.03, 2),
    (to_infrared, 0.08, 2),
)


def draw(rng, legs, count, extreme=False, special=False):
    """Within twenty decades, or if `extreme` up to six hundred. The arithmetic in doubles ends at twenty-four.

    If `special`, most points are special in several ways at once.
    """
    dice = Dice(rng, count)
    with np.errstate(all="ignore"):
        wide = dice.one_of(rng.uniform(20, 28, count), rng.uniform(20, 100, count), dice.decades(1.5, 2.77))
        span = wide if extreme else rng.uniform(0, 20, count) * dice.chance(0.6 if special else 0.92)
        anywhere = (span > 100) | dice.chance(0.3 * extreme)
        top = np.where(anywhere, rng.uniform(span - 298, 298), rng.uniform(-20, 20, count))
        points = free_points(dice, legs, top, span, special)
        for move, share, fewest in EDGES_OF_METHODS:
            if legs >= fewest:
                move(dice, points, dice.chance(share * (5 if special else 1)))
    parts = np.abs([*np.real(points.arguments()), *points.masses.imag, points.mu2])
    return points[np.all((parts == 0) | ((parts > 1e-300) & (parts < 1e300)), axis=0) & (points.mu2 > 0)]
