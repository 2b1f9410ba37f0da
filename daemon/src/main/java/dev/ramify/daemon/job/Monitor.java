package dev.ramify.daemon.job;

import dev.ramify.v1.Result;
import io.grpc.Status;

/** Hears what an operator should know. Any thread may call it, and it must not block. */
public interface Monitor {
    /** Hears nothing. */
    Monitor NONE = new Monitor() {};

    /** A new job was accepted. */
    default void accepted(Entry job) {}

    /** A job was taken up again after a restart. */
    default void resumed(Entry job) {}

    /** A job got its cores, at this age. */
    default void running(String jobId, int threads, double seconds) {}

    /** A job has its first solution, at this age. */
    default void firstSolution(double seconds) {}

    /** A job has its result. */
    default void ended(String jobId, Result result) {}

    /** Something went wrong in this daemon's help with another's job. */
    default void guestWarning(String jobId, String message) {}

    /** The store failed; the id is empty if no one job is concerned. */
    default void storeFailed(String jobId, String message) {}

    /** A worker process took a job. */
    default void workerAssigned(long pid, String jobId) {}

    /** A worker process wrote a line, as native code does when it fails. */
    default void workerOutput(long pid, String jobId, String line) {}

    /** A worker process died or was killed; the id is empty if it had no job. */
    default void workerLost(long pid, String jobId, String cause, String message) {}

    /** The daemon answered or refused a call. */
    default void callEnded(String method, Status status, String peer) {}
}
