"""The time per point of every row, beside the fastest peer."""

from __future__ import annotations

from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter

from .report import MODE_TITLES, WIDTH_TITLES, Results, fastest_peer, in_clog
from .workloads import ROWS

STYLES = {"batch": ("o", "#0b5cad", 4), "numpy": ("+", "#2a9d8f", 5), "single": ("D", "#e08a00", 3)}


def draw(results: Results, width: str, path: Path) -> None:
    rows = list(results["rows"].values())
    figure = Figure(figsize=(8, 1.6 + 0.3 * len(rows)), layout="constrained")
    axes = figure.subplots()
    for mode in results["setup"]["modes"]:
        marker, colour, layer = STYLES[mode]
        times = [in_clog(row, f"{width} {mode}") for row in rows]
        axes.plot(times, range(len(rows)), marker, color=colour, label=MODE_TITLES[mode], zorder=layer)
    peers = {place: in_clog(row, peer) for place, row in enumerate(rows) if (peer := fastest_peer(row))}
    if peers:
        axes.plot(list(peers.values()), list(peers), "s", color="#555555", label="fastest peer")
    axes.set_yticks(range(len(rows)), [ROWS[key].title.replace("`", "") for key in results["rows"]])
    axes.invert_yaxis()
    axes.set(xscale="log", xlabel=f"time per point in clog, {WIDTH_TITLES[width]} (further left is faster)")
    axes.xaxis.set_major_formatter(FormatStrFormatter("%g"))
    axes.grid(color="#e4e4e4")
    figure.legend(loc="outside upper center", ncols=4, frameon=False)
    figure.savefig(path, dpi=110)
