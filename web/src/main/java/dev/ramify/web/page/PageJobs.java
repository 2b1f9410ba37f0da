package dev.ramify.web.page;

import com.google.common.cache.Cache;
import dev.ramify.formats.edit.CarryOver;
import dev.ramify.formats.plan.Plan;
import dev.ramify.formats.solution.SearchRecord;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Solution;
import dev.ramify.v1.DeleteJobRequest;
import dev.ramify.v1.GetJobRequest;
import dev.ramify.v1.GetJobResponse;
import dev.ramify.v1.InterruptRequest;
import dev.ramify.v1.JobInfo;
import dev.ramify.v1.JobState;
import dev.ramify.v1.Options;
import dev.ramify.v1.RamifyServiceGrpc;
import dev.ramify.v1.RamifyServiceGrpc.RamifyServiceBlockingStub;
import dev.ramify.v1.Result;
import dev.ramify.v1.SubmitRequest;
import dev.ramify.v1.WatchRequest;
import dev.ramify.web.http.Caller;
import dev.ramify.web.http.RequestLimits;
import io.grpc.Context;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Starts the page's jobs, and opens any job of a caller. Thread-safe. */
final class PageJobs {
    private static final String ORIGIN = "page-origin";
    private static final String HISTORY = "page-history";
    private static final int LONGEST_LABEL = 200;

    /** A project to solve, a job to stop first and one to start from, either of which may be empty, and a label. */
    record Order(Project project, String stop, String base, String label) {
        Order {
            if (project == null) {
                throw new BadInputException("the request has no project; reload the page");
            }
            int length = Math.min(LONGEST_LABEL, label.codePointCount(0, label.length()));
            label = label.substring(0, label.offsetByCodePoints(0, length));
        }
    }

    /** An administrator may open another's job, but without its files. */
    private record Key(String owner, String job) {}

    private final Planner planner;
    private final Drafts drafts;
    private final RequestLimits limits;
    private final Map<Key, OpenJob> running = new ConcurrentHashMap<>();
    private final Cache<Key, OpenJob> recent = Drafts.cache();

    PageJobs(Planner planner, Drafts drafts, RequestLimits limits) {
        this.planner = planner;
        this.drafts = drafts;
        this.limits = limits;
    }

    private static RamifyServiceBlockingStub daemon(Caller caller) {
        return RamifyServiceGrpc.newBlockingStub(caller.channel());
    }

    /** Submits a project, starting from the plan of another job if that has the same streets. Returns the job's id. */
    String start(Caller caller, Order order) throws IOException {
        // A browser that goes away meanwhile must not leave a job without its project.
        Context outer = Context.ROOT.attach();
        try {
            return submit(caller, order);
        } finally {
            Context.ROOT.detach(outer);
        }
    }

    private String submit(Caller caller, Order order) throws IOException {
        Project project = order.project();
        Options.Builder options = planner.parse(project.arguments(), note -> {}).search();
        // The files are read faster on free cores, but a typing error must not cost a search its proof.
        boolean stopsFirst = differsOnlyInEdits(running.get(new Key(caller.owner(), order.stop())), project);
        if (stopsFirst) {
            interrupt(caller, order.stop());
        }
        Draft draft = drafts.of(caller, project);
        if (!draft.refusal().isEmpty()) {
            throw new BadInputException(draft.refusal());
        }
        if (!stopsFirst && !order.stop().isEmpty()) {
            interrupt(caller, order.stop());
        }
        // Once the search has begun, it leaves little of the cores for this.
        CompletableFuture<String> picture = CompletableFuture.supplyAsync(() -> drafts.picture(draft));
        Origin origin = new Origin(project, carryOver(base(caller, order.base()), project, draft, options));
        SubmitRequest request = SubmitRequest.newBuilder()
                .setInstance(planner.message(draft.model().solved()))
                .setOptions(options)
                .setLabel(order.label())
                .build();
        limits.checkBytes(request.getSerializedSize());
        String id = daemon(caller).submit(request).getJobId();
        SearchRecord nothing = new SearchRecord(draft.name(), 0, options.getThreads(), List.of(), List.of());
        follow(
                caller,
                id,
                new OpenJob(draft, picture::join, origin, followed(caller, id, draft, nothing, /* records= */ true)));
        attach(caller, id, origin);
        return id;
    }

    private static boolean differsOnlyInEdits(@Nullable OpenJob job, Project project) {
        Origin origin = job == null ? null : job.origin();
        return origin != null && origin.project().withOnly(edit -> false).equals(project.withOnly(edit -> false));
    }

    /** Does not wait for the job's end. */
    private static void interrupt(Caller caller, String id) {
        var unused = RamifyServiceGrpc.newFutureStub(caller.channel())
                .interrupt(InterruptRequest.newBuilder().setJobId(id).build());
    }

    private Optional<OpenJob> base(Caller caller, String id) throws IOException {
        try {
            return id.isEmpty() ? Optional.empty() : Optional.of(open(caller, id));
        } catch (StatusRuntimeException e) {
            if (e.getStatus().getCode() == Status.Code.NOT_FOUND) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** Makes an earlier plan the start of a search, and returns what is kept of it for comparison. */
    private static Origin.@Nullable Before carryOver(
            Optional<OpenJob> base, Project project, Draft draft, Options.Builder options) {
        Origin origin = base.map(OpenJob::origin).orElse(null);
        if (origin == null || !origin.project().hasStreetsOf(project)) {
            return null;
        }
        Draft earlier = base.orElseThrow().draft();
        Result result = base.orElseThrow().now().result();
        if (!result.hasNetwork()
                || earlier.data().features().drawn() != draft.data().features().drawn()) {
            return null;
        }
        synchronized (earlier) {
            Plan plan = earlier.plan(result.getNetwork());
            CarryOver carried = CarryOver.of(earlier.input(), plan.network(), draft.input());
            Solution start = draft.model().toSolved(carried.kept());
            Arrays.stream(start.nodes()).forEach(options.getStartBuilder()::addNodes);
            Arrays.stream(start.edges()).forEach(options.getStartBuilder()::addEdges);
            options.setRepairStart(true);
            return Origin.Before.of(earlier, plan, carried);
        }
    }

    /** A job whose project cannot be stored is taken back. */
    private static void attach(Caller caller, String id, Origin origin) {
        List<String> digests =
                origin.project().files().stream().map(Project.Upload::digest).toList();
        try {
            caller.attach(id, ORIGIN, PageJson.write(origin).getBytes(StandardCharsets.UTF_8), digests);
        } catch (StatusRuntimeException e) {
            var unused = daemon(caller)
                    .interrupt(InterruptRequest.newBuilder().setJobId(id).build());
            var unusedToo = daemon(caller)
                    .deleteJob(DeleteJobRequest.newBuilder().setJobId(id).build());
            throw e;
        }
    }

    /** Returns a job. The daemon is asked each time, since it alone knows whether the job is there, and whose it is. */
    OpenJob open(Caller caller, String id) throws IOException {
        Key key = new Key(caller.owner(), id);
        OpenJob known = Optional.ofNullable(running.get(key)).orElseGet(() -> recent.getIfPresent(key));
        GetJobResponse job = daemon(caller)
                .getJob(GetJobRequest.newBuilder()
                        .setJobId(id)
                        .setIncludeRequest(known == null)
                        .build());
        if (known != null) {
            return known;
        }
        if (!job.hasRequest()) {
            throw Status.NOT_FOUND
                    .withDescription("the job has ended, and was not stored")
                    .asRuntimeException();
        }
        JobInfo info = job.getJob();
        Origin origin = caller.attachment(id, ORIGIN)
                .map(json -> PageJson.read(json, Origin.class))
                .orElse(null);
        dev.ramify.v1.Instance solved = job.getRequest().getInstance();
        Draft draft = origin == null ? null : readAgain(caller, origin.project(), solved);
        if (draft == null) {
            String note = origin == null
                    ? "this job was not started on your page, so it has no map and cannot be edited"
                    : "this release reads the files differently, so the plan is shown without its map; solve again";
            draft = Draft.bare(
                    info.getLabel().isEmpty() ? "job " + id : info.getLabel(), planner.instance(solved), List.of(note));
            origin = origin == null ? null : new Origin(origin.project(), null);
        }
        Optional<SearchRecord> stored =
                caller.attachment(id, HISTORY).map(json -> PageJson.read(json, SearchRecord.class));
        SearchRecord earlier = new SearchRecord(
                draft.name(),
                info.getProgress().getSeconds(),
                job.getRequest().getOptions().getThreads(),
                stored.map(SearchRecord::incumbents).orElse(List.of()),
                stored.map(SearchRecord::bounds).orElse(List.of()));
        boolean records = origin != null && info.getState() != JobState.JOB_STATE_FINISHED;
        Draft shown = draft;
        return follow(
                caller,
                id,
                new OpenJob(draft, () -> drafts.picture(shown), origin, followed(caller, id, draft, earlier, records)));
    }

    /** A plan's numbers mean something only if the files still give the very instance that was solved. */
    private @Nullable Draft readAgain(Caller caller, Project project, dev.ramify.v1.Instance solved)
            throws IOException {
        for (boolean forbidsFirst : List.of(false, true)) {
            try {
                Draft draft = forbidsFirst ? drafts.forbiddingFirst(caller, project) : drafts.of(caller, project);
                if (planner.message(draft.model().solved()).equals(solved)) {
                    return draft;
                }
            } catch (BadInputException refusedNow) {
                // Then this is not how it was read.
            }
        }
        return null;
    }

    private FollowedJob followed(Caller caller, String id, Draft draft, SearchRecord earlier, boolean records) {
        return new FollowedJob(earlier, event -> planner.stated(draft.model(), event), end -> {
            end.filter(search -> records).ifPresent(search -> keepHistory(caller, id, search));
            Key key = new Key(caller.owner(), id);
            OpenJob ended = running.get(key);
            if (ended != null && end.isPresent()) {
                recent.put(key, ended);
            }
            running.remove(key);
        });
    }

    private OpenJob follow(Caller caller, String id, OpenJob job) {
        OpenJob first = running.putIfAbsent(new Key(caller.owner(), id), job);
        if (first != null) {
            return first;
        }
        // With no executor between, the history is stored before a daemon that shuts down closes its store.
        WatchRequest watch = WatchRequest.newBuilder()
                .setJobId(id)
                .setIncumbentNetworks(true)
                .build();
        Context.ROOT.run(() -> RamifyServiceGrpc.newStub(caller.channel())
                .withExecutor(Runnable::run)
                .watch(watch, job.followed()));
        return job;
    }

    private static void keepHistory(Caller caller, String id, SearchRecord search) {
        try {
            caller.attach(id, HISTORY, PageJson.write(search).getBytes(StandardCharsets.UTF_8), List.of());
        } catch (StatusRuntimeException storeIsFullOrJobIsGone) {
            // The plan is safe with the job. Only its chart will be shorter.
        }
    }
}
