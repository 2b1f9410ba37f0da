"""Daemons that the caller names."""

import os
import signal
import subprocess
import sys
import time

import pytest
import ramify
from processes import eventually
from ramify._transport import channel

TOKEN = "a-token-for-the-tests"


@pytest.fixture(scope="module")
def guarded(tmp_path_factory):
    """A daemon with TLS, client certificates and a token, and the keywords that reach it."""
    folder = tmp_path_factory.mktemp("daemon")
    certificate, key, tokens = folder / "certificate.pem", folder / "key.pem", folder / "tokens"
    tokens.write_text(TOKEN)
    create = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1".split()
    subprocess.run([*create, "-keyout", key, "-out", certificate], check=True, capture_output=True)
    serve = [sys.executable, "-m", "ramify", "serve", "--until-stdin-closes", "--port=0", "--workers=0"]
    serve += [f"--data-dir={folder}", f"--tokens={tokens}", "--max-nodes=5"]
    serve += [f"--tls-cert={certificate}", f"--tls-key={key}", f"--client-ca={certificate}"]
    variables = {**os.environ, "RAMIFY_JAVA_OPTS": "-XX:TieredStopAtLevel=1"}
    with subprocess.Popen(serve, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, env=variables) as daemon:
        server = daemon.stdout.readline().split()[-1]
        yield {"server": server, "token": TOKEN, "tls_ca": certificate, "tls_cert": certificate, "tls_key": key}
        # The daemon would wait for the open connections.
        channel._channels.clear()


def test_solves_with_tls_and_a_token(town, guarded, monkeypatch):
    assert ramify.solve(town, k=2, **guarded).objective == 5
    monkeypatch.setenv("RAMIFY_TOKEN", TOKEN)
    assert ramify.solve(town, k=2, **{**guarded, "token": None}).objective == 5


def test_sends_a_file_there_too(guarded, tmp_path):
    (tmp_path / "edges.csv").write_text("from,to,cost\n" + "".join(f"{n},{n + 1},1\n" for n in range(9)))
    with pytest.raises(ValueError, match="the number of nodes is 10; this daemon takes at most 5"):
        ramify.solve(tmp_path / "edges.csv", k=1, **guarded)


def test_explains_refusals(town, guarded):
    with pytest.raises(PermissionError, match="check token="):
        ramify.solve(town, k=2, **{**guarded, "token": "another-token-altogether"})
    with pytest.raises(ramify.DaemonError, match="with TLS it needs tls_ca="):
        ramify.solve(town, k=2, server=guarded["server"])
    with pytest.raises(ConnectionError, match="tls_cert= if it asks for one"):
        ramify.solve(town, k=2, server=guarded["server"], tls_ca=guarded["tls_ca"])


QUIET_DAEMON = """
import sys, threading, grpc
from concurrent.futures import ThreadPoolExecutor
from ramify import _messages as pb

def solve(request, context):
    yield pb.Event(job_id="1").SerializeToString()
    yield pb.Event(job_id="1", started={}).SerializeToString()
    threading.Event().wait()

calls = {"Solve": grpc.unary_stream_rpc_method_handler(solve)}
service = grpc.method_handlers_generic_handler("ramify.v1.RamifyService", calls)
server = grpc.server(ThreadPoolExecutor(), [service], options=[("grpc.http2.max_ping_strikes", 0)])
server.add_insecure_port(sys.argv[1])
server.start()
print(flush=True)
sys.stdin.read()
"""


def test_notices_a_freeze_after_a_long_silence(town, tmp_path_factory, monkeypatch):
    """By default gRPC gives up its pings after two. This stand-in takes them faster than a daemon would."""
    monkeypatch.setattr(channel, "PING_MILLIS", 100)
    monkeypatch.setattr(channel, "PING_TIMEOUT_MILLIS", 2000)
    server = f"unix:{tmp_path_factory.mktemp('s')}/s"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", QUIET_DAEMON, server], **pipes) as daemon:
        try:
            daemon.stdout.readline()
            job = ramify.stream(town, k=1, server=server)
            assert next(job).kind == "started"
            time.sleep(3)
            os.kill(daemon.pid, signal.SIGSTOP)
            eventually(lambda: not job._job.can_wait())
            with pytest.raises(ramify.DaemonError, match="stopped answering"):
                job.wait()
        finally:
            daemon.kill()
