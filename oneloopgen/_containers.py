"""Arguments that hold more than numbers: masks and labels. Reading them as plain arrays must not change their sense."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from typing import Any, NamedTuple

PLAIN_NUMBERS = frozenset({float, int, complex})


class Axis(NamedTuple):
    argument: str
    dimension: Any  # xarray's name for it, or None
    labels: Any  # a pandas Index, or None

    def differs_from(self, other: Axis) -> bool:
        if self.dimension is not None and other.dimension is not None and self.dimension != other.dimension:
            return True
        return self.labels is not None and other.labels is not None and not self.labels.equals(other.labels)


def is_from(module: str, classes: Sequence[str], value: Any) -> bool:
    # Whoever holds such a value has imported its module.
    loaded = sys.modules.get(module)
    return loaded is not None and isinstance(value, tuple(getattr(loaded, name, ()) for name in classes))


def axes_of(name: str, value: Any) -> list[Axis]:
    if is_from("pandas", ("Series", "DataFrame"), value):
        return [Axis(name, None, labels) for labels in value.axes]
    if is_from("xarray", ("DataArray", "Variable"), value):
        return [Axis(name, dimension, getattr(value, "indexes", {}).get(dimension)) for dimension in value.dims]
    return []


def check_containers(names: Sequence[str], values: Sequence[Any]) -> None:
    """Refuses a mask, and labels that would pair the points in another way than their positions do."""
    if PLAIN_NUMBERS.issuperset(map(type, values)):
        return
    # Broadcasting pairs the axes from the last one back.
    paired: dict[int, list[Axis]] = {}
    for name, value in zip(names, values, strict=True):
        if is_from("numpy.ma", ("MaskedArray",), value):
            if value.ndim:
                raise TypeError(f"{name} is a masked array, whose mask would be lost. Pass {name}.filled(numpy.nan)")
            if value.mask:
                raise TypeError(f"{name} is masked, so it has no value")
        for place, axis in enumerate(reversed(axes_of(name, value))):
            for other in paired.setdefault(place, []):
                if axis.differs_from(other):
                    raise ValueError(
                        f"{other.argument} and {name} have different labels or dimensions, but arrays are paired by "
                        "position. Align them first, as with pandas' align or xarray.broadcast, or pass .to_numpy()"
                    )
            paired[place].append(axis)
