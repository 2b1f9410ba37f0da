"""Finds the processes that the tests have started."""

import contextlib
import os
import time
from pathlib import Path

from ramify._transport import private

ROOT = Path(os.environ.get("RAMIFY_SOURCE", Path(__file__).parents[2]))


def descendants(pid):
    children = []
    for listing in Path(f"/proc/{pid}/task").glob("*/children"):
        with contextlib.suppress(OSError):
            children += map(int, listing.read_text().split())
    return children + [lower for child in children for lower in descendants(child)]


def words(pid):
    """Returns a process's command line, which is empty once it has ended."""
    try:
        return Path(f"/proc/{pid}/cmdline").read_text().split("\0")[:-1]
    except OSError:
        return []


def private_processes(owner=None):
    """Returns the id of this or another process's private daemon, and those of its workers."""
    for pid in descendants(owner or private._daemon._child._process.pid):
        if "--until-stdin-closes" in words(pid) and "-jar" in words(pid):
            return pid, descendants(pid)
    raise AssertionError("no private daemon runs")


def socket_of(daemon):
    return next(Path(word.removeprefix("--socket=")) for word in words(daemon) if word.startswith("--socket="))


def eventually(condition):
    """Waits for a condition. The limit only keeps a failing test from hanging."""
    for _ in range(6000):
        if condition():
            return
        time.sleep(0.02)
    raise AssertionError("the condition never held")
