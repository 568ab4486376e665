"""The command line of an integral, read and checked."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

import oneloopgen

from .._families import FAMILIES, SHORT_FORMS, TENSOR_FAMILIES, Family, ShortForm, group_of, indices_of
from .cells import STANDARD_INPUT
from .expressions import Expression, names_in, parse
from .numerals import DECIMAL_MARKS
from .ranges import Range, parse_range
from .usage import Parser, UsageError

NUMERIC_KEYWORDS = ("rtol", "onshell", "digits")
KEYWORDS = ("rank", "powers", "derivative", "order", "norm", *NUMERIC_KEYWORDS)
#: These print the integrals as calls, or by their names.
CODE_FORMATS = ("c", "fortran", "mathematica", "form")


@dataclass(frozen=True)
class Function:
    """A short form is one coefficient of a tensor, and so comes with an error estimate."""

    family: Family
    coefficient: str | None = None
    powers: tuple[int, ...] | None = None


def _function_of(form: ShortForm) -> Function:
    if form.is_derivative:  # which brings down both Feynman parameters: one as a power, one as an index
        return Function(FAMILIES[form.legs], indices_of(form.coefficient) + "1", (2, 1))
    return Function(FAMILIES[form.legs], form.coefficient)


FUNCTIONS = {
    **{family.letter: Function(family) for family in TENSOR_FAMILIES},
    **{name: _function_of(form) for name, form in SHORT_FORMS.items()},
}


@dataclass(frozen=True)
class Request:
    command: str
    typed: dict[str, str]  # each argument as it was given, with mu2 last; with --input, mu2 alone
    arguments: dict[str, Expression | Range]
    keywords: dict[str, Any]
    only: Sequence[str] | None
    eps: int | None
    format: str
    plot: Path | None
    expand: bool
    reduce: bool
    input: str | None
    decimal: str | None

    @property
    def kinematic_names(self) -> tuple[str, ...]:
        return FUNCTIONS[self.command].family.kinematics

    @property
    def scanned(self) -> dict[str, Range]:
        return {name: value for name, value in self.arguments.items() if isinstance(value, Range)}

    @property
    def symbolic(self) -> bool:
        return any(names_in(value) for value in self.arguments.values() if not isinstance(value, Range))

    def call(self, values: dict[str, Any], **keywords: Any) -> Any:
        family = FUNCTIONS[self.command].family
        if family not in TENSOR_FAMILIES:
            from .._tensors import scalar_result

            return scalar_result(len(family.masses), list(values.values()), **self.keywords | keywords)
        integral: Callable[..., Any] = getattr(oneloopgen, family.letter)
        *kinematics, mu2 = values.values()
        return integral(*kinematics, mu2=mu2, **self.keywords | keywords)

    def shown(self, names: Sequence[str]) -> dict[str, str]:
        """The coefficients to print, each with its label."""
        if coefficient := FUNCTIONS[self.command].coefficient:
            return {coefficient: self.command}
        wanted = [name.removeprefix(self.command) for name in self.only or names]
        if unknown := [name for name in wanted if name not in names]:
            raise UsageError(f"{self.command} to rank {self.keywords['rank']} has no coefficient {unknown[0]!r}")
        return {name: self.command + name for name in wanted}

    def terms(self, result: Any, name: str) -> dict[int, Any]:
        """A coefficient's terms by power of eps. Poles that are not there are left out, unless --eps asks for one."""
        if self.eps is not None:
            return {self.eps: result[name, self.eps]}
        terms = {power: result[name, power] for power in range(-2, self.keywords["order"] + 1)}
        return {power: term for power, term in terms.items() if power >= 0 or np.any(term != 0)}


def read_request(command: str, words: Sequence[str]) -> Request:
    function = FUNCTIONS[command]
    # All our flags have two dashes. A leading space keeps argparse from taking -1.5d3 or -s for one.
    shielded = [f" {word}" if word[:1] == "-" and word[1:2] not in "-" and word != "-h" else word for word in words]
    args = _parser(command).parse_intermixed_args([word for word in shielded if word != "--"])
    if args.arguments == [STANDARD_INPUT] and args.input is None:
        args.arguments, args.input = [], STANDARD_INPUT
    if args.input is not None and args.arguments:
        raise UsageError("with --input the arguments come from the file, and none may be given beside it")
    names = function.family.kinematics if args.input is None else ()
    if len(args.arguments) != len(names):
        wanted = f"{len(names)} argument{'s' * (len(names) > 1)} ({' '.join(names)})"
        raise UsageError(f"{command} takes {wanted}, not {len(args.arguments)}")
    typed = {name: text.strip() for name, text in zip((*names, "mu2"), (*args.arguments, args.mu2), strict=True)}
    if function.coefficient:
        args.rank, args.powers = group_of(function.coefficient)[0], function.powers
    elif args.rank is None:
        args.rank = max(group_of(name.removeprefix(command))[0] for name in args.only or ["0"])
    args.order = max(args.order, args.eps or 0)
    request = Request(
        command=command,
        typed=typed,
        arguments={name: parse_range(text) if ":" in text else parse(text) for name, text in typed.items()},
        keywords={name: value for name in KEYWORDS if (value := getattr(args, name, None)) is not None},
        only=getattr(args, "only", None),
        eps=args.eps,
        format=args.format,
        plot=args.plot,
        expand=args.expand,
        reduce=args.reduce,
        input=args.input,
        decimal=args.decimal,
    )
    _check_combination(request)
    return request


def _check_combination(request: Request) -> None:
    scan, symbolic, keywords = request.scanned, request.symbolic, request.keywords
    counts = keywords.get("derivative")
    rules = {
        f"--derivative needs a count from 0 up for each of {', '.join(request.kinematic_names)}": (
            counts and (len(counts) != len(request.kinematic_names) or min(counts) < 0)
        ),
        "with --input, --mu2 must be a number": request.input is not None and (scan or symbolic),
        "--decimal goes with --input": request.decimal and request.input is None,
        "only one argument may be a range": len(scan) > 1,
        "a scan needs numbers in all other places, not names": scan and symbolic,
        "--digits takes one point, not a range": scan and "digits" in keywords,
        "--plot needs a range such as 0:10 in place of one argument": request.plot and not scan,
        f"--format {request.format} needs a name in place of a number": (
            request.format in ("latex", *CODE_FORMATS) and not symbolic
        ),
        "--reduce needs a name in place of a number": request.reduce and not symbolic,
        "--expand is for closed forms, in text or latex": (
            request.expand and (request.reduce or request.format in CODE_FORMATS)
        ),
        "--expand needs a name in place of a number": request.expand and not symbolic,
        "formulas are printed as text or latex, or as code": symbolic and request.format in ("json", "csv"),
        **{f"--{flag} needs numbers, not names": symbolic and flag in keywords for flag in NUMERIC_KEYWORDS},
    }
    for rule, broken in rules.items():
        if broken:
            raise UsageError(rule)


def _integers(text: str) -> tuple[int, ...]:
    try:
        return tuple(int(part) for part in text.split(","))
    except ValueError:
        raise argparse.ArgumentTypeError(f"expected integers such as 2,1,1, not {text.strip()!r}") from None


def _real(text: str) -> float:
    try:
        return float(text.lower().replace("d", "e"))
    except ValueError:
        raise argparse.ArgumentTypeError(f"expected a number such as 1e-12, not {text.strip()!r}") from None


def _parser(command: str) -> Parser:
    function = FUNCTIONS[command]
    parser = Parser(
        command,
        "The invariants come first, then the squared masses. Each is a number (-1.5d3, 2-0.1i, 80.4^2), an "
        "expression in names (4*m^2), which prints a formula, or a range START:STOP[:COUNT[:log]], which scans.",
        usage=f"%(prog)s {' '.join(function.family.kinematics)} [options]\n"
        "       %(prog)s --input FILE [options]",
    )
    add = parser.add_argument
    add("arguments", nargs="*", help=argparse.SUPPRESS)
    if not function.coefficient:
        add("--rank", type=int, metavar="N", help="the highest rank (default: 0, or what --only needs)")
        add("--powers", type=_integers, metavar="T,...", help="the power of each propagator (default: 1)")
        add("--only", type=lambda text: text.split(","), metavar="NAME,...", help="these coefficients, as in 00,12")
    if function.family in TENSOR_FAMILIES:
        add("--derivative", type=_integers, metavar="N,...", help="how often to differentiate by each argument")
    add("--mu2", default="1", metavar="VALUE", help="the squared scale: a number, name or range (default: 1)")
    add("--order", type=int, choices=(0, 1), default=0, help="the last power of eps (default: 0)")
    add("--eps", type=int, choices=(-2, -1, 0, 1), help="only the term with this power of eps")
    add("--norm", metavar="NAME", help="the factor divided out: r_gamma (default), gamma, euler or one")
    add("--rtol", type=_real, metavar="TOL", help="the accuracy to reach (default: 1e-10)")
    add("--onshell", type=_real, metavar="TOL", help="move arguments this close to a mass shell or zero onto it")
    add("--digits", type=int, metavar="N", help="this many correct digits, from the arguments exactly as typed")
    add("--input", metavar="FILE", help="read one point from each row of this table, or with - of standard input")
    add("--decimal", choices=DECIMAL_MARKS, help="the decimal mark in the table, where it is ambiguous")
    add("--format", choices=("text", "json", "csv", "latex", *CODE_FORMATS), default="text", help="default: text")
    add("--plot", type=Path, metavar="FILE", help="also draw the scan into a .png, .svg or .pdf file")
    add("--expand", action="store_true", help="write out the abbreviations in a formula")
    add("--reduce", action="store_true", help="give a formula in terms of A0, B0, C0 and D0")
    return parser
