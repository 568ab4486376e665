"""The optimiser of clang 14 can pass a record by value from a temporary whose lifetime it has just ended.

AddressSanitizer reports that as a stack-use-after-scope in correct C, and without it the temporary's place may be
reused. clang 15 does not do it. This reads the optimised code, and finds such calls.
"""

import re

from tests.toolchain import run, tool

FAULTY = """define void @f() {
  %1 = bitcast %struct.cplx* %tmp to i8*
  call void @llvm.lifetime.end.p0i8(i64 96, i8* nonnull %1)
  %call = call fastcc <4 x double> @c_norm(%struct.cplx* noundef nonnull byval(%struct.cplx) align 32 %tmp)
"""


def optimised_code(compiled, scratch):
    """The text of the code that -fembed-bitcode has left in an object."""
    run(tool("objcopy"), f"--dump-section=.llvmbc={scratch / 'code.bc'}", compiled, scratch / "copy.o")
    return run(tool("clang"), "-S", "-emit-llvm", "-Xclang", "-disable-llvm-passes", scratch / "code.bc", "-o", "-")


def uses_after_scope(code):
    """The functions in which one block passes a temporary by value after its end."""
    found, casts, ended = [], {}, set()
    for line in code.splitlines():
        if line.startswith("define"):
            function, casts, ended = re.search(r"@([\w.]+)", line)[1], {}, set()
        elif re.match(r"[\w.]+:", line):
            ended = set()
        elif cast := re.match(r"\s+(%[\w.]+) = bitcast \S+ (%[\w.]+) to", line):
            casts[cast[1]] = cast[2]
        elif marker := re.search(r"call void @llvm.lifetime.(start|end).*(%[\w.]+)\)", line):
            (ended.add if marker[1] == "end" else ended.discard)(casts.get(marker[2], marker[2]))
        elif ended.intersection(re.findall(r"byval\(\S+\) align \d+ (%[\w.]+)", line)):
            found.append(function)
    return found
