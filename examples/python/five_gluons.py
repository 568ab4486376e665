"""The one-loop amplitude of five gluons with positive helicity, from a scalar loop, over random phase space.

Its diagrams hold a pentagon of rank five, and boxes, triangles and bubbles with trees of gluons attached. Their
poles and logarithms cancel, and a rational function is left, which is known in closed form.
"""

from __future__ import annotations

import argparse
from itertools import combinations, pairwise

import numpy as np

import oneloopgen as olg

GLUONS = 5
METRIC = np.array([1, -1, -1, -1])
PAULI = np.array([[[1, 0], [0, 1]], [[0, 1], [1, 0]], [[0, -1j], [1j, 0]], [[1, 0], [0, -1]]])
TWIST = np.array([[0, 1], [-1, 0]])
# With one reference spinor for all gluons, their currents are orthogonal, and no four-point vertex is left.
REFERENCE = np.array([1, 0.3 + 0.8j])


def phase_space(count: int, rng: np.random.Generator) -> np.ndarray:
    """[event, gluon, mu] for 2 -> 3 with all momenta outgoing. The beams run along x, and s = 1."""
    out = rng.normal(size=(count, 3, 3))
    out -= out.mean(axis=1, keepdims=True)
    out = np.concatenate([np.linalg.norm(out, axis=-1, keepdims=True), out], axis=-1)
    beams = np.broadcast_to([[-0.5, -0.5, 0, 0], [-0.5, 0.5, 0, 0]], (count, 2, 4))
    return np.concatenate([beams, out / out[..., :1].sum(axis=1, keepdims=True)], axis=1)


def matrix(p: np.ndarray) -> np.ndarray:
    return np.einsum("...m,mab->...ab", p, PAULI)


def spinor(p: np.ndarray) -> np.ndarray:
    """Its phase and size are a convention, which both forms of the amplitude share."""
    return matrix(p)[..., 0]


def angle(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    return np.einsum("...a,ab,...b->...", a, TWIST, b)


def chain(*spinors: np.ndarray) -> np.ndarray:
    return np.prod([angle(a, b) for a, b in pairwise(spinors)], axis=0)


def pair(p: np.ndarray, q: np.ndarray) -> np.ndarray:
    return TWIST @ matrix(p) @ TWIST @ matrix(q).swapaxes(-1, -2)


def sandwich(left: np.ndarray, p: np.ndarray, q: np.ndarray, right: np.ndarray) -> np.ndarray:
    """<left| p q |right>"""
    return -np.einsum("...a,...ab,...b->...", left, pair(p, q) @ TWIST, right)


def vertex(gluons: np.ndarray) -> np.ndarray:
    """A tree of these gluons couples to a scalar of momentum l as vertex[..., mu] l^mu."""
    total = gluons.sum(axis=1)
    current = np.stack([sandwich(REFERENCE, axis, total, REFERENCE) for axis in np.eye(4)], axis=-1)
    return -current / chain(REFERENCE, *spinor(gluons).swapaxes(0, 1), REFERENCE)[:, None]


def diagram(trees: list[np.ndarray], cache: olg.Cache) -> np.ndarray:
    """[power of eps + 2, event] for the loop with these trees round it."""
    legs = len(trees)
    offsets = np.cumsum([tree.sum(axis=1) for tree in trees[:-1]], axis=0).swapaxes(0, 1)
    # The momenta are rounded, so `onshell` tells the library that single gluons are massless.
    tensors = olg.components(offsets, np.zeros(legs), rank=legs, onshell=1e-13, cache=cache)
    # The numerator is the product of vertex.(l + k) round the loop. Multiply it out, by rank.
    numerator = [np.ones(len(offsets), complex)]
    for tree, k in zip(trees, [np.zeros(4), *offsets.swapaxes(0, 1)], strict=True):
        slope = vertex(tree)
        constant = (slope * k).sum(axis=-1)
        same = [np.einsum("e...,e->e...", term, constant) for term in numerator]
        higher = [np.einsum("e...,em->e...m", term, slope) for term in numerator]
        numerator = [a + b for a, b in zip([*same, 0], [0, *higher], strict=True)]
    return np.array([
        sum((term * tensors.array(rank, k)).reshape(len(term), -1).sum(axis=1) for rank, term in enumerate(numerator))
        for k in (-2, -1, 0)
    ])


def from_diagrams(gluons: np.ndarray) -> np.ndarray:
    """The colour-ordered amplitude in units of i / (16 pi^2), by power of eps. The scalar runs both ways round."""
    cache, twice_round = olg.Cache(), np.concatenate([gluons, gluons], axis=1)
    return 2 * sum(
        diagram([twice_round[:, a:b] for a, b in zip(cuts, [*cuts[1:], cuts[0] + GLUONS], strict=True)], cache)
        for legs in range(2, GLUONS + 1)
        for cuts in combinations(range(GLUONS), legs)
    )


def closed_form(gluons: np.ndarray) -> np.ndarray:
    """Minus the sum of <ab>[bc]<cd>[da] over all a < b < c < d, over 3 <12><23><34><45><51>."""
    p, spinors = gluons.swapaxes(0, 1), spinor(gluons).swapaxes(0, 1)
    traces = (np.einsum("eab,eba->e", pair(b, c), pair(d, a)) for a, b, c, d in combinations(p, 4))
    return -sum(traces) / (3 * chain(*spinors, spinors[0]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--events", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    gluons = phase_space(args.events, np.random.default_rng(args.seed))
    *poles, finite = from_diagrams(gluons) / closed_form(gluons)
    print(f"events: {args.events}")
    print(f"median deviation from the closed form: {np.median(abs(finite - 1)):.1e}")
    print(f"largest deviation: {abs(finite - 1).max():.1e}")
    print(f"largest pole: {np.abs(poles).max():.1e}")


if __name__ == "__main__":
    main()
