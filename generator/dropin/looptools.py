"""The names, ranks and settings of LoopTools 2.16."""

from __future__ import annotations

from dataclasses import dataclass

from ..relations import coefficients

# The finite part, and the coefficients of 1/eps and 1/eps^2.
PLACES = 3


@dataclass(frozen=True)
class Family:
    letter: str
    legs: int
    rank: int
    derivatives: int = 0

    @property
    def arguments(self) -> list[str]:
        invariants = self.legs * (self.legs - 1) // 2
        return [f"p{i + 1}" for i in range(invariants)] + [f"m{i + 1}" for i in range(self.legs)]

    def parameters(self, prefix: str) -> str:
        return ", ".join(prefix + name for name in self.arguments)

    def places(self, prefix: str, derivative: str) -> dict[str, int]:
        """Where each coefficient starts in the array of all, counted from 0."""
        names = [prefix + coefficient.name for coefficient in coefficients(self.legs, self.rank)]
        names += [derivative + name for name in names[: self.derivatives]]
        return {name: PLACES * i for i, name in enumerate(names)}

    @property
    def ids(self) -> dict[str, int]:
        return self.places(2 * self.letter.lower(), "d")

    @property
    def length(self) -> int:
        return PLACES * len(self.ids)

    @property
    def short_forms(self) -> dict[str, int]:
        return self.places(self.letter, "D") if self.legs <= 2 else {f"{self.letter}0": 0}

    @property
    def subroutines(self) -> dict[str, str]:
        """Each writes all coefficients or only the scalar one."""
        uncached = {f"{self.letter}putnocache": "all"} if self.legs <= 2 else {f"{self.letter}0nocache": "scalar"}
        return {f"{self.letter}put": "all"} | uncached


@dataclass(frozen=True)
class Setting:
    name: str
    variable: str
    default: float
    changes_values: bool = False
    # LoopTools empties its cache when such a setting changes. After any other, the results of Xget still hold.
    clears_cache: bool = False

    @property
    def type(self) -> str:
        return "int" if isinstance(self.default, int) else "double"


FAMILIES = (Family("A", 1, 2), Family("B", 2, 3, 5), Family("C", 3, 4), Family("D", 4, 5), Family("E", 5, 4))
SETTINGS = (
    Setting("mudim", "LTMUDIM", 1.0, True, True),
    Setting("delta", "LTDELTA", 0.0, True, True),
    Setting("uvdiv", "LTUVDIV", 1.0, True, True),
    Setting("lambda", "LTLAMBDA", 1.0, True, True),
    Setting("minmass", "LTMINMASS", 0.0, True, True),
    Setting("zeroeps", "LTZEROEPS", 1e-22, True),
    Setting("diffeps", "LTDIFFEPS", 1e-12, True),
    Setting("maxdev", "LTMAXDEV", 1e-10),
    Setting("warndigits", "LTWARN", 9),
    Setting("errdigits", "LTERR", 100),
    Setting("versionkey", "LTVERSION", 0),
    Setting("debugkey", "LTDEBUG", 0),
    Setting("cmpbits", "LTCMPBITS", 62),
)
ACTIONS = ("ltini", "ltexi", "clearcache", "markcache", "restorecache")
DILOGARITHMS = ("Li2", "Li2omx")
KEYS = ("A0", "Bget", "C0", "D0", "D0C", "E0", "Eget", "EgetC")
# Programs declare these themselves, so the Fortran header must not.
UNDECLARED = ("uvdiv", "zeroeps", "diffeps", "cmpbits")


def constants(first: int) -> dict[str, int]:
    """For a language whose arrays start at `first`."""
    found: dict[str, int] = {}
    for family in FAMILIES:
        found |= {name: first + place for name, place in family.ids.items()}
        found[f"N{2 * family.letter.lower()}"] = family.length
    for prefix, names, base in (("Key", KEYS, 4), ("Debug", [family.letter for family in FAMILIES], 2)):
        flags = {prefix + name: base**i for i, name in enumerate(names)}
        found |= flags | {f"{prefix}All": sum(flags.values())}
    return found


def declared_functions() -> dict[str, str]:
    """The functions of the Fortran header, with their types."""
    types = dict.fromkeys(DILOGARITHMS, "ComplexType")
    for family in FAMILIES:
        types |= dict.fromkeys([*family.short_forms, f"{family.letter}0i"], "ComplexType")
        types[f"{family.letter}get"] = "memindex"
    types |= {f"{name}C": kind for name, kind in types.items()}
    for setting in SETTINGS:
        if setting.name not in UNDECLARED:
            types[f"get{setting.name}"] = "integer" if setting.type == "int" else "RealType"
    return types | {"getepsi": "integer"}
