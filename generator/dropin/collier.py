"""The routines of COLLIER 1.2: their names, and the names, shapes and order of their arguments."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

LETTERS = "ABCDEFG"
LINE_LENGTH = 112

COMPLEX_IN, COMPLEX_OUT = "complex(dp), intent(in)", "complex(dp), intent(out)"
REAL_IN, REAL_OUT = "real(dp), intent(in)", "real(dp), intent(out)"
INTEGER_IN, INTEGER_OUT = "integer, intent(in)", "integer, intent(out)"
OPTIONAL = ", optional"

# Each argument, with its shape if it has one, and its type.
Arguments = dict[str, str]


@dataclass(frozen=True)
class Routine:
    name: str
    arguments: Arguments
    body: tuple[str, ...] = ()
    generic: str | None = None

    def lines(self) -> Iterator[str]:
        names = ", ".join(argument.partition("(")[0] for argument in self.arguments)
        statements = [f"recursive subroutine {self.name}({names})"]
        # An array's bounds must be declared before it.
        for kind in sorted(dict.fromkeys(self.arguments.values()), key=lambda kind: not kind.startswith("integer")):
            statements.append(f"  {kind} :: {', '.join(name for name, its in self.arguments.items() if its == kind)}")
        for statement in [*statements, *(f"  {line}" for line in self.body), "end subroutine"]:
            *continued, last = textwrap.wrap(statement, LINE_LENGTH, subsequent_indent=" " * 6, break_on_hyphens=False)
            yield from [*(f"{line} &" for line in continued), last]


@dataclass(frozen=True)
class Kinematics:
    """One way to pass a loop: its arguments, and the arrays that they make."""

    form: str
    arguments: Arguments
    legs: str
    invariants: str
    masses: str
    momenta: str


def invariant_names(legs: int) -> list[str]:
    """p21 is (k_2 - k_1)^2. They go round the loop, between neighbours first."""
    ends = [sorted((i, (i + apart) % legs)) for apart in range(1, legs // 2 + 1) for i in range(legs)]
    return list(dict.fromkeys(f"p{high}{low}" for low, high in ends))


def singly(legs: int, has_momenta: bool) -> Kinematics:
    momenta = [f"p{i}vec" for i in range(1, legs)] if has_momenta else []
    invariants, masses = invariant_names(legs), [f"m{i}2" for i in range(legs)]
    arguments = dict.fromkeys([*(f"{name}(0:3)" for name in momenta), *invariants, *masses], COMPLEX_IN)
    listed = [f"[{', '.join(names)}]" if names else "none" for names in (invariants, masses, momenta)]
    return Kinematics("singly", arguments, str(legs), *listed)


def in_arrays(legs: int | str, has_momenta: bool, is_tadpole: bool) -> Kinematics:
    """`legs` may be the name of an argument."""
    names = [] if is_tadpole else ["MomVec(0:3, *)"] * has_momenta + ["MomInv(*)"]
    arguments = dict.fromkeys([*names, "masses2(0:*)"], COMPLEX_IN)
    if isinstance(legs, str):
        arguments[legs] = INTEGER_IN
    if is_tadpole:
        # Any other number of legs would read beyond the arrays, so it becomes one that is refused.
        checked = f"merge(1, 0, {legs} == 1)" if isinstance(legs, str) else "1"
        return Kinematics("tadpole", arguments, checked, "none", "masses2", "none")
    return Kinematics("arrays", arguments, str(legs), "MomInv", "masses2", "MomVec")


def both_ways(legs: int, has_momenta: bool = False) -> list[Kinematics]:
    has_arrays = legs > 1 or has_momenta
    return [singly(legs, has_momenta)] + [in_arrays(legs, has_momenta, legs == 1)] * has_arrays


def evaluation(loop: Kinematics, rank: str, generic: str, room: str, values: str, *rest: str) -> str:
    words = [loop.legs, rank, str(int(generic.startswith("DB"))), room, values, loop.invariants, loop.masses, *rest]
    return f"call evaluate(set, {', '.join(words)})"


def tensor(generic: str, x: str, loop: Kinematics, shape: str, has_momenta: bool, has_pair_errors: bool) -> Routine:
    """`x` is the stem of the outputs' names. The shape ":" makes them lists."""
    is_list = shape == ":"
    arguments = {f"{x}({shape})": COMPLEX_OUT, f"{x}uv({shape})": COMPLEX_OUT, **loop.arguments, "rmax": INTEGER_IN}
    arguments[f"{x}err(0:rmax)"] = REAL_OUT + OPTIONAL
    rest = [f"momenta={loop.momenta}"] * has_momenta + [f"errors={x}err"]
    if not has_momenta and (generic == "TN_cll" or (loop.form == "singly" and not is_list)):
        arguments["id_in"] = INTEGER_IN + OPTIONAL
    if has_pair_errors:
        arguments[f"{x}err2(0:rmax)"] = REAL_OUT + OPTIONAL
        rest.append(f"errors_with_pair={x}err2")
    room = f"min(size({x}), size({x}uv))" if is_list else "by_axes"
    name = f"{generic.removesuffix('_cll')}_{loop.form}_{'list' if is_list else 'axes'}"
    return Routine(name, arguments, (evaluation(loop, "rmax", generic, room, f"{x}, {x}uv", *rest),), generic)


def tensors() -> Iterator[Routine]:
    component_shapes = (", ".join(["0:rmax"] * 4), ":")
    for legs, x in [*enumerate(LETTERS, 1), (2, "DB")]:
        shapes = [", ".join(["0:rmax/2"] + ["0:rmax"] * (legs - 1))] + [":"] * (legs > 1)
        for loop, shape in product(both_ways(legs), shapes):
            yield tensor(f"{x}_cll", x, loop, shape, False, legs > 2)
    for (legs, x), shape in product(enumerate(LETTERS, 1), component_shapes):
        for loop in both_ways(legs, has_momenta=True):
            yield tensor(f"{x}ten_cll", f"T{x}", loop, shape, True, False)
    for is_tadpole in (False, True):
        plain, ten = ("A", "TA") if is_tadpole else ("TN", "TN")
        yield tensor("TN_cll", plain, in_arrays("N", False, is_tadpole), ":", False, not is_tadpole)
        for shape in component_shapes:
            yield tensor("TNten_cll", ten, in_arrays("N", True, is_tadpole), shape, True, False)


# Each has its legs, its rank and its place among the coefficients.
SCALARS = {"A0": (1, 0, 1), "B0": (2, 0, 1), "C0": (3, 0, 1), "D0": (4, 0, 1)}
SCALARS |= {"DB0": (2, 0, 1), "DB1": (2, 1, 2), "DB00": (2, 2, 3), "DB11": (2, 2, 4)}


def scalars() -> Iterator[Routine]:
    for x, (legs, rank, place) in SCALARS.items():
        outputs = {x: "values"} | ({f"{x}uv": "uv"} if x == "DB00" else {})
        for loop in both_ways(legs):
            body = (
                "complex(dp) :: values(4), uv(4)",
                evaluation(loop, str(rank), x, "size(values)", "values, uv"),
                *(f"{output} = {array}({place})" for output, array in outputs.items()),
            )
            yield Routine(f"{x}_{loop.form}", dict.fromkeys(outputs, COMPLEX_OUT) | loop.arguments, body, f"{x}_cll")


# What has both a Set and a Get routine: the type, and where each argument is kept.
PARAMETERS = {
    "MuUV2": ("real(dp)", {"mu2": "set%mu_uv"}),
    "MuIR2": ("real(dp)", {"mu2": "set%mu_ir"}),
    "DeltaUV": ("real(dp)", {"delta": "set%delta_uv"}),
    "DeltaIR": ("real(dp)", {"delta1": "set%delta_ir(1)", "delta2": "set%delta_ir(2)"}),
    "ReqAcc": ("real(dp)", {"acc": "set%required"}),
    "CritAcc": ("real(dp)", {"acc": "set%critical"}),
    "CheckAcc": ("real(dp)", {"acc": "kept%check"}),
    "ErrStop": ("integer", {"errstop": "set%stop_flag"}),
    "Mode": ("integer", {"mode": "kept%mode"}),
    "Ritmax": ("integer", {"ritmax": "kept%ritmax"}),
    "TenRed": ("integer", {"tenred": "kept%tenred"}),
    "OutputFolder": ("character(len=*)", {"fname": "kept%folder"}),
}
UNITS = ("nerrout", "nerroutCOLI", "nerroutDD", "ninfout", "ncheckout", "ncritpointsout")
# The other routines with an effect, each with its arguments and its statements.
ACTIONS: dict[str, tuple[Arguments, str]] = {
    "GetVersionNumber_cll": ({"version": "character(len=5), intent(out)"}, 'version = "1.2.8"'),
    "SetAccuracy_cll": (
        dict.fromkeys(("acc0", "acc1", "acc2"), REAL_IN),
        "set%required = acc0; set%critical = acc1; kept%check = acc2",
    ),
    "GetNminf_cll": ({"nminf": INTEGER_OUT}, "nminf = set%small_count"),
    "GetMinf2_cll": ({"minf2(*)": COMPLEX_OUT}, "minf2(:set%small_count) = set%small(:set%small_count)"),
    "ClearMinf2_cll": ({}, "set%small_count = 0"),
    "GetErrFlag_cll": ({"val": INTEGER_OUT}, "val = flag(error_flag)"),
    "GetErrFlag_coli": ({"err": INTEGER_OUT}, "err = flag(error_flag)"),
    "GetAccFlag_cll": ({"val": INTEGER_OUT}, "val = flag(accuracy_flag)"),
    "InitErrFlag_cll": ({}, "call reset(error_flag)"),
    "InitAccFlag_cll": ({}, "call reset(accuracy_flag)"),
    "SwitchOffErrStop_cll": ({}, "set%stop_flag = -20"),
    "SetErrOutLev_cll": ({"erroutlev": INTEGER_IN}, "set%has_messages = erroutlev"),
    "SwitchOnTenRed_cll": ({}, "kept%tenred = 6"),
    "SwitchOffTenRed_cll": ({}, "kept%tenred = 999"),
    "SwitchOnArgPerm_cll": ({}, "kept%argperm = .true."),
    "SwitchOffArgPerm_cll": ({}, "kept%argperm = .false."),
    "GetArgPerm_cll": ({"argperm": "logical, intent(out)"}, "argperm = kept%argperm"),
    "InitCacheSystem_cll": ({"mnc": INTEGER_IN, "Nmax": INTEGER_IN}, "kept%caches = mnc"),
    "AddNewCache_cll": (
        {"ncache_out": INTEGER_OUT, "Nmax": INTEGER_IN},
        "kept%caches = kept%caches + 1; ncache_out = kept%caches",
    ),
    "InitCheckCnt_cll": ({"noreset": "logical, intent(in), optional"}, ""),
}
# These steer COLLIER's logs and its cache, which tells integrals by their order. Ours tells them by their arguments.
# Each set of integer arguments has the routines that take it.
ACCEPTED = {
    "": "SwitchOnFileOutput SwitchOffFileOutput InitErrCntCOLI InitErrCntDD InitCheckCntDB InitMonitoring "
    "PrintStatistics PrintStatistics2 SwitchOnCacheSystem SwitchOffCacheSystem SwitchOffCacheSystem0",
    "val": "SetMaxErrOut SetMaxErrOutCOLI SetMaxErrOutDD SetMaxInfOut InitErrCnt",
    "infoutlev": "SetInfOutLev",
    "npoints": "SetMaxCheckDB SetMaxCritPointsDB",
    "noutch": "PrintStatisticscoli",
    "ncache_in": "SwitchOnCache SwitchOffCache",
    "ncache_in mode_in": "SetCacheMode",
    "ncache_in Nmax": "SetCacheLevel",
    "ncache_in no": "SetNopt",
}
WRITTEN_OUT = ("Init", "InitEvent", "IsInitialized", "AddMinf2", "SetMinf2", "GetNc", "GetNt", "DiLog")


def controls() -> Iterator[Routine]:
    for name, (kind, places) in PARAMETERS.items():
        stores = tuple(f"{place} = {argument}" for argument, place in places.items())
        loads = tuple(f"{argument} = {place}" for argument, place in places.items())
        yield Routine(f"Set{name}_cll", dict.fromkeys(places, f"{kind}, intent(in)"), stores)
        yield Routine(f"Get{name}_cll", dict.fromkeys(places, f"{kind}, intent(out)"), loads)
    for i, name in enumerate(UNITS, 1):
        store = f"if (present(unit)) kept%units({i}) = unit"
        yield Routine(f"Set{name}_cll", {"unit": INTEGER_IN + OPTIONAL}, (store,))
        yield Routine(f"Get{name}_cll", {"unit": INTEGER_OUT}, (f"unit = kept%units({i})",))
    for name, (arguments, statements) in ACTIONS.items():
        yield Routine(name, arguments, tuple(filter(None, statements.split("; "))))
    for integers, names in ACCEPTED.items():
        yield from (Routine(f"{name}_cll", dict.fromkeys(integers.split(), INTEGER_IN)) for name in names.split())
    for name in ("SetMaxCheck", "SetMaxCritPoints"):
        yield Routine(f"{name}_one", {"npoints": INTEGER_IN, "N": INTEGER_IN}, generic=f"{name}_cll")
        yield Routine(f"{name}_all", {"npoints(*)": INTEGER_IN}, generic=f"{name}_cll")


def routines() -> list[Routine]:
    return [*controls(), *scalars(), *tensors()]


def generics() -> dict[str, list[Routine]]:
    found: dict[str, list[Routine]] = {}
    for routine in routines():
        if routine.generic:
            found.setdefault(routine.generic, []).append(routine)
    return found


def public_names() -> list[str]:
    tabled = dict.fromkeys(routine.generic or routine.name for routine in routines())
    return [*(f"{name}_cll" for name in WRITTEN_OUT), *tabled]
