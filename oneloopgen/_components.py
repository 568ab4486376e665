"""components: the tensor integrals of a loop, straight from its four-momenta."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ._arguments import checked_number, is_array
from ._arrays import checked_array, column_of, pointer, settle
from ._cache import Cache, held
from ._component_result import Components
from ._containers import check_containers
from ._library import ffi, flags_of, interruptible, lib
from ._options import checked_integer, checked_options
from ._status import Status
from ._warnings import Tally, warn_about_point

# So many events for each thread are copied into C's layout at a time.
BLOCK_EVENTS = 4096


def components(
    momenta: Any, masses: Any, rank: int = 0, *, mu2: Any = 1, invariants: Any = None, order: int = 0,
    norm: str = "r_gamma", rtol: float = 1e-10, onshell: float = 0.0, width: str | None = None, threads: int = 1,
    cache: Cache | None = None,
) -> Components:
    """The components of the tensor integrals up to `rank`, for a loop with N = 1 to 8 legs.

    The propagators are (l + k_i)^2 - m_i^2, with k_0 = 0. Leading axes run over events, and broadcast.

    momenta     [..., N - 1, 4]: the offsets k_1 to k_(N-1), each as (E, px, py, pz)
    masses      [..., N]: the squared masses, real or with Im <= 0
    invariants  [..., N (N - 1) / 2]: (k_(i+1) - k_i)^2 round the loop, then (k_(i+2) - k_i)^2, and so on. They
                decide masses and poles, where the momenta are rounded. Without them, the momenta are exact
    cache       a Cache, for the faces that the diagrams of one event share

    mu2, order, norm, rtol, onshell, width and threads are as for C. With four legs or more, order must be 0.
    """
    events = Events(momenta, masses, invariants, mu2)
    rank = checked_integer("rank", rank, 0, lib.OLG_MAX_COMPONENT_RANK)
    options = checked_options(
        events.legs, order=order, norm=norm, rtol=rtol, onshell=onshell, width=width, threads=threads
    )
    if cache is not None and not isinstance(cache, Cache):
        raise TypeError(f"cache must be a oneloopgen.Cache or None, not {cache!r}")
    size, count, settings = math.prod(events.shape), lib.olg_component_count(rank), options.for_c()
    terms, uv = np.empty((size, options.order + 3, count), complex), np.empty((size, count), complex)
    errors, statuses = np.empty(size), np.zeros(size, np.intc)
    tally = Tally(events.shape, ignored=Status.SINGULAR)
    for start in range(0, size, BLOCK_EVENTS * options.threads):
        block = slice(start, min(size, start + BLOCK_EVENTS * options.threads))
        offsets, squared_masses, given, scales = events.part(block)
        with held(cache) as memory:
            status = interruptible(
                settings, lib.olg_components_batch, events.legs, rank, len(scales), pointer("double", offsets),
                pointer("olg_complex", squared_masses), events.legs,
                ffi.NULL if given is None else pointer("double", given),
                ffi.new("olg_column *", column_of(scales)), settings, memory, pointer("olg_complex", terms[block]),
                pointer("olg_complex", uv[block]), pointer("double", errors[block]), pointer("int", statuses[block]),
            )
        if not events.shape:
            warn_about_point("components", int(flags_of(status)) & ~int(Status.SINGULAR))
            return Components(events.legs, rank, terms[0], uv[0], float(errors[0]), Status(status))
        settle(status, statuses[block], start, tally)
    tally.warn("components")
    terms, uv = terms.reshape(*events.shape, *terms.shape[1:]), uv.reshape(*events.shape, count)
    return Components(events.legs, rank, terms, uv, errors.reshape(events.shape), statuses.reshape(events.shape))


components.__module__ = "oneloopgen"


def checked_table(name: str, value: Any, layout: str) -> np.ndarray:
    check_containers([name], [value])
    if not is_array(value):
        raise TypeError(f"{name} must be an array of shape {layout}, not {value!r}")
    return checked_array(name, value)


def real_part(array: np.ndarray) -> np.ndarray:
    """Where a number is not real, NaN makes its event bad."""
    return np.where(array.imag == 0, array.real, np.nan) if array.dtype.kind == "c" else array


class Events:
    """The arguments of one call, checked, and broadcast against each other."""

    def __init__(self, momenta: Any, masses: Any, invariants: Any, mu2: Any) -> None:
        masses = checked_table("masses", masses, "(..., N)")
        self.legs = legs = masses.shape[-1]
        if not 1 <= legs <= lib.OLG_MAX_COMPONENT_LEGS:
            raise ValueError(
                f"a loop must have from 1 to {lib.OLG_MAX_COMPONENT_LEGS} legs, but masses has the shape "
                f"{masses.shape}, which means {legs}"
            )
        momenta = checked_table("momenta", momenta, "(..., N - 1, 4)")
        momenta = momenta.reshape(0, 4) if momenta.shape == (0,) else momenta
        if momenta.shape[-2:] != (legs - 1, 4):
            raise ValueError(
                f"for {legs} masses, momenta must have the shape (..., {legs - 1}, 4), not {momenta.shape}: "
                "it holds the offsets k_1 to k_(N-1), each as (E, px, py, pz)"
            )
        check_containers(["mu2"], [mu2])
        scales = checked_array("mu2", mu2) if is_array(mu2) else np.array(checked_number("mu2", mu2).real)
        # Each with the number of its last axes that belong to one event.
        self.arrays = {"momenta": (real_part(momenta), 2), "masses": (masses, 1), "mu2": (real_part(scales), 0)}
        if invariants is not None:
            invariants, count = checked_table("invariants", invariants, "(..., N (N - 1) / 2)"), legs * (legs - 1) // 2
            if invariants.shape[-1] != count:
                raise ValueError(
                    f"for {legs} legs, invariants must have the shape (..., {count}), not {invariants.shape}"
                )
            self.arrays["invariants"] = real_part(invariants), 1
        shapes = {name: array.shape[: array.ndim - own] for name, (array, own) in self.arrays.items()}
        try:
            self.shape = np.broadcast_shapes(*shapes.values())
        except ValueError:
            listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items() if shape)
            raise ValueError(f"these shapes of events do not broadcast: {listed}") from None

    def part(self, block: slice) -> tuple[np.ndarray, np.ndarray, np.ndarray | None, np.ndarray]:
        """The momenta, masses, invariants and mu2 of a run of events, as C takes them."""
        places = np.unravel_index(np.arange(block.start, block.stop), self.shape) if self.shape else None
        parts = {}
        for name, (array, own) in self.arrays.items():
            whole = np.broadcast_to(array, self.shape + array.shape[array.ndim - own :]) if self.shape else array
            parts[name] = np.ascontiguousarray(whole[places], complex if name == "masses" else float)
        return parts["momenta"], parts["masses"], parts.get("invariants"), parts["mu2"]
