"""What can go wrong apart from bad input, which is a ValueError or a TypeError."""

from ._result import Result


class SolverError(RuntimeError):
    """The solver could not run, or could not go on."""

    best: Result | None = None
    """Where the job stood at the failure, if it had a solution by then."""


class JavaError(SolverError):
    """There is no Java, or it is too old."""


class DaemonError(ConnectionError, SolverError):
    """The daemon cannot be reached, has died, or has stopped answering."""


class BusyError(SolverError):
    """The daemon has no room for the job now; a later try may succeed."""
