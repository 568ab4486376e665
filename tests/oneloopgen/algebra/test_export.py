"""Held integrals and closed forms, printed for C, Fortran, Mathematica and FORM."""

import re

import pytest
import sympy
from sympy import I, Rational
from sympy.parsing.mathematica import parse_mathematica

import oneloopgen as olg
from oneloopgen import _paths
from tests.oneloopgen.algebra.agreement import TINY
from tests.toolchain import WARNINGS, run, tool

s, m = sympy.symbols("s m", positive=True)
z = sympy.Symbol("z")
POINT = {s: 30, m: Rational(3, 2), z: 2 - I / 4}
pytestmark = pytest.mark.filterwarnings("ignore:DB0:oneloopgen.SingularityWarning")
HELD, FREE = {"evaluate": False}, {"source_format": "free", "standard": 2008}
TERMS = [
    olg.A0(m**2, **HELD),
    olg.A(z, rank=2, mu2=s, **HELD)["00"],
    olg.DB0(s, 0, z, eps=1, norm="one", **HELD),
    olg.B0(-s, m**2 - I * m / 10, Rational(1, 3) - I / 7, **HELD) ** 2 / s,
    olg.C0(0, 0, s, 0, 0, 0, eps=-2, **HELD),
    olg.C(1, 2, s, z, m**2, 3, rank=3, powers=(1, 2, 1), order=1, mu2=2, **HELD)["001", 1].diff(s) + 1,
    olg.D0(0, 0, 0, 0, s, -2, m, m, m, m, **HELD) - s * olg.D(0, 0, 0, 0, s, -2, m, m, m, z, rank=2, **HELD)["13"],
]
BUBBLE = olg.B0(s, m, z, **HELD)
TERMS += [
    abs(BUBBLE) ** 2 + I * sympy.re(BUBBLE) - sympy.im(BUBBLE) * sympy.conjugate(BUBBLE),
    sympy.log(BUBBLE) + sympy.sqrt(1 + BUBBLE) * sympy.exp(BUBBLE) / BUBBLE**3,
    (Rational(1, 3) + I / 7) / BUBBLE,
    z**3 * olg.B0(s, z**2, m, **HELD) / z.conjugate() ** 2 + sympy.sqrt(m - s) + sympy.arg(BUBBLE) * sympy.log(m - s),
]
#: Above and below their thresholds. The second half no longer know their calls.
CLOSED = [olg.B0(s, m**2, m**2), olg.B0(m, s, s), olg.B1(s, z, m), olg.C0(0, 0, s, m, m, m), olg.B0(m**2, 0, m**2)]
CLOSED += [olg.B0(s, m, 0).subs(olg.rho, 0), olg.B0(m, s - m, s - m), olg.B0(m**2, s / 9, m**2)]
CLOSED += [olg.C0(0, 0, s, 0, 0, 0), olg.OneLoop1Pt(0, m)[1]]
CLOSED += [sympy.together(formula) for formula in CLOSED] + [sympy.im(CLOSED[0]), sympy.re(CLOSED[6])]
CLOSED += [olg.B0(s, m, m).series(s, 0, 2).removeO(), sympy.zeta(3) * olg.B0(s, 0, 0, eps=1)]
TERMS += [*CLOSED, olg.C0(1, 2, s, m, z, 3), CLOSED[0] * sympy.conjugate(CLOSED[0])]
TERMS += [olg.DB0((m + s / 7) ** 2, m**2, s**2 / 49, evaluate=closed) for closed in (False, True)]
TERMS += [olg.C0(0, s, m, 0, 0, s / 7, **HELD), sympy.atan2(0, m - s) * BUBBLE]
TERMS += [olg.D0(0, 0, m, 4 * m, m, s, 0, 0, 0, m, **HELD)]  # doubles meet its zero Gram determinant
TERMS += [sympy.Piecewise((CLOSED[0], sympy.sqrt(s - m) > 1), (1, True))]


def value_of(term):
    return complex(term.subs(POINT).subs(olg.rho, 0))


def printed_by(program):
    return [complex(*map(float, line.split())) for line in run(program).splitlines()]


def assert_prints_the_values(program):
    assert printed_by(program) == pytest.approx(list(map(value_of, TERMS)), rel=1e-10)


@pytest.mark.parametrize("header", ["complex.h", "tgmath.h"])
def test_ccode_compiles(tmp_path, header):
    lines = "".join(f'{sympy.ccode(term, "v")} printf("%.17g %.17g\\n", creal(v), cimag(v));\n' for term in TERMS)
    (tmp_path / "terms.c").write_text(
        f"#include <oneloopgen.h>\n#include <math.h>\n#include <stdio.h>\n#include <{header}>\n"
        f"int main(void) {{ double s = 30, m = 1.5; double complex v, z = 2 - I / 4;\n{lines} }}\n"
    )
    flags = ["-std=c99", "-pedantic", *WARNINGS, *_paths.compile_flags()]
    run(tool("cc"), *flags, "terms.c", *_paths.link_flags(), "-lm", cwd=tmp_path)
    assert_prints_the_values(tmp_path / "a.out")


def test_fcode_compiles(tmp_path):
    lines = "".join(f"{sympy.fcode(term, 'v', **FREE)}\nprint *, real(v), aimag(v)\n" for term in TERMS)
    (tmp_path / "terms.f90").write_text(
        f"use oneloopgen\nreal(8) :: s = 30, m = 1.5\ncomplex(8) :: v, z = (2, -0.25)\n{lines}end\n"
    )
    run(tool("gfortran"), _paths.fortran_source(), "terms.f90", *_paths.link_flags(), cwd=tmp_path)
    assert_prints_the_values(tmp_path / "a.out")


def test_fcode_in_fixed_form_may_break_a_line_anywhere(tmp_path):
    term, names = olg.C(1, 2, 30, 1, 2, 3, rank=2, **HELD)["12"], ["v" * length for length in range(36, 52)]
    lines = ["      use oneloopgen", "      implicit complex(8) (v)"]
    for name in names:
        lines += [sympy.fcode(term, name), f"      v = {name}", "      print *, real(v), aimag(v)"]
    (tmp_path / "terms.f").write_text("\n".join([*lines, "      end\n"]))
    run(tool("gfortran"), _paths.fortran_source(), "terms.f", *_paths.link_flags(), cwd=tmp_path)
    assert printed_by(tmp_path / "a.out") == pytest.approx([complex(term)] * len(names), rel=1e-10)


def test_a_formula_with_no_cut_in_question_needs_no_library():
    assert "olg_" not in sympy.ccode(olg.B0(m**2, 0, m**2)) + sympy.fcode(olg.B0(m**2, 0, m**2))


def test_lists_and_matrices_are_printed_like_their_entries():
    assert sympy.ccode([CLOSED[0]], ["v"]) == sympy.ccode(CLOSED[0], "v")
    assert "olg_b0" in sympy.ccode(sympy.Matrix([1, CLOSED[0]]), "v")


@pytest.mark.parametrize(
    ("printer", "term", "message"),
    [
        (sympy.ccode, sympy.together(olg.C0(0, s, 0, m, 0, 0)), "no polylog.*evaluate=False"),
        (sympy.fcode, sympy.together(olg.C0(1, 2, s, m, 2, 3)), "evaluate=False"),
        (sympy.ccode, sympy.gamma(BUBBLE), "no gamma of a complex number"),
        (sympy.fcode, olg.B0(s, m, sympy.Symbol("M"), **HELD), "could not tell the symbols M and m apart"),
        (sympy.ccode, olg.D0((s + m) ** 2, 1, 2, 3, 4, 5, s**2, m**2, 2, 3, **HELD), "threshold"),
        (sympy.cxxcode, CLOSED[0], "Use ccode"),
        (sympy.cxxcode, BUBBLE, "Use ccode"),
        (sympy.jscode, sympy.together(CLOSED[7]), "Use ccode"),
        (sympy.mathematica_code, BUBBLE * sympy.Symbol("m_1"), "m_1 has a meaning of its own"),
        (sympy.mathematica_code, BUBBLE * sympy.Symbol("p'"), "p' has a meaning of its own"),
        (sympy.mathematica_code, BUBBLE * sympy.Symbol("E"), "E has a meaning of its own"),
        (sympy.mathematica_code, CLOSED[0] * sympy.Symbol("rho"), "two different symbols"),
        (sympy.mathematica_code, BUBBLE + sympy.O(m**2, m), "removeO"),
        (sympy.mathematica_code, sympy.frac(BUBBLE), "frac has no counterpart"),
        (olg.form_code, olg.B0(s, m, m).series(s, 0, 2), "removeO"),
        (olg.form_code, sympy.Piecewise((BUBBLE, s > m), (0, True)), "FORM has no Piecewise"),
        (olg.form_code, sympy.Derivative(BUBBLE, s), "FORM has no Derivative"),
        (olg.form_code, sympy.Matrix([BUBBLE]), "FORM has no"),
        (olg.form_code, sympy.Eq(BUBBLE, s), "FORM has no Equality"),
        (olg.form_code, s + sympy.oo, "FORM has no Infinity"),
        (olg.form_code, sympy.Symbol("A", commutative=False) * s, "does not commute"),
        (olg.form_code, sympy.Function("B0")(s) + BUBBLE, "two different things are named B0"),
        (lambda term: olg.form_code(term, "s"), BUBBLE, "another name"),
        *((olg.form_code, sympy.Symbol(name), "cannot read") for name in ("p'", "a b", "a;", "a[", "m_{1+1}", "")),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_a_language_would_misread_is_refused(printer, term, message):
    with pytest.raises(ValueError, match=message):
        printer(term)


def test_expressions_that_are_not_ours_print_as_ever():
    assert sympy.ccode(sympy.sqrt(1 / z**2)) == "sqrt(pow(z, -2))" and "std::log" in sympy.cxxcode(sympy.log(z))


def read_as_mathematica(code):
    """Any name that Mathematica and LoopTools do not have is left, and then there is no number."""
    known = {
        "Re": sympy.re, "Im": sympy.im, "Arg": sympy.arg, "Abs": sympy.Abs, "Conjugate": sympy.conjugate,
        "B0": lambda *arguments: olg.B0(*arguments, **HELD),
        "Li": lambda *arguments: olg.S12(arguments[2]) if arguments[:2] == (1, 2) else sympy.polylog(*arguments),
    }
    names = {sympy.Symbol(symbol.name): sympy.S(value) for symbol, value in {**POINT, olg.rho: TINY}.items()}
    term = parse_mathematica(re.sub(r"([\d.]+)\*\^(-?\d+)", r"(\1*10^(\2))", code).replace("PolyLog", "Li"))
    for name, function in known.items():
        term = term.replace(sympy.Function(name), function)
    return complex(term.xreplace(names).evalf(30))


@pytest.mark.parametrize(
    "term",
    [
        2.6e-7 * BUBBLE + 1.5e20 * olg.B0(2.6e-7, m, 1e-9, **HELD) / 1e27,
        abs(BUBBLE) + sympy.re(BUBBLE) * sympy.im(BUBBLE) + sympy.arg(BUBBLE) * sympy.conjugate(BUBBLE),
        olg.B0(m, s, 2), olg.B0(s, 0, z, eps=1), olg.B0(s, m, z, eps=1), CLOSED[7], sympy.together(CLOSED[7]),
        olg.R3ex2(-z, 2 * I - m, -1 - I) + olg.Xstar(1, 2, s, m, z, 3) + olg.S12(z),
    ],
    ids=lambda term: "",
)
def test_mathematica_reads_the_same_value(term):
    assert read_as_mathematica(sympy.mathematica_code(term)) == pytest.approx(value_of(term), rel=1e-12)


def test_floats_and_cases_in_mathematica():
    terms = [olg.B0(2.6e-7, 0.1 + 0.2, 1e22, **HELD)]
    assert sympy.mathematica_code(terms) == "{B0[2.6*^-7, 0.30000000000000004, 1.*^22]}"
    assert sympy.mathematica_code(sympy.together(olg.DB0(0, m, m)) * 9e-20).endswith("*^-20/m")
    cases = sympy.Piecewise((olg.A0(m, **HELD), s > m))
    assert re.fullmatch(r"Piecewise\[{{A0\[m\], (s > m|m < s)}}, Indeterminate\]", sympy.mathematica_code(cases))


def test_mathematica_gets_rho_by_its_name():
    formula = olg.B0(z, 0, 0)
    assert "I*rho" in sympy.mathematica_code(formula)
    assert "I*(10^-150)" in sympy.mathematica_code(formula.subs(olg.rho, 0))


def test_mathematica_gets_the_names_of_looptools():
    terms = [
        olg.A0(m, **HELD), olg.B00(s, 0, m, **HELD), olg.B0(s, 0, m, **HELD).diff(s), olg.C0(0, 0, s, m, m, m, **HELD),
        olg.C(0, 0, s, m, m, m, rank=3, **HELD)["001"], olg.D(0, 0, 0, 0, s, z, m, m, m, m, rank=2, **HELD)["13"],
    ]
    assert list(map(sympy.mathematica_code, terms)) == [
        "A0[m]", "B00[s, 0, m]", "DB0[s, 0, m]", "C0[0, 0, s, m, m, m]", "C0i[cc001, 0, 0, s, m, m, m]",
        "D0i[dd13, 0, 0, 0, 0, s, z, m, m, m, m]",
    ]


def test_looptools_has_one_derivative_of_rank_three():
    slopes = olg.B(s, 0, m, rank=3, derivative=(1, 0, 0), **HELD)
    assert sympy.mathematica_code(slopes["001"]) == "DB001[s, 0, m]"
    with pytest.raises(ValueError, match="reduce"):
        sympy.mathematica_code(slopes["111"])


@pytest.mark.parametrize(
    ("keywords", "advice"),
    [({"mu2": s}, "SetMudim"), ({"norm": "one"}, "defaults"), ({"powers": (2, 1)}, "reduce"), ({"rank": 4}, "reduce")],
)
def test_what_looptools_cannot_name_is_refused(keywords, advice):
    result = olg.B(s, 0, m, **keywords, **HELD)
    with pytest.raises(ValueError, match=advice):
        sympy.mathematica_code(result[result.names[-1]])


def test_form_code():
    term = I * olg.B(s, 0, m**2, powers=(2, 1), mu2=sympy.Symbol("mu_2"), **HELD)["0", -1] / (s + m) ** 2
    assert olg.form_code(term, "amplitude").splitlines() == [
        "Symbols [mu_2], m, s;",
        "CFunctions B0, Eps, Mu2, Powers;",
        "Local amplitude = i_*B0(s,0,m^2,Mu2([mu_2]),Powers(2,1),Eps(-1))/(m + s)^2;",
    ]
    assert olg.form_code(sympy.sqrt(s) * sympy.log(m) + 0.5 / s**2) == "sqrt_(s)*ln_(m) + 1/(2*s^2)"
    assert olg.form_code(sympy.pi / 3) == "pi_/3"
    assert olg.form_code((0.1 + 0.2) * s) == "7500000000000001*s/25000000000000000"


def test_form_reads_it(tmp_path):
    term = olg.reduce(olg.B00(s, m, m, **HELD))
    rules = "id B0(?a) = 1;\nid A0(?a) = 0;\nid m = 0;\nPrint;\n.end\n"
    (tmp_path / "term.frm").write_text(f"{olg.form_code(term, 'term')}\nLocal all = 0;\n{rules}")
    assert "-5/36*s" in "".join(run(tool("form"), "-q", "term.frm", cwd=tmp_path).split())


def test_form_reads_every_name_and_formula(tmp_path):
    names = sympy.symbols(["B0", "m_{1}", r"\mu", "μ", "a[1]", "x^2", "p_{in}", "Mu2", "i_", "1st"])
    named = sympy.Add(*names) * olg.B0(s, m, m, mu2=2, **HELD) + sympy.Function("f_1")(s) * sympy.Heaviside(s)
    for term in (named, *TERMS[:-1], sympy.Catalan * sympy.E * sympy.EulerGamma):
        (tmp_path / "term.frm").write_text(f"{olg.form_code(term, 'my_term')}\n.end\n", "utf-8")
        assert "[my_term]" in run(tool("form"), "-q", "term.frm", cwd=tmp_path)
    assert olg.form_code(names[0] * BUBBLE) == "[B0]*B0(s,m,z)"
