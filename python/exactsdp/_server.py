"""The one `exactsdp serve` of this process."""

from __future__ import annotations

import atexit
import collections
import contextlib
import json
import os
import queue
import subprocess
import sys
import threading
from collections.abc import Mapping
from typing import IO, Any

from ._errors import Error, InputError, JavaError, LimitError
from ._java import NEEDS_JAVA, solver_command

Json = dict[str, Any]

_FAILURES = {2: InputError, 3: LimitError}


class _Process:
    """One run of `serve`."""

    def __init__(self) -> None:
        command = [*solver_command(), "serve", f"--end-with={os.getpid()}"]
        pipe = subprocess.PIPE
        try:
            # In a session of its own, a Ctrl-C that is meant for other work does not reach it.
            self.popen = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True)
        except OSError as failure:
            raise JavaError(f"exactsdp cannot run {command[0]}: {failure.strerror}") from None
        self.has_answered = False
        self.verbose = False
        self._replies: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._complaints: collections.deque[str] = collections.deque(maxlen=4)
        self._readers = [
            threading.Thread(target=self._read_replies, args=[self.popen.stdout], daemon=True),
            threading.Thread(target=self._read_messages, args=[self.popen.stderr], daemon=True),
        ]
        for reader in self._readers:
            reader.start()

    def _read_replies(self, stream: IO[bytes]) -> None:
        with stream:
            for line in stream:
                if line.startswith(b'{"id":') and line.endswith(b"\n"):
                    self._replies.put(line)
                else:
                    self._complaints.append(line[:200].decode(errors="replace").strip())
        self._replies.put(b"")

    def _read_messages(self, stream: IO[bytes]) -> None:
        with stream:
            for raw in stream:
                line = raw.decode(errors="replace").strip()
                if line.startswith("WARNING: Using incubator modules"):
                    continue
                self._complaints.append(line)
                if self.verbose:
                    print(line, file=sys.stderr, flush=True)

    def exchange(self, line: bytes) -> bytes:
        """Returns the reply, or nothing if the process has died."""
        assert self.popen.stdin is not None
        with contextlib.suppress(OSError):
            self.popen.stdin.write(line)
            self.popen.stdin.flush()
        while True:
            # Windows delivers Ctrl-C only between waits.
            with contextlib.suppress(queue.Empty):
                return self._replies.get(timeout=0.2)

    def kill(self) -> None:
        assert self.popen.stdin is not None
        self.popen.kill()
        self.popen.wait()
        with contextlib.suppress(OSError):
            self.popen.stdin.close()

    def cause_of_death(self) -> JavaError:
        for reader in self._readers:
            reader.join(timeout=2)
        said = "; ".join(filter(None, self._complaints))
        if self.popen.returncode < 0:
            return JavaError(
                f"the solver was killed by signal {-self.popen.returncode}; if the system ran out of memory, limit"
                " the heap, as in EXACTSDP_JAVA_OPTS=-Xmx4g"
            )
        return JavaError(f"the solver ended with status {self.popen.returncode} ({NEEDS_JAVA}): {said}")


class Server:
    """Starts the process when it is needed, and again after it has died. Threads take turns."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self.process: _Process | None = None

    def ask(self, request: Mapping[str, object]) -> Json:
        """Returns the reply to a request, whatever its exit status."""
        line = json.dumps(request, separators=(",", ":"), default=_refuse).encode() + b"\n"
        with self._lock:
            while True:
                process = self.process = self.process or _Process()
                process.verbose = bool(request.get("progress"))
                try:
                    answer = process.exchange(line)
                except BaseException:
                    # After Ctrl-C the solve must not go on, nor its reply be taken for the next one's.
                    self.stop()
                    raise
                if answer:
                    break
                self.stop()
                if not process.has_answered:
                    raise process.cause_of_death()
            process.has_answered = True
            reply: Json = json.loads(answer)
            if reply.get("abandoned"):
                self.stop()
            return reply

    def stop(self) -> None:
        process, self.process = self.process, None
        if process is not None:
            process.kill()

    def _after_fork(self) -> None:
        """The pipes and the process are the parent's."""
        self._lock = threading.Lock()
        self.process = None


def _refuse(item: object) -> None:
    raise InputError(f"a program in JSON cannot hold a {type(item).__name__}; write a number as a string, like '1/3'")


def failure(reply: Json) -> Error:
    """Returns the exception for a reply whose exit status is not 0."""
    return _FAILURES.get(reply["exit"], Error)(reply.get("message") or reply.get("output", "").strip())


SERVER = Server()
atexit.register(SERVER.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=SERVER._after_fork)
