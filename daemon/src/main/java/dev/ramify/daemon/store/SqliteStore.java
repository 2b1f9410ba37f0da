package dev.ramify.daemon.store;

import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import dev.ramify.daemon.job.Entry;
import dev.ramify.daemon.job.Store;
import dev.ramify.daemon.job.Viewer;
import dev.ramify.solver.team.Checkpoint;
import dev.ramify.v1.Incumbent;
import dev.ramify.v1.JobInfo;
import dev.ramify.v1.Result;
import dev.ramify.v1.SolveRequest;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The jobs in a {@link Database}. */
public final class SqliteStore implements Store {
    private static final String ENTRIES = "SELECT number, owner, info FROM jobs ";
    private final Database database;
    private final Duration keep;
    private final InstantSource clock;

    /** Opens or makes the store. A failure's message is fit for the operator. */
    public static SqliteStore open(StoreSettings settings, InstantSource clock) throws IOException {
        return new SqliteStore(Database.open(settings), settings.keep(), clock);
    }

    private SqliteStore(Database database, Duration keep, InstantSource clock) {
        this.database = database;
        this.keep = keep;
        this.clock = clock;
    }

    @Override
    public void insert(Entry job, String requestKey, SolveRequest request) {
        database.transaction(() -> {
            database.execute(
                    "INSERT INTO jobs (number, id, owner, request_key, info) VALUES (?, ?, ?, nullif(?, ''), ?)",
                    job.number(),
                    job.id(),
                    job.owner(),
                    requestKey,
                    job.info().toByteArray());
            put(job, "request", request);
        });
    }

    @Override
    public void update(Entry job, @Nullable Incumbent incumbent) {
        database.transaction(() -> {
            database.execute("UPDATE jobs SET info = ? WHERE id = ?", job.info().toByteArray(), job.id());
            if (incumbent != null) {
                put(job, "incumbent", incumbent);
            }
        });
    }

    @Override
    public void noteInterruption(Entry job) {
        database.urgently(() -> database.execute(
                "UPDATE jobs SET info = ? WHERE id = ?", job.info().toByteArray(), job.id()));
    }

    @Override
    public void saveSearch(String id, @Nullable Checkpoint search) {
        if (search == null) {
            database.transaction(() -> database.execute("DELETE FROM searches WHERE job = ?", id));
            return;
        }
        database.transaction(() -> {
            database.execute("DELETE FROM searches WHERE job = ? AND search <> ?", id, search.search());
            if (database.query("SELECT 1 FROM searches WHERE job = ?", row -> 1, id)
                    .isEmpty()) {
                database.execute(
                        "INSERT INTO searches (job, search, format, description) VALUES (?, ?, ?, ?)",
                        id,
                        search.search(),
                        Checkpoint.FORMAT,
                        search.description());
            }
            database.execute("INSERT OR REPLACE INTO subtrees (job, open) VALUES (?, ?)", id, search.subtrees());
        });
    }

    @Override
    public Optional<Checkpoint> search(String id) {
        return database
                .query(
                        "SELECT search, description, open FROM searches JOIN subtrees USING (job)"
                                + " WHERE job = ? AND format = ?",
                        row -> new Checkpoint(row.getLong(1), row.getBytes(2), row.getBytes(3)),
                        id,
                        Checkpoint.FORMAT)
                .stream()
                .findFirst();
    }

    @Override
    public void finish(Entry job, Result result) {
        database.urgently(() -> {
            database.execute(
                    "UPDATE jobs SET info = ?, finished_unix_millis = ? WHERE id = ?",
                    job.info().toByteArray(),
                    clock.millis(),
                    job.id());
            database.execute("DELETE FROM payloads WHERE job = ? AND kind = 'incumbent'", job.id());
            database.execute("DELETE FROM searches WHERE job = ?", job.id());
            put(job, "result", result);
        });
    }

    private void put(Entry job, String kind, Message message) throws SQLException {
        database.execute(
                "INSERT OR REPLACE INTO payloads (job, kind, message) VALUES (?, ?, ?)",
                job.id(),
                kind,
                message.toByteArray());
    }

    @Override
    public Optional<Entry> find(String id) {
        return entries("WHERE id = ?", id).stream().findFirst();
    }

    @Override
    public Optional<Entry> findByKey(String owner, String requestKey) {
        return entries("WHERE owner = ? AND request_key = ?", owner, requestKey).stream()
                .findFirst();
    }

    @Override
    public Optional<SolveRequest> request(String id) {
        return payload(id, "request", SolveRequest.parser());
    }

    @Override
    public Optional<Incumbent> incumbent(String id) {
        return payload(id, "incumbent", Incumbent.parser());
    }

    @Override
    public Optional<Result> result(String id) {
        return payload(id, "result", Result.parser());
    }

    @Override
    public List<Entry> list(Viewer viewer, long below, int limit) {
        String newestFirst = "number < ? ORDER BY number DESC LIMIT ?";
        return viewer.isAdministrator()
                ? entries("WHERE " + newestFirst, below, limit)
                : entries("WHERE owner = ? AND " + newestFirst, viewer.name(), below, limit);
    }

    @Override
    public List<Entry> unfinished() {
        return entries("WHERE finished_unix_millis IS NULL ORDER BY number");
    }

    @Override
    public long lastNumber() {
        return database.query("SELECT coalesce(max(number), 0) FROM jobs", row -> row.getLong(1))
                .get(0);
    }

    @Override
    public void delete(String id) {
        database.urgently(() -> database.execute("DELETE FROM jobs WHERE id = ?", id));
    }

    @Override
    public void expire() {
        database.urgently(() -> database.execute(
                "DELETE FROM jobs WHERE finished_unix_millis < ?",
                clock.instant().minus(keep).toEpochMilli()));
        files().expire();
    }

    public StoredFiles files() {
        return new StoredFiles(database, clock);
    }

    private List<Entry> entries(String condition, Object... values) {
        return database.query(
                ENTRIES + condition,
                row -> new Entry(row.getLong(1), row.getString(2), JobInfo.parseFrom(row.getBytes(3))),
                values);
    }

    private <T> Optional<T> payload(String id, String kind, Parser<T> parser) {
        return database
                .query(
                        "SELECT message FROM payloads WHERE job = ? AND kind = ?",
                        row -> parser.parseFrom(row.getBytes(1)),
                        id,
                        kind)
                .stream()
                .findFirst();
    }

    @Override
    public String trouble() {
        return database.trouble();
    }

    @Override
    public void close() {
        database.close();
    }
}
