"""`config` and `generate`, judged by whether a C program builds with what they give."""

import shutil
import subprocess
from pathlib import Path

import pytest

import oneloopgen as olg
from oneloopgen._cli import main
from tests.toolchain import GENERATED

PROGRAM = r"""
#include <oneloopgen.h>
#include <stdio.h>
int main(void) { return printf("%.17g", olg_b0(-3, (olg_complex){1, 0}, (olg_complex){2, 0}, NULL, NULL).re) < 0; }
"""


@pytest.mark.parametrize("flags", ["--cflags --libs", "--libs --static --cflags"])
def test_config_links_a_program(output, tmp_path, flags):
    (tmp_path / "main.c").write_text(PROGRAM)
    words = output(f"config {flags}").split()
    subprocess.run(["cc", "main.c", *words, "-o", "main"], cwd=tmp_path, check=True)
    assert float(subprocess.check_output(tmp_path / "main")) == pytest.approx(olg.B0(-3, 1, 2).real, rel=1e-10)
    assert any(word.endswith(".a") for word in words) == ("--static" in flags)


def test_config_finds_the_fortran_module(output):
    assert "module oneloopgen" in Path(output("config --fortran-source").strip()).read_text()


def test_generate_hands_over_its_limits_and_shows_progress(monkeypatch, tmp_path, capsys):
    """The generator's own tests pay for a real run."""
    from oneloopgen import _generator

    calls = []

    def record(folder, progress, **limits):
        calls.append((folder, limits))
        if progress:
            progress("deriving")

    monkeypatch.setattr(_generator, "generate", record)
    assert main(["generate", str(tmp_path), "--rank", "8", "--power", "4"]) == 0
    assert main(["generate", str(tmp_path / "new"), "--quiet"]) == 0
    assert calls == [(tmp_path, {"max_rank": 8, "max_power": 4}), (tmp_path / "new", {})]
    assert capsys.readouterr().err == "deriving\n"


def test_generate_leaves_other_files_alone(complaint, tmp_path):
    own = tmp_path / "CMakeLists.txt"
    own.write_text("mine")
    assert "other files" in complaint(f"generate {tmp_path}")
    assert "not a folder" in complaint(f"generate {own}")
    assert own.read_text() == "mine"


def test_generate_spares_a_project_that_holds_a_copy_of_the_header(complaint, tmp_path):
    shutil.copytree(GENERATED / "include", tmp_path / "include")
    (tmp_path / "CMakeLists.txt").write_text("mine")
    assert "CMakeLists.txt" in complaint(f"generate {tmp_path} --rank 0 --quiet", status=1)
    assert (tmp_path / "CMakeLists.txt").read_text() == "mine"
    assert not (tmp_path / "src").exists()


@pytest.mark.parametrize("flag", ["--rank -1", "--rank 41", "--power 0", "--power 25"])
def test_generate_refuses_impossible_limits(complaint, tmp_path, flag):
    assert flag.split()[0][2:] in complaint(f"generate {tmp_path}/new {flag}")
    assert not any(tmp_path.iterdir())
