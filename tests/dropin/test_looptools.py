"""The layer that stands in for LoopTools, from Fortran, C and C++."""

import math
from pathlib import Path

import mpmath
import numpy as np
import pytest
from pytest import approx

import oneloopgen as olg
from tests.dropin.clients import (
    LIGHT_MASSES,
    MASSES,
    OFFSETS,
    WIDE_MASSES,
    Client,
    assert_tensor,
    cmplx,
    coefficient_indices,
    defined,
    invariants,
    listed,
    parsed,
    real,
    tensor,
)
from tests.toolchain import WARNINGS, run, tool

RANKS = {"A": 2, "B": 3, "C": 4, "D": 5, "E": 4}
DERIVATIVES = ["DB0", "DB1", "DB00", "DB11", "DB001"]
SHORT_FORMS = {"A": ["A0", "A00"], "B": ["B0", "B1", "B00", "B11", "B001", "B111", *DERIVATIVES]}
REALS = {"mudim": 1, "delta": 0, "uvdiv": 1, "lambda": 1, "minmass": 0, "zeroeps": 1e-22, "diffeps": 1e-12}
REALS["maxdev"] = 1e-10
INTEGERS = {"warndigits": 9, "errdigits": 100, "versionkey": 0, "debugkey": 0, "cmpbits": 62}
VARIABLES = {"warndigits": "WARN", "errdigits": "ERR", "versionkey": "VERSION", "debugkey": "DEBUG"}
SOFT = (2, -5, 2, 0, 2, 2)


@pytest.fixture
def client(made, tmp_path):
    head = ["implicit none", '#include "looptools.h"', "RealType getuvdiv, getzeroeps, getdiffeps"]
    head += ["integer getcmpbits, i", "memindex at, other", "ComplexType res(Nee)", "call ltini"]
    return Client(made("looptools"), "ooptools", head, tmp_path)


def ids(letter, legs):
    names = ["00" * pairs + "".join(map(str, rest)) or "0" for pairs, rest in coefficient_indices(legs, RANKS[letter])]
    return [2 * letter.lower() + name for name in names] + [f"dbb{name[2:]}" for name in DERIVATIVES] * (legs == 2)


def assert_all_coefficients(values, letter, legs, masses):
    """values[i, k] is coefficient i at eps^-k, for mudim = 3."""
    if legs == 5:
        expected = olg.components(OFFSETS[1:5], masses[:5], rank=4, mu2=3)
        for k in range(3):
            assert_tensor(values[:, k], 5, 4, expected.packed(-k))
        return
    result = tensor(legs, masses, rank=RANKS[letter], mu2=3)
    expected = [[result[name, -k] for k in range(3)] for name in result]
    if legs == 2:
        # The derivative by p^2 raises both powers and adds a pair.
        raised = tensor(2, masses, rank=5, powers=(2, 2), mu2=3)
        names = ["00", "001", "0000", "0011", "00001"]
        expected += [[-2 * raised[name, -k] for k in range(3)] for name in names]
    assert values == approx(np.array(expected), rel=1e-9, abs=1e-11)


@pytest.mark.parametrize("is_f2c", [False, True])
def test_every_symbol_from_fortran(client, made, is_f2c):
    client.prefix = made("looptools", *["--f2c"] * is_f2c)
    client.do("call setlambda(0d0)", "call setmudim(3d0)")
    cases = [(letter, legs, *form) for legs, letter in enumerate(RANKS, 1)
             for form in (("", real, LIGHT_MASSES), ("C", cmplx, WIDE_MASSES))]
    for x, legs, c, literal, masses in cases:
        point, size = listed([*invariants(legs), *masses[:legs]], literal), f"N{2 * x.lower()}"
        client.do(f"call {x}put{c}(res, {point})")
        client.show(f"{x}{c} put", f"res(:{size})")
        client.do(f"call {x}{'put' if legs < 3 else '0'}nocache{c}(res, {point})", f"at = {x}get{c}({point})")
        client.show(f"{x}{c} nocache", f"res(:{size if legs < 3 else 3})")
        client.show(f"{x}{c} get", f"[({x}val{c}(i, at), i = 1, {size})]")
        client.do(f"res(:{size}/3) = [{', '.join(ids(x, legs))}]")
        client.show(f"{x}{c} 0i", f"[({x}0i{c}(int(res(i)), {point}), i = 1, {size}/3)]")
        client.show(f"{x}{c} short", f"[{', '.join(f'{name}{c}({point})' for name in SHORT_FORMS.get(x, [x + '0']))}]")
    client.show("Li2", "[Li2(0.3d0), Li2omx(0.7d0), Li2C((0.3d0, 0d0)), Li2omxC((0.7d0, 0d0))]")
    client.do("call Li2sub(res(1), 0.3d0)", "call Li2omxsub(res(2), 0.7d0)")
    client.do("call Li2Csub(res(3), (0.3d0, 0d0))", "call Li2omxCsub(res(4), (0.7d0, 0d0))")
    client.show("Li2sub", "res(:4)")
    for name in REALS | INTEGERS:
        client.do(f"call set{name}({real(0.25) if name in REALS else 4})")
        client.show(name, f"get{name}()")
    client.do("call setdebugrange(1, 2)", "call markcache", "call restorecache", "call clearcache", "call ltexi")
    client.show("epsi", "getepsi()")
    got = client.run(*["-ff2c"] * is_f2c)

    for x, legs, c, _, masses in cases:
        put = got[f"{x}{c} put"]
        assert_all_coefficients(put.reshape(-1, 3), x, legs, masses)
        assert (got[f"{x}{c} get"] == put).all()
        assert got[f"{x}{c} nocache"] == approx(put[: len(put) if legs < 3 else 3], rel=1e-10)
        assert got[f"{x}{c} 0i"] == approx(put[::3], rel=1e-10)
        assert got[f"{x}{c} short"] == approx(put[::3] if legs < 3 else put[:1], rel=1e-10)
    assert [*got["Li2"], *got["Li2sub"]] == approx([float(mpmath.polylog(2, 0.3))] * 8, rel=1e-15)
    assert [got[name][0] for name in (*REALS, *INTEGERS, "epsi")] == [0.25] * len(REALS) + [4] * len(INTEGERS) + [0]
    offered = defined(client.prefix / "lib/libooptools.a", r"(?!olg_)\w+_")
    assert len(offered) > 100 and offered <= client.called()


@pytest.mark.parametrize(("script", "suffix"), [("fcc", "c"), ("f++", "cpp")])
def test_every_function_from_c_and_cpp(made, tmp_path, script, suffix):
    tool("c++")
    lines = ["#include <stdio.h>", '#include "clooptools.h"', "static void show(ComplexType z) {",
             'printf(" %.17g %.17g", Re(z), Im(z)); }', "int main(void) { ComplexType res[Nee]; memindex at; ltini();",
             "setlambda(0); setmudim(3);"]
    cases = [(letter, legs, *form) for legs, letter in enumerate(RANKS, 1)
             for form in (("", LIGHT_MASSES), ("C", WIDE_MASSES))]
    for x, legs, c, masses in cases:
        numbers, size = [*invariants(legs), *masses[:legs]], f"N{2 * x.lower()}"
        point = ", ".join(f"ToComplex2({z.real}, {z.imag})" if c else str(z) for z in numbers)
        last = ids(x, legs)[-1]
        others = [f"{name}{c}({point})" for name in SHORT_FORMS.get(x, [x + "0"])]
        others += ["res[0]", f"{x}0i{c}({last}, {point})", f"{x}val{c}({last}, at)"]
        others.append(f"ToComplex({x}cache{c}(at)[{last}])")
        lines += [f'{x}put{c}(res, {point}); printf("{x}{c}:"); for (int i = 0; i < {size}; i++) show(res[i]);',
                  f"res[0] = 0; {x}{'put' if legs < 3 else '0'}nocache{c}(res, {point}); at = {x}get{c}({point});",
                  f'printf("\\n{x}{c} others:");', *(f"show({other});" for other in others), 'puts("");']
    lines += ['printf("rest:"); show(Li2(0.3)); show(Li2C(0.3)); show(Li2omx(0.7)); show(Li2omxC(0.7));',
              *(f"set{name}(4); show(get{name}());" for name in REALS | INTEGERS),
              "setlambda(-2); show(getepsi()); setdebugrange(1, 2);",
              "markcache(); restorecache(); clearcache(); ltexi(); }"]
    (tmp_path / f"client.{suffix}").write_text("\n".join(lines) + "\n")
    prefix = made("looptools")
    run(prefix / "bin" / script, *WARNINGS, f"-I{prefix}/include", f"client.{suffix}", f"-L{prefix}/lib64",
        "-looptools", cwd=tmp_path)
    got = parsed(run(tmp_path / "a.out"))
    for x, legs, c, masses in cases:
        put = got[x + c].reshape(-1, 3)
        assert_all_coefficients(put, x, legs, masses)
        short = put[: None if legs < 3 else 1, 0]
        assert got[f"{x}{c} others"] == approx([*short, put[0, 0], *[put[-1, 0]] * 3], rel=1e-10)
    assert got["rest"] == approx([float(mpmath.polylog(2, 0.3))] * 4 + [4] * len(REALS | INTEGERS) + [2], rel=1e-15)


def test_defaults_and_environment_variables(client):
    client.show("settings", f"[{', '.join(f'dble(get{name}())' for name in REALS | INTEGERS)}]")
    assert list(client.run()["settings"]) == list((REALS | INTEGERS).values())
    values = {name: f"{i}D0" if name in REALS else str(i) for i, name in enumerate(REALS | INTEGERS, 2)}
    environment = {f"LT{VARIABLES.get(name, name.upper())}": value for name, value in values.items()}
    assert list(parsed(run(client.folder / "a.out", env=environment))["settings"]) == list(range(2, 15))


def test_the_regulators(client):
    point, vertex = listed(SOFT, real), olg.C(*SOFT, rank=2, mu2=3)
    client.do("call setmudim(3d0)", "call setdelta(5d0)", "call setuvdiv(0.5d0)")
    for value in (7, 0, -1, -2):
        client.do(f"call setlambda({real(value)})")
        client.show(value, f"[C0({point}), C0i(cc00, {point}), B0(0d0, 0d0, 0d0)]")
    client.show("double", "C0(0d0, 0d0, -4d0, 0d0, 0d0, 0d0)")
    got = client.run()
    with_photon_mass = olg.C0(2, -5, 2, 1e-30, 2, 2) + vertex["0", -1] * math.log(7 / 1e-30)
    assert got["7"] == approx([with_photon_mass, vertex["00"] + 5 / 4, 5], rel=1e-10)
    assert got["0"] == approx([vertex["0"], vertex["00"] + 5 / 4, 5], rel=1e-10)
    assert got["-1"] == approx([vertex["0", -1], 1 / 8, -1 / 2], rel=1e-10)
    assert [*got["-2"], *got["double"]] == approx([0, 0, 0, -1 / 4])


def test_the_tolerances_and_minmass(client):
    client.do("call setlambda(0d0)")
    client.show("met", "[DB0(2d0 + 1d-13, 0d0, 2d0), DB0(2d0, 1d-23, 2d0)]")
    client.show("missed", "[DB0(2d0 + 1d-9, 0d0, 2d0), B0(0d0, 0d0, 1d-15)]")
    client.do("call setdiffeps(1d-8)", "call setminmass(1d-4)", "call setlambda(1d0)")
    client.show("wider", "[DB0(2d0 + 1d-9, 1d-5, 2d0), C0(0d0, -3d0, -5d0, 0d0, 1d-5, 2d0)]")
    got = client.run()
    assert got["met"] == approx([olg.DB0(2, 0, 2)] * 2)
    assert got["missed"] == approx([olg.DB0(2 + 1e-9, 0, 2), olg.B0(0, 0, 1e-15)])
    assert got["wider"] == approx([olg.DB0(2, 0, 2), olg.C0(1e-4, -3, -5, 0, 0, 2)])


def test_a_complex_momentum_in_two_point_functions(client):
    point = (9 - 0.5j, 1, 2 - 0.1j)
    client.show("pole", f"[B0C({listed(point)}), DB11C({listed(point)})]")
    assert client.run()["pole"] == approx([olg.B0(*point, pole=True), olg.DB11(*point, pole=True)], rel=1e-13)


def test_what_is_not_supported_gives_nan_and_a_message(client):
    calls = {
        "complex invariants": f"C0C({listed([9 - 1j, 1, 2, 1, 2, 3])})",
        "squared mass": f"B0C({listed([9, 1 + 1j, 2])})",
        "double pole": "C0(0d0, 0d0, -4d0, 0d0, 0d0, 0d0)",
        "this id": "A0i(cc00, 1d0)",
        "Cayley": f"E0({listed([0] * 10 + [1] * 5, real)})",
    }
    for reason, call in calls.items():
        client.do(f"res(1) = {call}")
        client.show(reason, "res(1)")
    got = client.run(messages=len(calls))
    assert all(np.isnan(got[reason]) and reason in line for reason, line in zip(calls, client.messages, strict=True))


def test_the_dilogarithm_in_the_plane_and_on_its_cut(client):
    points = [radius * np.exp(1j * angle) for radius in (1e-9, 0.4, 0.99, 1.01, 1.9, 1e6) for angle in (0.01, 1, -2, 3)]
    client.show("plane", f"[{', '.join(f'Li2C({cmplx(z)})' for z in points)}]")
    client.show("cut", "[Li2(3d0), Li2omx(-2d0), Li2(1.5d0), Li2(1d0), Li2(0d0)]")
    got = client.run()
    with mpmath.workdps(30):
        assert got["plane"] == approx([complex(mpmath.polylog(2, z)) for z in points], rel=2e-15, abs=0)
        assert got["cut"] == approx([complex(mpmath.polylog(2, x)) for x in (3, 3, 1.5, 1, 0)], rel=2e-15)


def test_an_index_holds_while_the_cache_grows_and_back_to_a_mark(client):
    client.do("at = Bget(9d0, 1d0, 2d0)", "call markcache")
    client.do("do i = 1, 3000", "other = Aget(dble(i))", "end do")
    client.show("grown", "[Bval(bb1, at), Aval(aa0, other), dcmplx(Bget(9d0, 1d0, 2d0) - at)]")
    client.do("call restorecache", "other = Aget(3000d0)")
    client.show("restored", "[Bval(bb1, at), Aval(aa0, other), dcmplx(Bget(9d0, 1d0, 2d0) - at)]")
    client.do("call setmudim(3d0)", "at = Bget(9d0, 1d0, 2d0)")
    client.show("changed", "Bval(bb1, at)")
    got = client.run()
    assert list(got["grown"]) == list(got["restored"]) == approx([olg.B1(9, 1, 2), olg.A0(3000), 0])
    assert got["changed"] == approx(olg.B1(9, 1, 2, mu2=3))


def test_only_the_first_ltini_counts(client):
    settings = f"[{', '.join(f'dble(get{name}())' for name in REALS | INTEGERS)}, dble(B0(9d0, 1d0, 2d0))]"
    client.do(*(f"call set{name}({real(0.25) if name in REALS else 4})" for name in REALS | INTEGERS))
    for label, calls in (("set", []), ("again", ["call ltini"]), ("after the end", ["call ltexi", "call ltini"])):
        client.do(*calls)
        client.show(label, settings)
    got = client.run()
    assert list(got["set"]) == list(got["again"]) == list(got["after the end"])
    assert got["set"][-1] == approx(olg.B0(9, 1, 2, mu2=0.25).real + 0.25)


def test_an_index_holds_wherever_it_does_in_looptools(client):
    calls = ["ltini", "ltexi", "setdiffeps(1d-8)", "setzeroeps(1d-20)", "setmaxdev(1d-3)", "setmudim(1d0)"]
    calls += ["setmudim(1d0 + 1d-14)", "setminmass(1d-30)", "setlambda(-1d0)", "setlambda(0d0)"]
    calls += [f"set{name}(40)" for name in INTEGERS]
    client.do("call setlambda(0d0)")
    for i, call in enumerate(calls):
        client.do("call clearcache", "at = Bget(9d0, 1d0, 2d0)", f"call {call}", "other = Bget(7d0, 3d0, 4d0)")
        client.show(i, "[Bval(bb1, at), Bval(bb1, other)]")
    got = client.run()
    for i, call in enumerate(calls):
        assert got[str(i)] == approx([olg.B1(9, 1, 2), olg.B1(7, 3, 4)], rel=1e-12), call


def test_a_new_index_follows_a_tolerance_that_keeps_the_old_one(client):
    point = "2d0 + 1d-9, 0d0, 2d0"
    client.do("call setlambda(0d0)", f"at = Bget({point})", "call setdiffeps(1d-8)", f"other = Bget({point})")
    client.show("slopes", "[Bval(dbb0, at), Bval(dbb0, other)]")
    assert client.run()["slopes"] == approx([olg.DB0(2 + 1e-9, 0, 2), olg.DB0(2, 0, 2)])


def test_getlambda_gives_what_setlambda_needs_to_come_back(client):
    client.do("call setlambda(-1d0)", "res(1) = getlambda()", "call setlambda(3d0)", "call setlambda(dble(res(1)))")
    client.show("back", "[res(1), B0(9d0, 1d0, 2d0)]")
    assert list(client.run()["back"]) == [-1, 1]


def test_what_outlives_clearcache_follows_the_settings(client):
    point, vertex = listed(SOFT, real), olg.C(*SOFT, rank=2, mu2=3)
    client.do("call setlambda(0d0)", f"call Cput(res, {point})", "call clearcache", "call setmudim(3d0)")
    for delta in (0, 8):
        client.do(f"call setdelta({real(delta)})", "call clearcache", f"call Cput(res, {point})")
        client.show(delta, "[res(cc0), res(cc00)]")
    got = client.run()
    assert [*got["0"], *got["8"]] == approx([vertex["0"], vertex["00"], vertex["0"], vertex["00"] + 2], rel=1e-10)


def test_single_values_that_push_each_other_out_stay_right(client):
    """There are more of them than places among the recent ones, and some differ only in the id or the legs."""
    point = "dble(i), 1d0, 2d0"
    calls = f"(A0(dble(i)), B0({point}), B1({point}), C0({point}, 3d0, 4d0, 5d0), i = 1, 1500)"
    client.show("first", f"[{calls}]")
    client.show("again", f"[{calls}]")
    got, p = client.run(), np.arange(1.0, 1501)
    expected = np.stack([olg.A0(p), olg.B0(p, 1, 2), olg.B1(p, 1, 2), olg.C0(p, 1, 2, 3, 4, 5)], axis=1)
    assert got["first"] == approx(expected.ravel(), rel=1e-10) and (got["again"] == got["first"]).all()


def test_threads_get_the_bits_of_one(client):
    point = listed([*invariants(5), *MASSES[:4]], real)
    client.do("block", "ComplexType values(200, 2)", "integer pass", "do pass = 1, 2")
    client.do("!$omp parallel do private(at) if(pass == 2) num_threads(4) schedule(static, 1)", "do i = 1, 200")
    client.do(f"at = Eget({point}, 1 + i / 7d0)", "values(i, pass) = B0(dble(i), 1d0, 2d0) + Eval(ee0012, at)")
    client.do("if (mod(i, 3) == 0) call clearcache", "end do", "end do")
    client.show("one", "values(:, 1)")
    client.show("four", "values(:, 2)")
    client.do("end block")
    got = client.run("-fopenmp")
    assert len(set(got["one"])) == 200 and (got["one"] == got["four"]).all()


def test_fixed_form_against_the_cmake_installation(made_by_cmake, tmp_path):
    source = Path(__file__).with_name("programs") / "fixed_form.F"
    flags = ["-ff2c", f"-I{made_by_cmake}/include", f"-L{made_by_cmake}/lib"]
    run(tool("gfortran"), *flags, source, "-looptools", cwd=tmp_path)
    assert parsed(run(tmp_path / "a.out"))["B0"] == approx(olg.B0(1000, 50, 80), rel=1e-14)
    assert run(made_by_cmake / "bin/f++", "--version")
