package dev.ramify.daemon.monitor;

import dev.ramify.daemon.job.Entry;
import dev.ramify.daemon.job.Monitor;
import dev.ramify.v1.JobInfo;
import dev.ramify.v1.Progress;
import dev.ramify.v1.Result;
import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.Grpc;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Turns what happens to jobs, workers and calls into log lines and metrics. No label holds a caller's text. */
public final class Telemetry implements Monitor, ServerInterceptor {
    private static final Duration[] BUCKETS = IntStream.of(10, 50, 200, 1000, 10_000, 60_000, 600_000, 3_600_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final Log log;
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Timer duration = timer("ramify.job.duration");
    private final Timer queueWait = timer("ramify.job.wait");
    private final Timer firstSolution = timer("ramify.job.first.solution");

    public Telemetry(Log log) {
        this.log = log;
        new JvmMemoryMetrics().bindTo(registry);
        new JvmThreadMetrics().bindTo(registry);
        new FileDescriptorMetrics().bindTo(registry);
        new UptimeMetrics().bindTo(registry);
        FunctionCounter.builder("ramify.log.dropped", log, Log::dropped).register(registry);
    }

    private Timer timer(String name) {
        return Timer.builder(name).serviceLevelObjectives(BUCKETS).register(registry);
    }

    /** Adds a value that is read at each scrape. */
    public void gauge(String name, Supplier<Number> value) {
        Gauge.builder(name, value).register(registry);
    }

    /** Returns the metrics in Prometheus's text format. */
    public String scrape() {
        return registry.scrape();
    }

    @Override
    public void accepted(Entry job, boolean resumed) {
        JobInfo info = job.info();
        String kind = resumed ? "resumed" : info.getSubmitted() ? "submit" : "solve";
        registry.counter("ramify.jobs.accepted", "kind", kind).increment();
        log.info(
                "job-accepted",
                "job",
                job.id(),
                "kind",
                kind,
                "owner",
                job.owner(),
                "label",
                info.getLabel(),
                "problem",
                info.getProblem().name().replace("PROBLEM_", ""),
                "nodes",
                info.getNodeCount(),
                "edges",
                info.getEdgeCount(),
                "priority",
                info.getPriority());
    }

    @Override
    public void running(String jobId, int threads, double seconds) {
        record(queueWait, seconds);
        log.info("job-running", "job", jobId, "threads", threads, "seconds", seconds);
    }

    @Override
    public void firstSolution(double seconds) {
        record(firstSolution, seconds);
    }

    @Override
    public void ended(String jobId, Result result) {
        Progress progress = result.getProgress();
        String status = result.getStatus().name().replace("STATUS_", "");
        String reason = result.getStopReason().name().replace("STOP_REASON_", "");
        registry.counter("ramify.jobs.ended", "status", status, "reason", reason)
                .increment();
        record(duration, progress.getSeconds());
        result.getWarningsList().forEach(warning -> log.warn("job-warning", "job", jobId, "message", warning));
        log.info(
                "job-ended",
                "job",
                jobId,
                "status",
                status,
                "stopReason",
                reason,
                "seconds",
                progress.getSeconds(),
                "objective",
                progress.hasObjective() ? progress.getObjective() : "",
                "lowerBound",
                progress.hasLowerBound() ? progress.getLowerBound() : "");
    }

    private static void record(Timer timer, double seconds) {
        timer.record(Duration.ofNanos((long) (seconds * 1e9)));
    }

    @Override
    public void storeFailed(String jobId, String message) {
        registry.counter("ramify.store.failures").increment();
        log.warn("store-failed", "job", jobId, "message", message);
    }

    @Override
    public void workerAssigned(long pid, String jobId) {
        log.info("worker-assigned", "job", jobId, "pid", pid);
    }

    @Override
    public void workerSaid(long pid, String jobId, String line) {
        log.warn("worker-output", "job", jobId, "pid", pid, "message", line);
    }

    @Override
    public void workerLost(long pid, String jobId, String cause, String message) {
        registry.counter("ramify.workers.lost", "cause", cause).increment();
        log.warn("worker-lost", "job", jobId, "pid", pid, "cause", cause, "message", message);
    }

    /** Counts each call that the daemon ends by its status, and logs those that it refuses. */
    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        String method = String.valueOf(call.getMethodDescriptor().getBareMethodName());
        return next.startCall(
                new SimpleForwardingServerCall<>(call) {
                    @Override
                    public void close(Status status, Metadata trailers) {
                        registry.counter(
                                        "ramify.calls",
                                        "method",
                                        method,
                                        "code",
                                        status.getCode().name())
                                .increment();
                        if (!status.isOk()) {
                            log.warn(
                                    "call-refused",
                                    "method",
                                    method,
                                    "code",
                                    status.getCode(),
                                    "peer",
                                    String.valueOf(call.getAttributes().get(Grpc.TRANSPORT_ATTR_REMOTE_ADDR)),
                                    "message",
                                    Objects.toString(status.getDescription(), ""));
                        }
                        super.close(status, trailers);
                    }
                },
                headers);
    }
}
