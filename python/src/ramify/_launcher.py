"""Starts the solver inside this package by its own launch script, as a process that ends with this one.

Each such process reads a pipe whose other end only this process holds. The system closes that end however this process
dies, and the reader takes that as its order to stop.
"""

import os
import re
import shutil
import signal
import subprocess
import threading
import weakref
from collections.abc import Mapping
from pathlib import Path
from typing import IO

from ._errors import JavaError

_HOME = Path(__file__).parent / "solver"
_OLDEST_JAVA = 17
_ADVICE = f"Ramify needs Java {_OLDEST_JAVA} or later: install it, and put it on the PATH or set JAVA_HOME"

_pipes: weakref.WeakSet[IO[bytes]] = weakref.WeakSet()
_spawning = threading.RLock()


def bash() -> str:
    return shutil.which("bash") or "/bin/bash"


def environment() -> dict[str, str]:
    return {**os.environ, "RAMIFY_HOME": str(_HOME)}


def command(arguments: list[str]) -> list[str]:
    """Returns the words that run `ramify` with some arguments, in the `environment`."""
    _java()
    return [bash(), str(_HOME / "bin/ramify"), *arguments]


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which(os.path.join(home, "bin", "java") if home else "java")
    if java is None:
        raise JavaError(f"{f'JAVA_HOME is {home}, which has no bin/java' if home else 'no Java was found'}; {_ADVICE}")
    return java


def check_java() -> None:
    """Raises if Java is too old. This takes a process, so it is asked only after a failure."""
    java = _java()
    answer = subprocess.run([java, "-version"], capture_output=True, text=True, errors="replace", check=False)
    version = re.search(r'version "(?:1\.)?(\d+)', answer.stderr + answer.stdout)
    if version is None:
        raise JavaError(f"{java} does not run ({answer.stderr.strip()[:200]}); {_ADVICE}")
    if int(version[1]) < _OLDEST_JAVA:
        raise JavaError(f"{java} is Java {version[1]}; {_ADVICE}")


class Child:
    """A process in a session of its own, where the Ctrl-C of a terminal or a notebook does not reach it."""

    def __init__(self, words: list[str], variables: Mapping[str, str], errors: int | IO[bytes] | None) -> None:
        self._owner = os.getpid()
        with _spawning:
            self._process = subprocess.Popen(
                words,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=errors,
                env=variables,
                start_new_session=True,
            )
            assert self._process.stdin and self._process.stdout
            self.input, self.output = self._process.stdin, self._process.stdout
            _pipes.update((self.input, self.output))

    def is_ours(self) -> bool:
        """Tells whether this process started it, and has not merely inherited the object by a fork."""
        return self._owner == os.getpid()

    def has_ended(self) -> bool:
        return self.is_ours() and self._process.poll() is not None

    def kill(self) -> None:
        """Ends the process and all that it has started, also if they are frozen."""
        if self.is_ours() and self._process.returncode is None:
            try:
                os.killpg(self._process.pid, signal.SIGKILL)
            except (ProcessLookupError, PermissionError):
                pass
            self._process.wait()

    def close(self) -> None:
        """Kills it and closes the pipes, which no other thread may be using."""
        self.kill()
        self.output.close()
        try:
            self.input.close()
        except BrokenPipeError:
            pass


def _drop_pipes() -> None:
    """Keeps a forked process from holding its parent's pipes open. Their numbers stay taken, as objects own them."""
    nothing = os.open(os.devnull, os.O_RDWR)
    for pipe in _pipes:
        if not pipe.closed:
            os.dup2(nothing, pipe.fileno(), inheritable=False)
    os.close(nothing)
    _spawning.release()


os.register_at_fork(before=_spawning.acquire, after_in_parent=_spawning.release, after_in_child=_drop_pipes)
