package dev.ramify.web.page;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import dev.ramify.formats.Dataset;
import dev.ramify.formats.MapOptions;
import dev.ramify.formats.edit.EditedInput;
import dev.ramify.formats.protect.ProtectionModel;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.model.Roots;
import dev.ramify.web.http.Caller;
import dev.ramify.web.http.RequestLimits;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;

/**
 * Reads projects. It keeps the last few of each stage, so that an edit repeats only what it changes: the parsed files,
 * the map that is prepared without the forbidden lines, and the draft. Thread-safe.
 */
final class Drafts {
    private static final int KEPT = 4;
    private static final Duration KEPT_FOR = Duration.ofMinutes(30);

    /** Readings share the heap with the daemon's jobs. */
    private static final int AT_ONCE = 2;

    private record Key(String owner, Project project) {}

    private final Planner planner;
    private final Uploads uploads;
    private final RequestLimits limits;
    private final Semaphore readers = new Semaphore(AT_ONCE, /* fair= */ true);
    private final Cache<Key, ParsedProject> parsed = cache();
    private final Cache<Key, ParsedProject.Reading> readings = cache();
    private final Cache<Key, Draft> drafts = cache();

    /** Weak keys go by identity, and a picture goes with its draft. */
    private final LoadingCache<Draft, String> pictures =
            CacheBuilder.newBuilder().weakKeys().softValues().build(CacheLoader.from(DraftData::json));

    Drafts(Planner planner, Uploads uploads, RequestLimits limits) {
        this.planner = planner;
        this.uploads = uploads;
        this.limits = limits;
    }

    /** Returns a cache for a few large values, which gives way when the heap is short. */
    static <K, V> Cache<K, V> cache() {
        return CacheBuilder.newBuilder()
                .concurrencyLevel(1)
                .maximumSize(KEPT)
                .expireAfterAccess(KEPT_FOR)
                .softValues()
                .build();
    }

    /** Returns a project's draft. A call that comes while that is being read waits for the same reading. */
    Draft of(Caller caller, Project project) throws IOException {
        Key key = new Key(caller.owner(), project.forReading());
        try {
            return drafts.get(key, () -> {
                readers.acquireUninterruptibly();
                try {
                    return draft(key.project(), reading(caller, key.project()));
                } finally {
                    readers.release();
                }
            });
        } catch (ExecutionException | UncheckedExecutionException | ExecutionError e) {
            Throwable cause = Objects.requireNonNull(e.getCause());
            Throwables.throwIfUnchecked(cause);
            throw new IOException(cause);
        }
    }

    /** Returns a project's draft with {@link MapOptions#forbidsFirst}, which only a stored plan has any use for. */
    Draft forbiddingFirst(Caller caller, Project project) throws IOException {
        readers.acquireUninterruptibly();
        try (InputFolder folder = new InputFolder()) {
            ParsedProject files = parse(caller, project, folder, MapOptions::forbiddingFirst);
            return draft(project, files.read(project.edits().forbidden()));
        } finally {
            readers.release();
        }
    }

    private ParsedProject parse(Caller caller, Project project, InputFolder folder, UnaryOperator<MapOptions> map)
            throws IOException {
        return new ParsedProject(project, uploads.layOut(caller, project.files(), folder), folder, planner, map);
    }

    /** Returns a draft as the page gets it. */
    String picture(Draft draft) {
        return pictures.getUnchecked(draft);
    }

    private Draft draft(Project project, ParsedProject.Reading reading) {
        project.checkStreetEdits(reading.input().data().features().drawn());
        List<String> notes = new ArrayList<>(reading.notes());
        EditedInput input = reading.input().with(project.edits(), notes::add);
        Dataset data = input.data();
        checkSize(data.graph().nodeCount(), limits.nodes(), "nodes");
        checkSize(data.graph().edgeCount(), limits.edges(), "edges");
        ProtectionModel model;
        String refusal = "";
        try {
            model = planner.parse(project.arguments(), notes::add).model(data);
        } catch (BadInputException e) {
            // The planner has to see the network to say what is missing, and this problem takes any data.
            Roots roots = new Roots(data.roots(), /* dualHoming= */ false);
            model = Draft.unprotected(new Instance(Problem.KPCST, data.graph(), data.sites(), 1, roots));
            refusal = String.valueOf(e.getMessage());
        }
        return Draft.of(project.network().name(), input, model, refusal, notes);
    }

    private ParsedProject.Reading reading(Caller caller, Project project) throws IOException {
        Key key = new Key(caller.owner(), project.withOnly(Project.StreetEdit::forbidden));
        ParsedProject.Reading reading = readings.getIfPresent(key);
        if (reading == null) {
            reading = read(
                    caller, project.withOnly(edit -> false), project.edits().forbidden());
            readings.put(key, reading);
        }
        return reading;
    }

    private ParsedProject.Reading read(Caller caller, Project project, Set<Integer> forbidden) throws IOException {
        Key key = new Key(caller.owner(), project);
        ParsedProject known = parsed.getIfPresent(key);
        if (known != null) {
            return known.read(forbidden);
        }
        try (InputFolder folder = new InputFolder()) {
            ParsedProject files = parse(caller, project, folder, map -> map);
            ParsedProject.Reading reading = files.read(forbidden);
            if (reading.input().data().features().drawn() && !project.uses(Project.Use.NODES)) {
                parsed.put(key, files);
            }
            return reading;
        }
    }

    private static void checkSize(int count, int limit, String what) {
        if (count > limit) {
            throw new BadInputException(
                    "the network has " + count + " " + what + "; this daemon takes at most " + limit);
        }
    }
}
