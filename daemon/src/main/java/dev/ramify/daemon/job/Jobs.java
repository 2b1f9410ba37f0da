package dev.ramify.daemon.job;

import dev.ramify.model.BadInputException;
import dev.ramify.race.StopReason;
import dev.ramify.v1.Event;
import dev.ramify.v1.JobInfo;
import dev.ramify.v1.JobState;
import dev.ramify.v1.Result;
import dev.ramify.v1.SolveRequest;
import dev.ramify.v1.SubmitRequest;
import dev.ramify.v1.SubmitResponse;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.ServerCallStreamObserver;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Takes in the jobs of one daemon, times them, and ends them when it shuts down. Thread-safe. */
public final class Jobs implements AutoCloseable {
    private static final int LONGEST_TEXT = 200;
    private static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(5);
    private static final Duration EXPIRY_INTERVAL = Duration.ofSeconds(60);
    private static final int CLOSING_SECONDS = 10;

    /** About a century. A longer limit counts as none, since its nanoseconds could overflow. */
    private static final double LONGEST_LIMIT_SECONDS = 3e9;

    /** How many jobs run and wait, and how many cores the running ones have. */
    public record Load(int running, int queued, int busyCores) {}

    private final Capacity capacity;
    private final Services services;
    private final Scheduler scheduler;
    private final JobRegistry registry;
    private final AtomicLong numbers;
    private final Object submitting = new Object();
    private final List<Clock.Alarm> upkeep = new CopyOnWriteArrayList<>();

    private volatile boolean closing;

    /** The caller keeps the engine and the store, and closes them after this. */
    public Jobs(Capacity capacity, Engine engine, Store store, Monitor monitor, Clock clock) {
        Executor executor = Executors.newCachedThreadPool(Threads.named("ramify-job"));
        services = new Services(engine, store, monitor, clock, executor, Threads.upTo(2, "ramify-queued"));
        this.capacity = capacity;
        scheduler = new Scheduler(capacity, clock);
        registry = new JobRegistry(store, executor);
        numbers = new AtomicLong(store.lastNumber());
    }

    public JobRegistry registry() {
        return registry;
    }

    public MutualAid mutualAid() {
        return new MutualAid(registry, scheduler, services);
    }

    /** Returns the clock by which a job's arrival is to be given. */
    public Clock clock() {
        return services.clock();
    }

    public Load load() {
        return scheduler.load();
    }

    /** Takes up the store's unfinished jobs, and from then on looks after the store. Call it once, before any job. */
    public void resume() {
        expire();
        services.store().unfinished().stream()
                .sorted(Comparator.comparingInt((Entry entry) -> entry.info().getPriority())
                        .reversed())
                .forEach(this::resume);
        upkeep.add(clock().every(CHECKPOINT_INTERVAL, () -> registry.live().forEach(Job::checkpoint)));
        upkeep.add(clock().every(EXPIRY_INTERVAL, () -> services.executor().execute(this::expire)));
    }

    private void expire() {
        try {
            services.store().expire();
        } catch (StatusRuntimeException e) {
            services.monitor().storeFailed("", String.valueOf(e.getStatus().getDescription()));
        }
    }

    private void resume(Entry entry) {
        Store store = services.store();
        long arrival = clock().nanoTime() - (long) (entry.info().getProgress().getSeconds() * 1e9);
        try {
            SolveRequest request = store.request(entry.id()).orElseThrow();
            Job job = create(
                    entry,
                    request,
                    arrival,
                    scheduler.readmit(entry.owner(), request),
                    made -> made.restore(store.incumbent(entry.id()), store.search(entry.id())));
            services.monitor().resumed(entry);
            if (entry.info().getStopReason() == dev.ramify.v1.StopReason.STOP_REASON_INTERRUPTED) {
                job.stop(StopReason.INTERRUPTED);
            }
            launch(job, job.checked().timeLimit());
        } catch (RuntimeException e) {
            // One job that cannot go on must not keep the daemon from starting.
            Result failure = Result.newBuilder()
                    .setStatus(dev.ramify.v1.Status.STATUS_UNKNOWN)
                    .setStopReason(dev.ramify.v1.StopReason.STOP_REASON_SOLVER_FAILURE)
                    .addWarnings("the job could not be resumed: " + e.getMessage())
                    .build();
            store.finish(entry.endedWith(failure), failure);
            services.monitor().ended(entry.id(), failure);
        }
    }

    /** Starts a job that ends with its call, or at the age allowed. Call it from the call's handler. */
    public void solve(
            String owner, SolveRequest request, long arrival, double allowed, ServerCallStreamObserver<Event> stream) {
        Entry entry = entry(owner, request, JobInfo.newBuilder());
        Job job = create(entry, request, arrival, admit(owner, request), made -> {
            stream.setOnCancelHandler(() -> made.stop(StopReason.INTERRUPTED));
        });
        try {
            job.subscribers()
                    .attach(new EventStream(
                            stream,
                            services.executor(),
                            entry.id(),
                            job.checked().incumbentNetworks()));
        } catch (RuntimeException | Error e) {
            job.stop(StopReason.INTERRUPTED);
            throw e;
        } finally {
            // Only a job that has been launched gives its cores back.
            services.monitor().accepted(entry);
            launch(job, Math.min(job.checked().timeLimit(), allowed));
        }
    }

    /** Puts a job on disk and starts it, unless its request key is known. */
    public SubmitResponse submit(String owner, SubmitRequest submission, long arrival) {
        String key = brief("request_key", submission.getRequestKey());
        JobInfo.Builder info = JobInfo.newBuilder().setSubmitted(true).setLabel(brief("label", submission.getLabel()));
        SolveRequest request = SolveRequest.newBuilder()
                .setInstance(submission.getInstance())
                .setOptions(submission.getOptions())
                .build();
        Store store = services.store();
        synchronized (submitting) {
            Optional<Entry> known = key.isEmpty() ? Optional.empty() : store.findByKey(owner, key);
            if (known.isPresent()) {
                if (!store.request(known.get().id()).equals(Optional.of(request))) {
                    throw Status.ALREADY_EXISTS
                            .withDescription("request_key: job " + known.get().id()
                                    + " has this key and a different request; use a new key, or delete that job")
                            .asRuntimeException();
                }
                return SubmitResponse.newBuilder()
                        .setJobId(known.get().id())
                        .setDuplicate(true)
                        .build();
            }
            Entry entry = entry(owner, request, info);
            Job job = create(entry, request, arrival, admit(owner, request), made -> store.insert(entry, key, request));
            services.monitor().accepted(entry);
            launch(job, job.checked().timeLimit());
            return SubmitResponse.newBuilder().setJobId(entry.id()).build();
        }
    }

    private static String brief(String field, String text) {
        if (text.codePointCount(0, text.length()) > LONGEST_TEXT) {
            throw new BadInputException(field + " is too long; use at most " + LONGEST_TEXT + " characters");
        }
        return text;
    }

    private Entry entry(String owner, SolveRequest request, JobInfo.Builder info) {
        var instance = request.getInstance();
        info.setJobId(UUID.randomUUID().toString())
                .setState(JobState.JOB_STATE_QUEUED)
                .setStatus(dev.ramify.v1.Status.STATUS_UNKNOWN)
                .setProblemValue(instance.getProblemValue())
                .setNodeCount(instance.getGraph().getNodeCount())
                .setEdgeCount(instance.getGraph().getEdgeSourcesCount())
                .setPriority(request.getOptions().getPriority())
                .setCreatedUnixMillis(clock().millis());
        return new Entry(numbers.incrementAndGet(), owner, info.build());
    }

    private Ticket admit(String owner, SolveRequest request) {
        if (closing) {
            throw Status.UNAVAILABLE
                    .withDescription("the daemon is shutting down")
                    .asRuntimeException();
        }
        return scheduler.admit(owner, request);
    }

    /**
     * Checks the request, makes the job and sets it up. If any of that fails, the ticket goes back. Then the job is
     * registered, before anybody hears its id.
     */
    private Job create(Entry entry, SolveRequest request, long arrival, Ticket ticket, Consumer<Job> setUp) {
        try {
            Job job = new Job(entry, request, arrival, ticket, services, registry::retire);
            setUp.accept(job);
            registry.add(job);
            return job;
        } catch (RuntimeException | Error e) {
            ticket.release();
            throw e;
        }
    }

    /**
     * A job whose time is already up is stopped first, so that its result does not depend on which thread is quicker.
     */
    private void launch(Job job, double timeLimit) {
        if (job.seconds() >= timeLimit) {
            job.stop(StopReason.TIME_LIMIT);
        } else {
            setAlarm(job, job.arrival(), timeLimit, () -> job.stop(StopReason.TIME_LIMIT));
        }
        double longest = capacity.longestJob();
        var unused = job.started()
                .thenRun(() -> setAlarm(job, clock().nanoTime(), longest, () -> {
                    if (job.seconds() < timeLimit) {
                        job.warn("the job was stopped at this daemon's longest job time, "
                                + BigDecimal.valueOf(longest)
                                        .stripTrailingZeros()
                                        .toPlainString() + " s");
                    }
                    job.stop(StopReason.TIME_LIMIT);
                }));
        job.start();
        if (closing) {
            job.stop(StopReason.SHUTDOWN);
        }
    }

    private void setAlarm(Job job, long from, double seconds, Runnable action) {
        if (seconds < LONGEST_LIMIT_SECONDS) {
            Clock.Alarm alarm = clock().at(from + (long) (seconds * 1e9), action);
            var unused = job.subscribers().result().thenRun(alarm::cancel);
        }
    }

    /** Ends every stream with its best result, and waits until submitted jobs are on disk, ready to resume. */
    @Override
    public void close() {
        closing = true;
        List<Job> unfinished = registry.live();
        unfinished.forEach(job -> job.stop(StopReason.SHUTDOWN));
        unfinished.forEach(Job::checkpoint);
        CompletableFuture.allOf(unfinished.stream()
                        .map(job -> job.subscribers().result())
                        .toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, CLOSING_SECONDS, TimeUnit.SECONDS)
                .join();
        upkeep.forEach(Clock.Alarm::cancel);
    }
}
