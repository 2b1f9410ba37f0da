package dev.ramify.daemon;

import dev.ramify.daemon.job.Jobs;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.daemon.wire.Plan;
import dev.ramify.daemon.wire.Requests;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Instance;
import dev.ramify.model.Solution;
import dev.ramify.v1.Event;
import dev.ramify.v1.InterruptRequest;
import dev.ramify.v1.InterruptResponse;
import dev.ramify.v1.RamifyServiceGrpc;
import dev.ramify.v1.SolveRequest;
import dev.ramify.v1.VerifyRequest;
import dev.ramify.v1.VerifyResponse;
import dev.ramify.verify.Verifier;
import io.grpc.Context;
import io.grpc.Deadline;
import io.grpc.Status;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.util.concurrent.TimeUnit;

/** The RPCs. */
final class SolverService extends RamifyServiceGrpc.RamifyServiceImplBase {
    private final Jobs jobs;

    SolverService(Jobs jobs) {
        this.jobs = jobs;
    }

    @Override
    public void solve(SolveRequest request, StreamObserver<Event> stream) {
        long arrival = System.nanoTime();
        double allowed = secondsBeforeDeadline();
        guarded(stream, () -> {
            Plan plan = Requests.plan(request);
            jobs.solve(plan, arrival, Math.min(plan.timeLimit(), allowed), (ServerCallStreamObserver<Event>) stream);
        });
    }

    /** Leaves a fifth of the time, but at most a quarter second, for the result to travel. */
    private static double secondsBeforeDeadline() {
        Deadline deadline = Context.current().getDeadline();
        if (deadline == null) {
            return Double.POSITIVE_INFINITY;
        }
        double left = deadline.timeRemaining(TimeUnit.NANOSECONDS) / 1e9;
        return left - Math.min(0.25, left / 5);
    }

    @Override
    public void interrupt(InterruptRequest request, StreamObserver<InterruptResponse> reply) {
        jobs.interrupt(request.getJobId())
                .ifPresentOrElse(
                        result -> answer(
                                reply,
                                InterruptResponse.newBuilder()
                                        .setResult(result.join())
                                        .build()),
                        () -> reply.onError(Status.NOT_FOUND
                                .withDescription("job_id: there is no job '" + request.getJobId() + "'")
                                .asRuntimeException()));
    }

    @Override
    public void verify(VerifyRequest request, StreamObserver<VerifyResponse> reply) {
        guarded(reply, () -> {
            Instance instance = Requests.instance(request.getInstance());
            Solution network = Requests.network(instance, request.getNetwork(), "network");
            answer(reply, Messages.verdict(Verifier.verify(instance, network)));
        });
    }

    private static <T> void answer(StreamObserver<T> reply, T message) {
        reply.onNext(message);
        reply.onCompleted();
    }

    private static void guarded(StreamObserver<?> reply, Runnable handler) {
        try {
            handler.run();
        } catch (BadInputException e) {
            reply.onError(
                    Status.INVALID_ARGUMENT.withDescription(e.getMessage()).asRuntimeException());
        }
    }
}
