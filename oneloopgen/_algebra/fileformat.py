"""Version 1 of the library's file format, which docs/algebraic.md describes. Every later release must read it."""

from __future__ import annotations

import hashlib
import json
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any

from sympy import QQ

from .._generator.algebraic.reduction import complete_rule
from .._generator.algebraic.rules import (
    LAST_ORDER,
    Integral,
    Rule,
    Term,
    cases,
    integral_of,
    is_master,
    quantity_names,
)
from .._generator.relations import Coefficient

FORMAT = "oneloopgen-library"
VERSION = 1
FIRST_ORDER = -1
RATIONAL = re.compile(r"(-?\d+)(?:/([1-9]\d*))?", re.ASCII)
MAX_INDEX = 1000


class DamagedError(ValueError):
    pass


def label(coefficient: Coefficient, powers: Sequence[int]) -> str:
    return "ABC"[len(powers) - 1] + coefficient.name


def file_name(coefficient: Coefficient, powers: Sequence[int]) -> str:
    return f"{label(coefficient, powers)}_t{'_'.join(map(str, powers))}.json"


def compact(data: Any) -> str:
    return json.dumps(data, separators=(",", ":"), sort_keys=True)


def checksum(rules: Any) -> str:
    return digest(compact(rules))


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


@cache
def entry_of(case: str, integral: Integral) -> dict[str, Any]:
    names = quantity_names(case, len(integral.n))
    targets: dict[tuple[int, Integral], dict[tuple[int, ...], list[str]]] = defaultdict(dict)
    for term in complete_rule(case, integral):
        monomials = targets[-1 if term.without is None else term.without, term.integral]
        series = monomials.setdefault(tuple(dict(term.powers).get(name, 0) for name in names), [])
        series.extend(["0"] * (term.order - FIRST_ORDER + 1 - len(series)))
        series[term.order - FIRST_ORDER] = str(Fraction(int(term.factor.numerator), int(term.factor.denominator)))
    terms = [
        {"without": None if without < 0 else without, "n": n, "k": k, "monomials": sorted(monomials.items())}
        for (without, (n, k)), monomials in sorted(targets.items())
    ]
    return {"case": case, "n": integral.n, "k": integral.k, "quantities": names, "terms": terms}


@cache
def line_of(case: str, integral: Integral) -> str:
    return compact(entry_of(case, integral))


def encoded(coefficient: Coefficient, powers: Sequence[int]) -> bytes:
    """The integral in every case, and the same for each integral on an edge that it leads to."""
    lines, integrals = [], {integral_of(coefficient, powers)}
    for size in range(len(powers), 1, -1):
        keys = [(c, i) for i in sorted(integrals) for c in cases(size) if not is_master(c, i)]
        terms = [term for key in keys for term in entry_of(*key)["terms"]]
        integrals = {Integral(term["n"], term["k"]) for term in terms if term["without"] is not None}
        lines += [line_of(*key) for key in keys]
    header = {
        "format": FORMAT, "version": VERSION, "coefficient": label(coefficient, powers), "powers": powers,
        "sha256": digest(f"[{','.join(lines)}]"),
    }
    return (json.dumps(header)[:-1] + ', "rules": [\n' + ",\n".join(lines) + "\n]}\n").encode()


def require(condition: bool, complaint: str) -> None:
    if not condition:
        raise ValueError(complaint)


def integer(value: Any, lowest: int = -MAX_INDEX) -> int:
    require(type(value) is int and lowest <= value <= MAX_INDEX, f"{value!r} is not a valid index")
    return value


def integral_in(data: Any) -> Integral:
    return Integral(tuple(integer(index, 0) for index in data["n"]), integer(data["k"]))


@cache
def rational(text: str) -> Any:
    found = RATIONAL.fullmatch(text)
    if found is None:
        raise ValueError(f"{text!r} is not a rational number")
    return QQ(int(found[1]), int(found[2] or 1))


class StoredIntegral:
    """One file. It is only ever parsed as JSON, which also finds out its encoding and skips a byte-order mark."""

    def __init__(self, content: bytes, coefficient: Coefficient, powers: Sequence[int], path: Path) -> None:
        self.path, self.remedy = path, f"OneLoopLib{len(powers)}Pt({coefficient.rank}, {max(powers)})"
        self.decoded: dict[tuple[str, Integral], Rule] = {}
        with self.complaints():
            data = json.loads(content)
            require(data["format"] == FORMAT, "it is not part of a library")
            version = integer(data["version"], 1)
        if version > VERSION:
            raise ValueError(
                f"{path} has version {version} of the library format, and this release reads up to version {VERSION}. "
                "Upgrade oneloopgen, or make the library again in another folder"
            )
        with self.complaints():
            expected = label(coefficient, powers), list(powers)
            require((data["coefficient"], data["powers"]) == expected, "it holds another integral than its name says")
            require(data["sha256"] == checksum(data["rules"]), "its checksum does not match")
            self.entries = {(entry["case"], integral_in(entry)): entry for entry in data["rules"]}
            self.check_complete(integral_of(coefficient, powers))

    @contextmanager
    def complaints(self) -> Iterator[None]:
        try:
            yield
        except (ValueError, TypeError, KeyError, RecursionError) as problem:
            reason = f"it lacks {problem}" if isinstance(problem, KeyError) else problem
            raise DamagedError(f"the library file {self.path} is damaged: {reason}. {self.remedy} repairs it") from None

    def check_complete(self, whole: Integral) -> None:
        terms = [term for entry in self.entries.values() for term in entry["terms"] if term["without"] is not None]
        for integral in {whole, *map(integral_in, terms)}:
            for case in cases(len(integral.n)) if len(integral.n) > 1 else ():
                require(is_master(case, integral) or (case, integral) in self.entries, f"it lacks the case {case}")

    def check_rules(self) -> None:
        for case, integral in self.entries:
            self.rule(case, integral)

    def rule(self, case: str, integral: Integral) -> Rule:
        if (case, integral) not in self.decoded:
            with self.complaints():
                self.decoded[case, integral] = tuple(terms_in(self.entries[case, integral], case, len(integral.n)))
        return self.decoded[case, integral]


def terms_in(entry: Any, case: str, size: int) -> Iterator[Term]:
    names = entry["quantities"]
    require(set(names) <= set(quantity_names(case, size)), f"the case {case} has no quantities {names}")
    for term in entry["terms"]:
        without, target = term["without"], integral_in(term)
        if without is None:
            require(is_master(case, target) and len(target.n) == size, "a term is neither a master nor on a face")
        else:
            require(integer(without, 0) < size == len(target.n) + 1, "a term is not on a face")
        for exponents, series in term["monomials"]:
            require(len(series) <= LAST_ORDER - FIRST_ORDER + 1, "a series is too long")
            pairs = zip(names, exponents, strict=True)
            powers = tuple((name, integer(e, -MAX_INDEX if name == "F" else 0)) for name, e in pairs if e != 0)
            for order, text in enumerate(series, FIRST_ORDER):
                if factor := rational(text):
                    yield Term(without, target, order, factor, powers)
