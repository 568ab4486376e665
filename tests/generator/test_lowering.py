import pytest
import sympy

import generator
from generator.functions import Best, Debye, IsNegative, IsZero, LogBelow, SeemsNegative, Select
from generator.lowering.program import Program


def test_real_operands_get_real_arithmetic():
    program = Program()
    z, w, x = program.input("z"), program.input("w"), program.input("x", "real")
    assert program.printer.text(w + x * z) == "c_mscale(z, x, w)"
    assert program.printer.text(z * w / x) == "c_scale(c_mul(w, z), r_inverse(x))"
    assert program.printer.text(-2 * x / 3) == "r_times(r_over(x, 3), -2)"


def test_common_work_is_done_once_and_unused_work_not_at_all():
    program = Program()
    z, w = program.input("z"), program.input("w")
    program.let("unused", LogBelow(w))
    arguments = (LogBelow(z), w, *[IsZero(w)] * 3)
    program.output_all("out", [Debye(1, *arguments) * LogBelow(z), Debye(2, *arguments)])
    text = "".join(program.kernel("name", "", "").lines)
    assert (text.count("c_logs_below(1,"), text.count("c_debye")) == (1, 1)


def test_logarithms_run_together_unless_one_needs_the_other():
    program = Program()
    z, w = program.input("z"), program.input("w")
    program.output("*out", LogBelow(LogBelow(z) + w) * LogBelow(w))
    assert program.kernel("name", "", "").lines == [
        "cplx logs_1[2];",
        "c_logs_below(2, (const cplx[]){w, z}, logs_1);",
        "cplx logs_2[1];",
        "c_logs_below(1, (const cplx[]){c_add(logs_1[1], w)}, logs_2);",
        "*out = c_mul(logs_1[0], logs_2[0]);",
    ]


def test_a_quick_kernel_keeps_the_first_of_equal_forms():
    program = Program()
    z, w = program.input("z"), program.input("w")
    program.output("*out", Best(z, sympy.S.One / w))
    assert [kernel.lines for kernel in program.both_kernels("name", "", "")] == [
        ["*out = c_best(z, c_inverse(w));"],
        ["*out = z;"],
    ]


def test_a_doubtful_sign_spoils_the_results_that_depend_on_it_and_no_other():
    program = Program()
    z, x = program.input("z"), program.input("x", "real")
    program.output("*checked", 2 * program.let("chosen", Select(IsNegative(x), z, -z)))
    program.output("*rough", Select(SeemsNegative(x), z, 1))
    assert program.kernel("name", "", "").lines[-2:] == [
        "*checked = c_spoiled(r_is_noise(x), c_times(chosen, 2));",
        "*rough = c_select(r_is_negative(x), z, c_from(r_exact(like, 1)));",
    ]


def test_a_higher_rank_adds_kernels():
    files = generator.render(max_rank=7, max_power=4)
    assert "triangle_from_master_rank_7_order_1" in files["src/formulas/tensors.h"]
    assert "GENERATED_RANK = 7, GENERATED_POWER = 4" in files["src/formulas/range.h"]


@pytest.mark.parametrize(("limits", "word"), [((-1, 3), "rank"), ((41, 3), "rank"), ((6, 0), "power")])
def test_a_range_past_the_limits_is_refused(limits, word):
    with pytest.raises(ValueError, match=word):
        generator.render(*limits)
