"""Gathers the logarithms and polylogarithms of a kernel that do not wait for each other, to run side by side."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from sympy import Dummy, Expr, Symbol

from ..functions import Dilog, HalfLogRatio, LogBelow, PairAngle, PairDebye
from .printer import DebyePair, Printer

# The numerics size their stages by this.
AT_ONCE = 4


@dataclass(frozen=True)
class Routine:
    """A C function that fills an array of `result` from an array of `argument`."""

    name: str
    result: str
    argument: str
    stem: str


ROUTINES = {
    LogBelow: Routine("c_logs_below", "cplx", "cplx", "logs"),
    Dilog: Routine("c_dilogs", "cplx", "debye_arguments", "dilogs"),
    HalfLogRatio: Routine("r_half_log_ratios", "real", "ratio_arguments", "half_logs"),
    PairAngle: Routine("r_pair_angles", "real", "angle_arguments", "angles"),
}
BUNDLED = (DebyePair, PairDebye, *ROUTINES)


def routine_of(call: Expr) -> Routine:
    if isinstance(call, DebyePair):
        return Routine(f"c_debyes{call.args[0]}", "debye", "debye_arguments", f"psi{call.args[0]}")
    if isinstance(call, PairDebye):
        return Routine(f"r_pair_debyes{call.args[0]}", "real", "pair_arguments", f"psi{call.args[0]}")
    return ROUTINES[type(call)]


def argument_text(call: Expr, printer: Printer) -> str:
    if isinstance(call, LogBelow):
        return printer.as_kind(call.args[0], "complex")
    if isinstance(call, (DebyePair, Dilog)):
        parts = [*(printer.as_kind(log, "complex") for log in call.args[-5:-3]), *map(printer.text, call.args[-3:])]
    else:
        parts = list(map(printer.text, call.args[isinstance(call, PairDebye) :]))
    return "{" + ", ".join(parts) + "}"


@dataclass(frozen=True)
class Bundle:
    """Calls of one function, whose results fill the array `name`."""

    name: str
    calls: Sequence[Expr]
    is_crowd: bool

    @property
    def symbols(self) -> list[Symbol]:
        return [Symbol(f"{self.name}[{i}]") for i in range(len(self.calls))]

    def statements(self, printer: Printer) -> list[str]:
        count, routine = len(self.calls), routine_of(self.calls[0])
        results, texts = f"{routine.result} {self.name}[{count}];", [argument_text(c, printer) for c in self.calls]
        if not self.is_crowd:
            listed = ", ".join(texts)
            return [results, f"{routine.name}({count}, (const {routine.argument}[]){{{listed}}}, {self.name});"]
        # A statement for each argument, so that a stage can end between them.
        cast, arguments = f"({routine.argument})" * texts[0].startswith("{"), f"for_{self.name}"
        return [
            f"{routine.argument} {arguments}[{count}];",
            *(f"{arguments}[{i}] = {cast}{text};" for i, text in enumerate(texts)),
            results,
            f"crowd_of_{routine.stem}(shared, {count}, {arguments}, {self.name});",
        ]


def bundled(
    definitions: Mapping[Symbol, Expr], results: Sequence[Expr], in_crowds: bool
) -> tuple[dict[Symbol, Expr | Bundle], list[Expr]]:
    """The same program, with every such call that the results need replaced by an item of a bundle."""
    stand_ins: dict[Expr, Symbol] = {}

    def hoisted(expr: Expr) -> Expr:
        return expr.replace(lambda part: isinstance(part, BUNDLED), lambda call: stand_ins.setdefault(call, Dummy()))

    plain, outputs = {symbol: hoisted(expr) for symbol, expr in definitions.items()}, list(map(hoisted, results))
    calls = {symbol: call for call, symbol in stand_ins.items()}
    depths: dict[Symbol, int] = {}

    @cache
    def depth(expr: Expr) -> int:
        """The longest chain of such calls that leads to it."""
        if expr in calls:
            depths[expr] = 1 + depth(calls[expr])
            return depths[expr]
        return depth(plain[expr]) if expr in plain else max(map(depth, expr.args), default=0)

    for output in outputs:
        depth(output)
    peers: dict[tuple[str, int], list[Symbol]] = defaultdict(list)
    for symbol, call in calls.items():
        if symbol in depths:
            peers[routine_of(call).stem, depths[symbol]].append(symbol)

    groups: dict[str, list[Symbol]] = {}
    numbers: Counter[str] = Counter()
    for (stem, _), symbols in peers.items():
        size = len(symbols) if in_crowds else AT_ONCE
        for start in range(0, len(symbols), size):
            numbers[stem] += 1
            groups[f"{stem}_{numbers[stem]}"] = symbols[start : start + size]
    names = {symbol: Symbol(f"{name}[{i}]") for name, group in groups.items() for i, symbol in enumerate(group)}
    renamed: dict[Symbol, Expr | Bundle] = {symbol: expr.xreplace(names) for symbol, expr in plain.items()}
    for name, group in groups.items():
        bundle = Bundle(name, [calls[symbol].xreplace(names) for symbol in group], in_crowds)
        renamed |= dict.fromkeys(bundle.symbols, bundle)
    return renamed, [output.xreplace(names) for output in outputs]
