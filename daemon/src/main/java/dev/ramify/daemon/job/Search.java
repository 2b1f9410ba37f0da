package dev.ramify.daemon.job;

import dev.ramify.race.SharedResponse;
import dev.ramify.solver.Solver;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * The step at which a job is handed to the solver, whether in the daemon or in a worker. Tests put a search of their
 * own on the class path, as a {@link ServiceLoader} provider, which thereby reaches every process that they start.
 */
@FunctionalInterface
public interface Search {
    /** Ramify's solver. */
    Search SOLVER = Solver::start;

    /** The search that this process uses: the solver, unless the class path provides another. */
    Search INSTALLED = ServiceLoader.load(Search.class).findFirst().orElse(SOLVER);

    /**
     * Starts searching and returns at once. The search ends when the response stops, and stops the response when it has
     * nothing more to try. The future completes when its threads have ended.
     */
    CompletableFuture<Void> start(SharedResponse response, Solver.Options options, Consumer<String> warnings);
}
