"""The life of the solver's process."""

import concurrent.futures
import os
import signal
import subprocess
import sys
import threading

import numpy as np
import pytest

import exactsdp
from exactsdp._server import SERVER

# A dense program of 12 rows: bounds come at once, and the exact value is out of reach.
ENDLESS = "symmetric X(12); minimize <C + C', X>; X >= 0; diag(X) == 1"
COSTS = np.random.default_rng(1).integers(-99, 99, (12, 12)).tolist()


def answer(bound=2):
    return exactsdp.solve("minimize x; x >= a", a=bound).value.fraction()


def pid():
    assert answer() == 2
    return SERVER.process.popen.pid


def python(code, **environment):
    command = [sys.executable, "-c", code]
    return subprocess.run(command, env=os.environ | environment, capture_output=True, text=True, timeout=300)


def test_refusal_and_time_limit_leave_the_process_running():
    before = pid()
    with pytest.raises(exactsdp.InputError, match="line 2"):
        exactsdp.solve("minimize x\nx >= )")
    assert pid() == before
    with pytest.raises(exactsdp.LimitError, match="time limit") as limit:
        exactsdp.solve(ENDLESS, C=COSTS, time_limit=1)
    assert limit.value.result.status in ("finite", "optimal", "unknown")
    assert answer() == 2


def test_dead_process_is_started_again():
    before = pid()
    os.kill(before, signal.SIGKILL)
    assert pid() != before


def test_interrupt_ends_the_solve_and_the_next_answer_is_its_own():
    pid()
    process = SERVER.process.popen
    threading.Timer(0.5, signal.pthread_kill, [threading.main_thread().ident, signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        exactsdp.solve(ENDLESS, C=COSTS)
    assert process.poll() is not None
    assert answer(7) == 7


def test_threads_get_their_own_answers():
    with concurrent.futures.ThreadPoolExecutor(4) as pool:
        assert list(pool.map(answer, range(20))) == list(range(20))


def test_forked_child_leaves_the_parents_process_alone():
    code = """if True:
        import exactsdp, os, sys
        from exactsdp._server import SERVER
        exactsdp.solve("minimize x; x >= 1")
        own = SERVER.process
        if os.fork() == 0:
            sys.exit(int(exactsdp.solve("minimize x; x >= 5").value.fraction()))
        status = os.waitstatus_to_exitcode(os.wait()[1])
        print(status, exactsdp.solve("minimize x; x >= 6").value, SERVER.process is own)
    """
    assert python(code).stdout == "5 6 True\n"


def test_lack_of_memory_ends_the_request_alone():
    code = """if True:
        import exactsdp
        from exactsdp._server import SERVER
        exactsdp.solve("minimize x; x >= 1")
        own = SERVER.process
        for text in ["symmetric X(600); minimize trace(X); X >= eye(600)", "#" + "x" * 60_000_000]:
            try:
                exactsdp.solve(text, force=True)
            except exactsdp.LimitError as limit:
                print(str(limit)[:13])
        print(exactsdp.solve("minimize x; x >= 6").value, SERVER.process is own)
    """
    assert python(code, EXACTSDP_JAVA_OPTS="-Xms16m -Xmx24m").stdout == "out of memory\nout of memory\n6 True\n"


def test_launcher_that_fails_is_quoted(tmp_path):
    launcher = tmp_path / "exactsdp"
    launcher.write_text("#!/bin/sh\necho 'Unrecognized option' >&2\nexit 1\n")
    launcher.chmod(0o755)
    last = python("import exactsdp; exactsdp.solve('x >= 1')", EXACTSDP=str(launcher)).stderr.splitlines()[-1]
    assert last.endswith("status 1 (exactsdp needs Java 17 or later): Unrecognized option")
