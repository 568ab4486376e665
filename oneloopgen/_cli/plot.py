"""Draws the real and imaginary parts of a scan. Only this file needs matplotlib."""

from __future__ import annotations

import math
import warnings
from itertools import cycle
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from .._status import Status
from .request import Request
from .usage import IncompleteError, UsageError
from .values import Term, Values

if TYPE_CHECKING:
    from matplotlib.figure import Figure

FORMATS = (".png", ".svg", ".pdf")
LEGEND_ROWS = 22
LEGEND_COLUMN_INCHES = 1.8
DASHES = ("-", "--", "-.", ":")
MARKERS = ("x", "^", "|")


def check_possible(path: Path) -> None:
    """Fails before the scan is paid for."""
    if path.suffix.lower() not in FORMATS:
        raise UsageError(f"the file for --plot must end in {', '.join(FORMATS[:-1])} or {FORMATS[-1]}")
    if not path.parent.is_dir():
        raise UsageError(f"there is no folder {path.parent} for the plot")
    try:
        import matplotlib  # noqa: F401
    except ImportError:
        raise ImportError("--plot needs matplotlib; install it with `pip install matplotlib`") from None


def draw(request: Request, values: Values, path: Path) -> None:
    figure_of(request, values).savefig(path, dpi=150)


def report_gaps(request: Request, values: Values) -> None:
    """Says beside the picture what it leaves out."""
    gaps = gaps_of(request, values)
    counts = ", ".join(f"{np.count_nonzero(where)} {reason}" for reason, where in gaps.items())
    if all(np.isnan(curve).all() for curve in curves_of(request, values).values()):
        raise IncompleteError(f"the plot has no curve, because all its points are left out: {counts}")
    if gaps:
        warnings.warn(f"of {len(values.statuses)} points, the plot leaves out: {counts}", stacklevel=1)


def drawn_terms(request: Request, values: Values) -> list[Term]:
    return [term for term in values.terms if term.power == (request.eps or 0)]


def curves_of(request: Request, values: Values) -> dict[str, np.ndarray]:
    """On a singularity the regulated value is no part of the curve."""
    singular = values.statuses & Status.SINGULAR != 0
    return {
        term.label: np.where(singular | ~np.isfinite(term.values), complex(np.nan, np.nan), term.values)
        for term in drawn_terms(request, values)
    }


def gaps_of(request: Request, values: Values) -> dict[str, np.ndarray]:
    """The points that some curve leaves out, by reason."""
    singular = values.statuses & Status.SINGULAR != 0
    finite = np.all([np.isfinite(term.values) for term in drawn_terms(request, values)], axis=0)
    gaps = {"singular": singular, "out of range": ~finite & ~singular}
    return {reason: where for reason, where in gaps.items() if where.any()}


def figure_of(request: Request, values: Values) -> Figure:
    from matplotlib.figure import Figure

    ((name, scan),) = request.scanned.items()
    places, curves = values.scan[name], curves_of(request, values)
    legend_columns = math.ceil(len(curves) / LEGEND_ROWS)
    figure = Figure(figsize=(7 + LEGEND_COLUMN_INCHES * (legend_columns - 1), 5.5), layout="constrained")
    real, imaginary = figure.subplots(2, sharex=True)
    for (label, curve), style in zip(curves.items(), styles(len(curves)), strict=True):
        # A point between two gaps is the end of no line.
        drawn = np.pad(~np.isnan(curve), 1)
        alone = drawn[1:-1] & ~drawn[:-2] & ~drawn[2:]
        dots = {"marker": ".", "markevery": alone} if alone.any() else {}
        real.plot(places, curve.real, label=label, **style, **dots)
        imaginary.plot(places, curve.imag, **style, **dots)
    if len(curves) > 1:
        figure.legend(handles=list(real.lines), loc="outside right center", frameon=False, ncols=legend_columns)
    mark_points(figure, places, marks_of(request, values))
    real.set(title=title_of(request, values), ylabel="real part")
    imaginary.set(xlabel=name, ylabel="imaginary part")
    if scan.logarithmic and scan.start > 0:
        imaginary.set_xscale("log")
    elif scan.logarithmic:
        imaginary.set_xscale("symlog", linthresh=min(-scan.start, -scan.stop))
        imaginary.set_xlim(sorted((scan.start, scan.stop)))
    return figure


def styles(count: int) -> list[dict[str, Any]]:
    """No colour comes twice. Where they must lie close, neighbours also differ in their dashes."""
    from matplotlib import colormaps

    distinct = colormaps["tab10"]
    if count <= distinct.N:
        return [{"color": distinct(i)} for i in range(count)]
    spectrum = colormaps["turbo"](np.arange(256))
    colours = np.transpose([np.interp(np.linspace(0, 255, count), np.arange(256), part) for part in spectrum.T])
    return [{"color": tuple(colour), "linestyle": dashes} for colour, dashes in zip(colours, cycle(DASHES))]


def marks_of(request: Request, values: Values) -> dict[str, np.ndarray]:
    marks = {f"{reason}, left out": where for reason, where in gaps_of(request, values).items()}
    inaccurate = values.statuses & Status.INACCURATE != 0
    return marks | ({"inaccurate": inaccurate} if inaccurate.any() else {})


def mark_points(figure: Figure, places: np.ndarray, marks: dict[str, np.ndarray]) -> None:
    """Along the foot of both panels, with a legend of their own."""
    for (meaning, where), marker in zip(marks.items(), MARKERS, strict=False):
        label = f"{meaning}: {np.count_nonzero(where)} of {len(where)} points"
        for axes in figure.axes:
            foot = np.full(np.count_nonzero(where), 0.03)
            axes.plot(places[where], foot, marker, color="black", label=label, transform=axes.get_xaxis_transform())
    if marks:
        figure.legend(handles=figure.axes[0].lines[-len(marks) :], loc="outside lower center", frameon=False)


def title_of(request: Request, values: Values) -> str:
    ((name, _),) = request.scanned.items()
    *kinematics, mu2 = (name if place == name else text for place, text in request.typed.items())
    title = f"{request.command}({', '.join(kinematics)})" + (f", mu2 = {mu2}" if mu2 not in ("1", name) else "")
    if request.eps:
        return f"{title}, coefficient of $\\varepsilon^{{{request.eps}}}$"
    others = ", ".join(f"$\\varepsilon^{{{power}}}$" for power in sorted({term.power for term in values.terms} - {0}))
    return f"{title}\nfinite part, without the terms in {others}" if others else title
