"""The daemon that a process starts for itself."""

import multiprocessing
import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import networkx as nx
import pytest
import ramify
from processes import eventually, private_processes, socket_of, words
from ramify._transport import channel, private


def path(length):
    return ramify.solve(nx.path_graph(length + 1), terminals=[0, length])


def test_only_its_user_can_reach_it():
    path(1)
    daemon, _ = private_processes()
    assert socket_of(daemon).parent.stat().st_mode & 0o777 == 0o700
    held = {os.readlink(file) for file in Path(f"/proc/{daemon}/fd").iterdir() if file.exists()}
    for table in Path("/proc/net").glob("tcp*"):
        assert not held & {f"socket:[{row.split()[9]}]" for row in table.read_text().splitlines()[1:]}


def test_forked_processes_share_it(town):
    path(1)
    daemon, _ = private_processes()
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert [result.network.size() for result in pool.map(path, range(1, 7))] == [1, 2, 3, 4, 5, 6]
        with pytest.raises(ValueError, match="cannot have 9 edges"):
            pool.apply(ramify.solve, [town], {"k": 9})
        assert pool.apply(private.address) == private.address()
    assert path(2).objective == 2 and private_processes()[0] == daemon


def test_a_frozen_one_is_noticed_and_given_up(town, stalled, monkeypatch):
    monkeypatch.setattr(channel, "PING_MILLIS", 1000)
    monkeypatch.setattr(channel, "PING_TIMEOUT_MILLIS", 1000)
    monkeypatch.setattr(channel, "_channels", {})
    monkeypatch.setattr(private, "PROBE_SECONDS", 0.2)
    daemon, workers = private_processes()
    socket = socket_of(daemon)

    with pytest.raises(ramify.DaemonError, match="stopped answering") as caught:
        for event in ramify.stream(town, **stalled):
            if event.kind == "incumbent":
                os.kill(daemon, signal.SIGSTOP)

    assert caught.value.best.edges == [("exchange", "farm")]
    eventually(lambda: not any(map(words, [daemon, *workers])))
    assert not socket.parent.exists() and private._daemon is None


def test_a_dead_one_is_replaced_once_for_all_threads():
    path(1)
    daemon, _ = private_processes()
    os.kill(daemon, signal.SIGKILL)
    with ThreadPoolExecutor(4) as pool:
        answers = list(pool.map(lambda length: (path(length).objective, private.address()), range(1, 9)))
    assert answers == [(length, private.address()) for length in range(1, 9)]
    assert private_processes()[0] != daemon


OWNER = """
import os, signal, sys, ramify
signal.signal(signal.SIGINT, lambda *_: None)
print(ramify.solve([(0, 1)], k=1).status, flush=True)
sys.stdin.readline()
print(ramify.solve([(0, 1)], k=1).status, flush=True)
if os.fork() == 0:
    print("forked", flush=True)
sys.stdin.read()
"""


def test_it_outlives_ctrl_c_and_dies_with_its_killed_owner_despite_a_fork():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", OWNER], **pipes, start_new_session=True) as owner:
        assert owner.stdout.readline() == "OPTIMAL\n"
        daemon, _ = private_processes(owner.pid)
        folder = socket_of(daemon).parent
        os.killpg(owner.pid, signal.SIGINT)
        print(file=owner.stdin, flush=True)
        assert [owner.stdout.readline(), owner.stdout.readline()] == ["OPTIMAL\n", "forked\n"]
        assert private_processes(owner.pid)[0] == daemon

        owner.kill()

        eventually(lambda: not words(daemon) and not folder.exists())
