"""The daemon that this process starts for itself, on a socket in a folder that no other user can enter."""

import atexit
import os
import shutil
import socket
import subprocess
import tempfile
import threading
from collections import deque

from .._errors import SolverError
from .._launcher import Child, bash, check_java, command, environment
from .address import Address

PROBE_SECONDS = 5.0
_LONGEST_FOLDER = 70
"""A socket's whole path may have about 100 bytes."""

_JAVA_OPTIONS = "-XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=0.1"
"""Compile early, and as `ramify solve` does without the optimising compiler, which would take a core from the first
few hundred jobs."""

_SCRIPT = 'trap "" PIPE; folder=$1; shift; "$@"; command -p rm -rf -- "$folder"'
"""Removes the folder after the daemon, also when this process has been killed."""


class _Daemon:
    """By default it solves in its own process, since each job that runs beside another would need a new worker."""

    def __init__(self, workers: int = 0) -> None:
        short = len(os.fsencode(tempfile.gettempdir())) <= _LONGEST_FOLDER
        serve = command(["serve", "--until-stdin-closes", f"--workers={workers}"])
        self._folder = tempfile.mkdtemp(prefix="ramify-", dir=None if short else "/tmp")
        self._socket = os.path.join(self._folder, "socket")
        self.address = Address(f"unix:{self._socket}")
        serve += [f"--socket={self._socket}", f"--data-dir={self._folder}"]
        variables = environment()
        variables["RAMIFY_JAVA_OPTS"] = f"{_JAVA_OPTIONS} {variables.get('RAMIFY_JAVA_OPTS', '')}"
        self._child = Child([bash(), "-c", _SCRIPT, "ramify", self._folder, *serve], variables, subprocess.STDOUT)
        try:
            self._await_start()
        except BaseException:
            self.end()
            raise

    def _await_start(self) -> None:
        """Nobody reads the log after the start, so its pipe is closed, and the daemon's lines go nowhere."""
        said: deque[bytes] = deque(maxlen=5)
        with self._child.output as output:
            for line in output:
                if line.startswith(b"listening on "):
                    return
                said.append(line)
        check_java()
        raise SolverError(f"the solver did not start: {b''.join(said).decode(errors='replace').strip()}")

    def has_ended(self) -> bool:
        return self._child.has_ended() or not os.path.exists(self._socket)

    def answers(self) -> bool:
        """A daemon that runs greets each connection with its HTTP/2 settings."""
        with socket.socket(socket.AF_UNIX) as probe:
            probe.settimeout(PROBE_SECONDS)
            try:
                probe.connect(self._socket)
                return bool(probe.recv(1))
            except OSError:
                return False

    def end(self) -> None:
        """It holds nothing worth saving. A forked process leaves its parent's daemon alone."""
        if self._child.is_ours():
            self._child.close()
            shutil.rmtree(self._folder, ignore_errors=True)


_daemon: _Daemon | None = None
_lock = threading.Lock()


def address() -> Address:
    """Returns where the daemon is, and starts one if none runs. A forked process shares its parent's."""
    global _daemon
    with _lock:
        if _daemon is not None and _daemon.has_ended():
            _end()
        if _daemon is None:
            _daemon = _Daemon()
        return _daemon.address


def end_if_silent(failed: Address) -> None:
    """After a broken call, gives up a daemon that has died or is frozen, so that the next call gets a new one."""
    with _lock:
        if _daemon is not None and _daemon.address == failed and not _daemon.answers():
            _end()


@atexit.register
def _end() -> None:
    global _daemon
    daemon, _daemon = _daemon, None
    if daemon is not None:
        daemon.end()


def _after_fork() -> None:
    global _lock
    _lock = threading.Lock()


os.register_at_fork(after_in_child=_after_fork)
