"""Light-by-light scattering, gamma gamma -> gamma gamma, at leading order through an electron loop.

python light_by_light.py [--plot FILE] [--points N]

The helicity amplitudes are sums of B0, C0 and D0 whose terms cancel. At sqrt(s) = m/1000 terms of order one leave
1e-14, and 1e-22 in the amplitude +++-, so doubles would keep two digits at best. At high energies, terms that grow as
(s/t)^2 cancel near the forward direction. Every integral is therefore taken with `digits=40`, and the sums are formed
in mpmath with as many. No expansion is used: one formula serves at all energies, and the limits only check it.

Energies are in units of the electron mass m, and each photon has omega = sqrt(s)/2.
"""

from __future__ import annotations

import argparse
from functools import cache
from itertools import combinations
from typing import Any

import mpmath
import numpy as np

import oneloopgen as olg

ALPHA = 1 / 137.035999
M_ELECTRON = 0.51099895  # MeV
HBAR_C = 197.3269804  # MeV fm
MICROBARN = 1e4 * (HBAR_C / M_ELECTRON) ** 2  # 1/m^2 in microbarn
DIGITS = 40
MULTIPLICITY = {"++++": 2, "+-+-": 2, "+--+": 2, "++--": 2, "+++-": 8}  # among the 16 choices of helicities


@mpmath.workdps(DIGITS)
def amplitudes(s: Any, t: Any) -> dict[str, complex]:
    """In units of 8 alpha^2, for -s < t < 0, by the helicities of the two incoming and the two outgoing photons."""
    s, t = mpmath.mpf(s), mpmath.mpf(t)
    u = -s - t  # rounded to a double, it would spoil the cancellation
    b = {x: olg.B0(x, 1, 1, digits=DIGITS) for x in (s, t, u)}
    c = {x: olg.C0(0, 0, x, 1, 1, 1, digits=DIGITS) for x in (s, t, u)}
    d = {}
    for x, y in combinations((s, t, u), 2):
        d[x, y] = d[y, x] = olg.D0(0, 0, 0, 0, x, y, 1, 1, 1, 1, digits=DIGITS)
    all_boxes = d[s, t] + d[s, u] + d[t, u]

    def helicity_conserving(s: Any, t: Any, u: Any) -> Any:
        """The amplitude ++++, from which crossing gives +-+- and +--+."""
        angular = (t**2 + u**2) / s**2
        return (
            -1
            + (t - u) / s * (b[t] - b[u])
            + (4 / s - angular) * (t * c[t] + u * c[u])
            + s * (d[s, t] + d[s, u])
            + (angular * (s + t * u / 2) - 2 * t * u / s) * d[t, u]
            - 2 * all_boxes
        )

    two_flips = 1 - 2 * all_boxes
    triangles = 2 * (1 / s + 1 / t + 1 / u) * (s * c[s] + t * c[t] + u * c[u])
    boxes = s * t * u * (d[s, t] / u**2 + d[s, u] / t**2 + d[t, u] / s**2)
    return {
        "++++": complex(helicity_conserving(s, t, u)),
        "+-+-": complex(helicity_conserving(u, t, s)),
        "+--+": complex(helicity_conserving(t, s, u)),
        "++--": complex(two_flips),
        "+++-": complex(two_flips + triangles - boxes),
    }


def dsigma_dt(s: float, t: float) -> float:
    """For unpolarised photons, in microbarn per m^2."""
    mean_square = sum(MULTIPLICITY[name] * abs(value) ** 2 for name, value in amplitudes(s, t).items()) / 4
    return MICROBARN * (8 * ALPHA**2) ** 2 * mean_square / (16 * np.pi * s**2)


@cache
def cross_section(energy: float) -> float:
    """In microbarn, at sqrt(s) = energy. The photons are identical, so the angle runs only to 90 degrees."""
    s = energy**2
    span = np.log1p(s / 2)  # of ln(1 - t), in which the forward peak of width m^2 is smooth
    nodes, weights = np.polynomial.legendre.leggauss(6 + int(1.5 * span))
    transfers = -np.expm1(span * (1 + nodes) / 2)
    return span / 2 * weights @ [(1 - t) * dsigma_dt(s, t) for t in transfers]


def euler_heisenberg(energy: Any) -> Any:
    return MICROBARN * 973 * ALPHA**4 * (energy / 2) ** 6 / (10125 * np.pi)


def massless_limit(energy: Any) -> Any:
    """About 4.78 alpha^4 / omega^2."""
    zeta3, zeta5 = float(mpmath.zeta(3)), float(mpmath.zeta(5))
    constant = 108 / 5 + (13 / 2 - 8 * zeta3) * np.pi**2 + 148 / 225 * np.pi**4 - 24 * zeta5
    return MICROBARN * 2 * ALPHA**4 * constant / (np.pi * energy**2)


def plot(path: str, points: int) -> None:
    from matplotlib.figure import Figure

    # Crowded about the cusp at the pair threshold, sqrt(s) = 2m.
    spread = np.linspace(0, 1, points // 2) ** 2
    energies = np.concatenate([2 * (1e-3 / 2) ** spread[::-1], 2 * (1e3 / 2) ** spread[1:]])
    found = np.array([cross_section(energy) for energy in energies])
    figure = Figure(figsize=(7, 3.4), layout="constrained")
    whole, peak = figure.subplots(1, 2)
    grid = np.geomspace(1e-3, 1e3, 600)
    for axes in (whole, peak):
        axes.plot(energies, found, label="electron loop")
        axes.plot(grid, euler_heisenberg(grid), "--", label="Euler–Heisenberg")
        axes.plot(grid, massless_limit(grid), ":", label="massless limit")
        axes.set(xlabel=r"$\sqrt{s}\,/\,m$")
    whole.set(xscale="log", yscale="log", xlim=(1e-3, 1e3), ylim=(1e-22, 1e3))
    whole.set(ylabel=r"$\sigma(\gamma\gamma \to \gamma\gamma)$ (µb)")
    peak.set(xlim=(0, 12), ylim=(0, 2))
    whole.legend(frameon=False, loc="lower right")
    figure.savefig(path, dpi=110)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--plot", metavar="FILE", help="draw the cross section against the energy")
    parser.add_argument("--points", metavar="N", type=int, default=80, help="about how many energies the plot has")
    args = parser.parse_args()
    if args.points < 4:
        parser.error("--points must be at least 4")
    limits = {"Euler-Heisenberg": (euler_heisenberg, (0.001, 0.1)), "massless": (massless_limit, (100, 1000))}
    print("sqrt(s)/m  sigma (microbarn)  limit (microbarn)")
    for energy in (0.001, 0.1, 1, 2, 3, 10, 100, 1000):
        beside = "".join(f"  {limit(energy):17.6e}  {name}" for name, (limit, at) in limits.items() if energy in at)
        print(f"{energy:9g}  {cross_section(energy):17.6e}{beside}")
    if args.plot:
        plot(args.plot, args.points)


if __name__ == "__main__":
    main()
