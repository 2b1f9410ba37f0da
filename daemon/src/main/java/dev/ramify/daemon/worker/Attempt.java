package dev.ramify.daemon.worker;

import dev.ramify.daemon.job.Engine;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.race.Incumbent;
import dev.ramify.race.StopReason;
import dev.ramify.v1.Options;
import dev.ramify.v1.SolveRequest;
import java.util.Optional;

/**
 * One try at a race, which goes on from the solution and bound that the job has by then.
 *
 * @param task the race
 * @param earlier the number of workers that it has lost
 */
record Attempt(Engine.Task task, int earlier) {
    /** A job ends when it has lost so many workers. */
    static final int MOST = 4;

    /** Returns the request for the worker. It has another seed, since the same one might lead to the same crash. */
    SolveRequest request() {
        SolveRequest.Builder request = task.request().toBuilder();
        Options.Builder options = request.getOptionsBuilder();
        options.setThreads(task.cores().most()).setSeed(options.getSeed() + earlier);
        Incumbent best = task.response().snapshot().best();
        if (best != null) {
            options.setStart(Messages.network(best.solution()));
        }
        return request.build();
    }

    boolean isOver() {
        return task.response().isStopped();
    }

    /** Tells the job that its worker is gone, and returns the next try; or ends the job, and returns nothing. */
    Optional<Attempt> after(Loss loss) {
        if (!loss.isForMemory() && earlier + 1 < MOST) {
            task.warnings().accept(loss.forCaller() + "; the job went on in a new one");
            return Optional.of(new Attempt(task, earlier + 1));
        }
        task.warnings().accept(loss.forCaller() + "; the job keeps the solution and bound that it had");
        task.response().stop(loss.isForMemory() ? StopReason.MEMORY_LIMIT : StopReason.SOLVER_FAILURE);
        return Optional.empty();
    }
}
