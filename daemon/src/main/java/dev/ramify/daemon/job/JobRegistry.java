package dev.ramify.daemon.job;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.model.BadInputException;
import dev.ramify.race.Incumbent;
import dev.ramify.race.Snapshot;
import dev.ramify.race.StopReason;
import dev.ramify.v1.Event;
import dev.ramify.v1.GetJobRequest;
import dev.ramify.v1.GetJobResponse;
import dev.ramify.v1.JobInfo;
import dev.ramify.v1.JobState;
import dev.ramify.v1.ListJobsRequest;
import dev.ramify.v1.ListJobsResponse;
import dev.ramify.v1.Result;
import dev.ramify.v1.WatchRequest;
import io.grpc.Status;
import io.grpc.stub.ServerCallStreamObserver;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Finds jobs by id, wherever they are: unfinished, just ended, or in the store. Callers see only their own. */
public final class JobRegistry {
    /** How many results of Solve calls stay at hand for an interrupt that comes just too late. */
    private static final int RECENT = 64;

    private static final int USUAL_PAGE = 100;
    private static final int LARGEST_PAGE = 1000;

    private record Ended(Entry entry, Result result) {}

    private final Store store;
    private final Executor executor;
    private final Map<String, Job> live = new ConcurrentHashMap<>();

    @GuardedBy("this")
    private final Map<String, Ended> recent = new LinkedHashMap<>();

    JobRegistry(Store store, Executor executor) {
        this.store = store;
        this.executor = executor;
    }

    void add(Job job) {
        live.put(job.entry().id(), job);
    }

    List<Job> live() {
        return List.copyOf(live.values());
    }

    synchronized void retire(Job job, Result result) {
        if (!job.entry().info().getSubmitted()) {
            recent.put(job.entry().id(), new Ended(job.entry().endedWith(result), result));
            if (recent.size() > RECENT) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        live.remove(job.entry().id());
    }

    private @Nullable Job unfinished(Viewer viewer, String id) {
        Job job = live.get(id);
        return job != null && viewer.sees(job.entry()) ? job : null;
    }

    /** A job is here before it leaves the live ones, so look there first. */
    private Ended ended(Viewer viewer, String id) {
        Ended ended;
        synchronized (this) {
            ended = recent.get(id);
        }
        return Optional.ofNullable(ended)
                .or(() -> store.find(id).flatMap(entry -> store.result(id).map(result -> new Ended(entry, result))))
                .filter(found -> viewer.sees(found.entry()))
                .orElseThrow(() -> Status.NOT_FOUND
                        .withDescription("job_id: there is no job '" + id.substring(0, Math.min(id.length(), 64))
                                + "'; it may have been deleted or have expired")
                        .asRuntimeException());
    }

    /** Streams a job's events from its current state on. Call it from the call's handler. */
    public void watch(Viewer viewer, WatchRequest request, ServerCallStreamObserver<Event> stream) {
        String id = request.getJobId();
        Job job = unfinished(viewer, id);
        if (job == null) {
            Result result = ended(viewer, id).result();
            new EventStream(stream, executor, id, /* withNetworks= */ false).finish(result);
            return;
        }
        boolean networks = request.hasIncumbentNetworks()
                ? request.getIncumbentNetworks()
                : job.checked().incumbentNetworks();
        EventStream feed = new EventStream(stream, executor, id, networks);
        Subscribers subscribers = job.subscribers();
        stream.setOnCancelHandler(() -> subscribers.detach(feed));
        subscribers.attach(feed);
    }

    /** Stops a job, and waits for its result. */
    public Result interrupt(Viewer viewer, String id) {
        Job job = unfinished(viewer, id);
        if (job == null) {
            return ended(viewer, id).result();
        }
        job.stop(StopReason.INTERRUPTED);
        return job.subscribers().result().join();
    }

    public GetJobResponse get(Viewer viewer, GetJobRequest request) {
        String id = request.getJobId();
        GetJobResponse.Builder response = GetJobResponse.newBuilder();
        Job job = unfinished(viewer, id);
        if (job == null) {
            Ended ended = ended(viewer, id);
            response.setJob(ended.entry().withOwner()).setResult(ended.result());
        } else {
            describe(job, response);
        }
        if (request.getIncludeRequest()) {
            (job == null ? store.request(id) : Optional.of(job.request())).ifPresent(response::setRequest);
        }
        return response.build();
    }

    private static void describe(Job job, GetJobResponse.Builder response) {
        response.setJob(job.current().withOwner());
        Snapshot snapshot = job.subscribers().snapshot();
        Incumbent best = snapshot.best();
        if (response.getJob().getState() == JobState.JOB_STATE_FINISHED) {
            response.setResult(job.subscribers().result().join());
        } else if (best != null) {
            response.setIncumbent(
                    new Update.Found(snapshot, job.seconds(), best).toEvent().getIncumbent());
        }
    }

    /** A page token is the number of the last job sent, so pages stay apart while jobs come and go. */
    public ListJobsResponse list(Viewer viewer, ListJobsRequest request) {
        if (request.getPageSize() < 0) {
            throw new BadInputException("page_size is " + request.getPageSize() + "; use 0 or more");
        }
        String token = request.getPageToken();
        if (!token.matches("\\d{0,18}")) {
            throw new BadInputException("page_token is not from an earlier page; leave it empty for the first");
        }
        long below = token.isEmpty() ? Long.MAX_VALUE : Long.parseLong(token);
        int size = request.getPageSize() == 0 ? USUAL_PAGE : Math.min(request.getPageSize(), LARGEST_PAGE);
        TreeMap<Long, JobInfo> found = new TreeMap<>(Comparator.reverseOrder());
        List<Job> unfinished = live();
        store.list(viewer, below, size + 1).forEach(entry -> found.put(entry.number(), entry.withOwner()));
        unfinished.stream()
                .filter(job -> viewer.sees(job.entry()) && job.entry().number() < below)
                .forEach(job -> found.put(job.entry().number(), job.current().withOwner()));
        ListJobsResponse.Builder page = ListJobsResponse.newBuilder();
        found.values().stream().limit(size).forEach(page::addJobs);
        if (found.size() > size) {
            page.setNextPageToken(List.copyOf(found.keySet()).get(size - 1).toString());
        }
        return page.build();
    }

    public void delete(Viewer viewer, String id) {
        Job job = unfinished(viewer, id);
        if (job == null) {
            var unused = ended(viewer, id);
        } else if (!job.subscribers().result().isDone()) {
            throw Status.FAILED_PRECONDITION
                    .withDescription("job_id: job '" + id + "' is not finished; interrupt it first")
                    .asRuntimeException();
        }
        store.delete(id);
        synchronized (this) {
            recent.remove(id);
            live.remove(id);
        }
    }
}
