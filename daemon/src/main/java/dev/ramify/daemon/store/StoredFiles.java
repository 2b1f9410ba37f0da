package dev.ramify.daemon.store;

import com.google.common.hash.Hashing;
import io.grpc.Status;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;

/**
 * What is kept with a job beside its request: the files that it was made from, and named attachments. A file is known
 * by its owner and the SHA-256 of its content, so jobs share it. It goes with the last job that uses it, or after a day
 * if none does. Each owner reaches only their own. Thread-safe.
 */
public final class StoredFiles {
    private static final Duration KEEP_UNUSED = Duration.ofDays(1);
    private static final String UNUSED = " AND number NOT IN (SELECT file FROM inputs)";

    private final Database database;
    private final InstantSource clock;

    StoredFiles(Database database, InstantSource clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Stores a file, and returns its digest. */
    public String put(String owner, byte[] content) {
        String digest = Hashing.sha256().hashBytes(content).toString();
        database.transaction(() -> database.execute(
                "INSERT INTO files (owner, digest, stored_unix_millis, content) VALUES (?, ?, ?, ?)"
                        + " ON CONFLICT (owner, digest) DO UPDATE SET stored_unix_millis = excluded.stored_unix_millis",
                owner,
                digest,
                clock.millis(),
                content));
        return digest;
    }

    public Optional<byte[]> get(String owner, String digest) {
        return content("SELECT content FROM files WHERE owner = ? AND digest = ?", owner, digest);
    }

    /** Deletes a file, unless a job uses it. */
    public void discard(String owner, String digest) {
        database.urgently(
                () -> database.execute("DELETE FROM files WHERE owner = ? AND digest = ?" + UNUSED, owner, digest));
    }

    /** Sets an attachment of a job, and ties some files to it. Fails with {@code NOT_FOUND} if any of these is gone. */
    public void attach(String owner, String job, String name, byte[] content, List<String> digests) {
        database.transaction(() -> {
            long unused = number("job", "SELECT number FROM jobs WHERE owner = ? AND id = ?", owner, job);
            database.execute(
                    "INSERT OR REPLACE INTO attachments (job, name, content) VALUES (?, ?, ?)", job, name, content);
            for (String digest : digests) {
                long file = number("file", "SELECT number FROM files WHERE owner = ? AND digest = ?", owner, digest);
                database.execute("INSERT OR IGNORE INTO inputs (job, file) VALUES (?, ?)", job, file);
            }
        });
    }

    public Optional<byte[]> attachment(String owner, String job, String name) {
        return content(
                "SELECT content FROM attachments JOIN jobs ON job = id WHERE owner = ? AND id = ? AND name = ?",
                owner,
                job,
                name);
    }

    void expire() {
        database.urgently(() -> database.execute(
                "DELETE FROM files WHERE stored_unix_millis < ?" + UNUSED,
                clock.instant().minus(KEEP_UNUSED).toEpochMilli()));
    }

    private Optional<byte[]> content(String sql, Object... values) {
        return database.query(sql, row -> row.getBytes(1), values).stream().findFirst();
    }

    private long number(String what, String sql, Object... values) {
        return database.query(sql, row -> row.getLong(1), values).stream()
                .findFirst()
                .orElseThrow(() -> Status.NOT_FOUND
                        .withDescription("the " + what + " has been deleted or has expired; send it again")
                        .asRuntimeException());
    }
}
