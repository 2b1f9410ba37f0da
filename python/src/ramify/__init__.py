"""An anytime solver for network design: Steiner trees, k-cardinality trees and survivable networks.

    result = ramify.solve(graph, terminals=["school", "farm"], root="exchange")

`solve` waits for the answer, and `stream` yields each better solution and bound on the way to it.
"""

import pkgutil

from ._api import solve, stream
from ._errors import BusyError, DaemonError, JavaError, SolverError
from ._result import Infeasibility, Result
from ._stream import Stream

__all__ = [
    "BusyError",
    "DaemonError",
    "Infeasibility",
    "JavaError",
    "Result",
    "SolverError",
    "Stream",
    "solve",
    "stream",
]

# Stubs that a user generates from the .proto are the package ramify.v1, which this one must not hide.
__path__ = pkgutil.extend_path(__path__, __name__)
