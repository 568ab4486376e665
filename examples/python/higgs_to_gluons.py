"""The form factor of H -> g g: its expansion for a heavy top quark, derived from held integrals, against the exact one.

python higgs_to_gluons.py [--plot FILE]
"""

from __future__ import annotations

import argparse

import numpy as np
import sympy

import oneloopgen as olg

M_HIGGS, M_TOP = 125.25, 172.5  # GeV

m, tau = sympy.symbols("m tau", positive=True)


def form_factor() -> sympy.Expr:
    """With tau = m_H^2 / (4 m^2). It tends to 1 for a heavy quark."""
    c = olg.C(0, 4 * m**2 * tau, 0, m**2, m**2, m**2, rank=2, evaluate=False)
    return 3 * m**2 * (4 * c["12"] - c["0"])


def expansion(terms: int) -> sympy.Expr:
    return form_factor().series(tau, 0, terms).removeO()


def plot(path: str) -> None:
    from matplotlib.figure import Figure

    points = np.linspace(0, 2, 801)
    exact = sympy.lambdify((tau, m), form_factor(), "numpy")(points, M_TOP)
    figure = Figure(figsize=(7, 3.6), layout="constrained")
    axes = figure.subplots()
    axes.plot(points, exact.real, "k-", label="exact, real part")
    axes.plot(points, exact.imag, "k:", label="exact, imaginary part")
    for terms in (2, 3, 6):
        axes.plot(points, sympy.lambdify(tau, expansion(terms))(points), "--", label=rf"to $\tau^{terms - 1}$")
    axes.set(xlabel=r"$\tau = m_H^2 / 4 m_t^2$", ylabel="form factor", xlim=(0, 2), ylim=(-0.05, 2.2))
    axes.legend(frameon=False, loc="center left", bbox_to_anchor=(0, 0.25))
    figure.savefig(path, dpi=110)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--plot", metavar="FILE", help="draw the form factor and its expansions")
    args = parser.parse_args()
    point = {tau: M_HIGGS**2 / (4 * M_TOP**2), m: M_TOP}
    print("form factor:", form_factor())
    print("reduced:", sympy.simplify(olg.reduce(form_factor())))
    print("heavy top:", form_factor().series(tau, 0, 3))
    print(f"expansion at the Higgs mass: {expansion(3).evalf(subs=point):.10f}")
    print(f"exact at the Higgs mass: {form_factor().evalf(subs=point):.10f}")
    if args.plot:
        plot(args.plot)


if __name__ == "__main__":
    main()
