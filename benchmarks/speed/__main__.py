"""Times oneloopgen against the clog yardstick, and beside the peers that are installed."""

from __future__ import annotations

import argparse
import json
import os
import platform
import re
import subprocess
import sys
import tempfile
import warnings
from fnmatch import fnmatchcase
from pathlib import Path

import numpy as np

import oneloopgen as olg

from . import programs, report
from .extras import measure_extras
from .measure import MODES, Bench, measure_row
from .programs import PEERS, BenchmarkError
from .workloads import ROWS

ROOT = Path(__file__).resolve().parents[2]
COMMAND = "python -m benchmarks.speed"


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def parse(argv: list[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(COMMAND, description=__doc__)
    add = parser.add_argument
    for peer in PEERS:
        add(f"--{peer.name.lower()}", type=Path, metavar="DIR", help=f"where {peer.name} is installed")
    add("--rows", nargs="+", default=["*"], metavar="ROW", help=f"names or patterns: {', '.join(ROWS)}")
    add("--widths", nargs="+", choices=report.WIDTH_TITLES, help="default: all that this processor runs")
    add("--modes", nargs="+", choices=MODES, default=list(MODES))
    add("--no-extras", action="store_true", help="time the rows alone")
    add("--points", type=positive, default=20_000, help="points a row (default: %(default)s)")
    add("--batch", type=positive, help="points a batch call (default: all)")
    add("--rounds", type=positive, default=4, help="how often each contender is timed (default: %(default)s)")
    add("--keep", type=Path, metavar="DIR", help="leave the timing programs and points here, for a profiler")
    add("--json", type=Path, metavar="FILE", help="save the results")
    add("--load", type=Path, metavar="FILE", help="report saved results, and time nothing")
    add("--chart", type=Path, metavar="FILE", help="draw the times")
    add("--update-docs", action="store_true", help="rewrite the figures in docs/performance.md and README.md")
    args = parser.parse_args(argv)
    for pattern in args.rows:
        if not any(fnmatchcase(key, pattern) for key in ROWS):
            parser.error(f"no row matches {pattern!r}")
    if missing := set(args.widths or ()) - set(olg.widths()):
        parser.error(f"this processor does not run {', '.join(sorted(missing))}")
    return args


def run(args: argparse.Namespace, folder: Path) -> report.Results:
    installed = {peer: path for peer in PEERS if (path := getattr(args, peer.name.lower()))}
    bench = Bench(
        folder=folder,
        peers={peer: programs.link_peer(folder, peer, path) for peer, path in installed.items()},
        yardstick=programs.link_yardstick(folder),
        ours=programs.link_ours(folder),
        widths=[width for width in report.WIDTH_TITLES if width in (args.widths or olg.widths())],
        modes=[mode for mode in MODES if mode in args.modes],
        points=args.points,
        batch=min(args.batch or args.points, args.points),
        rounds=args.rounds,
        extras=not args.no_extras,
    )
    results: report.Results = {"setup": describe(bench), "rows": {}}
    for key, row in ROWS.items():
        if any(fnmatchcase(key, pattern) for pattern in args.rows):
            print(f"timing {key}", file=sys.stderr)
            results["rows"][key] = measure_row(bench, row)
    if bench.extras:
        print("timing the extras", file=sys.stderr)
        results["extras"] = measure_extras(bench)
    return results


def describe(bench: Bench) -> dict[str, object]:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    compiler = subprocess.run([*programs.c_compiler(), "--version"], capture_output=True, text=True).stdout
    software = [compiler.partition("\n")[0], " ".join(platform.libc_ver()).strip()]
    software += [f"Python {platform.python_version()}", f"NumPy {np.__version__}"]
    rounds = f"--rounds {bench.rounds}"
    return {
        "command": " ".join([COMMAND, *(f"--{peer.name.lower()} DIR" for peer in bench.peers), rounds]),
        "processor": model[1] if model else platform.machine(),
        "cores": os.cpu_count(),
        "software": ", ".join(filter(None, software)),
        "peers": [peer.name for peer in bench.peers],
        **{name: getattr(bench, name) for name in ("widths", "modes", "points", "batch", "rounds")},
    }


def obtain(args: argparse.Namespace) -> report.Results:
    if args.load:
        return json.loads(args.load.read_text())
    with tempfile.TemporaryDirectory() as scratch, warnings.catch_warnings():
        warnings.simplefilter("ignore", olg.IntegralWarning)  # the report counts these points
        folder = (args.keep or Path(scratch)).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        return run(args, folder)


def main(argv: list[str] | None = None) -> int:
    args = parse(argv)
    try:
        results = obtain(args)
    except (BenchmarkError, OSError) as failure:
        print(f"{COMMAND}: {failure}", file=sys.stderr)
        return 1
    print(report.full_report(results))
    if args.json:
        args.json.write_text(json.dumps(results, indent=1) + "\n")
    charts = {args.chart: results["setup"]["widths"][0]} if args.chart else {}
    if args.update_docs:
        charts |= {ROOT / "docs" / f"performance-{width}.png": width for width in report.page_widths(results)}
        report.rewrite(ROOT / "docs" / "performance.md", report.page_sections(results))
        report.rewrite(ROOT / "README.md", {"headline": report.headline(results)})
    for path, width in charts.items():
        from .chart import draw  # matplotlib is optional

        draw(results, width, path)
    return 0


if __name__ == "__main__":
    sys.exit(main())
