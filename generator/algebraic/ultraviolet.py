"""Ultraviolet poles: Gamma(eps - k) has one for k >= 0, and then F^k is a polynomial."""

from __future__ import annotations

import math
from collections import defaultdict
from itertools import combinations_with_replacement

from sympy import QQ, Expr

from .algebra import Polynomial
from .kinematics import Face
from .laurent import Laurent
from .reduction import Weights


class Ultraviolet:
    def __init__(self, face: Face) -> None:
        self.face, self.algebra = face, face.algebra
        self.form_powers = [{(0,) * face.size: self.algebra.ring.one}]

    def pole(self, weights: Weights) -> Expr:
        """That of a sum of weight * integral."""
        total = Laurent()
        for (n, k), series in weights.items():
            if k >= 0 and 0 in series:
                moment = self.algebra.ring.zero
                for exponents, coefficient in self.form_power(k).items():
                    raised = [a + b for a, b in zip(n, exponents, strict=True)]
                    volume = math.factorial(sum(raised) + len(n) - 1) * math.factorial(k)
                    moment += coefficient * QQ((-1) ** k * math.prod(map(math.factorial, raised)), volume)
                total.add_product(series[0], self.algebra.expanded(moment))
        return self.algebra.shortest(total)

    def form_power(self, k: int) -> dict[tuple[int, ...], Polynomial]:
        """F^k, as the coefficient of each monomial in the Feynman parameters."""
        face = self.face
        while len(self.form_powers) <= k:
            product: dict[tuple[int, ...], Polynomial] = defaultdict(lambda: self.algebra.ring.zero)
            for i, j in combinations_with_replacement(range(face.size), 2):
                entry = face.masses[i] if i == j else face.masses[i] + face.masses[j] - face.invariant(i, j)
                for exponents, coefficient in self.form_powers[-1].items():
                    product[tuple(e + (a == i) + (a == j) for a, e in enumerate(exponents))] += entry * coefficient
            self.form_powers.append(product)
        return self.form_powers[k]
