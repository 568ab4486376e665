"""The light-by-light example, held against its two limits, the optical theorem and published cross sections."""

import math
import os
import subprocess
import sys
from pathlib import Path

import mpmath
import pytest

from examples.python import light_by_light

ROOT = Path(__file__).resolve().parents[2]
ALPHA = 1 / 137.035999
UNIT = (ALPHA * 2.8179403262) ** 2 * 1e4  # alpha^4 / m^2 in microbarn, from the classical electron radius in fm
PRINTED = 1e-6  # seven digits


@pytest.fixture(scope="module")
def picture(tmp_path_factory):
    return tmp_path_factory.mktemp("light_by_light") / "cross_section.png"


@pytest.fixture(scope="module")
def table(picture):
    """The printed cross section, and the limit beside it if there is one, by sqrt(s)/m."""
    command = [sys.executable, light_by_light.__file__, "--plot", str(picture), "--points", "4"]
    done = subprocess.run(command, env={**os.environ, "PYTHONPATH": str(ROOT)}, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "Warning" not in done.stderr
    rows = [[float(word) for word in line.split()[:3]] for line in done.stdout.splitlines()[1:]]
    return {energy: numbers for energy, *numbers in rows}


def massless_amplitudes(s, t):
    u = -s - t

    def crossed(t, u):
        log = mpmath.log(-t / s) + 1j * mpmath.pi
        return -1 - (t - s) / u * log - (t**2 + s**2) / (2 * u**2) * (log**2 + mpmath.pi**2)

    log = mpmath.log(t / u)
    direct = -1 - (t - u) / s * log - (t**2 + u**2) / (2 * s**2) * (log**2 + mpmath.pi**2)
    return {"++++": direct, "+-+-": crossed(t, u), "+--+": crossed(u, t), "++--": 1, "+++-": 1}


def test_euler_heisenberg_cross_section(table):
    expected = UNIT * 973 / (10125 * math.pi) * 0.0005**6
    assert table[0.001] == pytest.approx([expected, expected], rel=PRINTED, abs=0)


def test_maximum_of_the_cross_section(table):
    """About 1.6 microbarn: Nuovo Cimento, doi:10.1007/BF02735534."""
    assert max(table, key=lambda energy: table[energy][0]) == 3
    assert table[3][0] == pytest.approx(1.6, abs=0.05)


def test_cross_section_approaches_that_of_massless_electrons(table):
    def sum_of_squares(t):
        return sum((4 if name == "+++-" else 1) * abs(value) ** 2 for name, value in massless_amplitudes(1, t).items())

    with mpmath.workdps(40):  # terms in 1/t^2 cancel
        s_sigma = UNIT * 2 / math.pi * float(mpmath.quad(sum_of_squares, [-0.5, -1e-15], maxdegree=4))
    for energy, mass_effect in ((100, 0.02), (1000, 0.003)):  # it fades as m^2/s times powers of ln s
        found, limit = table[energy]
        assert limit == pytest.approx(s_sigma / energy**2, rel=PRINTED)
        assert found == pytest.approx(limit, rel=mass_effect)


def test_plot(table, picture):
    assert picture.read_bytes().startswith(b"\x89PNG")


def test_amplitudes_survive_the_cancellation_at_low_energy():
    s, t, u = 1e-6, -3e-7, -7e-7
    expected = {
        "++++": 11 * s**2 / 360,
        "+-+-": 11 * u**2 / 360,
        "+--+": 11 * t**2 / 360,
        "++--": -(s**2 + t**2 + u**2) / 120,
        "+++-": -s * t * u / 2520,
    }
    assert light_by_light.amplitudes(s, t) == pytest.approx(expected, rel=s, abs=0)  # the next order is s/m^2


def test_amplitudes_at_high_energy():
    expected = {name: complex(value) for name, value in massless_amplitudes(1e14, -3e13).items()}
    assert light_by_light.amplitudes(1e14, -3e13) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("s", [4.1, 9.0, 400.0])
def test_optical_theorem_gives_breit_wheeler_pair_production(s):
    beta = math.sqrt(1 - 4 / s)
    pairs = 2 * math.pi / s * ((3 - beta**4) * 2 * math.atanh(beta) - 2 * beta * (2 - beta**2))  # over alpha^2
    forward = light_by_light.amplitudes(s, -1e-12)
    assert 8 * (forward["++++"] + forward["+-+-"]).imag / 2 == pytest.approx(s * pairs, rel=1e-9)


def test_forward_cross_section():
    """4.1e-31 cm^2/sr for photons of 1.75 MeV: Karplus and Neuman, Phys. Rev. 83 (1951) 776."""
    s = (2 * 1.75 / 0.51099895) ** 2
    assert light_by_light.dsigma_dt(s, -1e-12) * s / (4 * math.pi) == pytest.approx(0.41, abs=0.005)
