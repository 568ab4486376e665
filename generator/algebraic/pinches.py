"""Landau's condition: Feynman parameters x >= 0 on a face, at which F and its gradient along the face vanish."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import combinations

import sympy
from sympy import Expr, S

from .kinematics import Face, Propagators
from .sheets import sign_of


def pinches(faces: Mapping[Propagators, Face]) -> Iterator[dict[int, Expr]]:
    """The parameter of each propagator of a face, up to a factor, unless the assumptions rule the pinch out.

    A flat face needs no test: its pinches slide onto its boundary.
    """
    for kept, face in faces.items():
        if face.size == 1:
            if not face.masses[0]:
                yield {kept[0]: S.One}
        elif face.case == "singular":
            point = [face.algebra.expression(component) for component in face.determinants.stationary]
            gram = face.algebra.expression(face.determinants.gram)
            if all(sign_of(sympy.factor(a) * sympy.factor(b)) != -1 for a, b in combinations([gram, *point], 2)):
                yield dict(zip(kept, point, strict=True))
