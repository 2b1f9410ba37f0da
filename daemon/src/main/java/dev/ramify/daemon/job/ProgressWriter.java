package dev.ramify.daemon.job;

import dev.ramify.race.Incumbent;
import dev.ramify.race.Snapshot;
import dev.ramify.solver.team.Checkpoint;
import dev.ramify.v1.JobState;
import dev.ramify.v1.Result;
import io.grpc.StatusRuntimeException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Puts a submitted job's progress on disk, and only then shows it to the subscribers. Solver threads just add to a
 * backlog. While the store fails the job goes on, its updates are held back, and each checkpoint tries again.
 * Thread-safe.
 */
final class ProgressWriter {
    private final Job job;
    private final Services services;
    private final Backlog fresh = new Backlog();
    private final Backlog held = new Backlog();
    private final CoalescingTask writing;

    private volatile @Nullable Result result;

    private volatile boolean searchIsDue;

    // Only the writing task touches these.
    private @Nullable Checkpoint savedSearch;
    private @Nullable Incumbent saved;
    private boolean failing;
    private boolean done;

    ProgressWriter(Job job, Services services) {
        this.job = job;
        this.services = services;
        writing = new CoalescingTask(services.executor(), this::write);
    }

    void add(Update update) {
        fresh.add(update);
        writing.request();
    }

    void finish(Result last) {
        result = last;
        writing.request();
    }

    /** Records the job's age, its open subtrees, and whatever an earlier write failed to. */
    void checkpoint() {
        searchIsDue = true;
        writing.request();
    }

    private void write() {
        Result last = result;
        if (done) {
            return;
        }
        fresh.takeAll().forEach(held::add);
        // A job that the daemon's shutdown stopped stays unfinished on disk, to go on after the restart.
        boolean suspended = last != null && last.getStopReason() == dev.ramify.v1.StopReason.STOP_REASON_SHUTDOWN;
        try {
            if (last == null || suspended) {
                boolean withSearch = searchIsDue || suspended;
                searchIsDue = false;
                // Subtrees may have been closed by a solution, which must be on disk before them.
                Optional<Checkpoint> search = withSearch ? job.search() : Optional.empty();
                saveProgress();
                if (withSearch) {
                    saveSearch(search.orElse(null));
                }
            } else {
                services.store().finish(job.entry().endedWith(last), last);
                job.retire(last);
            }
        } catch (StatusRuntimeException e) {
            fail(String.valueOf(e.getStatus().getDescription()), last);
            return;
        }
        failing = false;
        held.takeAll().forEach(job.subscribers()::publish);
        if (last != null) {
            done = true;
            job.subscribers().finish(last);
        }
    }

    /** Saves the shared response's own state, which is at least as good as every update that is held. */
    private void saveProgress() {
        Snapshot snapshot = job.snapshot();
        Incumbent best = snapshot.best();
        double seconds = job.seconds();
        services.store()
                .update(
                        job.entry().at(JobState.JOB_STATE_QUEUED, snapshot, seconds),
                        best == null || best.equals(saved)
                                ? null
                                : new Update.Found(snapshot, seconds, best)
                                        .toEvent()
                                        .getIncumbent());
        saved = best;
    }

    /** If this fails, the job goes on in the open: an earlier checkpoint stays true, and is only further behind. */
    private void saveSearch(@Nullable Checkpoint search) {
        if (Objects.equals(search, savedSearch)) {
            return;
        }
        try {
            services.store().saveSearch(job.entry().id(), search);
            savedSearch = search;
        } catch (StatusRuntimeException e) {
            services.monitor()
                    .storeFailed(job.entry().id(), String.valueOf(e.getStatus().getDescription()));
        }
    }

    private void fail(String why, @Nullable Result last) {
        if (!failing) {
            services.monitor().storeFailed(job.entry().id(), why);
        }
        failing = true;
        if (last != null && last.getStopReason() == dev.ramify.v1.StopReason.STOP_REASON_INTERRUPTED) {
            try {
                services.store().noteInterruption(job.entry().endedWith(last));
            } catch (StatusRuntimeException noRoomEvenForThat) {
                // The next checkpoint tries both again.
            }
        }
        if (last != null) {
            job.subscribers()
                    .finish(last.toBuilder()
                            .addWarnings("this result is not on disk yet: " + why)
                            .build());
        }
    }
}
