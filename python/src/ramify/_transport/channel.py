"""Calls by gRPC, on one channel for each daemon."""

import ctypes
import os
import re
import threading
import urllib.parse
import weakref
from collections.abc import Iterator
from typing import Any

import grpc

from .address import Address
from .call import CallFailed

PING_MILLIS = 10_000
PING_TIMEOUT_MILLIS = 20_000
_MOST_CHANNELS = 16

_channels: dict[Address, Any] = {}
_calls: "weakref.WeakSet[DirectCall]" = weakref.WeakSet()
_lock = threading.Lock()


class DirectCall:
    def __init__(self, address: Address, method: str, request: bytes) -> None:
        self._address = address
        with _lock:
            self._channel = _channels[address] = _channels.pop(address, None) or _open(address)
            if len(_channels) > _MOST_CHANNELS:
                del _channels[next(iter(_channels))]
            _calls.add(self)
        metadata = [("authorization", f"Bearer {address.token}")] if address.token else []
        # On the wire, a single answer is a stream of one.
        self._answers = self._channel.unary_stream(f"/ramify.v1.RamifyService/{method}")(request, metadata=metadata)

    def __iter__(self) -> Iterator[bytes]:
        try:
            yield from self._answers
        except grpc.RpcError as error:
            if error.code() == grpc.StatusCode.UNAVAILABLE:
                # A channel that has failed waits longer and longer before it connects again; a new one does not.
                with _lock:
                    _channels.pop(self._address, None)
            busy = any(key == "grpc-retry-pushback-ms" for key, _ in error.trailing_metadata() or ())
            raise CallFailed(error.code().name, error.details() or "", busy) from None

    def cancel(self) -> None:
        self._answers.cancel()


def _open(address: Address) -> Any:
    options: list[tuple[str, int | str]] = [
        ("grpc.max_receive_message_length", -1),
        ("grpc.use_local_subchannel_pool", 1),
        ("grpc.enable_retries", 0),
        # The reading thread polls for itself, which saves a hand-over for each event.
        ("SingleThreadedUnaryStream", 1),
        ("grpc.keepalive_time_ms", PING_MILLIS),
        ("grpc.keepalive_timeout_ms", PING_TIMEOUT_MILLIS),
        # Newer releases take the time for a ping's answer from this option.
        ("grpc.http2.ping_timeout_ms", PING_TIMEOUT_MILLIS),
        # By default, pings stop after two on a stream that only receives.
        ("grpc.http2.max_pings_without_data", 0),
    ]
    target = address.target
    if target.startswith("unix:/"):
        target = "unix:" + urllib.parse.quote(target.removeprefix("unix:"))
        options.append(("grpc.default_authority", "localhost"))
    if re.match(r"unix:/|localhost:|127(\.\d+){3}:|\[::1]", target):
        options.append(("grpc.enable_http_proxy", 0))
    if not address.tls:
        return grpc.insecure_channel(target, options)
    credentials = grpc.ssl_channel_credentials(address.authority, address.key, address.certificate)
    return grpc.secure_channel(target, credentials, options)


def _abandon() -> None:
    """Keeps a forked process from ever freeing its parent's channels and calls, which would end them for the parent."""
    ctypes.pythonapi.Py_IncRef(ctypes.py_object([*_channels.values(), *_calls]))


os.register_at_fork(after_in_child=_abandon)
