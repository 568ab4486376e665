"""Cuts a long kernel into stages that hand their results on through the caller's memory.

Where each operation is a call, compilers give every intermediate result a place of its own on the stack. In four
doubles that is over 200 kB for the box.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

MOST_OPERATIONS = 140
DEFINITION = re.compile(r"(?:const )?(\w+) (\w+)(\[\d+\])?(?= =|;)")


@dataclass(frozen=True)
class Stages:
    """`kept` declares the values that a later stage needs. The statements reach them through a pointer `kept`."""

    kept: list[str]
    statements: list[list[str]]


def operations(statements: Sequence[str]) -> int:
    return sum(statement.count("(") for statement in statements)


def mentions(name: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![\w.>]){name}\b")


def staged(statements: Sequence[str]) -> Stages:
    stages: list[list[str]] = [[]]
    for statement in statements:
        if operations(stages[-1]) >= MOST_OPERATIONS:
            stages.append([])
        stages[-1].append(statement)
    kept = []
    for number, stage in enumerate(stages):
        later = " ".join(statement for other in stages[number + 1 :] for statement in other)
        for definition in [found for found in map(DEFINITION.match, stage) if found]:
            kind, name, length = definition.groups("")
            if not mentions(name).search(later):
                continue
            kept.append(f"{kind} {name}{length};")
            place = [bool(found and found[2] == name) for found in map(DEFINITION.match, stage)].index(True)
            stage[place : place + 1] = [] if length else [stage[place].removeprefix(f"const {kind} ")]
            for other in stages[number:]:
                other[:] = [mentions(name).sub(f"kept->{name}", statement) for statement in other]
    return Stages(kept, stages)
