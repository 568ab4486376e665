"""The results as Markdown, in named sections that can replace those of a page."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from .extras import DILOGARITHMS, RAISED_RANK, RANKS
from .workloads import ROWS

Results = dict[str, Any]

WIDTH_TITLES = {"avx512": "AVX-512", "avx2": "AVX2", "portable": "Portable"}
MODE_TITLES = {"batch": "batch from C", "numpy": "batch from NumPy", "single": "single calls from C"}
HEADLINE_ROWS = ("C0-complex", "C3-real", "D0-real", "D0-complex", "D4-real", "D4-infrared", "five_legs", "six_legs")
MAX_ORDER_RATIO, MAX_CALL_OVERHEAD, MAX_IMPORT_SHARE, MIN_THREAD_GAIN, MAX_MEMORY_MB = 4, 8, 0.3, 1.8, 32
MAX_STEP = 3


def full_report(results: Results) -> str:
    """All figures, with their targets."""
    parts = ["Times are per point, in units of one clog. ✗ marks a missed target.", setup(results)]
    parts += [f"### {WIDTH_TITLES[width]}\n\n{width_table(results, width)}" for width in results["setup"]["widths"]]
    if results["setup"]["peers"]:
        parts.append(peers(results))
    if found := results.get("extras"):
        parts += [order(results), extras(found), ranks(found["ranks"]), dilogarithms(found["dilogarithms"])]
    return "\n\n".join(filter(None, parts))


def page_widths(results: Results) -> list[str]:
    """The portable width matters only where there is no other."""
    return [width for width in results["setup"]["widths"] if width != "portable"] or ["portable"]


def page_sections(results: Results) -> dict[str, str]:
    """The figures for someone who chooses a library."""
    tables = [
        f"### {WIDTH_TITLES[width]}\n\n{width_table(results, width, targeted=False)}\n\n"
        f"![Time per point for each row](performance-{width}.png)"
        for width in page_widths(results)
    ]
    sections = {"setup": setup(results), "widths": "\n\n".join(tables)}
    if found := results.get("extras"):
        sections["ranks"] = ranks(found["ranks"], targeted=False)
        sections["dilogarithms"] = dilogarithms(found["dilogarithms"])
        sections["extras"] = extras(found, targeted=False)
    return sections


def rewrite(page: Path, replacements: dict[str, str]) -> None:
    """Replaces what stands between `<!-- speed:NAME -->` and `<!-- /speed -->`. Nothing stale is left."""

    def fill(match: re.Match[str]) -> str:
        return f"<!-- speed:{match[1]} -->\n{replacements.get(match[1], 'Not measured.')}\n<!-- /speed -->"

    text, count = re.subn(r"<!-- speed:(\w+) -->.*?<!-- /speed -->", fill, page.read_text("utf-8"), flags=re.DOTALL)
    if not count:
        raise ValueError(f"{page} has no place for the figures")
    page.write_text(text, "utf-8")


def fastest_peer(row: Results) -> str | None:
    return min(row["agreement"], key=row["seconds"].get, default=None)


def in_clog(row: Results, contender: str) -> float:
    return row["seconds"][contender] / row["seconds"]["clog"]


def setup(results: Results) -> str:
    facts, rows = results["setup"], results["rows"].values()
    clogs = [1e9 * row["seconds"]["clog"] for row in rows]
    return "\n".join([
        f"- Command: `{facts['command']}`",
        f"- Machine: {facts['processor']}, {facts['cores']} cores; {facts['software']}.",
        f"- {facts['points']:,} points a row, fewer in slow rows. Best of {facts['rounds']} rounds.",
        f"- Up to {facts['batch']:,} points to a batch call.",
        f"- One `clog` took {min(clogs):.0f} to {max(clogs):.0f} ns, depending on the row.",
        f"- Points that missed the default `rtol`: {sum(row['inaccurate'] for row in rows)}.",
    ])


def width_table(results: Results, width: str, targeted: bool = True) -> str:
    """Each cell has the time in clog, and beside a peer the speed-up over the fastest."""
    modes, compared = results["setup"]["modes"], bool(results["setup"]["peers"])
    targeted &= compared and width != "portable"
    lines = []
    for key, row in results["rows"].items():
        work, peer = ROWS[key], fastest_peer(row)
        cells = [work.title]
        if compared:
            cells += [f"{_number(in_clog(row, peer))} {peer}", _share(row["agreement"][peer])] if peer else ["", ""]
        for mode in modes:
            cell = _number(in_clog(row, f"{width} {mode}"))
            if peer:
                gain = row["seconds"][peer] / row["seconds"][f"{width} {mode}"]
                target = work.single_target if mode == "single" else work.batch_target
                cell += f" (**{_number(gain)}×**{_mark(targeted and gain < target)})"
            cells.append(cell)
        lines.append(cells + [f"{work.batch_target:g}× / {work.single_target:g}×"] * targeted)
    titles = [MODE_TITLES[mode] for mode in modes]
    beside = ["fastest peer", "its 10 digits"] * compared
    return _table(["work", *beside, *titles, *["target: batch / single"] * targeted], lines)


def peers(results: Results) -> str:
    lines = [
        [ROWS[key].title, peer, _number(in_clog(row, peer)), f"{digits['median']:.1f}"]
        + [f"{digits[level]:.2%}" for level in ("ten", "six")]
        for key, row in results["rows"].items()
        for peer, digits in row["agreement"].items()
    ]
    return _table(["work", "peer", "time", "median digits", "points with 10 digits", "with 6"], lines)


def order(results: Results) -> str:
    width = results["setup"]["widths"][0]
    modes = [mode for mode in results["setup"]["modes"] if mode != "numpy"]
    lines = []
    for key, row in results["rows"].items():
        if not all(f"order=1 {mode}" in row["seconds"] for mode in modes):
            continue
        ratios = [row["seconds"][f"order=1 {mode}"] / row["seconds"][f"order=0 {mode}"] for mode in modes]
        lines.append([ROWS[key].title, *(f"{ratio:.1f}×{_mark(ratio > MAX_ORDER_RATIO)}" for ratio in ratios)])
    header = [f"`order=1` over `order=0`, {WIDTH_TITLES[width]}", *(MODE_TITLES[mode] for mode in modes)]
    return _table(header, lines) if modes else ""


def extras(found: Results, targeted: bool = True) -> str:
    call, loading, threads = found["call"], found["import"], found["threads"]
    overhead, share = (call["python"] - call["c"]) / call["clog"], loading["package"] / loading["numpy"]
    gain = threads["one"] / threads["two"]
    bits = "the same bits" if threads["same_bits"] else "other bits"
    lines = [
        [
            "`olg.C0` on Python floats, beyond the C call",
            f"{overhead:.1f} `clog`{_mark(overhead > MAX_CALL_OVERHEAD)}",
            f"at most {MAX_CALL_OVERHEAD}",
        ],
        [
            "import and first call, beyond importing NumPy",
            f"{share:.0%} ({1e3 * loading['package']:.1f} ms){_mark(share > MAX_IMPORT_SHARE)}",
            f"at most {MAX_IMPORT_SHARE:.0%}",
        ],
        [
            f"`threads=2` over one thread, {threads['points']:,} points of C0",
            f"{gain:.2f}×, {bits}{_mark(gain < MIN_THREAD_GAIN or not threads['same_bits'])}",
            f"{MIN_THREAD_GAIN}×",
        ],
    ]
    for size in found["sizes"]:
        cell = f"{1e9 * size['seconds']:.0f} ns a point"
        if size["memory"] is not None:
            cell += f", {size['memory'] / 1e6:.1f} MB of working memory{_mark(size['memory'] >= 1e6 * MAX_MEMORY_MB)}"
        work = f"{size['points']:,} points of {ROWS[size['row']].title}"
        lines.append([work, cell, f"flat, under {MAX_MEMORY_MB} MB"])
    if not targeted:
        return _table(["from Python", "measured"], [[name, cell.replace(_mark(True), "")] for name, cell, _ in lines])
    return _table(["from Python", "measured", "target"], lines)


def ranks(found: Results, targeted: bool = True) -> str:
    """The target of a rank is set by the one below, and that of a raised power by the plain call of the next rank."""
    beside = {str(rank): str(max(rank - 1, RANKS[0])) for rank in RANKS}
    beside |= dict.fromkeys(("power", "derivative"), str(RAISED_RANK + 1))
    lines = [
        [letter]
        + [
            _number(1e6 * seconds[name]) + _mark(targeted and seconds[name] > MAX_STEP * seconds[other])
            for name, other in beside.items()
        ]
        for letter, seconds in found.items()
    ]
    return _table(["µs at rank", *map(str, RANKS), f"{RAISED_RANK}, one power 2", f"{RAISED_RANK}, ∂/∂p²"], lines)


def dilogarithms(seconds: Results) -> str:
    if not seconds:
        return ""
    lines = [
        [ROWS[key].title, str(count), f"{seconds[key] / count / seconds['bare']:.1f}×"]
        for key, count in DILOGARITHMS.items()
    ]
    bare = f"time over as many bare Li₂, of {1e9 * seconds['bare']:.0f} ns each"
    return _table(["batch from C", "Li₂ in its formula", bare], lines)


def headline(results: Results) -> str:
    """A few rows at the widest width, for the README."""
    facts = results["setup"]
    width, modes = facts["widths"][0], [mode for mode in facts["modes"] if mode != "numpy"]
    lines = []
    for key in HEADLINE_ROWS:
        if row := results["rows"].get(key):
            peer, times = fastest_peer(row), [row["seconds"][f"{width} {mode}"] for mode in modes]
            gains = [f" (**{_number(row['seconds'][peer] / time)}×**)" if peer else "" for time in times]
            cells = [f"{1e9 * time:,.0f} ns{gain}" for time, gain in zip(times, gains, strict=True)]
            lines.append([ROWS[key].title, *cells])
    caption = f"Time per point on one core, {WIDTH_TITLES[width]}, {facts['processor']}."
    if facts["peers"]:
        caption += f"\nIn brackets, the speed-up over the fastest peer in the same run ({', '.join(facts['peers'])})."
    return f"{caption}\n\n{_table(['work', *(MODE_TITLES[mode] for mode in modes)], lines)}"


def _mark(missed: bool) -> str:
    return " ✗" if missed else ""


def _share(agreement: Results) -> str:
    """Rounded down, so that 100% means all."""
    return f"{int(100 * agreement['ten'])}%"


def _number(value: float) -> str:
    return f"{value:.{2 if value < 1 else 1 if value < 100 else 0}f}"


def _table(header: Sequence[str], lines: Iterable[Sequence[str]]) -> str:
    """Padded, so that it reads in a terminal too."""
    rows = [header, *lines]
    sizes = [max(3, *map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * size for size in sizes])
    padded = ([cell.ljust(size) for cell, size in zip(row, sizes, strict=True)] for row in rows)
    return "\n".join(f"| {' | '.join(row)} |" for row in padded)
