"""Numbers and scans, in every format."""

import json
import math
import sys

import mpmath
import numpy as np
import pytest
from matplotlib.colors import to_hex

import oneloopgen as olg
from oneloopgen._cli import main, plot
from oneloopgen._cli.request import read_request
from oneloopgen._cli.values import evaluate


def value(row):
    return complex(float(row["real"]), float(row["imag"]))


def test_all_terms_are_those_of_the_library(rows):
    result = olg.C(1, 2, 30, 1, 2, 3, rank=2)
    found = {(row["coefficient"], int(row["eps"])): value(row) for row in rows("C 1 2 30 1 2 3 --rank 2")}
    assert found == {("C00", -1): result["00", -1], **{(f"C{name}", 0): result[name] for name in result.names}}


def test_numbers_work_as_typed_among_the_flags(rows):
    (row,) = rows("C -1.5d3 --mu2 1D2 -2 -.5e1 2-0.1i --eps -0 -3-0.1j 80.377^2")
    assert value(row) == olg.C(-1500, -2, -5, 2 - 0.1j, -3 - 0.1j, 6460.462129, mu2=100)["0"]


def test_keywords_reach_the_library(rows):
    (row,) = rows("C 1e-17 0 -5 0 0 0 --only C12 --powers 1,2,1 --eps 1 --mu2 3 --norm one --onshell 1d-9 --rtol 1e-12")
    result = olg.C(0, 0, -5, 0, 0, 0, rank=2, powers=(1, 2, 1), order=1, mu2=3, norm="one", rtol=1e-12)
    assert value(row) == result["12", 1] != 0


@pytest.mark.parametrize("name", ["A0", "B0", "B1", "B00", "B11", "DB0", "DB1", "DB00", "DB11", "C0"])
def test_short_forms(rows, name):
    arguments = {"A": [2], "B": [30, 1, 2], "C": [1, 2, 30, 1, 2, 3]}[name.removeprefix("D")[0]]
    found = rows(f"{name} {' '.join(map(str, arguments))} --order 1")
    assert {row["coefficient"] for row in found} == {name}
    terms = {int(row["eps"]): value(row) for row in found}
    for power in range(-2, 2):
        assert terms.get(power, 0) == pytest.approx(getattr(olg, name)(*arguments, eps=power), rel=1e-9)


def test_boxes(rows, complaint, tmp_path):
    line = "1 2 3 4 50 -6 1 2-0.5i 3 4"
    result = olg.D(1, 2, 3, 4, 50, -6, 1, 2 - 0.5j, 3, 4, rank=2)
    assert {row["coefficient"]: value(row) for row in rows(f"D {line} --rank 2")} == {
        f"D{name}": term for name, term in result.items()
    }
    assert [value(row) for row in rows(f"D {line} --only D13")] == [result["13"]]
    (scalar,) = rows(f"D0 {line}")
    assert scalar["coefficient"] == "D0" and value(scalar) == pytest.approx(result["0"], rel=1e-9)
    (tmp_path / "points").write_text(line)
    (row,) = rows(f"D0 --input {tmp_path}/points")
    assert (row["p23"], row["D0_real"], row["D0_imag"]) == ("-6.0", scalar["real"], scalar["imag"])


def test_errors_are_absolute(rows):
    result = olg.A(1e8)
    pole, finite = rows("A 1e8")
    expected = result.error * abs(result["0"])
    assert float(pole["error"]) == float(finite["error"]) == pytest.approx(expected, rel=0.05)
    assert expected > 0


def test_the_formats_hold_the_same_rows(output, rows):
    line = "B 0:9:4 1 2-0.1i --rank 1"
    expected = rows(line)
    assert [{key: str(cell) for key, cell in row.items()} for row in json.loads(output(f"{line} --format json"))] == (
        expected
    )
    header, *lines = (text.split() for text in output(line).splitlines())
    table = [dict(zip(header, cells, strict=True)) for cells in lines]
    assert header == list(expected[0])
    assert [value(row) for row in table] == pytest.approx([value(row) for row in expected], rel=1e-14)


def test_digits_take_decimals_exactly(output):
    (row,) = json.loads(output("A0 0.1-0.3i --eps 0 --digits 40 --format json"))
    with mpmath.workdps(50):
        mass = mpmath.mpc("0.1", "-0.3")
        assert abs(mpmath.mpc(row["real"], row["imag"]) - mass * (1 - mpmath.log(mass))) < 1e-39


def test_scans_of_an_invariant_and_of_the_scale(rows):
    found = rows("B0 -4:8:7 1 1 --eps 0")
    assert [float(row["p"]) for row in found] == list(range(-4, 9, 2))
    assert [value(row) for row in found] == olg.B(np.arange(-4.0, 9, 2), 1, 1)["0"].tolist()
    running = rows("B0 0 1 1 --mu2 1:100:3:log --eps 0")
    assert [value(row) for row in running] == pytest.approx([0, math.log(10), math.log(100)], abs=1e-10)


def test_a_singular_point_is_flagged(rows):
    assert [row["status"] for row in rows("DB0 3:5:3 1 1")] == ["ok", "singular", "ok"]


def test_a_warning_is_one_line_and_json_stays_valid(capsys):
    assert main(["A", "1e300", "--rank", "4", "--format", "json"]) == 0
    printed = capsys.readouterr()
    assert printed.err.startswith("oneloopgen: warning: ")
    assert printed.err.count("\n") == 1
    last = json.loads(printed.out, parse_constant=pytest.fail)[-1]
    assert last["real"] is None
    assert "out_of_range" in last["status"]


def test_the_plot_shows_both_parts():
    request = read_request("B", ["1:100:9:log", "1", "2", "--rank", "1"])
    real, imaginary = plot.figure_of(request, evaluate(request)).axes
    result = olg.B(np.geomspace(1, 100, 9), 1, 2, rank=1)
    assert [line.get_label() for line in real.lines] == ["B0", "B1"]
    assert (real.lines[1].get_ydata() + 1j * imaginary.lines[1].get_ydata()).tolist() == result["1"].tolist()
    assert (imaginary.get_xlabel(), imaginary.get_xscale()) == ("p", "log")


@pytest.mark.parametrize(("suffix", "start"), [("png", b"\x89PNG"), ("svg", b"<?xml")])
def test_the_plot_is_written(output, tmp_path, suffix, start):
    output(f"B0 -1:-1d3:5:log 1 2 --eps 1 --plot {tmp_path}/scan.{suffix}")
    assert (tmp_path / f"scan.{suffix}").read_bytes().startswith(start)


def test_a_plot_without_matplotlib_says_what_to_install(complaint, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    assert "pip install matplotlib" in complaint(f"B0 0:9 1 2 --plot {tmp_path}/scan.png", status=1)


def figure_for(line):
    command, *words = line.split()
    request = read_request(command, words)
    return plot.figure_of(request, evaluate(request))


def legends_of(figure):
    return [text.get_text() for legend in figure.legends for text in legend.get_texts()]


def test_the_plot_marks_a_singular_point_and_keeps_its_lone_neighbours():
    figure = figure_for("DB0 3:5:3 1 1")
    assert legends_of(figure) == ["singular, left out: 1 of 3 points"]
    for axes in figure.axes:
        curve, marks = axes.lines
        assert np.isnan(curve.get_ydata()).tolist() == [False, True, False]
        assert (curve.get_marker(), list(curve.get_markevery())) == (".", [True, False, True])
        assert marks.get_xdata().tolist() == [4]


@pytest.mark.filterwarnings("ignore::oneloopgen.RangeWarning")
def test_the_plot_names_the_overflows_and_the_poles_that_it_leaves_out():
    assert "out of range, left out: 1 of 3 points" in legends_of(figure_for("A 1:1d200:3:log --only 00"))
    assert "without the terms in $\\varepsilon^{-1}$" in figure_for("B0 1:2 1 1").axes[0].get_title()


@pytest.mark.parametrize(("line", "status", "message"), [
    ("DB0 3:5:3 1 1", 0, "warning: of 3 points, the plot leaves out: 1 singular"),
    ("DB0 4 1 1 --mu2 1:2:3", 1, "error: the plot has no curve, because all its points are left out: 3 singular"),
])
def test_the_command_says_what_the_plot_lacks(capsys, tmp_path, line, status, message):
    assert main([*line.split(), "--plot", f"{tmp_path}/scan.svg"]) == status
    printed = capsys.readouterr()
    assert printed.err == f"oneloopgen: {message}\n"
    assert "singular" in printed.out
    assert "singular, left out" in (tmp_path / "scan.svg").read_text()


@pytest.mark.parametrize("rank", [2, 3, 6])
def test_each_curve_has_a_colour_of_its_own_in_both_panels(rank):
    figure = figure_for(f"C 1 2 30:40:3 1 2 3 --rank {rank}")
    real, imaginary = ([to_hex(line.get_color()) for line in axes.lines] for axes in figure.axes)
    assert real == imaginary and len(set(real)) == len(real) == len(legends_of(figure))
