"""The child process that runs the engine, and the exchange with it."""

import atexit
import json
import os
import subprocess
import tempfile
import threading
import time
from collections.abc import Callable

from typing import Any

from . import _java
from ._errors import EngineError, InputError

Json = dict[str, Any]
Callback = Callable[[Json], Json]

# A child killed just before a call can still look alive. If it is gone within this many
# seconds of the request, the request goes to a new one.
_DYING = 0.5
# A callback that takes this many seconds may be waiting for a call of its own to tslin.
_STUCK = 0.25


class _Died(Exception):
    """The child closed its pipes."""


class _Child:
    """One JVM. Its pipes are unbuffered, so that a fork has nothing to flush into them."""

    def __init__(self) -> None:
        command = _java.command()
        self.java = command[0]
        self.log = tempfile.TemporaryFile(buffering=0)
        self.pending = bytearray()
        try:
            self.process = subprocess.Popen(
                command, bufsize=0, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self.log)
        except OSError as error:
            self.log.close()
            raise EngineError(_java.unfit(self.java) or f"Java did not start: {error}") from None
        assert self.process.stdin and self.process.stdout
        self.input, self.output = self.process.stdin, self.process.stdout

    def send(self, message: Json) -> None:
        # A float's repr has as many digits, up to 17, as restore it exactly.
        rest = memoryview((json.dumps(message, allow_nan=False) + "\n").encode())
        try:
            while rest:
                rest = rest[os.write(self.input.fileno(), rest):]
        except (BrokenPipeError, ConnectionResetError):
            raise _Died from None

    def receive(self) -> Json:
        while True:
            searched = 0
            while (end := self.pending.find(b"\n", searched)) < 0:
                searched = len(self.pending)
                chunk = self.output.read(1 << 16)
                if not chunk:
                    raise _Died
                self.pending += chunk
            line = self.pending[:end + 1]
            del self.pending[:end + 1]
            if line.startswith(b"{"):
                message: Json = json.loads(line)
                return message
            self.log.write(line)  # The JVM prints its own warnings on standard output.

    def cause_of_death(self) -> str:
        self.process.kill()
        status = self.process.wait()
        self.log.seek(max(0, self.log.seek(0, os.SEEK_END) - 2000))
        said = self.log.read().decode(errors="replace").strip()
        return _java.unfit(self.java) or (
            f"The engine ended with status {status}; the next call starts another.\n{said}".strip())

    def close(self) -> None:
        for file in self.input, self.output, self.log:
            file.close()


class _Server:
    """A child that is started when needed and serves one call at a time."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.child: _Child | None = None
        self.called_back: float | None = None

    def stuck(self) -> bool:
        since = self.called_back
        return since is not None and time.monotonic() - since > _STUCK

    def ask(self, request: Json, callback: Callback) -> Json:
        """The caller holds the lock."""
        try:
            reply, failure = self._exchange(request, callback)
        except BaseException:
            self.stop()  # An unfinished exchange would answer the next request.
            raise
        if failure is not None:
            raise failure
        return reply

    def _exchange(self, request: Json, callback: Callback) -> tuple[Json, Exception | None]:
        if self.child is not None and self.child.process.poll() is not None:
            self.stop()
        may_retry = self.child is not None
        child = self.child = self.child or _Child()
        start, failure = time.monotonic(), None
        try:
            child.send(request)
            while "callback" in (reply := child.receive()):
                may_retry = False
                answer: Json = {"error": "the function raised an exception"}
                if failure is None:
                    self.called_back = time.monotonic()
                    try:
                        answer = callback(reply)
                    except Exception as error:
                        failure = error
                    finally:
                        self.called_back = None
                child.send(answer)
            return reply, failure
        except _Died:
            if not may_retry or time.monotonic() - start > _DYING:
                raise EngineError(child.cause_of_death()) from failure
        self.stop()
        return self._exchange(request, callback)

    def stop(self) -> None:
        child, self.child = self.child, None
        if child is not None:
            child.process.kill()
            child.process.wait()
            child.close()


_servers: dict[int, _Server] = {}


def _acquire() -> _Server:
    """Waits for a server. A statistic that calls tslin, from any thread, gets a further one."""
    while True:
        known = list(_servers.values())
        if all(server.stuck() for server in known):
            known.append(_servers.setdefault(len(known), _Server()))
        for server in known:
            if server.lock.acquire(blocking=False):
                return server
        if known[-1].lock.acquire(timeout=_STUCK / 5):
            return known[-1]


def ask(request: Json, callback: Callback) -> Json:
    """Sends a request and returns the reply, or raises its error."""
    server = _acquire()
    try:
        reply = server.ask(request, callback)
    finally:
        server.lock.release()
    if reply.get("error") is not None:
        raise (InputError if reply.get("status") == 2 else EngineError)(reply["error"])
    return reply


@atexit.register
def _stop_all() -> None:
    for server in list(_servers.values()):
        server.stop()


def _disown_all() -> None:
    for server in _servers.values():
        if server.child is not None:
            server.child.process.returncode = 0  # Popen then neither signals it nor waits for it.
            server.child.close()
    _servers.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown_all)
