import os
import signal

import networkx as nx
import pytest
from processes import private_processes, words
from ramify._transport import private

os.environ.pop("RAMIFY_TOKEN", None)


@pytest.fixture
def town():
    """A ring that costs 12, and a farm that is 2 from the school and 9 from the exchange."""
    graph = nx.Graph()
    graph.add_weighted_edges_from(
        [
            ("exchange", "hospital", 4),
            ("hospital", "school", 3),
            ("school", "exchange", 5),
            ("school", "farm", 2),
            ("farm", "exchange", 9),
        ]
    )
    return graph


@pytest.fixture(scope="session")
def with_workers():
    """The private daemons that were started with a worker process, the latest last."""
    daemons = []
    yield daemons
    for daemon in daemons:
        daemon.end()


@pytest.fixture
def stalled(with_workers, monkeypatch):
    """Puts in a private daemon whose workers are frozen, and gives keywords with which a job has a plan but no end."""
    if not with_workers or with_workers[-1].has_ended():
        with_workers.append(private._Daemon(workers=1))
    monkeypatch.setattr(private, "_daemon", with_workers[-1])
    _, workers = private_processes()
    for worker in workers:
        os.kill(worker, signal.SIGSTOP)
    yield {"terminals": ["exchange", "farm"], "start": [("exchange", "farm")]}
    for worker in filter(words, workers):
        os.kill(worker, signal.SIGCONT)
