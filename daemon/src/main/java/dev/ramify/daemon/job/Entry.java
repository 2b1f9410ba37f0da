package dev.ramify.daemon.job;

import dev.ramify.daemon.wire.Messages;
import dev.ramify.race.Snapshot;
import dev.ramify.v1.JobInfo;
import dev.ramify.v1.JobState;
import dev.ramify.v1.Result;

/**
 * A job as lists know it.
 *
 * @param number its place in the order of arrival
 * @param owner the caller who may see it
 * @param info the job in brief
 */
public record Entry(long number, String owner, JobInfo info) {
    public String id() {
        return info.getJobId();
    }

    /** Returns the job in brief as callers get it. The store keeps the owner apart. */
    JobInfo withOwner() {
        return info.toBuilder().setOwner(owner).build();
    }

    /** Returns the entry of the job while it has no result. */
    Entry at(JobState state, Snapshot snapshot, double seconds) {
        var status =
                snapshot.best() == null ? dev.ramify.v1.Status.STATUS_UNKNOWN : dev.ramify.v1.Status.STATUS_FEASIBLE;
        return new Entry(
                number,
                owner,
                info.toBuilder()
                        .setState(state)
                        .setStatus(status)
                        .setProgress(Messages.progress(snapshot, seconds))
                        .build());
    }

    /** Returns the entry of the job once it has its result. */
    Entry endedWith(Result result) {
        return new Entry(
                number,
                owner,
                info.toBuilder()
                        .setState(JobState.JOB_STATE_FINISHED)
                        .setStatus(result.getStatus())
                        .setStopReason(result.getStopReason())
                        .setProgress(result.getProgress())
                        .build());
    }
}
