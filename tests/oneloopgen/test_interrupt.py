"""Ctrl-C stops a long call. Each of these would run for hours, and the child is killed if it is still there."""

import signal
import subprocess
import sys

import pytest

PATIENCE = 120
# A job in the background inherits that SIGINT is ignored, and Python then installs no handler. Each child starts so.
CHILD = """
import os, signal, threading, numpy as np, oneloopgen as olg
{setup}
signal.signal(signal.SIGINT, {handler})
threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
{work}
"""
SLOW = "np.linspace(1, 2, 10**5), 2, 30, 1, 2, 3, powers=(20, 20, 20)"


def child(work, setup="", handler="signal.default_int_handler"):
    program = CHILD.format(setup=setup, handler=handler, work=work)
    command = ["sh", "-c", 'trap "" INT; exec "$@"', "sh", sys.executable, "-c", program]
    return subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE)


@pytest.mark.parametrize("work", [f"olg.C({SLOW}, rank=2)", f"olg.C({SLOW}, threads=2)"])
def test_ctrl_c_stops_a_call_on_arrays(work):
    done = child(work)
    assert (done.returncode, done.stderr.splitlines()[-1]) == (-signal.SIGINT, "KeyboardInterrupt")


def test_a_handler_that_raises_nothing_leaves_the_result_whole():
    arguments = "np.linspace(1, 2, 100), 2, 30, 1, 2, 3, powers=(6, 6, 6)"
    work = f"while not seen: first = olg.C({arguments})['0']\n"
    work += f"print(np.array_equal(first, olg.C({arguments})['0']), len(seen))"
    done = child(work, setup="seen = []", handler="lambda *_: seen.append(1)")
    assert (done.stdout, done.stderr) == ("True 1\n", "")
