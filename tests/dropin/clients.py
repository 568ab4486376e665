"""Writes, builds and runs small programs that know only the original library."""

import re
from itertools import combinations_with_replacement, permutations
from math import factorial, prod

import numpy as np

import oneloopgen as olg
from tests.toolchain import attempt, run, tool

METRIC = np.array([1, -1, -1, -1])
# Whole numbers, so that the invariants are exact. Line 0 has a light-like leg beside it.
OFFSETS = np.array([[0, 0, 0, 0], [3, 0, 0, 3], [7, 1, 0, -1], [4, -2, 1, 2], [2, 3, -2, 1], [-1, 1, 3, 2],
                    [5, -1, -3, 1], [1, 2, 2, -4]], float)
MASSES = [1, 2, 3.5, 5, 0.5, 7, 4, 6]
WIDE_MASSES = [mass * (1 - 0.1j) for mass in MASSES]
# Collinear and soft poles.
LIGHT_MASSES = [0, 0, -1, 5, 0.5, 7, 4, 6]


def invariants(legs, offsets=OFFSETS):
    ends = [frozenset((i, (i + apart) % legs)) for apart in range(1, legs // 2 + 1) for i in range(legs)]
    return [float((offsets[i] - offsets[j]) ** 2 @ METRIC) for i, j in dict.fromkeys(ends)]


def coefficient_indices(legs, rank):
    """The pairs and the other indices of each coefficient, in their order."""
    return [
        (pairs, indices) for total in range(rank + 1) for pairs in range(total // 2, -1, -1)
        for indices in combinations_with_replacement(range(1, legs), total - 2 * pairs)
    ]


def projections(coefficients, legs, rank, n):
    """The tensor of each rank that the coefficients make, contracted with n in every index."""
    along, sums = OFFSETS @ n, np.zeros(rank + 1, complex)
    for value, (pairs, indices) in zip(coefficients, coefficient_indices(legs, rank), strict=True):
        total = 2 * pairs + len(indices)
        terms = factorial(total) / (factorial(pairs) * 2**pairs * factorial(len(indices)))
        terms *= len(set(permutations(indices)))
        sums[total] += value * terms * (n**2 @ METRIC) ** pairs * prod(along[i] for i in indices)
    return sums


def assert_tensor(coefficients, legs, rank, packed):
    """The coefficients give the components `packed`, along two generic directions."""
    axes = [indices for total in range(rank + 1) for indices in combinations_with_replacement(range(4), total)]
    for n in np.array([[0.3, -0.7, 0.2, 0.9], [1.1, 0.4, -0.6, 0.1]]):
        expected, scale = np.zeros(rank + 1, complex), np.zeros(rank + 1)
        for value, indices in zip(packed, axes, strict=True):
            term = value * len(set(permutations(indices))) * prod(n[i] for i in indices)
            expected[len(indices)] += term
            scale[len(indices)] += abs(term)
        assert (abs(projections(coefficients, legs, rank, n) - expected) <= 1e-9 * scale + 1e-12).all()


def tensor(legs, masses, **keywords):
    return (olg.A, olg.B, olg.C, olg.D)[legs - 1](*invariants(legs), *masses[:legs], **keywords)


def real(number):
    return f"{float(number):.17e}".replace("e", "d")


def cmplx(number):
    return f"({real(complex(number).real)}, {real(complex(number).imag)})"


def listed(numbers, literal=cmplx):
    return ", ".join(map(literal, numbers))


class Client:
    """A Fortran program. `show` prints complex numbers under a label, and `run` collects them."""

    def __init__(self, prefix, library, head, folder):
        self.prefix, self.library, self.folder = prefix, library, folder
        self.lines = list(head)

    def do(self, *statements):
        self.lines += statements

    def show(self, label, expression):
        self.do(f"print '(a, *(es26.17e3))', '{label}:', dcmplx({expression})")

    def attempt(self, *flags, env=None):
        (self.folder / "client.F90").write_text("\n".join([*self.lines, "end", ""]))
        compiler = [tool("gfortran"), "-ffree-line-length-none", *flags]
        run(*compiler, f"-I{self.prefix}/include", "-c", "client.F90", cwd=self.folder)
        run(*compiler, "client.o", f"-L{self.prefix}/lib", f"-l{self.library}", cwd=self.folder)
        return attempt(self.folder / "a.out", env=env)

    def run(self, *flags, env=None, messages=0):
        done = self.attempt(*flags, env=env)
        self.messages = done.stderr.splitlines()
        assert (done.returncode, len(self.messages)) == (0, messages), done.stderr
        return parsed(done.stdout)

    def called(self):
        return set(run(tool("nm"), "--undefined-only", self.folder / "client.o").split())


def parsed(output):
    rows = (line.partition(":") for line in output.splitlines())
    return {label: np.array(numbers.split(), float).view(complex) for label, _, numbers in rows}


def defined(archive, pattern):
    return set(re.findall(rf"^\w+ T ({pattern})$", run(tool("nm"), "--defined-only", archive), re.M))
