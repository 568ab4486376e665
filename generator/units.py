"""The files in which the engines are compiled: one for each engine, arithmetic and vector width."""

from __future__ import annotations

from dataclasses import dataclass

from .simplex import MAX_LEGS

# The doubles in a vector, and the instructions that the compiler may use.
WIDTHS = {"portable": (2, ""), "avx2": (4, "avx2,fma"), "avx512": (8, "avx2,fma,avx512f,avx512dq,avx512vl")}
DOUBLES = {"double": 1, "twofold": 2, "threefold": 3, "fourfold": 4}


@dataclass(frozen=True)
class Unit:
    """`entry` is the header in templates/src/engine that defines the unit's functions, for up to `legs` legs."""

    engine: str
    arithmetic: str
    width: str
    entry: str
    legs: int

    @property
    def file(self) -> str:
        return f"src/{self.engine}_{self.arithmetic}_{self.width}.c"

    @property
    def lanes(self) -> int:
        return WIDTHS[self.width][0]

    @property
    def doubles(self) -> int:
        return DOUBLES[self.arithmetic]

    @property
    def numerics(self) -> str:
        """Its header in templates/src/numerics."""
        return self.arithmetic if self.doubles < 3 else "manyfold"

    @property
    def target(self) -> str:
        return WIDTHS[self.width][1]

    @property
    def macros(self) -> list[str]:
        # Half of all boxes to rank 4 need two doubles, and calls would cost them a third.
        is_hot = self.engine in ("tabled", "loop") and (self.arithmetic, self.width) == ("twofold", "avx2")
        holds = {
            "INLINE_KERNELS": self.engine in ("real", "unrolled", "divergent") and self.arithmetic == "double",
            "CALLED_OPERATIONS": self.doubles > 1 and not is_hot,
            "EXACT_ZEROS_UNUSED": self.engine not in ("general", "loop"),
        }
        return [macro for macro, is_set in holds.items() if is_set]


UNITS = [
    Unit(engine, arithmetic, width, entry, legs)
    for engine, arithmetic, widest, entry, legs in (
        ("real", "double", "avx512", "unrolled/real_masses.h", 3),
        ("unrolled", "double", "avx512", "unrolled/shapes.h", 3),
        ("unrolled", "twofold", "avx2", "unrolled/shapes.h", 3),
        ("unrolled", "threefold", "portable", "unrolled/lone_triangle.h", 3),
        ("divergent", "double", "avx2", "divergent.h", MAX_LEGS),
        ("tabled", "double", "avx512", "tabled/tabled.h", MAX_LEGS),
        ("tabled", "twofold", "avx2", "tabled/tabled.h", MAX_LEGS),
        ("tabled", "threefold", "avx2", "tabled/tabled.h", MAX_LEGS),
        ("tabled", "fourfold", "avx2", "tabled/tabled.h", MAX_LEGS),
        ("general", "double", "avx2", "general/in_vectors.h", MAX_LEGS),
        ("general", "twofold", "avx2", "general/in_vectors.h", MAX_LEGS),
        ("loop", "twofold", "avx2", "../components/in_twofold.h", MAX_LEGS),
    )
    for width in WIDTHS
    if WIDTHS[width] <= WIDTHS[widest]
]
