"""Evaluates each point with two to four legs in many ways that must agree. Long numbers settle who is wrong."""

import warnings
from dataclasses import dataclass, field

import numpy as np

import oneloopgen as olg
from tests.accuracy import sweep
from tests.accuracy.hunt.points import draw
from tests.accuracy.kinematics import series

FLAGGED = olg.Status.INACCURATE | olg.Status.OUT_OF_RANGE
TIGHTEST = 1e-13
# Beside its tolerance, a result must meet so many times its own estimate.
UNDERSTATEMENT = 10


@dataclass(frozen=True)
class Way:
    """Vertex 0 stays first if `rank` is not zero, so that the coefficients only change their names."""

    order: tuple
    rank: int
    last_eps: int
    rtol: float
    width: str


@dataclass(frozen=True)
class Kind:
    """What one batch is like. Slow kinds take few points."""

    count: int
    ways: int
    rank: int = 0
    raised: bool = False
    extreme: bool = False
    special: bool = False


KINDS = (
    Kind(16000, 24),
    Kind(1000, 6, rank=2),
    Kind(200, 5, rank=4),
    Kind(20, 4, rank=7),
    Kind(200, 4, rank=1, raised=True),
    Kind(60, 4, extreme=True),
    Kind(6, 3, rank=2, extreme=True),
    Kind(6, 3, raised=True, extreme=True),
    Kind(400, 6, special=True),
    Kind(200, 5, rank=3, special=True),
    Kind(100, 4, rank=1, raised=True, special=True),
    Kind(10, 3, rank=1, extreme=True, special=True),
)


@dataclass
class Findings:
    evaluations: int = 0
    flagged: int = 0
    misses: list = field(default_factory=list)

    def add(self, other):
        self.evaluations += other.evaluations
        self.flagged += other.flagged
        self.misses += other.misses


def any_way(rng, legs, highest_rank):
    rank = int(rng.choice((0, rng.integers(highest_rank + 1), highest_rank, highest_rank)))
    order = (0, *(1 + rng.permutation(legs - 1))) if rank else rng.permutation(legs)
    rtol = rng.choice((1e-3, 1e-10, *10 ** rng.uniform(-13, -3, 3)))
    last_eps = int(legs < 4 and rng.random() < 0.3)
    return Way(tuple(map(int, order)), rank, last_eps, float(rtol), str(rng.choice(olg.widths())))


def in_first_order(result, order):
    """terms[k + 2, coefficient, point], with the coefficients named as in the order 0, 1, 2, 3."""
    renamed = ("".join(sorted(c if c == "0" else str(order.index(int(c))) for c in name)) for name in result.names)
    return result._terms[:-1, [result.names.index(name) for name in renamed]]


def distances(names, terms, reference):
    """The accuracy measure for each point, with a gap in a group that should vanish as infinite."""
    starts, reference = sweep.group_starts(names), reference[: len(terms), : len(names)]
    gaps, sizes = (np.maximum.reduceat(np.abs(x), starts, axis=1) for x in (terms - reference, reference))
    scales = np.maximum.accumulate(sizes)[np.maximum(np.arange(len(terms)), 2)]
    return np.nan_to_num(np.where(gaps == 0, 0, gaps / scales), nan=np.inf).max(axis=(0, 1))


def allowance(estimate, rtol):
    return np.minimum(rtol, UNDERSTATEMENT * np.maximum(estimate, sweep.RESOLUTION))


def has_false_pole(points, powers, result):
    """With three legs or more, the scalar has a pole only from a massless line: raised, or with a leg on shell."""
    on_shell = (points.masses[:, None] == 0) & (points.invariants == points.masses[None])
    on_shell[np.diag_indices(points.legs)] &= np.array(powers)[:, None] > 1
    may_diverge = on_shell.any(axis=(0, 1)) | (result.status != olg.Status.OK) | (points.legs < 3)
    return result._terms[:2, 0].any(axis=0) & ~may_diverge


def gap_to_widths(point):
    """With delta added to each mass, the scalar is a polynomial in log delta whose coefficients are its Laurent terms.

    Where it grows as a power instead, this returns zero.
    """
    sizes = [abs(x) for x in point["invariants"] + point["masses"] if x] or [1.0]
    delta = -1j * min(sizes) * (min(sizes) / max(sizes)) ** 3 * 1e-70
    options = {"rank": 0, "order": 0, "rtol": TIGHTEST, "norm": "gamma"}
    square, linear, finite = series(sweep.call(point, **options), "0")
    log = np.log(delta / point["mu2"])
    expected = finite + linear * log + square * (log**2 / 2 + np.pi**2 / 6)
    near, nearer = (
        sweep.call(point | {"masses": [mass + width for mass in point["masses"]]}, **options)["0"]
        for width in (delta, delta * 1e-20)
    )
    scale = abs(finite) + abs(linear * log) + abs(square * log**2)
    return abs(near - expected) / scale if abs(nearer) < 1e3 * abs(near) else 0


class Batch:
    """Some points, and their values in the first and tightest way."""

    def __init__(self, points, powers, rank):
        self.points, self.powers, self.found = points, powers, Findings()
        self.first = Way(tuple(range(points.legs)), rank, int(points.legs < 4), TIGHTEST, olg.widths()[-1])
        self.reference = self.evaluate(self.first)
        self.is_open = self.reference.status & FLAGGED == 0

    def evaluate(self, way):
        options = {"rank": way.rank, "order": way.last_eps, "rtol": way.rtol, "width": way.width}
        function, powers = getattr(olg, "ABCD"[self.points.legs - 1]), [self.powers[i] for i in way.order]
        result = function(*self.points.arguments(way.order), powers=powers, mu2=self.points.mu2, **options)
        self.found.add(Findings(len(self.points), np.count_nonzero(result.status & olg.Status.INACCURATE)))
        return result

    def point(self, index, way):
        """As the reference tables write one."""
        legs, arguments = self.points.legs, [column.item() for column in self.points[[index]].arguments(way.order)]
        settings = {"rank": way.rank, "powers": [self.powers[i] for i in way.order]}
        settings["mu2"] = self.points.mu2[index].item()
        return {"invariants": arguments[:-legs], "masses": arguments[-legs:]} | settings

    def report(self, index, way, fault):
        self.is_open[index] = False
        options = {"rtol": way.rtol, "width": way.width, "order": way.last_eps}
        self.found.misses.append(f"{self.point(index, way) | options}: {fault}")

    def settle(self, index, way, result, bits=sweep.EXACT_BITS):
        """Holds one result against long numbers, and returns their scalar."""
        point = self.point(index, way)
        exact = sweep.exact_terms(point, bits)
        error = sweep.error_of(point, result, exact, index)
        if not error <= allowance(result.error[index], way.rtol):
            self.report(index, way, f"error {error:.1e}, estimate {result.error[index]:.1e}")
        return exact[:3, 0]

    def check_alone(self):
        """What all ways could get wrong alike: a scale so small that it hides below their precision."""
        for index in np.flatnonzero(self.is_open & has_false_pole(self.points, self.powers, self.reference)):
            self.report(index, self.first, "a pole that cannot be")
        for index in np.flatnonzero(self.is_open)[:1]:
            arguments = np.array(self.points[index].arguments())
            octaves = np.log2(np.abs([part for part in (*arguments.real, *arguments.imag) if part] or [1]))
            self.settle(index, self.first, self.reference, sweep.EXACT_BITS + int(np.ptp(octaves)))

    def check_widths(self):
        """The formulas for poles, and the rules for i0, against the finite formula with tiny widths."""
        is_plain = self.reference.status == olg.Status.OK
        is_divergent = self.reference._terms[:2, 0].any(axis=0)
        for index in (*np.flatnonzero(is_plain & is_divergent)[:1], *np.flatnonzero(is_plain & ~is_divergent)[:1]):
            if (gap := gap_to_widths(self.point(index, self.first))) > 100 * TIGHTEST:
                self.report(index, self.first, f"its limit for tiny widths is {gap:.1e} away")

    def compare(self, way):
        result, reference = self.evaluate(way), self.reference
        is_open = self.is_open & (result.status & FLAGGED == 0)
        for index in np.flatnonzero(is_open & (result.status != reference.status)):
            self.report(index, way, "the status depends on the way")
        for index in np.flatnonzero(is_open)[:1]:
            alone = sweep.call(self.point(index, way), order=way.last_eps, rtol=way.rtol, width=way.width)
            if not np.array_equal(alone._terms, result._terms[..., index]):
                self.report(index, way, "a single call differs from the batch")
        gaps = distances(result.names, in_first_order(result, way.order), reference._terms[:-1])
        # Long numbers are asked about each gap that could be a miss, unless it is within both estimates.
        allowed = np.maximum(allowance(result.error, way.rtol) - reference.error, reference.error + result.error)
        for index in np.flatnonzero(is_open & self.is_open & (gaps > np.minimum(allowed, way.rtol))):
            first, other = self.settle(index, self.first, reference), self.settle(index, way, result)
            if np.abs(first - other).max() > TIGHTEST * np.abs(first).max():
                self.report(index, way, f"the long numbers give {other}, but {first} in another order")


def examine(rng, legs, kind):
    powers = [1] * legs
    for _ in range(rng.choice((1, 1, 2, 3)) if kind.raised else 0):
        powers[rng.integers(legs)] += 1
    batch = Batch(draw(rng, legs, kind.count, kind.extreme, kind.special), powers, kind.rank)
    batch.check_alone()
    if legs > 2 and not (kind.raised or kind.extreme):
        batch.check_widths()
    for _ in range(kind.ways - 1):
        batch.compare(any_way(rng, legs, kind.rank))
    return batch.found


def hunt(legs, seed, evaluations):
    """`seed` is a list of integers."""
    rng, found = np.random.default_rng([legs, *seed]), Findings()
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore", olg.IntegralWarning)
        while found.evaluations < evaluations:
            for kind in KINDS:
                found.add(examine(rng, legs, kind))
    return found
