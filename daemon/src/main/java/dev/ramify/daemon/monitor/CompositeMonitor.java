package dev.ramify.daemon.monitor;

import dev.ramify.daemon.job.Entry;
import dev.ramify.daemon.job.Monitor;
import dev.ramify.v1.Result;
import io.grpc.Status;
import java.util.List;

/** Passes everything on to several monitors, in their order. */
public record CompositeMonitor(List<Monitor> monitors) implements Monitor {
    @Override
    public void accepted(Entry job) {
        monitors.forEach(monitor -> monitor.accepted(job));
    }

    @Override
    public void resumed(Entry job) {
        monitors.forEach(monitor -> monitor.resumed(job));
    }

    @Override
    public void running(String jobId, int threads, double seconds) {
        monitors.forEach(monitor -> monitor.running(jobId, threads, seconds));
    }

    @Override
    public void firstSolution(double seconds) {
        monitors.forEach(monitor -> monitor.firstSolution(seconds));
    }

    @Override
    public void ended(String jobId, Result result) {
        monitors.forEach(monitor -> monitor.ended(jobId, result));
    }

    @Override
    public void guestWarning(String jobId, String message) {
        monitors.forEach(monitor -> monitor.guestWarning(jobId, message));
    }

    @Override
    public void storeFailed(String jobId, String message) {
        monitors.forEach(monitor -> monitor.storeFailed(jobId, message));
    }

    @Override
    public void workerAssigned(long pid, String jobId) {
        monitors.forEach(monitor -> monitor.workerAssigned(pid, jobId));
    }

    @Override
    public void workerOutput(long pid, String jobId, String line) {
        monitors.forEach(monitor -> monitor.workerOutput(pid, jobId, line));
    }

    @Override
    public void workerLost(long pid, String jobId, String cause, String message) {
        monitors.forEach(monitor -> monitor.workerLost(pid, jobId, cause, message));
    }

    @Override
    public void callEnded(String method, Status status, String peer) {
        monitors.forEach(monitor -> monitor.callEnded(method, status, peer));
    }
}
