"""A running job. Its own thread follows it, so Ctrl-C, which strikes the main thread anywhere, can lose nothing."""

import contextlib
import dataclasses
import os
import queue
import threading
from abc import ABC, abstractmethod

from ._errors import SolverError
from ._result import Result

_BACKLOG = 32
_WAKE_SECONDS = 0.2
"""A wait without an end would not see an interrupt that another thread simulates, as some notebooks do."""


class Job(ABC):
    def __init__(self, first: Result) -> None:
        self.latest = first
        self._events: queue.SimpleQueue[Result | None] = queue.SimpleQueue()
        self._failure: Exception | None = None
        self._over = threading.Event()
        self._owner = os.getpid()
        self._thread = threading.Thread(target=self._run, name="ramify-job", daemon=True)

    @abstractmethod
    def _follow(self) -> Result | None:
        """Publishes the events, and returns the result, or None if the job was stopped before it could give one."""

    @abstractmethod
    def interrupt(self) -> None:
        """Asks for the result now, and does not wait for it."""

    @abstractmethod
    def _cancel(self) -> None:
        """Ends the job with no regard for its result."""

    def start(self) -> None:
        self._thread.start()

    def cancel(self) -> None:
        if self.can_wait():
            self._cancel()

    def can_wait(self) -> bool:
        """Tells whether the job still runs, and in a thread that the caller can wait for."""
        return not self._over.is_set() and self._owner == os.getpid() and threading.current_thread() is not self._thread

    def _run(self) -> None:
        try:
            self.latest = self._follow() or dataclasses.replace(self.latest, kind="result", stop_reason="INTERRUPTED")
        except Exception as failure:
            if isinstance(failure, SolverError) and self.latest.status in ("FEASIBLE", "OPTIMAL"):
                failure.best = self.latest
            self._failure = failure
        finally:
            self._over.set()
            self._events.put(None)

    def _publish(self, event: Result) -> None:
        """Each event holds all that is known, so a reader that falls behind can do without the oldest."""
        self.latest = event
        self._events.put(event)
        if self._events.qsize() > _BACKLOG:
            with contextlib.suppress(queue.Empty):
                self._events.get_nowait()

    def next_event(self) -> Result | None:
        """Waits for the next event before the result, and returns None once there are no more."""
        self._check_owner()
        while not (self._over.is_set() and self._events.empty()):
            with contextlib.suppress(queue.Empty):
                return self._events.get(timeout=_WAKE_SECONDS)
        return None

    def result(self) -> Result:
        """Waits for the end, and returns the result or raises the failure."""
        self._check_owner()
        while not self._over.wait(_WAKE_SECONDS):
            pass
        if self._failure is not None:
            raise self._failure
        return self.latest

    def _check_owner(self) -> None:
        if self._owner != os.getpid():
            raise SolverError("this job belongs to the process from which this one was forked; start a new one")
