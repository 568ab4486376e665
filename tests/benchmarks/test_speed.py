"""The benchmark's points, arithmetic and plumbing. No test depends on how long anything takes."""

import json

import numpy as np
import pytest

import oneloopgen as olg
from benchmarks.speed import measure, report
from benchmarks.speed.__main__ import ROOT, main
from benchmarks.speed.workloads import ROWS, points_of


def results_with(batch, single):
    seconds = {"clog": 1e-7, "LoopTools": 2e-6, "COLLIER": 4e-6, "avx2 batch": batch, "avx2 single": single}
    agreement = {peer: {"median": 15.0, "ten": 0.5, "six": 1.0} for peer in ("COLLIER", "LoopTools")}
    facts = dict.fromkeys(("command", "processor", "cores", "software", "points", "batch", "rounds"), 1)
    return {
        "setup": {"widths": ["avx2"], "modes": ["batch", "single"], "peers": list(agreement), **facts},
        "rows": {"C0-complex": {"seconds": seconds, "agreement": agreement, "inaccurate": 0}},
    }


@pytest.mark.parametrize("row", ROWS.values(), ids=ROWS)
def test_points_are_distinct_and_repeatable(row):
    table = np.column_stack(points_of(row, 300).columns())
    with_scale = table[table.any(axis=1)]
    assert len(np.unique(with_scale, axis=0)) == len(with_scale) > 270
    assert np.array_equal(table, np.column_stack(points_of(row, 300).columns()))
    names = measure.numpy_call(row, points_of(row, 1), slice(None), cheapest=False)().names
    assert row.groups == [(0, 0), *((len(name), name.count("0") // 2) for name in names[1:])]


def test_generic_points_are_as_documented():
    points = points_of(ROWS["C0-complex"], 2000)
    s, widths = points.invariants.T, -points.masses.imag / points.masses.real
    assert np.all((s[0] - s[1] - s[2]) ** 2 > 4 * s[1] * s[2])
    assert (widths.min(), widths.max()) == pytest.approx((0.001, 0.05), abs=1e-4)
    assert not points_of(ROWS["C0-real"], 50).masses.imag.any()


def test_agreement_is_relative_to_the_largest_term_of_a_group():
    laurent = np.ones((3, 3, 4), complex)
    laurent[1, :, 2] = 100  # the pole of B00
    finite = laurent[-1] + [[0, 0, 1e-4, 0], [0, 0, 0, 1e-4], [np.nan, 0, 0, 0]]
    assert measure.agreeing_digits(ROWS["B2-real"], laurent, finite) == pytest.approx([6, 4, 0])


def test_rounds_are_interleaved_and_keep_the_best():
    times = iter([5, 1, 3, 2, 4, 6])
    assert measure.best_of_rounds({"a": lambda: next(times), "b": lambda: next(times)}, 3) == {"a": 3, "b": 1}


def test_speed_ups_are_over_the_fastest_peer_and_misses_are_marked():
    line = report.width_table(results_with(batch=2e-7, single=1e-6), "avx2").splitlines()[-1]
    cells = [cell.strip() for cell in line.split("|")[1:-1]]
    assert cells == ["C0, complex", "20.0 LoopTools", "50%", "2.0 (**10.0×**)", "10.0 (**2.0×** ✗)", "10× / 4×"]
    assert "| 200 ns (**10.0×**) | 1,000 ns (**2.0×**) |" in report.headline(results_with(batch=2e-7, single=1e-6))


def test_the_page_shows_no_targets():
    page = report.page_sections(results_with(batch=2e-7, single=1e-6))["widths"]
    assert "(**2.0×**) " in page
    assert "target" not in page


@pytest.mark.parametrize(("name", "section"), [("README.md", "headline"), ("docs/performance.md", "widths")])
def test_pages_are_rewritten_between_their_markers_only(tmp_path, name, section):
    page, original = tmp_path / "page.md", (ROOT / name).read_text("utf-8")
    page.write_text(original, "utf-8")
    report.rewrite(page, {section: "stale"})
    report.rewrite(page, {section: r"fresh \1"})
    text = page.read_text("utf-8")
    assert f"<!-- speed:{section} -->\nfresh \\1\n<!-- /speed -->" in text
    assert text.startswith(original.partition("<!--")[0])
    assert text.endswith(original.rpartition("-->")[2])


def test_a_small_run_measures_everything(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(measure, "VISIT_SECONDS", 0)
    monkeypatch.chdir(ROOT)
    saved, chart = tmp_path / "speed.json", tmp_path / "speed.png"
    rows = ["B0-real", "C3-complex", "five_legs"]
    assert main(["--rows", *rows, "--points", "50", "--batch", "32", "--rounds", "1", "--json", str(saved)]) == 0
    printed, results = capsys.readouterr().out, json.loads(saved.read_text())
    assert list(results["rows"]) == rows
    contenders = {f"{width} {mode}" for width in olg.widths() for mode in measure.MODES}
    orders = {f"order={order} {mode}" for order in (0, 1) for mode in ("batch", "single")}
    assert set(results["rows"]["C3-complex"]["seconds"]) == {"clog", *orders, *contenders}
    assert results["extras"]["threads"]["same_bits"]
    assert main(["--load", str(saved), "--chart", str(chart)]) == 0
    assert capsys.readouterr().out == printed
    assert chart.read_bytes().startswith(b"\x89PNG")


def test_a_missing_peer_is_named(tmp_path, capsys):
    assert main(["--collier", str(tmp_path)]) == 1
    assert "no collier.mod" in capsys.readouterr().err
