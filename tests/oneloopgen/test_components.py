"""components, Cache, E0 and F0 as a caller meets them. tests/accuracy holds their values against references."""

import copy
import pickle
import warnings
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from random import Random

import mpmath
import numpy as np
import pytest
import sympy

import oneloopgen as olg
from oneloopgen._cli import main
from tests.accuracy.loops import METRIC, Loop, generator_loop
from tests.reference.events import unresolved
from tests.reference.points import pairs_of

LEGS = np.array([[9, 0, 0, 9], [9, 0, 0, -9], [-7, -2, -3, -6], [-5, -3, 0, 4], [-3, 1, 2, 2]])
OFFSETS = np.vstack([np.zeros(4), LEGS.cumsum(axis=0)])
MASSES = np.array([0, 0, 0, 4 - 0.125j, 0, 7])


def exact_loop(legs):
    return Loop(OFFSETS[:legs], MASSES[:legs])


def everything(result):
    return np.array([*(result.packed(k) for k in range(-2, result.order + 1)), result.uv()])


def assert_close(got, want, tolerance=1e-10):
    assert abs(np.subtract(got, want)).max() <= tolerance * abs(np.array(want)).max()


@pytest.mark.parametrize("norm", ["r_gamma", "one"])
def test_a_triangle_is_made_of_its_coefficients(norm):
    loop, options = exact_loop(3), {"mu2": 3, "order": 1, "norm": norm}
    t, c = loop.components(2, **options), olg.C(*loop.invariants, *loop.masses, rank=2, **options)
    k = loop.offsets

    def second_rank(term):
        return term("00") * np.diag(METRIC) + sum(
            term(f"{min(i, j)}{max(i, j)}") * np.outer(k[i], k[j]) for i in (1, 2) for j in (1, 2)
        )

    for power in range(-2, 2):
        assert t.array(0, power) == pytest.approx(c["0", power])
        np.testing.assert_allclose(t.array(1, power), c["1", power] * k[1] + c["2", power] * k[2], atol=1e-13)
        np.testing.assert_allclose(t.array(2, power), second_rank(lambda name: c[name, power]), atol=1e-12)  # noqa: B023
    assert t.uv()[5:].tolist() == second_rank(c.uv)[np.triu_indices(4)].tolist()


@pytest.mark.parametrize("momenta", [[], np.empty((0, 4))])
def test_a_tadpole(momenta):
    t, a = olg.components(momenta, [2], 4, invariants=[]), olg.A(2, rank=4)
    assert not t.array(3).any()
    assert_close([t.array(0), t.array(2)[1, 1], t.array(4)[0, 0, 3, 3]], [a["0"], -a["00"], -a["0000"]])


@pytest.mark.parametrize("legs", [5, 6])
def test_the_first_uv_pole_is_that_of_a_tadpole_with_so_many_powers(legs):
    t = exact_loop(legs).components(2 * legs - 4)
    first = t.names.index("t" * t.rank)
    assert not t.uv()[:first].any()
    want = olg.A(1, rank=t.rank, powers=[legs]).uv("0" * t.rank) * np.prod(range(1, t.rank, 2))
    assert t.uv()[first] == pytest.approx(want, rel=1e-9)


def test_packed_components_and_whole_tensors_agree():
    t = exact_loop(5).components(9)
    assert t.names[:11] == ("", "t", "x", "y", "z", "tt", "tx", "ty", "tz", "xx", "xy")
    for place in range(0, len(t.names), 7):
        indices = tuple("txyz".index(axis) for axis in reversed(t.names[place]))
        assert t.array(len(indices), -1)[indices] == t.packed(-1)[place]
    assert "5 legs to rank 9" in repr(pickle.loads(pickle.dumps(t)))


def events(legs, count):
    loops = [generator_loop(Random(seed), legs) for seed in range(count)]
    return [np.array(part) for part in zip(*((x.offsets[1:], x.masses, x.invariants) for x in loops), strict=True)]


def test_arrays_broadcast_and_threads_keep_the_bits():
    momenta, masses, invariants = events(5, 6)
    scales = np.array([[1.0], [50.0]])
    t = olg.components(momenta, masses, 3, invariants=invariants, mu2=scales, threads=3)
    assert t.array(2).shape == (2, 6, 4, 4)
    assert t.error.shape == t.status.shape == (2, 6)
    for i, j in np.ndindex(2, 6):
        alone = olg.components(momenta[j], masses[j], 3, invariants=invariants[j], mu2=scales[i, 0])
        np.testing.assert_array_equal(everything(t)[:, i, j], everything(alone))
        assert t.error[i, j] == alone.error
    assert olg.components(momenta[:0], masses[0], 2).packed().shape == (0, 15)


def test_bad_events_spoil_no_others():
    momenta, masses, invariants = events(5, 6)
    good = olg.components(momenta, masses, 2, invariants=invariants)
    momenta[1, 2, 3], masses[2, 0], invariants[3, 0], invariants[4, 7] = np.inf, 1j, np.nan, 1.001 * invariants[4, 7]
    with pytest.warns(olg.BadPointWarning, match=r"first at \[1\]: NaN, as a momentum"):
        t = olg.components(momenta, masses, 2, invariants=invariants)
    flags = olg.Status
    assert t.status.tolist() == [0, flags.BAD_MOMENTUM, flags.BAD_MASS, flags.BAD_INVARIANT, flags.INCONSISTENT, 0]
    assert np.isnan(everything(t)[:, 1:5]).all()
    np.testing.assert_array_equal(everything(t)[:, [0, 5]], everything(good)[:, [0, 5]])


@pytest.mark.parametrize(("change", "error", "cause"), [
    ({"momenta": OFFSETS[:5]}, ValueError, r"momenta must have the shape \(..., 4, 4\)"),
    ({"momenta": OFFSETS[1:5, :3]}, ValueError, "momenta must have the shape"),
    ({"momenta": 1j * OFFSETS[1:5]}, ValueError, "momentum must be real"),
    ({"momenta": np.zeros((8, 4)), "masses": np.ones(9)}, ValueError, "from 1 to 8 legs"),
    ({"masses": 1}, TypeError, "masses must be an array"),
    ({"masses": [1, 1, 1, 1, 1j]}, ValueError, "imaginary part"),
    ({"masses": np.ones((3, 5)), "mu2": [1, 2]}, ValueError, "do not broadcast"),
    ({"rank": 13}, ValueError, "rank must be from 0 to 12"),
    ({"order": 1}, ValueError, r"with 5 legs, results end at eps\^0"),
    ({"mu2": 0}, ValueError, "mu2"),
    ({"invariants": np.zeros(9)}, ValueError, r"invariants must have the shape \(..., 10\)"),
    ({"invariants": exact_loop(5).invariants[::-1]}, ValueError, "not those of the momenta"),
    ({"cache": {}}, TypeError, "cache must be"),
])
def test_mistakes_are_named(change, error, cause):
    with pytest.raises(error, match=cause):
        olg.components(**{"momenta": OFFSETS[1:5], "masses": MASSES[:5], **change})


@pytest.mark.parametrize("legs", [4, 5, 6])
def test_rounded_momenta_warn_unless_the_shells_are_told(legs):
    loop, unit = exact_loop(legs), 1 / 7
    want = everything(loop.components(3))[:, -1] * unit ** (7 - 2 * legs)
    rounded = loop.offsets[1:] * unit, loop.masses * unit**2, 3
    with pytest.warns(olg.NearShellWarning, match="invariants= or onshell="):
        naive = olg.components(*rounded, mu2=unit**2)
    assert naive.status == olg.Status.NEAR_SHELL
    for told in ({"onshell": 1e-13}, {"invariants": loop.invariants * unit**2}):
        t = olg.components(*rounded, mu2=unit**2, **told)
        assert t.status == olg.Status.OK
        assert_close(everything(t)[:, -1], want)


def test_onshell_finds_a_bubble_whose_only_scale_is_rounding():
    t = olg.components([[0.7, 0.2, 0.3, 0.6]], [0, 0], 1, onshell=1e-12)
    assert (t.packed().any(), t.packed(-1).any(), t.uv()[0]) == (False, False, 1)


@pytest.mark.parametrize("legs", [4, 5, 6])
def test_the_estimate_counts_the_digits_that_the_input_lacks(legs):
    loop = exact_loop(legs)
    blurred = loop.offsets[1:] * (1 + 1e-8 * np.random.default_rng(legs).normal(size=(legs - 1, 4)))
    with pytest.warns(olg.AccuracyWarning):
        t = olg.components(blurred, loop.masses, 2, invariants=loop.invariants)
    assert 1e-10 < t.error < 1e-6
    assert_close(t.array(2), loop.components(2).array(2), 10 * t.error)


@pytest.mark.parametrize("power", [-200, -40, 40, 130])
def test_units_change_only_the_scale(power):
    loop, unit = exact_loop(5), 2.0**power
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", olg.RangeWarning)
        t = olg.components(loop.offsets[1:] * unit, loop.masses * unit**2, 4, mu2=unit**2)
    assert t.status == (olg.Status.OUT_OF_RANGE if power == -200 else 0)
    assert_close(t.array(4) * unit**2, loop.components(4).array(4))


@pytest.mark.parametrize("size", [2**12, 2**15, 2**22])
def test_a_cache_of_any_size_keeps_the_bits(size):
    loop, cache = generator_loop(Random(4), 6), olg.Cache(size)
    for rank, mu2 in [(4, 1), (3, 1), (4, 2), (4, 1)]:
        for lines in ([0, 1, 2, 3, 4, 5], [0, 1, 2, 4, 5], [0, 2, 4], [0, 2, 4]):
            with_it, without = (loop.part(lines).components(rank, mu2=mu2, cache=c) for c in (cache, None))
            np.testing.assert_array_equal(everything(with_it), everything(without))
            assert with_it.error == without.error
    assert cache.hits > 0 < cache.misses


def test_diagrams_of_one_event_share_their_boxes():
    loop, cache = generator_loop(Random(2), 6), olg.Cache()
    loop.components(0, cache=cache, rtol=1e-6)
    assert (cache.hits, cache.misses) == (0, 15)
    loop.part([0, 1, 3, 2, 5, 4]).components(0, cache=cache, rtol=1e-6)
    assert (cache.hits, cache.misses) == (15, 15)
    assert copy.copy(cache).misses == 0
    cache.clear()
    loop.components(0, cache=cache, rtol=1e-6)
    assert (cache.hits, cache.misses) == (0, 15)


def test_threads_that_share_a_cache_take_turns():
    loops, cache = [generator_loop(Random(seed % 3), 5) for seed in range(12)], olg.Cache(2**14)
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda loop: loop.components(2, cache=cache).packed(), loops))
    np.testing.assert_array_equal(found, [loop.components(2).packed() for loop in loops])


SCALARS = [(5, olg.E0), (6, olg.F0)]


@pytest.mark.parametrize(("legs", "scalar"), SCALARS)
def test_scalars_from_invariants(legs, scalar):
    loop = exact_loop(legs)
    t, arguments = loop.components(0, mu2=3), [*loop.invariants, *loop.masses]
    assert_close([scalar(*arguments, mu2=3, eps=k) for k in (-2, -1, 0)], [t.array(0, k) for k in (-2, -1, 0)])
    assert scalar(*arguments, mu2=[3, 4], threads=2)[0] == scalar(*arguments, mu2=3)
    assert_close(scalar(*(x / 7 for x in arguments), mu2=3 / 7) / 7 ** (legs - 2), t.array(0))
    assert_close(scalar(1e-13, *arguments[1:], mu2=3, onshell=1e-12), t.array(0))
    assert_close(complex(scalar(1e-13, *arguments[1:], mu2=3, onshell=1e-12, digits=12)), t.array(0))
    with pytest.raises(ValueError, match=r"results end at eps\^0"):
        scalar(*arguments, eps=1)


@pytest.mark.parametrize(("legs", "scalar"), SCALARS)
def test_scalars_at_zero_momentum_to_many_digits(legs, scalar):
    """With different masses they are divided differences of A0, and with equal ones a rational number."""
    masses, zeros = [Fraction(n, 3) for n in range(1, legs + 1)], [0] * len(pairs_of(legs))
    with mpmath.workdps(60):
        m = [mpmath.mpf(x.numerator) / x.denominator for x in masses]
        want = sum(-a * mpmath.log(a) / mpmath.fprod(a - b for b in m if b != a) for a in m)
        assert abs(scalar(*zeros, *masses, digits=40) / want - 1) < 1e-40
        assert abs(scalar(*zeros, *[1] * legs, digits=40) * (legs - 1) * (legs - 2) - (-1) ** legs) < 1e-40


def test_a_hexagon_must_fit_into_four_dimensions():
    loop = exact_loop(6)
    arguments = [*loop.invariants, *loop.masses]
    arguments[7] *= 1.1
    for options in ({}, {"digits": 20}):
        with pytest.raises(ValueError, match="four dimensions"):
            olg.F0(*arguments, **options)
    with pytest.warns(olg.AccuracyWarning):
        olg.F0(*(x / 7 for x in loop.invariants), *loop.masses, digits=30)


@pytest.mark.filterwarnings("ignore::oneloopgen.IntegralWarning")
def test_a_hexagon_is_refused_exactly_if_its_gram_matrix_has_rank_five():
    """Small whole numbers make all kinds of pivots vanish."""
    rng = Random(3)
    points = [[0] * 6 + list(range(-1, -10, -1))] + [rng.choices((0, 0, 0, 1, -1, -2, 4), k=15) for _ in range(150)]
    ranks = []
    for invariants in points:
        s = np.zeros((6, 6), int)
        s[tuple(zip(*pairs_of(6), strict=True))] = invariants
        ranks.append(sympy.Matrix((s[0, :, None] + s[0] - s - s.T)[1:, 1:]).rank())
    refused = np.isnan(olg.F0(*np.transpose(points), *[1] * 6, rtol=1e-3))
    assert refused.tolist() == [rank == 5 for rank in ranks] and min(ranks) < 5 == ranks[0]


@pytest.mark.filterwarnings("ignore::oneloopgen.BadPointWarning")
def test_rounded_hexagons_are_accepted_until_two_invariants_are_swapped():
    """Also with a soft or collinear leg."""
    rng = Random(6)
    points = [unresolved(6, rng) for _ in range(50)]
    more = ([point[name] for point in points] for name in ("momenta", "masses", "invariants"))
    momenta, masses, invariants = map(np.concatenate, zip(events(6, 50), more, strict=True))
    t = olg.components(momenta, masses, invariants=invariants)
    assert not t.status.any()
    np.testing.assert_allclose(olg.F0(*invariants.T, *masses.T), t.array(0), rtol=1e-8)
    invariants[:, [12, 13]] = invariants[:, [13, 12]]
    assert np.isnan(olg.F0(*invariants.T, *masses.T)).all()
    assert (olg.components(momenta, masses, invariants=invariants).status == olg.Status.INCONSISTENT).all()


def test_a_tiny_invariant_with_a_sign_that_no_event_has_leaves_no_digit():
    """Two gluons that both leave have no negative invariant. Zero would be near, but gives another integral."""
    momenta = [
        [-589.7761809448143, 532.6042487816138, -179.39530503181686, 47.22004153073748],
        [-1100.6954056595378, 50.11360187608082, -16.879596673069127, 4.443010679721271],
        [-1153.7617247399105, 0, 0, 0], [-576.8808623699553, 0, 0, 576.8808623699553],
    ]
    top = 172.5**2
    invariants = [top, 0, 0, 0, 0, 1208714.3418192745, -2e-14, -56099.712162896, 1331166.117474813, -596224.2571786126]
    with pytest.warns(olg.IntegralWarning):
        assert olg.components(momenta, [top, 0, 0, 0, 0], invariants=invariants, rtol=1e-3).error > 0.1


@pytest.mark.parametrize(("legs", "scalar"), SCALARS)
@pytest.mark.parametrize("options", [[], ["--digits", "20"]])
def test_scalars_on_the_command_line(legs, scalar, options, capsys):
    loop = exact_loop(legs)
    words = [*map(str, loop.invariants), *(f"{m.real}{m.imag:+}i" for m in loop.masses)]
    assert main([scalar.__name__, *words, *options]) == 0
    rows = [line.split() for line in capsys.readouterr().out.splitlines()[1:]]
    assert [row[1] for row in rows] == ["-2", "-1", "0"]
    for name, power, real, imag, _, status in rows:
        assert (name, status) == (scalar.__name__, "ok")
        assert_close(complex(float(real), float(imag)), scalar(*loop.invariants, *loop.masses, eps=int(power)))
