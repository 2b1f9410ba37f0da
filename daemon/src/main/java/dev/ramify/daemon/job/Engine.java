package dev.ramify.daemon.job;

import dev.ramify.daemon.wire.CheckedRequest;
import dev.ramify.race.SharedResponse;
import dev.ramify.solver.CoreBudget;
import dev.ramify.solver.Solver;
import dev.ramify.v1.SolveRequest;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Where races run: in this process, or in workers. */
public interface Engine extends AutoCloseable {
    /**
     * A race to run.
     *
     * @param jobId the job, for the log
     * @param request the request as the caller sent it
     * @param checked what to solve, which is feasible, and how
     * @param response takes the solutions and bounds; the race ends when it stops
     * @param cores the cores to use
     * @param lines opens a line to the job's ledger for each worker that takes the race
     * @param warnings hears of what goes wrong, before the shared response is stopped for it
     */
    record Task(
            String jobId,
            SolveRequest request,
            CheckedRequest checked,
            SharedResponse response,
            CoreBudget cores,
            Supplier<LedgerLine> lines,
            Consumer<String> warnings) {}

    /** Starts a race and returns at once. The engine stops the shared response when the race can go no further. */
    void race(Task task);

    /** Returns why races have to do without SCIP, or nothing if they have it. */
    default String scipTrouble() {
        return Solver.loadNativeCode();
    }

    @Override
    default void close() {}

    /** Returns the engine that races in this process. */
    static Engine local() {
        return task -> {
            var unused = Search.INSTALLED.start(
                    task.response(), task.checked().solverOptions(task.cores()), task.warnings());
        };
    }
}
