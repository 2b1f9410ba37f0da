package dev.ramify.daemon.store;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import dev.ramify.daemon.job.Entry;
import dev.ramify.daemon.job.Store;
import dev.ramify.v1.Incumbent;
import dev.ramify.v1.JobInfo;
import dev.ramify.v1.Result;
import dev.ramify.v1.SolveRequest;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteJDBCLoader;

/** The store as one SQLite file, with a write-ahead log that is synced at each commit. */
public final class SqliteStore implements Store {
    private static final String ENTRIES = "SELECT number, owner, info FROM jobs ";
    private static final String UNPACK_PROPERTY = "org.sqlite.tmpdir";

    /** The statements of one transaction. */
    interface Work {
        void run() throws SQLException;
    }

    /** Reads one row of an answer. */
    interface Row<T> {
        T read(ResultSet row) throws SQLException, InvalidProtocolBufferException;
    }

    private final DataFolder folder;
    private final Connection connection;
    private final Duration keep;
    private final InstantSource clock;

    private SqliteStore(DataFolder folder, Connection connection, Duration keep, InstantSource clock) {
        this.folder = folder;
        this.connection = connection;
        this.keep = keep;
        this.clock = clock;
    }

    /** Opens or makes the store. A failure's message is fit for the operator. */
    public static SqliteStore open(StoreSettings settings, InstantSource clock) throws IOException {
        DataFolder folder = DataFolder.take(settings.folder());
        try {
            loadDriver();
            Connection connection = new SQLiteConfig()
                    .createConnection("jdbc:sqlite:" + folder.database().toUri());
            try {
                Schema.prepare(connection, settings.maxBytes());
            } catch (SQLException | IOException e) {
                connection.close();
                throw e;
            }
            return new SqliteStore(folder, connection, settings.keep(), clock);
        } catch (SQLException | IOException e) {
            folder.close();
            throw new IOException(
                    "the store " + folder.database() + " cannot be opened: " + e.getMessage()
                            + "; check the file and the disk's free space, or choose another --data-dir",
                    e);
        }
    }

    /** The driver unpacks its library and removes it only at a clean exit, so it is removed here once it is loaded. */
    private static synchronized void loadDriver() throws IOException {
        if (System.getProperty(UNPACK_PROPERTY) != null) {
            return;
        }
        Path scratch = Files.createTempDirectory("ramify-sqlite");
        System.setProperty(UNPACK_PROPERTY, scratch.toString());
        try {
            SQLiteJDBCLoader.initialize();
        } catch (Exception e) {
            throw new IOException("SQLite could not be loaded (" + e.getMessage() + ")", e);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    @Override
    public void insert(Entry job, String requestKey, SolveRequest request) {
        transaction(() -> {
            execute(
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
        transaction(() -> {
            execute("UPDATE jobs SET info = ? WHERE id = ?", job.info().toByteArray(), job.id());
            if (incumbent != null) {
                put(job, "incumbent", incumbent);
            }
        });
    }

    @Override
    public void finish(Entry job, Result result) {
        transaction(() -> {
            execute(
                    "UPDATE jobs SET info = ?, finished_unix_millis = ? WHERE id = ?",
                    job.info().toByteArray(),
                    clock.millis(),
                    job.id());
            execute("DELETE FROM payloads WHERE job = ? AND kind = 'incumbent'", job.id());
            put(job, "result", result);
        });
    }

    private void put(Entry job, String kind, Message message) throws SQLException {
        execute(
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
    public List<Entry> list(String owner, long below, int limit) {
        return entries("WHERE owner = ? AND number < ? ORDER BY number DESC LIMIT ?", owner, below, limit);
    }

    @Override
    public List<Entry> unfinished() {
        return entries("WHERE finished_unix_millis IS NULL ORDER BY number");
    }

    @Override
    public long lastNumber() {
        return query("SELECT coalesce(max(number), 0) FROM jobs", row -> row.getLong(1))
                .get(0);
    }

    @Override
    public void delete(String id) {
        transaction(() -> execute("DELETE FROM jobs WHERE id = ?", id));
    }

    @Override
    public void expire() {
        transaction(() -> execute(
                "DELETE FROM jobs WHERE finished_unix_millis < ?",
                clock.instant().minus(keep).toEpochMilli()));
        files().expire();
    }

    public StoredFiles files() {
        return new StoredFiles(this, clock);
    }

    private List<Entry> entries(String condition, Object... values) {
        return query(
                ENTRIES + condition,
                row -> new Entry(row.getLong(1), row.getString(2), JobInfo.parseFrom(row.getBytes(3))),
                values);
    }

    private <T> Optional<T> payload(String id, String kind, Parser<T> parser) {
        return query(
                        "SELECT message FROM payloads WHERE job = ? AND kind = ?",
                        row -> parser.parseFrom(row.getBytes(1)),
                        id,
                        kind)
                .stream()
                .findFirst();
    }

    synchronized <T> List<T> query(String sql, Row<T> reader, Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            List<T> found = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    found.add(reader.read(rows));
                }
            }
            return found;
        } catch (SQLException | InvalidProtocolBufferException e) {
            throw failure(e);
        }
    }

    void execute(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            statement.execute();
        }
    }

    private static void bind(PreparedStatement statement, Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
    }

    synchronized void transaction(Work work) {
        boolean committed = false;
        try {
            execute("BEGIN IMMEDIATE");
            work.run();
            execute("COMMIT");
            committed = true;
        } catch (SQLException e) {
            throw failure(e);
        } finally {
            if (!committed) {
                rollBack();
            }
        }
    }

    private void rollBack() {
        try {
            execute("ROLLBACK");
        } catch (SQLException alreadyRolledBack) {
            // SQLite does that by itself after some errors, such as a full disk.
        }
    }

    private static StatusRuntimeException failure(Exception cause) {
        Status status = cause instanceof SQLException sql && sql.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code
                ? Status.RESOURCE_EXHAUSTED.withDescription("the daemon's disk or store is full; delete finished jobs,"
                        + " free space in its --data-dir, or raise --max-store")
                : Status.INTERNAL.withDescription(
                        "the daemon's store failed (" + cause.getMessage() + "); check the disk of its --data-dir");
        return status.withCause(cause).asRuntimeException();
    }

    @Override
    public synchronized void close() {
        try (folder) {
            connection.close();
        } catch (SQLException | IOException e) {
            throw failure(e);
        }
    }
}
