package dev.ramify.daemon.monitor;

import dev.ramify.daemon.job.Entry;
import dev.ramify.daemon.job.Monitor;
import dev.ramify.v1.JobInfo;
import dev.ramify.v1.Progress;
import dev.ramify.v1.Result;
import io.grpc.Status;
import java.util.Objects;

/** Writes a log line for each thing that happens to a job or a worker, and for each call that is refused. */
public final class EventLog implements Monitor {
    private final Log log;

    public EventLog(Log log) {
        this.log = log;
    }

    @Override
    public void accepted(Entry job) {
        logAccepted(job, Terms.kind(job));
    }

    @Override
    public void resumed(Entry job) {
        logAccepted(job, Terms.RESUMED);
    }

    private void logAccepted(Entry job, String kind) {
        JobInfo info = job.info();
        log.info(
                "job-accepted",
                "job",
                job.id(),
                "kind",
                kind,
                "owner",
                job.owner(),
                "label",
                info.getLabel(),
                "problem",
                info.getProblem().name().replace("PROBLEM_", ""),
                "nodes",
                info.getNodeCount(),
                "edges",
                info.getEdgeCount(),
                "priority",
                info.getPriority());
    }

    @Override
    public void running(String jobId, int threads, double seconds) {
        log.info("job-running", "job", jobId, "threads", threads, "seconds", seconds);
    }

    @Override
    public void ended(String jobId, Result result) {
        Progress progress = result.getProgress();
        result.getWarningsList().forEach(warning -> log.warn("job-warning", "job", jobId, "message", warning));
        log.info(
                "job-ended",
                "job",
                jobId,
                "status",
                Terms.status(result),
                "stopReason",
                Terms.stopReason(result),
                "seconds",
                progress.getSeconds(),
                "objective",
                progress.hasObjective() ? progress.getObjective() : "",
                "lowerBound",
                progress.hasLowerBound() ? progress.getLowerBound() : "");
    }

    @Override
    public void guestWarning(String jobId, String message) {
        log.warn("job-warning", "job", jobId, "message", message);
    }

    @Override
    public void storeFailed(String jobId, String message) {
        log.warn("store-failed", "job", jobId, "message", message);
    }

    @Override
    public void workerAssigned(long pid, String jobId) {
        log.info("worker-assigned", "job", jobId, "pid", pid);
    }

    @Override
    public void workerOutput(long pid, String jobId, String line) {
        log.warn("worker-output", "job", jobId, "pid", pid, "message", line);
    }

    @Override
    public void workerLost(long pid, String jobId, String cause, String message) {
        log.warn("worker-lost", "job", jobId, "pid", pid, "cause", cause, "message", message);
    }

    @Override
    public void callEnded(String method, Status status, String peer) {
        if (!status.isOk()) {
            log.warn(
                    "call-refused",
                    "method",
                    method,
                    "code",
                    status.getCode(),
                    "peer",
                    peer,
                    "message",
                    Objects.toString(status.getDescription(), ""));
        }
    }
}
