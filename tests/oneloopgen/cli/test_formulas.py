"""Names among the arguments: the printed formulas are read back and evaluated."""

import pytest
import sympy

import oneloopgen as olg
from oneloopgen._cli.formulas import symbolic_arguments
from oneloopgen._cli.request import read_request


def equations(text):
    return dict(line.split(" = ") for line in text.splitlines())


def evaluated(formula, **numbers):
    """Knows none of our abbreviations, so it fails if one is left."""
    values = {sympy.Symbol(name): number for name, number in numbers.items()}
    return complex(sympy.sympify(formula).subs({**values, sympy.Symbol("rho"): sympy.Rational(1, 10**40)}).evalf(30))


def test_the_tadpole_as_text_and_latex(output):
    found = equations(output("A m"))
    assert list(found) == ["A0[eps^-1]", "A0[eps^0]"]
    assert sympy.expand(sympy.sympify(found["A0[eps^0]"]) - sympy.sympify("m * (1 - log(m))")) == 0
    pole, finite = output("A m --format latex").splitlines()
    assert pole == r"A_{0}^{(-1)} &= m \\"
    assert finite.startswith("A_{0}^{(0)} &= ")
    assert r"\log" in finite


@pytest.mark.parametrize("s", [-7, 30])
def test_formulas_evaluate_to_the_numbers(output, s):
    found = equations(output("B -t m^2 0.1 --rank 2 --mu2 mu^2 --eps 0 --expand"))
    result = olg.B(s, 4, 0.1, rank=2, mu2=9)
    assert list(found) == [f"B{name}[eps^0]" for name in result.names]
    for name, formula in zip(result.names, found.values(), strict=True):
        assert evaluated(formula, t=-s, m=2, mu=3) == pytest.approx(result[name], rel=1e-10)


def test_a_derivative_and_its_label(output):
    assert equations(output("DB0 0 m^2 m^2")) == {"DB0[eps^0]": "1/(6*m**2)"}
    assert output("DB0 0 m^2 m^2 --format latex") == r"\partial_{p^2} B_{0}^{(0)} &= \frac{1}{6 m^{2}}" + "\n"


@pytest.mark.parametrize(
    ("line", "label"),
    [
        ("D0 0 0 0 0 0 0 m m m m", "D_{0}^{(0)}"),
        ("D 0 0 0 0 0 0 m m m m --only 12", "D_{12}^{(0)}"),
        ("DB1 0 m m --derivative 1,0,1", r"\partial_{p^2}^{2} \partial_{m_{2}^2} B_{1}^{(0)}"),
    ],
)
def test_labels_in_latex(output, line, label):
    assert output(f"{line} --format latex").split(" &= ")[0] == label


def test_short_forms_take_derivatives(output, complaint):
    assert "from 0 up for each of p, m1, m2" in complaint("DB0 s 2 3 --derivative=-1,0,0 --reduce")
    assert equations(output("DB0 0 m m --derivative 1,0,0")) == {"DB0[eps^0]": "1/(30*m**2)"}
    assert equations(output("DB0 0 m m --derivative 1,0,0 --reduce")) == {"DB0[eps^0]": "1/(30*m**2)"}
    assert "-0.0033492326523" in output("C0 -1 -5 -4 2 3 5 --derivative 1,0,0,0,0,0")


def test_expand_leaves_no_abbreviation(output):
    line = "C0 s t u a b c"
    assert "Kallen" in output(line)
    (formula,) = equations(output(f"{line} --expand")).values()
    assert not any(name in formula for name in ("Kallen", "R3ex"))


def test_names_in_masses_are_positive_and_others_real():
    arguments = symbolic_arguments(read_request("B", ["s+m", "m", "0.1-i*g"]))
    s, (m, g) = sympy.Symbol("s", real=True), sympy.symbols("m g", positive=True)
    assert arguments == {"p": s + m, "m1": m, "m2": sympy.Rational(1, 10) - sympy.I * g, "mu2": 1}


def test_a_reduction_and_a_box(output):
    assert equations(output("B1 s m m --reduce")) == {"B1[eps^-1]": "-1/2", "B1[eps^0]": "-B0(s, m, m)/2"}
    assert equations(output("D0 0 0 0 0 0 0 m m m m")) == {"D0[eps^0]": "1/(6*m**2)"}
    assert equations(output("B 0 m m --derivative 2,0,0")) == {"B0[eps^0]": "1/(30*m**2)"}


@pytest.mark.parametrize(
    ("line", "last"),
    [
        ("DB0 s 0 m^2 --format fortran", "valueDB0 = olg_db0(s, 0d0, m**2)"),
        ("B0 s 0 m --eps -1 --format fortran", "valueB0pole1 = olg_b0(s, 0d0, m, eps=-1)"),
        ("C 0 0 s m m m --only 12 --format mathematica", "valueC12 = C0i[cc12, 0, 0, s, m, m, m];"),
        ("B1 s m m --reduce --format form", "Local valueB1 = -B0(s,m,m)/2;"),
        ("A0 m --format c", f"valueA0 = {sympy.ccode(olg.A0(sympy.Symbol('m', positive=True), evaluate=False))};"),
    ],
)
def test_code_formats(output, line, last):
    assert output(line).splitlines()[-1] == last


def test_what_the_code_formats_refuse(complaint):
    assert "--format c needs a name" in complaint("B0 1 2 3 --format c")
    assert "--reduce needs a name" in complaint("B0 1 2 3 --reduce")
    assert "--expand is for closed forms" in complaint("B0 s 2 3 --expand --format form")
    assert "m_1 has a meaning of its own" in complaint("B0 s m_1 3 --format mathematica")
    assert "E has a meaning of its own" in complaint("B0 E^2 2 3 --format mathematica")
    assert "differs only in case" in complaint("B0 s m M --format fortran")
    assert "SetMudim" in complaint("B0 s 2 3 --mu2 4 --format mathematica")
