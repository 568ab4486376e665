"""--input: tables as people save them."""

import csv
import io
import json
import os
import subprocess
import sys
import tracemalloc

import mpmath
import pytest

import oneloopgen as olg
from oneloopgen._cli import batch, main, points, tables
from tests.toolchain import ROOT

POINTS = [(-1500, 1.25, 3), (30, 0, 2)]
PLAIN = "p,m1,m2\n-1.5d3,1.25,3\n30,0,2\n"


@pytest.fixture
def table(tmp_path):
    def save(content):
        (tmp_path / "points").write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / "points"

    return save


def value(row, title="B0"):
    return complex(float(row[f"{title}_real"]), float(row[f"{title}_imag"]))


@pytest.mark.parametrize("content", [
    PLAIN,
    *(PLAIN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
    *(PLAIN.replace("\n", end) for end in ("\r\n", "\r", "\n\n", ",\n,,\n")),
    *(PLAIN.replace(",", separator) for separator in (" ", ";", "\t", " , ", "\t\t", " | ", ",\t")),
    "-1500 1.25 3\n30 0 2",
    "  -1.5D+03\t1.25 3  ! first\n30\xa00 2 # second\n\x1a",
    "% für µ\n// more\n\u22121500 5/4 3\n# p, m1 and m2 again\n30 0 2\n",
    "# für\n-1500 1.25 3\n30 0 2\n".encode("cp1252"),
    "Points of run 3\ns,mu,md\n-1500,1.25,3\n30,0,2\n",
    "sep=;\nP^2 [GeV^2];M_1;m2\n-1.500,0;1,25;3\n30;0;2\n",
    '"p","m1","m2"\n"-1,500.0","1.25","3"\n"30","0","2"\n',
    "-1 500,0;1,25;3\n30;0;2\n",
    "p\tm1\tm2\n-1500\t1,250\t3,0\n30\t0\t2\n",
    ',m2,note,p,m1\n0,3,"a, #b",-1500,1.25\n1,2,c;d,30,0\n',
    "# m2 m1 p\n3 1.25 -1500\n2 0 30\n",
    "# run m2 m1 p\n7 3 1.25 -1500\n7 2 0 30\n",
    "m2 m1 p\n# p m1 m2\n3 1.25 -1500\np m1 m2\n30 0 2\n",
    "| p | m1 | m2 |\n|---|---|---|\n| -1500 | 1.25 | 3 |\n| 30 | 0 | 2 |\n",
    '"-1500 1.25 3"\n30 0 2,\n',
], ids=lambda content: ascii(content)[:40])
def test_every_form_of_a_table_gives_the_same_points(rows, table, content):
    found = rows(f"B0 --input {table(content)}")
    assert [tuple(float(row[name]) for name in ("p", "m1", "m2")) for row in found] == POINTS
    assert [value(row) for row in found] == [olg.B(*point)["0"] for point in POINTS]


@pytest.mark.parametrize("mass", ["2-0.1i", "(2-0.1j)", "2d0-1d-1I", "(2.0,-0.1)", "( 2.0000E+00, -1.0E-001)"])
@pytest.mark.parametrize("separator", [" ", ",", ";"])
def test_complex_masses(rows, table, mass, separator):
    (row,) = rows(f"B0 --input {table(separator.join(['5', mass, '1']))}")
    assert (row["m1"], value(row)) == ("2-0.1j", olg.B(5, 2 - 0.1j, 1)["0"])


@pytest.mark.parametrize(("bad", "reason"), [
    ("1,2", "expected 3 values"), ("1,2,3,4", "found 4"), ("1,,3", "m1 is missing"), ("x,2,3", "p is not a number"),
    ("#N/A,2,3", "not a number"), ("nan,2,3", "not a number"), ("2024-01-02,2,3", "not a number"),
    ("0.1-100,2,3", "not a number"), ("1_0,2,3", "not a number"), ("(1.5),2,3", "minus sign"),
    ('"1,234",2,3', "ambiguous"), ("1e400,2,3", "fit a double"), ("1,1e-400,3", "fit a double"),
    ("1,2 500,3", "not a number"), ("1,2+1i,3", "Im m1 <= 0"), ("1-1i,2,3", "must be real"),
])
def test_a_bad_row_is_named_and_the_others_keep_their_results(capsys, table, bad, reason):
    path = table(f"# two good rows\n-1500,1.25,3\n\n{bad}\n30,0,2\n")
    assert main(["B0", "--input", str(path), "--format", "csv"]) == 1
    printed = capsys.readouterr()
    first, middle, last = csv.DictReader(io.StringIO(printed.out))
    assert [value(first), value(last)] == [olg.B(*point)["0"] for point in POINTS]
    assert (middle["B0_real"], middle["status"]) == ("nan", "bad_row")
    named, summary = printed.err.splitlines()
    assert f"{path}, line 4: " in named and reason in named and "1 of 3 rows" in summary


@pytest.mark.parametrize(("content", "line"), [("l,2,3\n1,2,3\n", 1), ("run,p,m1,m2\na,1,2,3\nTotal,1,2,3\n", 3)])
def test_a_typo_is_no_header_and_a_total_is_no_point(capsys, table, content, line):
    assert main(["B0", "--input", str(table(content))]) == 1
    assert f"line {line}: " in capsys.readouterr().err


@pytest.mark.parametrize(("decimal", "masses"), [("point", [1234, 1.234]), ("comma", [1.234, 1234])])
def test_the_decimal_mark_can_be_given(rows, table, decimal, masses):
    (row,) = rows(f"B0 --input {table('0;1,234;1.234')} --decimal {decimal}")
    assert [float(row["m1"]), float(row["m2"])] == masses


@pytest.mark.parametrize(("content", "flags", "reason"), [
    ("p,m0,m1\n1,2,3\n", "", "does not name m2"), ("a,b\n1,2\n", "", "call the columns p m1 m2"),
    ("p,m1,m2,p\n1,2,3,4\n", "", "more than once"), ("p,m1,m2\n", "", "no points"), ("", "", "no points"),
    (b"PK\x03\x04", "", "spreadsheet"), ("p m1 m2 mu2\n1 2 3 4\n", "--mu2 2", "has a column mu2"),
    (PLAIN, "1 2 3", "none may be given"), (PLAIN, "--mu2 1:2", "must be a number"), (PLAIN, "--mu2 -1", "positive"),
    (PLAIN, "--norm msbar", "norm must be"), (PLAIN, "--digits 0", "digits must be"),
])
def test_what_spoils_every_row_stops_the_command(complaint, table, content, flags, reason):
    assert reason in complaint(f"B0 --input {table(content)} {flags}")


def test_a_row_holds_every_term_with_the_keywords_and_its_own_scale(output, table):
    path = table("p1 p2 p12 m1 m2 m3 mu2\n0 0 -5 0 0 0 3\n")
    (row,) = json.loads(output(f"C --input {path} --rank 1 --order 1 --norm one --format json"))
    result = olg.C(0, 0, -5, 0, 0, 0, rank=1, order=1, norm="one", mu2=3)
    for power, suffix in {-2: "_eps-2", -1: "_eps-1", 0: "", 1: "_eps1"}.items():
        assert [value(row, f"C{name}{suffix}") for name in result] == [result[name, power] for name in result]
    assert row["relative_error"] == pytest.approx(result.error, rel=0.05)
    header, _ = output(f"C --input {path} --only 1 --eps -1").splitlines()
    assert header.split()[7:] == ["C1_eps-1_real", "C1_eps-1_imag", "relative_error", "status"]


def test_digits_take_the_cells_exactly(rows, table):
    (row,) = rows(f"A0 --input {table('0.1')} --digits 40 --mu2 0.1")
    with mpmath.workdps(50):
        assert abs(mpmath.mpf(row["A0_real"]) - mpmath.mpf("0.1")) < 1e-40


def test_flagged_rows_get_one_warning(capsys, table, monkeypatch):
    monkeypatch.setattr(batch, "BLOCK_CELLS", 1)
    path = table("1e300\n1\n1e299\n")
    assert main(["A", "--rank", "4", "--input", str(path)]) == 0
    assert capsys.readouterr().err == "oneloopgen: warning: 2 of 3 rows have the status out_of_range\n"


@pytest.mark.parametrize("words", [["--input", "-"], ["-"]])
def test_standard_input(output, table, words):
    command = [sys.executable, "-m", "oneloopgen", "B0", *words]
    printed = subprocess.check_output(command, cwd=ROOT, input=PLAIN.encode("utf-16"))
    assert printed.decode() == output(f"B0 --input {table(PLAIN)}")


@pytest.mark.parametrize("form", ["text", "csv", "json"])
def test_memory_does_not_grow_with_the_rows(table, monkeypatch, form):
    monkeypatch.setattr(batch, "BLOCK_CELLS", 500)
    monkeypatch.setattr(tables, "ALIGNED_CELLS", 500)
    monkeypatch.setattr(points, "SAMPLED_LINES", 50)

    def peak(count):
        path = table("".join(f"{i + 1}\n" for i in range(count)))
        tracemalloc.start()
        try:
            assert main(["A0", "--eps", "0", "--input", str(path), "--format", form]) == 0
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    with open(os.devnull, "w") as nowhere:
        monkeypatch.setattr(sys, "stdout", nowhere)
        few, many = peak(500), peak(4000)
    assert many - few < 3500 * 24  # less than one float for each further row
