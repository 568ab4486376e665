"""The layer that stands in for COLLIER."""

import math
from itertools import combinations_with_replacement
from random import Random

import mpmath
import numpy as np
import pytest
from pytest import approx

import oneloopgen as olg
from generator.dropin.collier import ACCEPTED, UNITS
from tests.dropin.clients import (
    LIGHT_MASSES,
    OFFSETS,
    WIDE_MASSES,
    Client,
    assert_tensor,
    cmplx,
    coefficient_indices,
    defined,
    invariants,
    listed,
    real,
    tensor,
)
from tests.reference.events import unresolved
from tests.toolchain import TRAPS, cmake_build, run

HEAD = [
    "use collier", "use collier_global", "implicit none", "double complex :: z, zuv, list(2000), uv(2000), small(2)",
    "double precision :: x, y, errors(0:12)", "integer :: i, j", "logical :: yes", "character(len=5) :: text",
    'call Init_cll(8, 8, "", .true.)',
]
SCALES = ["call SetMuUV2_cll(5d0)", "call SetMuIR2_cll(3d0)", "call SetDeltaUV_cll(0.5d0)"]
SCALES.append("call SetDeltaIR_cll(0.25d0, 2d0)")
OURS = {"mu2": 3, "norm": "gamma"}
SETTINGS = {"MuUV2": 1.0, "MuIR2": 1.0, "DeltaUV": 0.0, "ReqAcc": 1e-8, "CritAcc": 0.1, "CheckAcc": 0.01}
SETTINGS |= {"Mode": 1, "Ritmax": 14, "TenRed": 6, "ErrStop": -8, **dict.fromkeys(UNITS, -999)}


@pytest.fixture
def client(made, tmp_path):
    return Client(made("collier"), "collier", HEAD, tmp_path)


def with_scales(term, uv):
    """What COLLIER returns after SCALES, from our Laurent terms."""
    return term(0) + uv * (0.5 + math.log(5 / 3)) + 0.25 * (term(-1) - uv) + 2 * term(-2)


def expected_coefficients(legs, masses, rank):
    result = tensor(legs, masses, rank=rank, **OURS)
    uv = np.array([result.uv(name) for name in result])
    return with_scales(lambda k: np.array([result[name, k] for name in result]), uv), uv


def expected_components(legs, masses, rank, offsets=OFFSETS):
    result = olg.components(offsets[1:legs], masses[:legs], rank=rank, **OURS)
    return with_scales(result.packed, result.uv()), result.uv()


def in_arrays(legs, masses, has_momenta, offsets=OFFSETS):
    momenta = [f"reshape([{listed(offsets[1:legs].ravel())}], [4, {legs - 1}])"] * has_momenta
    return ", ".join([*momenta, f"[{listed(invariants(legs, offsets))}]"] * (legs > 1) + [f"[{listed(masses[:legs])}]"])


def singly(legs, masses, has_momenta):
    momenta = [f"[{listed(k)}]" for k in OFFSETS[1:legs]] * has_momenta
    return ", ".join([*momenta, listed([*invariants(legs), *masses[:legs]])])


def show_tensor(client, label, name, arguments, legs, rank, is_list):
    """Shows the values and then the UV parts, both in the order of a list."""
    if "ten" in name:
        axes = [rest for total in range(rank + 1) for rest in combinations_with_replacement(range(4), total)]
        places, bounds = [[rest.count(axis) for axis in range(4)] for rest in axes], [rank] * 4
    else:
        places = [[pairs, *map(rest.count, range(1, legs))] for pairs, rest in coefficient_indices(legs, rank)]
        bounds = [rank // 2] + [rank] * (legs - 1)
    shape = len(places) if is_list else ", ".join(f"0:{bound}" for bound in bounds)
    client.do("block", f"double complex, save :: t({shape}), tuv({shape})")
    client.do(f"call {name}_cll(t, tuv, {arguments}, {rank}, errors)")
    if not is_list:
        strides = np.cumprod([1, *(bound + 1 for bound in bounds[:-1])])
        order = f"[{', '.join(str(1 + strides @ place) for place in places)}]"
        client.do("block", "double complex, allocatable :: flat(:, :)", "flat = reshape([t, tuv], [size(t), 2])")
    client.show(label, "[t, tuv]" if is_list else f"flat({order}, :)")
    client.do(*["end block"] * (1 if is_list else 2))


def call_every_integral(client):
    """Returns what each label should show."""
    expected = {}
    for legs, letter in enumerate("ABCDEFG", 1):
        rank = 4 if legs <= 4 else 2
        for has_momenta in (False, True):
            ten = "ten" * has_momenta
            forms = [(letter + ten, singly(legs, LIGHT_MASSES, has_momenta), False)]
            if legs > 1 or has_momenta:
                forms += [(letter + ten, in_arrays(legs, LIGHT_MASSES, has_momenta), False)]
                forms += [(name, arguments, True) for name, arguments, _ in forms]
            general = f"{in_arrays(legs, LIGHT_MASSES, has_momenta)}, {legs}"
            forms += [("TN" + ten, general, is_list) for is_list in {True, not has_momenta}]
            for i, (name, arguments, is_list) in enumerate(forms):
                show_tensor(client, f"{legs}{ten} {i}", name, arguments, legs, rank, is_list)
                expected[f"{legs}{ten} {i}"] = legs, rank, has_momenta
    return expected


def call_every_control(client):
    for name, default in SETTINGS.items():
        variable, literal = ("i", "4") if isinstance(default, int) else ("x", "4d0")
        client.do(f"call Get{name}_cll({variable})", f"z = {variable}", f"call Set{name}_cll({literal})")
        client.do(f"call Get{name}_cll({variable})")
        client.show(name, f"[z, dcmplx({variable})]")
    client.do('call Init_cll(8, folder_name="")', "call SwitchOffErrStop_cll()", "call GetErrStop_cll(j)")
    client.do("call SetAccuracy_cll(1d-9, 2d0, 3d0)", "call GetCritAcc_cll(x)", "call GetCheckAcc_cll(y)")
    client.show("accuracy", "[x, y, dble(j)]")
    client.do("call SetMinf2_cll(1, [(1d0, 0d0)])", "call AddMinf2_cll((2d0, 0d0))", "call GetMinf2_cll(small)")
    client.do("call GetNminf_cll(i)", "call ClearMinf2_cll", "call GetNminf_cll(j)")
    client.show("small", "[small, dcmplx(i, j)]")
    client.do("call SwitchOffTenRed_cll", "call GetTenRed_cll(i)", "call SwitchOnTenRed_cll", "call GetTenRed_cll(j)")
    client.show("tenred", "i, j")
    client.do("call InitCacheSystem_cll(2, 6)", "call AddNewCache_cll(i, 6)", "call InitEvent_cll(i)")
    client.show("sizes", "[i, GetNc_cll(4, 4), GetNc_cll(7, 6), GetNt_cll(6), stdout_cll]")
    for switch, test in (("On", ".not. yes"), ("Off", "yes")):
        client.do(f"call Switch{switch}ArgPerm_cll", "call GetArgPerm_cll(yes)", f"if ({test}) error stop")
    client.do('call SetOutputFolder_cll("here")', "call GetOutputFolder_cll(text)", 'if (text /= "here") error stop')
    client.do("call GetVersionNumber_cll(text)", 'if (text /= "1.2.8" .or. .not. IsInitialized_cll()) error stop')
    client.do("call InitErrFlag_cll", "call InitAccFlag_cll", "call GetErrFlag_cll(i)", "call GetAccFlag_cll(j)")
    client.do("z = dcmplx(i, j)", "call GetErrFlag_coli(i)", "call SetErrOutLev_cll(1)", "call InitCheckCnt_cll")
    client.show("flags", "z + i")
    for name in ("SetMaxCheck", "SetMaxCritPoints"):
        client.do(f"call {name}_cll(1, 2)", f"call {name}_cll([1, 2])")
    for integers, names in ACCEPTED.items():
        client.do(*(f"call {name}_cll({', '.join('1' for _ in integers.split())})" for name in names.split()))
    client.show("DiLog", "[DiLog_cll((2d0, 0d0)), DiLog_cll((2d0, 0d0), 1d0)]")


def test_every_routine(client):
    call_every_control(client)
    client.do(*SCALES, "call GetDeltaIR_cll(x, y)")
    client.show("DeltaIR", "x, y")
    integrals = call_every_integral(client)
    for i, form in enumerate((singly, in_arrays)):
        for legs, name in enumerate(("A0", "B0", "C0", "D0"), 1):
            client.do(f"call {name}_cll(list({legs}), {(form if legs > 1 else singly)(legs, WIDE_MASSES, False)})")
        point = form(2, WIDE_MASSES, False)
        client.do(f"call DB0_cll(list(5), {point})", f"call DB1_cll(list(6), {point})")
        client.do(f"call DB00_cll(list(7), list(9), {point})", f"call DB11_cll(list(8), {point})")
        client.show(f"scalars {i}", "list(:9)")
        for is_list in (False, True):
            show_tensor(client, f"DB {i} {is_list}", "DB", point, 2, 2, is_list)
    got = client.run(TRAPS)

    assert {name: list(got[name]) for name in SETTINGS} == {name: [default, 4] for name, default in SETTINGS.items()}
    controls = {"accuracy": [2, 3, -20], "small": [1, 2, 2], "tenred": [999 + 6j], "flags": [0]}
    controls |= {"DeltaIR": [0.25 + 2j], "sizes": [3, 46, len(coefficient_indices(7, 6)), 210, 6]}
    assert {name: list(got[name]) for name in controls} == controls
    assert got["DiLog"] == approx([complex(mpmath.polylog(2, 2)), complex(mpmath.polylog(2, 2)).conjugate()])
    for label, (legs, rank, has_momenta) in integrals.items():
        expected = (expected_components if has_momenta or legs > 4 else expected_coefficients)(legs, LIGHT_MASSES, rank)
        for values, wanted in zip(got[label].reshape(2, -1), expected, strict=True):
            if legs > 4 and not has_momenta:
                assert_tensor(values, legs, rank, wanted)
            else:
                assert values == approx(wanted, rel=1e-9, abs=1e-12)
    slopes = [form(*invariants(2), *WIDE_MASSES[:2], mu2=3) for form in (olg.DB0, olg.DB1, olg.DB00, olg.DB11)]
    slopes[2] -= (0.5 + math.log(5 / 3)) / 12
    scalars = [expected_coefficients(legs, WIDE_MASSES, 0)[0][0] for legs in range(1, 5)]
    for i in range(2):
        assert got[f"scalars {i}"] == approx([*scalars, *slopes, -1 / 12], rel=1e-10)
        assert list(got[f"DB {i} False"]) == list(got[f"DB {i} True"]) == approx([*slopes, 0, 0, -1 / 12, 0], rel=1e-10)
    offered = defined(client.prefix / "lib/libcollier.a", r"__collier_MOD_[a-z]\w+")
    assert len(offered) > 150 and offered <= client.called()


def test_high_ranks_have_their_rational_terms_and_poles(client):
    cases = [(5, 9, WIDE_MASSES), (5, 6, LIGHT_MASSES), (6, 7, WIDE_MASSES), (7, 4, WIDE_MASSES), (8, 3, LIGHT_MASSES)]
    client.do(*SCALES)
    for legs, rank, masses in cases:
        client.do(f"call TNten_cll(list, uv, {in_arrays(legs, masses, True)}, {legs}, {rank}, errors)")
        client.show(f"{legs} {rank}", f"[list(:GetNt_cll({rank})), uv(:GetNt_cll({rank}))]")
        client.show(f"{legs} {rank} errors", f"errors(:{rank})")
        if rank < 8:
            show_tensor(client, f"{legs} {rank} coefficients", "TN", f"{in_arrays(legs, masses, False)}, {legs}", legs,
                        rank, True)
    got = client.run()
    for legs, rank, masses in cases:
        expected = expected_components(legs, masses, rank)
        ranks = np.repeat(range(rank + 1), [math.comb(r + 3, 3) for r in range(rank + 1)])
        scales = np.array([abs(expected[0][ranks == r]).max() for r in range(rank + 1)])
        errors = got[f"{legs} {rank} errors"].real
        assert (errors > 0).all() and (errors < 1e-7 * scales).all()
        assert (abs(got[f"{legs} {rank}"].reshape(2, -1) - expected) <= (errors + 1e-10 * scales)[ranks]).all()
        if rank < 8:
            assert_tensor(got[f"{legs} {rank} coefficients"].reshape(2, -1)[0], legs, rank, expected[0])


def test_a_pentagon_that_magnifies_the_errors_of_its_boxes_meets_the_required_accuracy(client):
    """One of g g > t tbar H."""
    top, rank = 173**2, 4
    point = [0, top, 125**2, 0, top, -629400, 676400, -565100, -177500, -116100, 0, 0, top, top, top]
    client.do(f"call E_cll(list, uv, {listed(point)}, {rank}, errors)", "call GetAccFlag_cll(i)")
    client.show("pentagon", "[list(1), dcmplx(errors(0)), dcmplx(i)]")
    value, error, flag = client.run()["pentagon"]
    exact = complex(olg.E0(*point, norm="gamma", digits=20))
    assert flag == 0 and abs(value - exact) <= error.real <= 1e-8 * abs(exact)


@pytest.mark.parametrize("mass", [1, 1e9])
def test_a_hexagon_with_two_invariants_swapped_is_refused(client, mass):
    *rest, p123, p234, p345 = invariants(6)
    for label, last in (("event", [p123, p234, p345]), ("swapped", [p234, p123, p345])):
        client.do(f"call F_cll(list, uv, {listed([*rest, *last, *[mass] * 6])}, 0)", "call GetErrFlag_cll(i)")
        client.show(label, "[list(1), dcmplx(i)]")
    got = client.run(messages=1)
    assert np.isfinite(got["event"][0]) and got["event"][1] == 0
    assert np.isnan(got["swapped"][0]) and got["swapped"][1] == -7


def test_the_estimate_covers_what_rounding_does_to_soft_and_heavy_hexagons(client):
    rng = Random(6)
    points = [unresolved(6, rng) for _ in range(60)]
    points += [point | {"masses": [1e11] * 6} for point in points[:20]]
    for i, point in enumerate(points):
        client.do(f"call F_cll(list, uv, {listed(point['invariants'] + point['masses'])}, 0, errors)")
        client.show(i, "[list(1), dcmplx(errors(0))]")
    got = client.run()
    for i, point in enumerate(points):
        value, error = got[str(i)]
        exact = olg.F0(*point["invariants"], *point["masses"], norm="gamma")
        assert abs(value - exact) <= error.real + 1e-10 * abs(exact)
    assert np.median([abs(error / value) for value, error in got.values()]) < 1e-8


def test_only_init_resets_the_settings(client):
    """As in COLLIER. Each value follows the settings of its time, whatever the cache holds."""
    calls = ["InitEvent_cll", "InitCacheSystem_cll(1, 4)", "SetMode_cll(3)", "SetReqAcc_cll(1d-9)", "Init_cll(4)"]
    client.do(*SCALES)
    for i, call in enumerate(calls):
        client.do(f"call {call}", f"call B0_cll(z, {listed([9, 1, 2])})")
        client.show(i, "z")
    *kept, reset = np.concatenate(list(client.run().values()))
    assert [*kept, reset] == approx([olg.B0(9, 1, 2, mu2=5) + 0.5] * len(kept) + [olg.B0(9, 1, 2)], rel=1e-12)


def test_components_of_a_loop_that_has_no_coefficients(client):
    """A leg of zero momentum between equal masses makes Cayley's determinant vanish."""
    offsets, masses = OFFSETS[[0, 1, 1, 2, 3]], [1, 2, 2, 3, 4]
    client.do(*SCALES, f"call Eten_cll(list, uv, {in_arrays(5, masses, True, offsets)}, 2)")
    client.show("components", "list(:15)")
    assert client.run()["components"] == approx(expected_components(5, masses, 2, offsets)[0], rel=1e-8)


def test_small_masses_stay_only_in_logarithms(client):
    m, s, light = 0.3, -5, 1e-18
    client.do(f"call SetMinf2_cll(2, [{listed([m, light])}])", "call SetMuIR2_cll(7d0)")
    calls = [("A0", [m]), ("B0", [m, 0, m]), ("DB0", [m, 0, m]), ("B0", [s, m, m]), ("C0", [m, s, m, 0, m, m])]
    for i, (name, point) in enumerate(calls, 1):
        client.do(f"call {name}_cll(list({i}), {listed(point)})")
    client.show("closed", "list(:5)")
    masses = [light, light, 3.5, 5, 0.5]
    client.do(f"call Eten_cll(list, uv, {in_arrays(5, masses, True)}, 2)")
    client.show("pentagon", "list(:15)")
    got = client.run()
    collinear, soft = math.log(m / -s), math.log(7 / -s)
    vertex = (collinear * soft - collinear**2 / 2 - math.pi**2 / 6) / s
    assert got["closed"] == approx([0, 2 - math.log(m), olg.DB0(m, 0, m, mu2=7), olg.B0(s, 0, 0), vertex], rel=1e-10)
    assert got["pentagon"] == approx(olg.components(OFFSETS[1:5], masses, rank=2).packed(), rel=1e-8)


def test_a_complex_momentum_in_two_point_functions(client):
    point = (9 - 0.5j, 1, 2 - 0.1j)
    client.do(f"call B0_cll(list(1), {listed(point)})", f"call DB1_cll(list(2), {listed(point)})")
    client.show("pole", "list(:2)")
    assert client.run()["pole"] == approx([olg.B0(*point, pole=True), olg.DB1(*point, pole=True)], rel=1e-13)


def test_a_point_with_no_result_gives_nan_a_flag_and_a_message(client):
    hexagon = [*invariants(6)[:-1], 1000]
    misplaced = f"reshape([{listed(OFFSETS[2:6].ravel())}], [4, 4]), [{listed(invariants(5))}], [{listed([1] * 5)}]"
    calls = {
        "complex invariants": f"C0_cll(list(1), {listed([9 - 1j, 1, 2, 1, 2, 3])})",
        "squared mass": f"A0_cll(list(1), {cmplx(1j)})",
        "four dimensions": f"F_cll(list, uv, {listed(hexagon + WIDE_MASSES[:6])}, 1)",
        "or of any": f"Eten_cll(list, uv, {misplaced}, 1)",
        "must be real": f"Bten_cll(list, uv, [{listed([1j, 0, 0, 0])}], {listed([-1, 1, 1])}, 1)",
    }
    flags = ["call GetErrFlag_cll(i)", "call GetAccFlag_cll(j)"]
    for reason, call in calls.items():
        client.do("call InitEvent_cll", "list = 0", f"call {call}", *flags)
        client.show(reason, "[list(1), dcmplx(i, j)]")
    client.do("call InitEvent_cll", f"call SetReqAcc_cll({real(1e-30)})", f"call A0_cll(z, {cmplx(2)})", *flags)
    client.show("inaccurate", "i, j")
    got = client.run(messages=len(calls))
    for reason, line in zip(calls, client.messages, strict=True):
        assert np.isnan(got[reason][0]) and got[reason][1] == -7 - 2j and reason in line
    assert got["inaccurate"] == -1j


@pytest.mark.parametrize(("call", "reason"), [
    (f"B_cll(list(:3), uv, {listed([1, 2, 3])}, 2)", "too short"),
    (f"D_cll(list, uv, {listed(range(10))}, 25)", "rank is too high"),
    ("TN_cll(list, uv, uv(:55), uv(:11), 11, 0)", "number of legs"),
])
def test_a_wrong_call_stops_the_program(client, call, reason):
    client.do(f"call {call}", "print *, 'went on'")
    done = client.attempt()
    assert (done.returncode, done.stdout) == (1, "") and reason in done.stderr


def test_threads_get_the_bits_of_one(client):
    point = f"{singly(5, WIDE_MASSES, True).rpartition(', (')[0]}, dcmplx(1 + i / 7d0)"
    client.do("block", "double complex values(200, 2)", "do j = 1, 2")
    client.do("!$omp parallel do private(list, uv) if(j == 2) num_threads(4) schedule(static, 1)", "do i = 1, 200")
    client.do("if (mod(i, 3) == 0) call InitEvent_cll", f"call Eten_cll(list, uv, {point}, 3)")
    client.do("values(i, j) = sum(list(:35))", "end do", "end do")
    client.show("one", "values(:, 1)")
    client.show("four", "values(:, 2)")
    client.do("end block")
    got = client.run("-fopenmp")
    assert len(set(got["one"])) == 200 and (got["one"] == got["four"]).all()


def test_find_package_in_the_cmake_installation(made_by_cmake, tmp_path):
    project = ["cmake_minimum_required(VERSION 3.18)", "project(client Fortran)", "find_package(collier REQUIRED)"]
    project += ["add_executable(client client.f90)", "target_link_libraries(client collier)"]
    (tmp_path / "CMakeLists.txt").write_text("\n".join(project))
    source = ["use collier", "double complex z", "call A0_cll(z, (2d0, 0d0))", "print *, z%re", "end"]
    (tmp_path / "client.f90").write_text("\n".join(source))
    cmake_build(tmp_path, tmp_path / "build", f"CMAKE_PREFIX_PATH={made_by_cmake}")
    assert float(run(tmp_path / "build/client")) == approx(olg.A0(2), rel=1e-14)
