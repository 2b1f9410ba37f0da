package dev.ramify.daemon.job;

import dev.ramify.solver.team.Checkpoint;
import dev.ramify.v1.Result;
import dev.ramify.v1.SolveRequest;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps submitted jobs. A write is on disk, whole or not at all, when its method returns. A failure is a
 * {@link StatusRuntimeException} that is fit for the caller. Thread-safe. The defaults are those of having no store.
 */
public interface Store extends AutoCloseable {
    /** Has no jobs, and takes none. */
    Store NONE = new Store() {};

    /** Adds a job; the key is empty if it has none. */
    default void insert(Entry job, String requestKey, SolveRequest request) {
        throw Status.FAILED_PRECONDITION
                .withDescription("this service keeps no jobs; submit to a daemon ('ramify serve')")
                .asRuntimeException();
    }

    /** Records an unfinished job's progress, and its best solution if that has changed. */
    default void update(Entry job, dev.ramify.v1.@Nullable Incumbent incumbent) {}

    /** Records an unfinished job's open subtrees, or that it has none, in place of earlier ones. */
    default void saveSearch(String id, @Nullable Checkpoint search) {}

    /** Returns an unfinished job's open subtrees, if they were recorded in today's {@link Checkpoint#FORMAT}. */
    default Optional<Checkpoint> search(String id) {
        return Optional.empty();
    }

    /** Records that a job was interrupted, where there is no room for its result. It still counts as unfinished. */
    default void noteInterruption(Entry job) {}

    /** Records a job's end. */
    default void finish(Entry job, Result result) {}

    default Optional<Entry> find(String id) {
        return Optional.empty();
    }

    default Optional<Entry> findByKey(String owner, String requestKey) {
        return Optional.empty();
    }

    default Optional<SolveRequest> request(String id) {
        return Optional.empty();
    }

    default Optional<dev.ramify.v1.Incumbent> incumbent(String id) {
        return Optional.empty();
    }

    default Optional<Result> result(String id) {
        return Optional.empty();
    }

    /** Returns the jobs that a caller may see with numbers below a given one, the newest first. */
    default List<Entry> list(Viewer viewer, long below, int limit) {
        return List.of();
    }

    /** Returns the jobs without a result, the oldest first. */
    default List<Entry> unfinished() {
        return List.of();
    }

    /** Returns the highest number of any job, or 0. */
    default long lastNumber() {
        return 0;
    }

    default void delete(String id) {}

    /** Deletes the finished jobs that have been kept long enough. */
    default void expire() {}

    /** Returns why the store cannot take new jobs at present, or nothing if it can. */
    default String trouble() {
        return "";
    }

    @Override
    default void close() {}
}
