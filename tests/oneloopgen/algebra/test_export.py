"""Held integrals printed for C, Fortran, Mathematica and FORM."""


import pytest
import sympy
from sympy import I, Rational

import oneloopgen as olg
from oneloopgen import _paths
from tests.toolchain import WARNINGS, run, tool

s, m = sympy.symbols("s m", positive=True)
z = sympy.Symbol("z")
POINT = {s: 30, m: Rational(3, 2), z: 2 - I / 4}
HELD = {"evaluate": False}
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
]


def printed_by(program):
    return [complex(*map(float, line.split())) for line in run(program).splitlines()]


def assert_prints_the_values(program):
    assert printed_by(program) == pytest.approx([complex(term.subs(POINT)) for term in TERMS], rel=1e-10)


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
    lines = "".join(f"{sympy.fcode(term, 'v', source_format='free')}\nprint *, real(v), aimag(v)\n" for term in TERMS)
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


def test_closed_forms_print_rho_by_its_name():
    formula = olg.B0(z, 0, 0)
    assert sympy.ccode(formula) == "2 - log(-I*rho - z)" and sympy.mathematica_code(formula) == "2 - Log[-I*rho - z]"
    assert sympy.mathematica_code(formula.subs(olg.rho, 0)) == "2 - Log[-z - I*(10^-150)]"


def test_mathematica_gets_the_names_of_looptools():
    terms = [
        olg.A0(m, **HELD), olg.B00(s, 0, m, **HELD), olg.B0(s, 0, m, **HELD).diff(s), olg.C0(0, 0, s, m, m, m, **HELD),
        olg.C(0, 0, s, m, m, m, rank=3, **HELD)["001"], olg.D(0, 0, 0, 0, s, z, m, m, m, m, rank=2, **HELD)["13"],
    ]
    assert list(map(sympy.mathematica_code, terms)) == [
        "A0[m]", "B00[s, 0, m]", "DB0[s, 0, m]", "C0[0, 0, s, m, m, m]", "C0i[cc001, 0, 0, s, m, m, m]",
        "D0i[dd13, 0, 0, 0, 0, s, z, m, m, m, m]",
    ]


@pytest.mark.parametrize(
    ("keywords", "advice"),
    [({"mu2": s}, "SetMudim"), ({"norm": "one"}, "defaults"), ({"powers": (2, 1)}, "reduce"), ({"rank": 4}, "reduce")],
)
def test_what_looptools_cannot_name_is_refused(keywords, advice):
    result = olg.B(s, 0, m, **keywords, **HELD)
    with pytest.raises(ValueError, match=advice):
        sympy.mathematica_code(result[result.names[-1]])


def test_form_code():
    term = I * olg.B(s, 0, m**2, powers=(2, 1), mu2=sympy.Symbol("mu_2"), **HELD)["0", -1] / (s - m) ** 2 + sympy.pi / 3
    assert olg.form_code(term, "amplitude").splitlines() == [
        "Symbols [mu_2], m, s;",
        "CFunctions B0, Eps, Mu2, Powers;",
        "Local amplitude = pi_/3 + i_*B0(s,0,m^2,Mu2([mu_2]),Powers(2,1),Eps(-1))/(-m + s)^2;",
    ]
    assert olg.form_code(sympy.sqrt(s) * sympy.log(m) + 0.5 / s**2) == "sqrt_(s)*ln_(m) + 1/(2*s^2)"


def test_form_reads_it(tmp_path):
    term = olg.reduce(olg.B00(s, m, m, **HELD))
    rules = "id B0(?a) = 1;\nid A0(?a) = 0;\nid m = 0;\nPrint;\n.end\n"
    (tmp_path / "term.frm").write_text(f"{olg.form_code(term, 'term')}\nLocal all = 0;\n{rules}")
    assert "-5/36*s" in "".join(run(tool("form"), "-q", "term.frm", cwd=tmp_path).split())
