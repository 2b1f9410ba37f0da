"""Events, and the ways in which a job ends early."""

import os
import signal
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest
import ramify
from processes import eventually
from ramify import _messages as pb
from ramify._job import Job
from ramify._transport import private
from ramify._transport.call import call


def running_jobs():
    (answer,) = call(private.address(), "ListJobs", b"")
    return len(pb.ListJobsResponse.FromString(answer).jobs)


def press_ctrl_c_after(kind, wait, monkeypatch):
    """Sends the signal in one of the job's methods that wait, once an event of some kind has come."""
    next_event, usual = Job.next_event, getattr(Job, wait)

    def interrupted(job):
        monkeypatch.setattr(Job, wait, usual)
        while next_event(job).kind != kind:
            pass
        signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(Job, wait, interrupted)


def test_each_event_holds_the_best_so_far():
    grid = nx.grid_2d_graph(6, 6)
    events = list(ramify.stream(grid, terminals=[(0, 0), (0, 5), (5, 0), (5, 5)]))
    assert [event.kind for event in events].index("result") == len(events) - 1
    assert [event.objective for event in events] == sorted((event.objective for event in events), reverse=True)
    assert [event.lower_bound for event in events] == sorted(event.lower_bound for event in events)
    plans = [event for event in events if event.status != "UNKNOWN"]
    assert len(plans) > 1 and all(event.network.size() == event.objective for event in plans)
    assert events[-1].objective == 15


def test_events_may_go_without_networks(town):
    *steps, result = ramify.stream(town, k=2, incumbent_networks=False)
    assert {step.network for step in steps} == {None} and len(result.edges) == 2


@pytest.fixture
def ctrl_c_at_first_plan(monkeypatch):
    """Sends the signal from the job's own thread, while the caller's is waiting."""
    publish, pressed = Job._publish, []

    def publish_and_press(job, event):
        publish(job, event)
        if event.kind == "incumbent" and not pressed:
            pressed.append(os.kill(os.getpid(), signal.SIGINT))

    monkeypatch.setattr(Job, "_publish", publish_and_press)


def test_ctrl_c_returns_the_best_plan_of_a_file(tmp_path, ctrl_c_at_first_plan):
    file = tmp_path / "grid.csv"
    nx.write_edgelist(nx.convert_node_labels_to_integers(nx.hypercube_graph(10)), file, delimiter=",", data=False)
    result = ramify.solve(file, weight=None, terminals=[str(v) for v in range(1024) if v.bit_count() % 2])
    assert (result.status, result.stop_reason, len(result.edges)) == ("FEASIBLE", "INTERRUPTED", result.objective)


def test_ctrl_c_returns_the_best_plan(town, stalled, ctrl_c_at_first_plan):
    result = ramify.solve(town, **stalled)
    assert (result.status, result.stop_reason, result.edges) == ("FEASIBLE", "INTERRUPTED", [("exchange", "farm")])


def test_ctrl_c_ends_a_stream_with_the_best_plan(town, stalled, monkeypatch):
    press_ctrl_c_after("incumbent", "next_event", monkeypatch)
    *_, last = ramify.stream(town, **stalled)
    assert (last.kind, last.stop_reason, last.objective, last.cost) == ("result", "INTERRUPTED", 9, 9)


def test_ctrl_c_without_a_plan_is_raised(town, stalled, monkeypatch):
    press_ctrl_c_after("started", "result", monkeypatch)
    with pytest.raises(KeyboardInterrupt):
        ramify.solve(town, k=2, preset="plain")
    eventually(lambda: running_jobs() == 0)


def test_leaving_the_loop_ends_the_job_and_keeps_its_result(town, stalled):
    job = ramify.stream(town, **stalled)
    for event in job:
        if event.kind == "incumbent":
            assert running_jobs() == 1
            break
    eventually(lambda: running_jobs() == 0)
    assert (job.wait().stop_reason, job.stop().objective) == ("INTERRUPTED", 9)


def test_a_forgotten_stream_ends_its_job(town, stalled):
    assert next(ramify.stream(town, **stalled)).kind == "started"
    eventually(lambda: running_jobs() == 0)


def test_another_thread_may_stop_a_job(town, stalled):
    with ramify.stream(town, **stalled) as job, ThreadPoolExecutor() as pool:
        while next(job).kind != "incumbent":
            pass
        waiting = pool.submit(job.wait)
        assert job.stop() is waiting.result()


def test_a_busy_daemon_says_so(town, stalled):
    with ramify.stream(town, **stalled, threads=os.cpu_count()) as job:
        while next(job).kind != "incumbent":
            pass
        with pytest.raises(ramify.BusyError):
            ramify.solve(town, k=1, fail_if_busy=True)
