"""A job as its caller sees it."""

import contextlib
import os
import sys
import warnings
import weakref
from collections.abc import Iterator

from ._daemon_job import DaemonJob
from ._errors import SolverError
from ._files.file_job import FileJob
from ._job import Job
from ._request import Request
from ._result import Result

_MOST_WARNINGS = 5


class Stream:
    """The events of a running job, from `ramify.stream`. The job ends when a loop over them or a `with` is left."""

    def __init__(self, request: Request) -> None:
        self._job: Job = FileJob(request) if isinstance(request.graph, (str, os.PathLike)) else DaemonJob(request)
        self._exhausted = self._delivered = False
        weakref.finalize(self, self._job.cancel)
        self._job.start()

    def __next__(self) -> Result:
        if self._exhausted:
            raise StopIteration
        try:
            event = self._job.next_event()
        except KeyboardInterrupt:
            self._exhausted = True
            return self._keep_best()
        if event is not None:
            return event
        self._exhausted = True
        return self._result()

    def __iter__(self) -> Iterator[Result]:
        with self:
            while not self._exhausted:
                yield next(self)

    def __enter__(self) -> "Stream":
        return self

    def __exit__(self, *exception: object) -> None:
        if self._job.can_wait() and not sys.is_finalizing():
            # Whoever leaves has no use for a failure, and stop() would raise it again.
            with contextlib.suppress(SolverError, ValueError, OSError):
                self.stop()

    def wait(self) -> Result:
        """Waits for the job's end, and returns its result. Ctrl-C returns the best network so far."""
        try:
            return self._result()
        except KeyboardInterrupt:
            return self._keep_best()

    def stop(self) -> Result:
        """Ends the job if it still runs, and returns its result. Any thread may call this, at any time."""
        if self._job.can_wait():
            self._job.interrupt()
        try:
            return self._result()
        except KeyboardInterrupt:
            self._job.cancel()
            raise

    def _keep_best(self) -> Result:
        result = self.stop()
        if result.status == "UNKNOWN":
            raise KeyboardInterrupt
        return result

    def _result(self) -> Result:
        result = self._job.result()
        if not self._delivered:
            self._delivered = True
            # The network takes its attributes now, before the caller edits the graph for the next solve.
            _ = result.network
            for warning in result.warnings[:_MOST_WARNINGS]:
                warnings.warn(warning, RuntimeWarning, stacklevel=_callers_level())
        return result


def _callers_level() -> int:
    """Returns the level of the first frame outside this package, as the function that calls this one counts."""
    frame, level = sys._getframe(1), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    return level
