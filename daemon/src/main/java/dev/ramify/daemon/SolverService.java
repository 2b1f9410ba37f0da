package dev.ramify.daemon;

import dev.ramify.daemon.guard.Authentication;
import dev.ramify.daemon.job.JobRegistry;
import dev.ramify.daemon.job.Jobs;
import dev.ramify.daemon.job.Viewer;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.daemon.wire.Requests;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Instance;
import dev.ramify.model.Solution;
import dev.ramify.v1.DeleteJobRequest;
import dev.ramify.v1.DeleteJobResponse;
import dev.ramify.v1.Event;
import dev.ramify.v1.GetJobRequest;
import dev.ramify.v1.GetJobResponse;
import dev.ramify.v1.GetVersionRequest;
import dev.ramify.v1.GetVersionResponse;
import dev.ramify.v1.InterruptRequest;
import dev.ramify.v1.InterruptResponse;
import dev.ramify.v1.ListJobsRequest;
import dev.ramify.v1.ListJobsResponse;
import dev.ramify.v1.RamifyServiceGrpc;
import dev.ramify.v1.SolveRequest;
import dev.ramify.v1.SubmitRequest;
import dev.ramify.v1.SubmitResponse;
import dev.ramify.v1.VerifyRequest;
import dev.ramify.v1.VerifyResponse;
import dev.ramify.v1.WatchRequest;
import dev.ramify.verify.Verifier;
import io.grpc.Context;
import io.grpc.Deadline;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The RPCs. */
final class SolverService extends RamifyServiceGrpc.RamifyServiceImplBase {
    private final Jobs jobs;
    private final JobRegistry registry;

    private final Predicate<String> isAdministrator;
    private final Supplier<GetVersionResponse> version;

    SolverService(Jobs jobs, Predicate<String> isAdministrator, Supplier<GetVersionResponse> version) {
        this.isAdministrator = isAdministrator;
        this.version = version;
        this.jobs = jobs;
        registry = jobs.registry();
    }

    @Override
    public void solve(SolveRequest request, StreamObserver<Event> stream) {
        long arrival = jobs.clock().nanoTime();
        double allowed = secondsBeforeDeadline();
        guarded(
                stream,
                () -> jobs.solve(
                        Authentication.caller(), request, arrival, allowed, (ServerCallStreamObserver<Event>) stream));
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
    public void submit(SubmitRequest request, StreamObserver<SubmitResponse> reply) {
        answer(
                reply,
                () -> jobs.submit(Authentication.caller(), request, jobs.clock().nanoTime()));
    }

    @Override
    public void watch(WatchRequest request, StreamObserver<Event> stream) {
        guarded(stream, () -> registry.watch(viewer(), request, (ServerCallStreamObserver<Event>) stream));
    }

    @Override
    public void interrupt(InterruptRequest request, StreamObserver<InterruptResponse> reply) {
        answer(
                reply,
                () -> InterruptResponse.newBuilder()
                        .setResult(registry.interrupt(viewer(), request.getJobId()))
                        .build());
    }

    @Override
    public void getJob(GetJobRequest request, StreamObserver<GetJobResponse> reply) {
        answer(reply, () -> registry.get(viewer(), request));
    }

    @Override
    public void listJobs(ListJobsRequest request, StreamObserver<ListJobsResponse> reply) {
        answer(reply, () -> registry.list(viewer(), request));
    }

    @Override
    public void deleteJob(DeleteJobRequest request, StreamObserver<DeleteJobResponse> reply) {
        answer(reply, () -> {
            registry.delete(viewer(), request.getJobId());
            return DeleteJobResponse.getDefaultInstance();
        });
    }

    @Override
    public void verify(VerifyRequest request, StreamObserver<VerifyResponse> reply) {
        answer(reply, () -> {
            Instance instance = Requests.instance(request.getInstance());
            Solution network = Requests.network(instance, request.getNetwork(), "network");
            return Messages.verdict(Verifier.verify(instance, network));
        });
    }

    @Override
    public void getVersion(GetVersionRequest request, StreamObserver<GetVersionResponse> reply) {
        answer(reply, version);
    }

    private Viewer viewer() {
        return new Viewer(Authentication.caller(), isAdministrator.test(Authentication.caller()));
    }

    private static <T> void answer(StreamObserver<T> reply, Supplier<T> handler) {
        guarded(reply, () -> {
            reply.onNext(handler.get());
            reply.onCompleted();
        });
    }

    private static void guarded(StreamObserver<?> reply, Runnable handler) {
        try {
            handler.run();
        } catch (BadInputException e) {
            reply.onError(
                    Status.INVALID_ARGUMENT.withDescription(e.getMessage()).asRuntimeException());
        } catch (StatusRuntimeException e) {
            reply.onError(e);
        } catch (OutOfMemoryError e) {
            reply.onError(Status.RESOURCE_EXHAUSTED
                    .withDescription(
                            "the instance does not fit in the solver's Java heap; raise that, or send a smaller one")
                    .asRuntimeException());
        }
    }
}
