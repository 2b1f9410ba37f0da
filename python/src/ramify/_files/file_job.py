"""A job on a file, which the command solves."""

import contextlib
import errno
import json
import math
import os
import re
import shutil
import tempfile
import threading
from dataclasses import replace
from pathlib import Path
from typing import Any

from .._errors import BusyError, DaemonError, SolverError
from .._job import Job
from .._launcher import Child, bash, check_java, command, environment
from .._request import Request
from .._result import Infeasibility, Result
from .._transport.address import address_of
from .._wording import in_keywords
from .flags import flags, path_of
from .plan import FilePlan

_SCRIPT = """
trap '' PIPE; folder=$1; shift
"$@" < /dev/null & job=$!
{ read -r; kill $job; } <&0 &> /dev/null & watcher=$!
wait $job; code=$?; kill $watcher 2> /dev/null
printf '\\nexit %d\\n' $code
while read -r; do :; done
command -p rm -rf -- "$folder"
"""
"""A line of input, or its end, stops the command as Ctrl-C would. The folder goes when this process is gone."""

_BAD_INPUT = 2
_WITH_RESULT = (0, 3, 4)


class FileJob(Job):
    def __init__(self, request: Request) -> None:
        super().__init__(Result())
        file = path_of("graph", request.graph)
        if not os.path.exists(file):
            raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), file)
        server = address_of(request)
        variables = {**environment(), "RAMIFY_TOKEN": server and server.token or ""}
        self._lock = threading.RLock()
        self._interrupted = False
        self._folder = folder = Path(tempfile.mkdtemp(prefix="ramify-"))
        try:
            outputs = [f"--output={folder}/plan.{ending}" for ending in ("json", "graphml")]
            solve = command(["solve", "--json", *outputs, *flags(request, folder), "--", file])
            with open(folder / "notes", "wb") as notes:
                self._child = Child([bash(), "-c", _SCRIPT, "ramify", str(folder), *solve], variables, notes)
        except BaseException:
            shutil.rmtree(folder)
            raise

    def _follow(self) -> Result | None:
        try:
            for line in self._child.output:
                if line.startswith(b"exit "):
                    return self._outcome(int(line.split()[1]))
                if line.startswith((b'{"event":"incumbent"', b'{"event":"bound"')) and line.endswith(b"}\n"):
                    self._step(json.loads(line))
            if self._interrupted:
                return None
            raise SolverError("the solver was killed")
        finally:
            with self._lock:
                self._child.close()
            shutil.rmtree(self._folder, ignore_errors=True)

    def _step(self, event: dict[str, Any]) -> None:
        status = "UNKNOWN" if event["objective"] is None else "FEASIBLE"
        self._publish(replace(self.latest, kind=event["event"], status=status, **_figures(event)))

    def interrupt(self) -> None:
        with self._lock, contextlib.suppress(OSError, ValueError):
            self._interrupted = True
            os.write(self._child.input.fileno(), b"\n")

    def _cancel(self) -> None:
        self._interrupted = True
        self._child.kill()
        shutil.rmtree(self._folder, ignore_errors=True)

    def _outcome(self, code: int) -> Result | None:
        notes = self._notes()
        written = self._folder / "plan.json"
        result = self._result(json.loads(written.read_bytes()), notes) if written.exists() else None
        if result is not None and (code in _WITH_RESULT or result.stop_reason == "SOLVER_FAILURE"):
            return result
        if self._interrupted and code > 128:
            return None
        self.latest = result or self.latest
        message = notes[-1] if notes else f"the solver ended with the code {code}"
        if code == _BAD_INPUT:
            raise ValueError(message)
        status, _, details = message.partition(": ")
        if status == "UNAUTHENTICATED":
            raise PermissionError(details)
        if status == "UNAVAILABLE":
            raise DaemonError(details.replace("'ramify serve'", "a daemon"))
        if status == "RESOURCE_EXHAUSTED" and "try again later" in details:
            raise BusyError(details)
        check_java()
        raise SolverError(message)

    def _notes(self) -> list[str]:
        """Returns what the command has said, without what concerns only the files that stand between it and us."""
        text = (self._folder / "notes").read_text(encoding="utf-8", errors="replace")
        for name, meaning in (
            ("nodes.csv", "the listed nodes"),
            ("start.json", "the result"),
            ("audit.json", "the result"),
        ):
            text = text.replace(str(self._folder / name), meaning)
        text = re.sub(r"(the listed nodes): line \d+", r"\1", text)
        return [
            in_keywords(line.removeprefix("ramify: "))
            for line in text.splitlines()
            if line.strip() and str(self._folder) not in line and not line.startswith("Try 'ramify")
        ]

    def _result(self, document: dict[str, Any], notes: list[str]) -> Result:
        why, plan = document["infeasibility"], None
        if document["edges"] is not None:
            graphml = (self._folder / "plan.graphml").read_bytes()
            plan = FilePlan(document["nodes"], document["edges"], document["links"], graphml)
        return Result(
            kind="result",
            status=document["status"],
            stop_reason=document["stopReason"],
            problem=document["problem"],
            cost=_real(document["cost"]),
            prize_collected=_real(document["prizeCollected"]),
            prize_left_out=_real(document["prizeLeftOut"]),
            profit=_real(document["profit"]),
            infeasibility=why and Infeasibility(why["message"], why["customers"], why["bridge"], why["cutNode"]),
            relaxation=_real(document.get("relaxation")),
            statistics=document.get("statistics"),
            sites=document["sites"],
            notes=[note for note in notes if not note.startswith("warning: ")],
            warnings=[note.removeprefix("warning: ") for note in notes if note.startswith("warning: ")],
            _plan=plan,
            **_figures(document),
        )


def _real(value: float | None) -> float | None:
    return None if value is None else float(value)


def _figures(event: dict[str, Any]) -> dict[str, Any]:
    return {
        "seconds": float(event["seconds"]),
        "objective": math.inf if event["objective"] is None else float(event["objective"]),
        "lower_bound": -math.inf if event["lowerBound"] is None else float(event["lowerBound"]),
        "gap": math.inf if event["gap"] is None else float(event["gap"]),
        "source": event["source"],
    }
