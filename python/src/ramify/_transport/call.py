"""One call to a daemon, as bytes."""

import os
import sys
from collections.abc import Iterator
from typing import Protocol

from .address import Address

_grpc_is_inherited = False


class CallFailed(Exception):
    """A call ended with an error. The code is the name of gRPC's, and `busy` says that a later try may succeed."""

    def __init__(self, code: str, details: str, busy: bool = False) -> None:
        super().__init__(code, details, busy)
        self.code, self.details, self.busy = code, details, busy


class Call(Protocol):
    def __iter__(self) -> Iterator[bytes]:
        """Yields the answers, and may raise CallFailed."""

    def cancel(self) -> None:
        """Ends the call. Any thread may do that."""


def call(address: Address, method: str, request: bytes) -> Call:
    """gRPC may hang in a process that was forked from one that used it, so there a fresh process makes the call."""
    if _grpc_is_inherited:
        from .relay import RelayedCall

        return RelayedCall(address, method, request)
    from .channel import DirectCall

    return DirectCall(address, method, request)


def _after_fork() -> None:
    global _grpc_is_inherited
    _grpc_is_inherited = "grpc" in sys.modules


os.register_at_fork(after_in_child=_after_fork)
