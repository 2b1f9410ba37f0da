"""Where a daemon is, and how to prove who is calling."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path

from .._request import Request
from .._values import show, truth


@dataclass(frozen=True)
class Address:
    """The target is HOST:PORT or unix:PATH. The files for TLS are held as their PEM texts."""

    target: str
    token: str | None = field(default=None, repr=False)
    tls: bool = False
    authority: bytes | None = None
    certificate: bytes | None = None
    key: bytes | None = field(default=None, repr=False)


def address_of(request: Request) -> Address | None:
    """Returns the daemon that the caller names, if any."""
    server = request.server
    if server is None:
        request.refuse(["token", "tls", "tls_ca", "tls_cert", "tls_key"], "is for a daemon; name it as server=")
        return None
    port = re.fullmatch(r"(?:\[[0-9a-fA-F:.]+]|[\w.-]+):(\d{1,5})|unix:.+", server) if isinstance(server, str) else None
    if port is None or int(port[1] or 0) > 65_535:
        raise ValueError(f"server= is {show(server)}; use 'HOST:PORT', such as 'localhost:7411', or 'unix:PATH'")
    if port[1] is None:
        server = "unix:" + os.path.abspath(server.removeprefix("unix:"))
    token = (os.environ.get("RAMIFY_TOKEN", "") if request.token is None else str(request.token)).strip()
    if not re.fullmatch(r"[!-~]*", token):
        raise ValueError("token= must be one word of printable ASCII characters")
    if (request.tls_cert is None) != (request.tls_key is None):
        raise ValueError("tls_cert= and tls_key= go together; give both")
    files = [_pem(request, keyword) for keyword in ("tls_ca", "tls_cert", "tls_key")]
    return Address(server, token or None, truth("tls", request.tls) or any(files), *files)


def _pem(request: Request, keyword: str) -> bytes | None:
    path = getattr(request, keyword)
    if path is None:
        return None
    text = Path(path).expanduser().read_bytes()
    if b"-----BEGIN " not in text:
        raise ValueError(f"{keyword}= is {show(os.fspath(path))}, which is no PEM file")
    return text
