package dev.ramify.daemon.worker;

import dev.ramify.daemon.job.Engine;
import dev.ramify.daemon.job.LedgerLine;
import dev.ramify.daemon.job.Novelty;
import dev.ramify.daemon.job.Threads;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.daemon.wire.StatisticsMessages;
import dev.ramify.race.StopReason;
import dev.ramify.v1.Event;
import dev.ramify.v1.Options;
import dev.ramify.v1.Result;
import dev.ramify.v1.SolveRequest;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** One worker's try at a race, which goes on from the solution, bound and subtrees that the job has by then. */
final class Attempt {
    /** A job ends when it has lost so many workers. */
    private static final int MOST = 4;

    /** Sends the worker an order. */
    interface Orders {
        void send(Frame kind, byte[] body);
    }

    private final Engine.Task task;
    private final int earlier;
    private final LedgerLine line;
    private final Novelty novelty;
    /** This try's own thread, since a frozen owner may hold it for long. */
    private final Executor relayingThread = Threads.upTo(1, "ramify-worker-ledger");

    private final CompletableFuture<Void> lost = new CompletableFuture<>();

    /** Makes a try at a race that has lost so many workers. */
    Attempt(Engine.Task task, int earlier) {
        this.task = task;
        this.earlier = earlier;
        line = task.lines().get();
        novelty = new Novelty(task.response());
    }

    Engine.Task task() {
        return task;
    }

    /** Writes the orders that start the race. It has another seed, since the same one might lead to the same crash. */
    void begin(DataOutputStream orders) throws IOException {
        // The bound may rest on a solution, so it is taken first.
        Frame.BOUND.write(orders, Messages.progress(task.response().snapshot(), 0));
        SolveRequest.Builder request = task.request().toBuilder();
        Options.Builder options = request.getOptionsBuilder();
        options.setThreads(task.cores().most()).setSeed(options.getSeed() + earlier);
        novelty.solution()
                .ifPresent(best -> options.setStart(best.getIncumbent().getNetwork()));
        (line.leads() ? Frame.RACE : Frame.ASSIST).write(orders, request.build());
    }

    /** From now on sends the worker each solution that comes from elsewhere. */
    void passSolutionsOn(Orders orders, Consumer<Throwable> onFailure) {
        var unused = lost.thenRun(novelty.whenNew(relaying(onFailure), () -> sendSolution(orders)));
    }

    /** After a failure the worker may lack a solution that counts as sent, so it must not go on. */
    private Executor relaying(Consumer<Throwable> onFailure) {
        return step -> relayingThread.execute(() -> {
            try {
                step.run();
            } catch (RuntimeException | Error e) {
                onFailure.accept(e);
            }
        });
    }

    private void sendSolution(Orders orders) {
        novelty.solution().ifPresent(best -> orders.send(Frame.SOLUTION, best.toByteArray()));
    }

    /** Takes a solution or bound of the worker's. */
    void take(Event event) {
        novelty.take(event);
    }

    /** Takes the worker's warnings, statistics and relaxation. */
    void take(Result notes) {
        notes.getWarningsList().forEach(task.warnings());
        if (notes.hasStatistics()) {
            task.response().statistics().report(StatisticsMessages.read(notes.getStatistics()));
        }
        if (notes.hasRelaxation()) {
            task.response().setRelaxation(notes.getRelaxation());
        }
    }

    /** Passes the worker's report on, and later sends it the reply, after any solution on which that may rest. */
    void relay(byte[] report, Orders orders, Consumer<Throwable> onFailure) {
        relaying(onFailure)
                .execute(() -> line.exchange(report).ifPresent(reply -> {
                    sendSolution(orders);
                    orders.send(Frame.REPLY, reply);
                }));
    }

    boolean isOver() {
        return task.response().isStopped();
    }

    /**
     * Ends the try because its worker is gone, and returns the next; or ends the job, and returns nothing. Until the
     * job is over, that is the only way for a try to end.
     */
    Optional<Attempt> after(Loss loss) {
        lost.complete(null);
        if (isOver()) {
            return Optional.empty();
        }
        if (line.leads() && !loss.isForMemory() && earlier + 1 < MOST) {
            line.close();
            task.warnings().accept(loss.forCaller() + "; the job went on in a new one");
            return Optional.of(new Attempt(task, earlier + 1));
        }
        task.warnings().accept(loss.forCaller() + "; the job keeps the solution and bound that it had");
        task.response().stop(loss.isForMemory() ? StopReason.MEMORY_LIMIT : StopReason.SOLVER_FAILURE);
        return Optional.empty();
    }
}
