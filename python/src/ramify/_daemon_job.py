"""A job on a graph in memory, which a daemon solves."""

import threading

from . import _messages as pb
from ._errors import BusyError, DaemonError, SolverError
from ._inputs.events import advance
from ._inputs.statement import Statement
from ._job import Job
from ._request import Request
from ._result import Result
from ._transport import private
from ._transport.address import address_of
from ._transport.call import Call, CallFailed, call
from ._wording import in_keywords


class DaemonJob(Job):
    def __init__(self, request: Request) -> None:
        self._statement = statement = Statement(request)
        self._request = statement.message(request).SerializeToString()
        server = address_of(request)
        self._private = server is None
        self._address = server or private.address()
        self._lock = threading.RLock()
        self._call: Call | None = None
        self._id = ""
        self._interrupted = self._cancelled = False
        super().__init__(Result(problem=statement.problem, notes=statement.graph.notes, warnings=statement.warnings))

    def _follow(self) -> Result | None:
        """A call that breaks before its first event is made once more, since it may have met a stale connection."""
        may_retry = True
        while True:
            try:
                return self._solve()
            except CallFailed as failure:
                if self._cancelled:
                    return None
                if failure.code == "UNAVAILABLE" and self._private:
                    private.end_if_silent(self._address)
                if failure.code != "UNAVAILABLE" or self._id or not may_retry:
                    raise self._explain(failure) from None
            may_retry = False
            if self._private:
                self._address = private.address()

    def _solve(self) -> Result | None:
        with self._lock:
            if self._cancelled:
                return None
            self._call = call(self._address, "Solve", self._request)
        result = None
        for answer in self._call:
            message = pb.Event.FromString(answer)
            with self._lock:
                self._id = message.job_id
            event = advance(self.latest, message, self._statement)
            if event is not None and event.kind == "result":
                result = event
            elif event is not None:
                self._publish(event)
        if result is None:
            raise CallFailed("UNAVAILABLE", "the stream ended without a result")
        return result

    def interrupt(self) -> None:
        with self._lock:
            if not self._id:
                # The job has found nothing yet, so nothing is lost.
                self._cancel()
            elif not self._interrupted:
                threading.Thread(target=self._send_interrupt, name="ramify-interrupt", daemon=True).start()
            self._interrupted = True

    def _send_interrupt(self) -> None:
        """The result comes on the job's own stream."""
        try:
            list(call(self._address, "Interrupt", pb.InterruptRequest(job_id=self._id).SerializeToString()))
        except CallFailed:
            self._cancel()

    def _cancel(self) -> None:
        with self._lock:
            self._cancelled = True
            if self._call is not None:
                self._call.cancel()

    def _explain(self, failure: CallFailed) -> Exception:
        message = self._statement.graph.translate(in_keywords(failure.details))
        if failure.code == "INVALID_ARGUMENT":
            return ValueError(message)
        if failure.code in ("UNAUTHENTICATED", "PERMISSION_DENIED"):
            return PermissionError(message)
        if failure.code != "UNAVAILABLE":
            return BusyError(message) if failure.busy else SolverError(message)
        if self._private:
            return DaemonError(f"the solver has died or stopped answering ({message}); the next call starts a new one")
        if self._id:
            return DaemonError(f"the daemon at {self._address.target} has died or stopped answering ({message})")
        tls = "check tls_ca=, and tls_cert= if it asks for one" if self._address.tls else "with TLS it needs tls_ca="
        return DaemonError(f"no daemon answers at {self._address.target} ({message}); check server=; {tls}")
