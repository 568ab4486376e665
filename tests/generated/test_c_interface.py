"""The C interface of an installed library, and of builds with other compilers and with sanitizers."""

import re
from graphlib import TopologicalSorter

import pytest

import generator
from tests.generated.clang_lifetimes import FAULTY, optimised_code, uses_after_scope
from tests.generated.reference_points import DRIVER, PROGRAMS, run_reference_points
from tests.toolchain import GENERATED, WARNINGS, attempt, cmake_build, exported_symbols, missing, run, tool

SANITIZERS = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]
STACK_KIB = 128


def program(folder, source, prefix, *flags, compiler="cc"):
    output = folder / source.stem
    libraries = [prefix / "lib/liboneloopgen.a", "-lm", "-pthread"]
    run(tool(compiler), "-std=c99", *WARNINGS, *flags, f"-I{prefix}/include", source, *libraries, "-o", output)
    return output


def other_build(folder, compiler, *flags, definitions=(), source=GENERATED):
    settings = [f"CMAKE_C_COMPILER={tool(compiler)}", f"CMAKE_C_FLAGS={' '.join([*WARNINGS, *flags])}", *definitions]
    cmake_build(source, folder / "build", *settings, install=folder / "prefix")
    return folder / "prefix"


def assert_interface_holds(folder, prefix, *flags, compiler="cc", emulator=(), stack_kib=STACK_KIB):
    for source, words in (("interface.c", []), ("components.c", [stack_kib])):
        made = program(folder, PROGRAMS / source, prefix, *flags, compiler=compiler)
        assert re.fullmatch(r"0 of \d{2,} promises broken\n", run(*emulator, made, *words))


@pytest.mark.parametrize(("compiler", "language"), [("cc", ["-xc", "-std=c99"]), ("c++", ["-xc++", "-std=c++98"])])
def test_the_header_is_strict_c99_and_cpp(compiler, language):
    source = "#include <oneloopgen.h>\nolg_options options = OLG_OPTIONS_INIT;\n"
    flags = [*language, *WARNINGS, "-pedantic", "-fsyntax-only", f"-I{GENERATED}/include"]
    assert run(tool(compiler), *flags, "-", input=source) == ""


def test_the_interface_keeps_its_promises(installation, tmp_path):
    assert_interface_holds(tmp_path, installation)


def test_eight_threads_on_small_stacks_and_in_hostile_modes_give_the_bits_of_one(installation, tmp_path):
    run_reference_points(program(tmp_path, DRIVER, installation), threads=8, stack_kib=STACK_KIB)


def test_fast_math_in_the_users_flags_changes_no_bit(installation, tmp_path):
    from oneloopgen import _paths

    with_flag = run_reference_points(program(tmp_path, DRIVER, installation), threads=0, stack_kib=STACK_KIB)
    shipped = program(tmp_path, DRIVER, _paths.library_folder().parent)
    assert run_reference_points(shipped, threads=0, stack_kib=STACK_KIB) == with_flag


def test_the_library_exports_the_header_and_the_fortran_externals_alone(installation):
    declared = set(re.findall(r"^OLG_API .*?(olg_\w+)\(", (GENERATED / "include/oneloopgen.h").read_text(), re.M))
    exported = exported_symbols(installation / "lib/liboneloopgen.so")
    assert {name for name in exported if not name.startswith("olg_f77_")} == declared
    archive = run(tool("nm"), "--extern-only", "--defined-only", installation / "lib/liboneloopgen.a")
    assert {name[:4] for name in re.findall(r"^\w+ \w (\S+)$", archive, re.M)} == {"olg_"}


def test_the_library_has_no_writable_globals_and_cannot_print_or_exit(installation):
    sections = run(tool("objdump"), "--syms", installation / "lib/liboneloopgen.a")
    assert " O " in sections
    assert re.findall(r" O (?:\.bss|\.data(?!\.rel\.ro)|\*COM\*).*", sections) == []
    used = run(tool("nm"), "--undefined-only", installation / "lib/liboneloopgen.a")
    assert re.findall(r"\w*(?:printf|puts|fwrite|abort|assert_fail|exit)\w*", used) == []


def test_calls_between_files_go_one_way(installation):
    listing = run(tool("nm"), "--print-file-name", "--extern-only", installation / "lib/liboneloopgen.a")
    symbols = re.findall(r":(\w+)\.c\.o:\w* +(\w) (olg_\w+)", listing)
    homes = {name: file for file, kind, name in symbols if kind != "U"}
    calls = TopologicalSorter()
    for file, kind, name in symbols:
        calls.add(file, *[homes[name]] * (kind == "U"))
    order = list(calls.static_order())  # raises on a circle
    assert order.index("long") < order.index("ladder") < order.index("tensors") < order.index("short_forms")


def test_the_shared_library_has_a_version(installation):
    headers = run(tool("objdump"), "-p", installation / "lib/liboneloopgen.so")
    assert re.search(r"SONAME +liboneloopgen\.so\.1\n", headers)


@pytest.mark.slow
def test_the_reference_points_run_clean_under_sanitizers(tmp_path):
    """Optimising the instrumented kernels takes many minutes, so that and inlining are switched off."""
    if attempt(tool("clang"), *SANITIZERS, "-xc", "-", input="int main(void) {}", cwd=tmp_path).returncode != 0:
        missing("clang's sanitizer runtime")
    no_inlining = "-fno-inline -Dalways_inline=unused -Dflatten=unused"
    # The frames that AddressSanitizer allocates at run time leave the stack misaligned for AVX-512 arguments.
    fixed_frames = "-mllvm -asan-stack-dynamic-alloca=0 -Qunused-arguments"
    debug = ["CMAKE_BUILD_TYPE=Debug", f"CMAKE_C_FLAGS_DEBUG=-O0 -gline-tables-only {no_inlining} {fixed_frames}"]
    prefix = other_build(tmp_path, "clang", *SANITIZERS, definitions=debug)
    # Older runtimes crash at random where the kernel may load a program at very many addresses.
    flags = [*SANITIZERS, "-no-pie"]
    run_reference_points(program(tmp_path, DRIVER, prefix, *flags, compiler="clang"), threads=2, stack_kib=8192)
    assert_interface_holds(tmp_path, prefix, *flags, compiler="clang", stack_kib=8192)


@pytest.fixture(scope="module")
def wider_clang_build(tmp_path_factory):
    """The folder of a build whose objects also hold the optimiser's output."""
    folder = tmp_path_factory.mktemp("clang")
    generator.generate(folder / "wider", max_rank=8, max_power=4)
    other_build(folder, "clang", "-ffast-math", "-fembed-bitcode", source=folder / "wider")
    return folder


@pytest.mark.slow
@pytest.mark.thorough
def test_a_clang_build_of_a_wider_generated_range_passes_the_reference_points(wider_clang_build, tmp_path):
    prefix = wider_clang_build / "prefix"
    run_reference_points(program(tmp_path, DRIVER, prefix, compiler="clang"), threads=2, stack_kib=STACK_KIB)
    assert_interface_holds(tmp_path, prefix, compiler="clang")


@pytest.mark.slow
@pytest.mark.thorough
def test_clang_passes_no_temporary_after_its_end(wider_clang_build, tmp_path):
    objects = sorted(wider_clang_build.glob("build/**/src/*.c.o"))
    assert len(objects) == len(list(GENERATED.glob("src/*.c")))
    assert [name for made in objects for name in uses_after_scope(optimised_code(made, tmp_path))] == []


def test_such_a_temporary_is_recognised():
    assert uses_after_scope(FAULTY) == ["f"]


@pytest.mark.slow
@pytest.mark.thorough
def test_an_aarch64_build_passes_the_reference_points(tmp_path):
    compiler, emulator = "aarch64-linux-gnu-gcc", tool("qemu-aarch64")
    prefix = other_build(tmp_path, compiler, definitions=["CMAKE_SYSTEM_NAME=Linux", "CMAKE_SYSTEM_PROCESSOR=aarch64"])
    driver = program(tmp_path, DRIVER, prefix, "-static", compiler=compiler)
    run_reference_points(emulator, driver, threads=1, stack_kib=STACK_KIB)
    assert_interface_holds(tmp_path, prefix, "-static", compiler=compiler, emulator=[emulator])
