"""Calls through a helper process, for a forked process in which gRPC cannot be trusted.

A helper reads one call at a time from its standard input, and writes each answer, and then None or the failure. It is
kept for the next call, and ends when its input closes.
"""

import os
import pickle
import sys
import threading
from collections.abc import Iterator

from .._launcher import Child
from .address import Address
from .call import CallFailed, call

_idle: list[Child] = []
os.register_at_fork(after_in_child=_idle.clear)


class RelayedCall:
    def __init__(self, address: Address, method: str, request: bytes) -> None:
        self._order = (address, method, request)
        self._lock = threading.Lock()
        self._over = self._cancelled = False
        try:
            self._helper = _idle.pop()
        except IndexError:
            script = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"
            self._helper = Child([sys.executable, "-c", script, *map(str, sys.path)], os.environ, None)

    def __iter__(self) -> Iterator[bytes]:
        helper = self._helper
        try:
            pickle.dump(self._order, helper.input)
            helper.input.flush()
            while isinstance(answer := pickle.load(helper.output), bytes):
                yield answer
        except (EOFError, OSError, pickle.UnpicklingError):
            helper.close()
            raise CallFailed("CANCELLED" if self._cancelled else "UNAVAILABLE", "the helper process ended") from None
        with self._lock:
            self._over = True
            if not self._cancelled:
                _idle.append(helper)
        if answer is not None:
            raise answer

    def cancel(self) -> None:
        with self._lock:
            if not self._over:
                self._cancelled = True
                self._helper.kill()


def serve() -> None:
    """The helper's main thread only reads, so it always notices that its parent is gone."""
    try:
        while True:
            threading.Thread(target=_answer, args=pickle.load(sys.stdin.buffer)).start()
    finally:
        os._exit(0)


def _answer(address: Address, method: str, request: bytes) -> None:
    def send(answer: object) -> None:
        pickle.dump(answer, sys.stdout.buffer)
        sys.stdout.buffer.flush()

    try:
        for answer in call(address, method, request):
            send(answer)
        send(None)
    except Exception as error:
        send(error)
