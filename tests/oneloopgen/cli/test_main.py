"""The command as a process, and what it says about mistakes."""

import subprocess
import sys
from pathlib import Path

import pytest

import oneloopgen as olg
from oneloopgen._cli import main
from oneloopgen._cli.request import FUNCTIONS

ROOT = Path(__file__).resolve().parents[3]


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("", "no command"),
        ("Z 1 2 3", "no command 'Z'"),
        ("D0 1 2 3", "takes 10 arguments (p1 p2 p3 p4 p12 p23 m1 m2 m3 m4)"),
        ("D0 1 2 3 4 5 6 1 1 1 1 --eps 1", "results end at eps^0"),
        ("D 1 2 3 4 5 6 1 1 1 1 --rank 25", "rank must be from 0 to 24"),
        ("C 1 2 3", "takes 6 arguments"),
        ("A 1 --ran 2", "--ran"),
        ("A 1 --rank two", "--rank"),
        ("A 1 --rank -1", "rank must be from 0 to 40"),
        ("A 1 --rank 41", "rank must be from 0 to 40"),
        ("A0 1 --rank 2", "--rank"),
        ("A 1 --powers 25", "from 1 to 24"),
        ("A 1 --powers 1,x", "--powers"),
        ("B 1 2 3 --powers 1", "2 propagators"),
        ("B 1 2 3 --only 12", "no coefficient '12'"),
        ("B 1 2 3 --rank 1 --only 00", "no coefficient '00'"),
        ("A 1 --norm msbar", "norm must be one of"),
        ("A 1 --rtol tiny", "--rtol"),
        ("A 1 --rtol 0", "rtol must be"),
        ("A 1 --digits 0", "digits must be"),
        ("A 1 --eps 2", "--eps"),
        ("A 1 --mu2 -1", "mu2 must be real and positive"),
        ("A 1 --mu2 0:1", "mu2 must be real and positive"),
        ("A 2+0.1i", "Im m <= 0"),
        ("B 0:1 1 2+0.1i", "Im m2 <= 0"),
        ("B 1-2i 1 2", "must be real"),
        ("A nan", "cannot read"),
        ("A 1e400", "does not fit a double"),
        ("A 1e-400", "does not fit a double"),
        ("B 0:1 0:1 2", "only one argument"),
        ("B 0:1 m 2", "not names"),
        ("A 1:2 --digits 20", "--digits"),
        ("A 1 --plot a.png", "needs a range"),
        ("A 1:2 --plot a.txt", "must end in"),
        ("A 1:2 --plot no/such/folder/a.png", "no folder"),
        ("A 1 --format latex", "needs a name"),
        ("A 1 --expand", "needs a name"),
        ("A m --format csv", "text or latex"),
        ("A m --digits 20", "needs numbers"),
        ("A 1/(m-m)", "divides by zero"),
        ("B s 1+i m", "Im m1 <= 0"),
        ("config", "at least one"),
        ("config --cflags --static", "--libs"),
        ("generate", "folder"),
    ],
)
def test_a_mistake_gets_one_line(complaint, line, reason):
    assert reason in complaint(line)


def test_an_argument_is_never_run(complaint, tmp_path):
    assert "cannot read" in complaint(f"""A "open('{tmp_path}/made', 'w')" """)
    assert not any(tmp_path.iterdir())


def test_help_and_version(output, capsys):
    assert output("--version") == f"oneloopgen {olg.__version__}\n"
    assert set(FUNCTIONS) <= set(output("--help").replace(",", " ").split())
    with pytest.raises(SystemExit, match="0"):
        main(["C", "-h"])
    assert "p1 p2 p12 m1 m2 m3" in capsys.readouterr().out


def test_numbers_need_no_sympy():
    script = "import sys; from oneloopgen._cli import main; sys.exit(main(['A', '2^2']) or 'sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True).returncode == 0


def test_a_closed_pipe_ends_the_process_quietly():
    command = [sys.executable, "-m", "oneloopgen", "A", "1:2:9999"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        assert "coefficient" in process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == ("", 1)
