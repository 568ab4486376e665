"""Collects the named steps of a formula, and turns them into one kernel by common-subexpression elimination."""

from __future__ import annotations

import textwrap
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce

import sympy
from sympy import Expr, Symbol

from ..functions import AngleIntegral, Best, Debye, Either, IsNegative, IsNoise, Spoiled
from .bundles import Bundle, bundled
from .printer import AnglePair, AnglePart, DebyePair, Part, Printer
from .stages import operations, staged

C_TYPES = {"real": "real", "complex": "cplx", "condition": "mask", "debye": "debye", "angles": "angle_integrals"}
LINE_LENGTH = 116


@dataclass(frozen=True)
class Kernel:
    """A C function, ready for a template."""

    name: str
    summary: str
    parameters: str
    lines: list[str]
    operations: int


@dataclass(frozen=True)
class StagedKernel:
    """A C function that calls its stages in turn. Its last parameter is room for a struct with the fields `kept`."""

    name: str
    summary: str
    parameters: str
    kept: list[str]
    stages: list[Kernel]

    @property
    def arguments(self) -> list[str]:
        return [parameter.split()[-1].lstrip("*") for parameter in self.parameters.split(",")]


class Program:
    def __init__(self, in_crowds: bool = False) -> None:
        """`in_crowds` gathers any number of logarithms at once, for a kernel with the parameter `shared`."""
        self.in_crowds = in_crowds
        self.kinds: dict[Expr, str] = {}
        self.steps: dict[Symbol, Expr] = {}
        self.outputs: dict[str, tuple[str, Expr]] = {}
        self.signs: dict[Symbol, set[Expr]] = {}
        self.uses: Counter[str] = Counter()
        self.printer = Printer(self.kinds)

    def input(self, name: str, kind: str = "complex") -> Symbol:
        symbol = Symbol(name)
        self.kinds[symbol] = kind
        return symbol

    def inputs(self, name: str, count: int, kind: str = "complex") -> list[Expr]:
        return [self.input(f"{name}[{i}]", kind) for i in range(count)]

    def let(self, name: str, expr: Expr) -> Expr:
        expr = sympy.sympify(expr)
        if expr.is_Atom:
            return expr
        for symbol, known in self.steps.items():
            if known == expr:
                return symbol
        self.uses[name] += 1
        symbol = self.input(name if self.uses[name] == 1 else f"{name}_{self.uses[name]}", self.printer.kind(expr))
        self.steps[symbol], self.signs[symbol] = expr, self.signs_behind(expr)
        return symbol

    def signs_behind(self, expr: Expr) -> set[Expr]:
        """The numbers on whose signs it depends."""
        own = {test.args[0] for test in expr.atoms(IsNegative)}
        return own.union(*(self.signs.get(symbol, ()) for symbol in expr.free_symbols))

    def output(self, name: str, expr: Expr, kind: str = "complex") -> None:
        """A result loses its digits where a sign behind it is in doubt."""
        expr = sympy.sympify(expr)
        doubts = [IsNoise(number) for number in sympy.ordered(self.signs_behind(expr))]
        self.outputs[name] = kind, Spoiled(reduce(Either, doubts), expr) if doubts else expr

    def output_all(self, name: str, exprs: Iterable[Expr], kind: str = "complex") -> None:
        for i, expr in enumerate(exprs):
            self.output(f"{name}[{i}]", expr, kind)

    def eliminated(self, quick: bool) -> tuple[dict[Symbol, Expr], list[Expr]]:
        """Every intermediate with its definition, and the outputs in terms of them."""
        exprs = [*self.steps.values(), *(expr for _, expr in self.outputs.values())]
        if quick:
            exprs = [expr.replace(Best, lambda first, _: first) for expr in exprs]
        second = {call.args[1:] for expr in exprs for call in expr.atoms(Debye) if call.args[0] == 2}

        def paired(j: Expr, *args: Expr) -> Expr:
            return Part(j, DebyePair(2 if args in second else 1, *args))

        exprs = [expr.replace(AngleIntegral, lambda j, *args: AnglePart(j, AnglePair(*args))) for expr in exprs]
        common, reduced = sympy.cse([e.replace(Debye, paired) for e in exprs], sympy.numbered_symbols("t"))
        return dict(common) | dict(zip(self.steps, reduced, strict=False)), reduced[len(self.steps) :]

    def both_kernels(self, name: str, summary: str, parameters: str) -> list[Kernel]:
        """The kernel, and a quick one that tries only the first of equal forms."""
        quick = self.kernel(f"{name}_quick", f"As {name}, with no choice between equal forms.", parameters, quick=True)
        return [self.kernel(name, summary, parameters), quick]

    def statements(self, quick: bool) -> tuple[list[str], Symbol]:
        """The statements, and an input that they read."""
        definitions, results = bundled(*self.eliminated(quick), self.in_crowds)
        inputs = set(self.kinds) - set(definitions)
        statements: list[str] = []
        read: list[Symbol] = []

        def define_symbols_of(expr: Expr) -> None:
            for symbol in sorted(expr.free_symbols, key=str):
                definition = definitions.pop(symbol, None)
                if isinstance(definition, Bundle):
                    for item, call in zip(definition.symbols, definition.calls, strict=True):
                        definitions.pop(item, None)
                        define_symbols_of(call)
                        self.kinds[item] = self.printer.kind(call)
                    statements.extend(definition.statements(self.printer))
                elif definition is not None:
                    define_symbols_of(definition)
                    kind = self.kinds[symbol] = self.printer.kind(definition)
                    statements.append(f"const {C_TYPES[kind]} {symbol} = {self.printer.text(definition)};")
                elif symbol in inputs:
                    read.append(symbol)

        for result in results:
            define_symbols_of(result)
        for (target, (kind, _)), result in zip(self.outputs.items(), results, strict=True):
            statements.append(f"{target} = {self.printer.as_kind(result, kind)};")
        return statements, read[0] if read else next(iter(self.kinds))

    def kernel(self, name: str, summary: str, parameters: str, quick: bool = False) -> Kernel:
        return self.function(name, summary, parameters, *self.statements(quick))

    def staged_kernel(self, name: str, summary: str, parameters: str, quick: bool = False) -> StagedKernel:
        statements, model = self.statements(quick)
        stages, own = staged(statements), f"{parameters}, struct {name}_kept *restrict kept"
        parts = [
            self.function(f"{name}_{number}", f"Stage {number} of {name}.", own, stage, model)
            for number, stage in enumerate(stages.statements, 1)
        ]
        return StagedKernel(name, summary, parameters, stages.kept, parts)

    def function(self, name: str, summary: str, parameters: str, statements: list[str], model: Symbol) -> Kernel:
        count = operations(statements)
        if any("(like," in statement for statement in statements):
            part = "re" if self.kinds[model] == "complex" else "value"
            statements = [f"const num like = {model}.{part};", *statements]
        lines = [
            line
            for statement in statements
            for line in textwrap.wrap(statement, LINE_LENGTH, subsequent_indent=" " * 4, break_on_hyphens=False)
        ]
        return Kernel(name, summary, parameters, lines, count)
