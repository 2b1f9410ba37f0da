"""The two entry points, which both take the fields of a Request as their parameters."""

import difflib
import inspect
from collections.abc import Callable
from typing import ParamSpec, TypeVar

from ._request import Request
from ._result import Result
from ._stream import Stream

P = ParamSpec("P")
R = TypeVar("R")

_OTHER_NAMES = {"cost": "weight", "stats": "statistics", "relative_gap": "gap", "timeout": "time_limit"}


def _taking(make: Callable[P, Request]) -> Callable[[Callable[[Request], R]], Callable[P, R]]:
    """Gives a function of a request the parameters of the request itself, for type checkers and for help()."""
    signature = inspect.signature(make)

    def decorate(function: Callable[[Request], R]) -> Callable[P, R]:
        def call(*args: P.args, **kwargs: P.kwargs) -> R:
            if len(args) + ("graph" in kwargs) != 1:
                raise TypeError(
                    f"{function.__name__}() takes one graph, and all else by keyword, as in terminals=[...]"
                )
            for name in kwargs.keys() - signature.parameters.keys():
                close = _OTHER_NAMES.get(name) or "".join(difflib.get_close_matches(name, signature.parameters, 1))
                advice = f"did you mean {close}=?" if close else "help(ramify.solve) lists them"
                raise TypeError(f"{function.__name__}() has no keyword {name}=; {advice}")
            return function(make(*args, **kwargs))

        call.__name__ = call.__qualname__ = function.__name__
        call.__doc__ = f"{inspect.getdoc(function)}\n\n{inspect.getdoc(make)}"
        call.__dict__["__signature__"] = signature.replace(return_annotation=function.__annotations__["return"])
        return call

    return decorate


@_taking(Request)
def solve(request: Request) -> Result:
    """Finds the best network, and proves it so unless a limit comes first.

    Ctrl-C returns the best network so far, with the stop reason "INTERRUPTED". While there is none, it raises
    KeyboardInterrupt as usual.
    """
    return Stream(request).wait()


@_taking(Request)
def stream(request: Request) -> Stream:
    """Starts a job, and yields where it stands after each better solution and bound. The last event is the result.

    Leaving the loop ends the job. Ctrl-C while the loop waits makes the best network so far the last event.
    """
    return Stream(request)
