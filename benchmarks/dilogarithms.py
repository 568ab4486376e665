"""How far a batch of C0 is from the bare cost of its dilogarithms: python -m benchmarks.dilogarithms"""

from __future__ import annotations

import tempfile
from pathlib import Path

import oneloopgen
from builder import ROOT, compiler
from oneloopgen._paths import library_folder

FLAGS = {"avx2": ["-DLANES=4", "-mavx2", "-mfma"], "avx512": ["-DLANES=8", "-mavx512f", "-mavx512dq", "-mfma"]}


def main() -> None:
    includes = [f"-I{ROOT / 'generated' / folder}" for folder in ("include", "src")]
    inputs = [Path(__file__).with_suffix(".c"), library_folder() / "liboneloopgen.a", "-lm", "-pthread"]
    print("| width | one Li₂, ns | complex C0, ns | over twelve Li₂ | real C0, ns | over twelve Li₂ |")
    print("| --- |" + " ---: |" * 5)
    with tempfile.TemporaryDirectory() as folder:
        for width in sorted(FLAGS.keys() & oneloopgen.widths()):
            program = Path(folder) / width
            compiler.run([*compiler.compile_command([*includes, *FLAGS[width]]), "-o", program, *inputs])
            print(f"| {width} | {compiler.run([program]).decode().strip()} |")


if __name__ == "__main__":
    main()
