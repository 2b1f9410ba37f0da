package dev.ramify.daemon.store;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import com.google.protobuf.InvalidProtocolBufferException;
import dev.ramify.platform.Scratch;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteJDBCLoader;

/**
 * The store's SQLite file, with a write-ahead log that is synced at each commit. A failure is a
 * {@link StatusRuntimeException} that is fit for the caller. Thread-safe.
 */
final class Database implements AutoCloseable {
    private static final String UNPACK_PROPERTY = "org.sqlite.tmpdir";
    private static final String FULL =
            "the daemon's disk or store is full; delete finished jobs, or have its operator make room";

    /** SQLite's usual size of a page, which every store has. */
    private static final int PAGE_BYTES = 4096;

    /** Pages are given back to the disk in steps, since each step passes through the log. */
    private static final int PAGES_PER_STEP = 64;

    /** The most that SQLite holds back of a transaction before it writes to the log. */
    private static final long CACHE_BYTES = 2 << 20;

    /** With fewer pages to spare, the store counts as full. */
    private static final int LEAST_PAGES = 8;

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
    private final Reserve reserve;
    private final long mostPages;

    /** Why the latest write failed, unless that was for lack of room. */
    @GuardedBy("this")
    private String fault = "";

    private Database(DataFolder folder, Connection connection, long maxBytes) {
        this.folder = folder;
        this.connection = connection;
        reserve = new Reserve(folder.reserve());
        mostPages = maxBytes > 0 ? Math.max(1, maxBytes / PAGE_BYTES) : Integer.MAX_VALUE;
        limitPages(mostPages);
        reserve.refill();
    }

    /** Opens or makes the file. A failure's message is fit for the operator. */
    static Database open(StoreSettings settings) throws IOException {
        DataFolder folder = DataFolder.take(settings.folder());
        try {
            loadDriver();
            return new Database(folder, connect(folder), settings.maxBytes());
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    private static Connection connect(DataFolder folder) throws IOException {
        Path file = folder.database();
        boolean isNew = !Files.exists(file);
        if (!isNew && isCutShort(file)) {
            throw new IOException("the store " + file + " has been cut to " + Files.size(file)
                    + " bytes; restore it from a backup, or delete it to start with no jobs");
        }
        // Opening takes room too, and a daemon on a full disk must start so that jobs can be deleted.
        Reserve reserve = new Reserve(folder.reserve());
        if (reserve.isDiskFull()) {
            reserve.release();
        }
        try {
            Connection connection = new SQLiteConfig().createConnection("jdbc:sqlite:" + file.toUri());
            try {
                Schema.prepare(connection);
            } catch (SQLException | IOException e) {
                connection.close();
                throw e;
            }
            return connection;
        } catch (SQLException | IOException e) {
            if (isNew) {
                Files.deleteIfExists(file);
            }
            throw new IOException(
                    "the store " + file + " cannot be opened: " + e.getMessage()
                            + "; check the file and the disk's free space, or choose another --data-dir",
                    e);
        }
    }

    /**
     * SQLite would take an empty file for a new one, and miss a cut in the last page. A log may still mend that page.
     */
    private static boolean isCutShort(Path file) throws IOException {
        long size = Files.size(file);
        boolean hasLog = Files.exists(file.resolveSibling(file.getFileName() + "-wal"));
        return size < PAGE_BYTES || (size % PAGE_BYTES != 0 && !hasLog);
    }

    /** The driver unpacks its library and removes it only at a clean exit, so it is removed here once it is loaded. */
    private static synchronized void loadDriver() throws IOException {
        if (System.getProperty(UNPACK_PROPERTY) != null) {
            return;
        }
        try (Scratch scratch = Scratch.take(Scratch.Need.CODE)) {
            System.setProperty(UNPACK_PROPERTY, scratch.folder().toString());
            SQLiteJDBCLoader.initialize();
        } catch (Exception e) {
            throw new IOException("SQLite could not be loaded: " + e.getMessage(), e);
        }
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

    private long pragma(String text) {
        return query("PRAGMA " + text, row -> row.getLong(1)).get(0);
    }

    private void limitPages(long pages) {
        var unused = pragma("max_page_count = " + pages);
    }

    /** Runs a transaction if the disk has room for its pages twice: in the log, and then in the file. */
    synchronized void transaction(Work work) {
        try {
            commit(() -> {
                long before = pragma("page_count");
                work.run();
                long growth = (pragma("page_count") - before) * PAGE_BYTES;
                if (growth > 0 && !reserve.leaves(growth + Math.min(growth, CACHE_BYTES))) {
                    throw new SQLException("no room", null, SQLiteErrorCode.SQLITE_FULL.code);
                }
            });
        } catch (StatusRuntimeException e) {
            if (e.getStatus().getCode() == Status.Code.RESOURCE_EXHAUSTED) {
                emptyLog();
            }
            throw e;
        }
    }

    /** What was rolled back still takes up room there. */
    private void emptyLog() {
        try (Statement sql = connection.createStatement()) {
            sql.executeUpdate("PRAGMA wal_checkpoint(TRUNCATE)");
        } catch (SQLException noRoomForItsPages) {
            // They stay in the log, where they are as safe.
        }
    }

    private synchronized void commit(Work work) {
        boolean committed = false;
        try {
            execute("BEGIN IMMEDIATE");
            work.run();
            execute("COMMIT");
            committed = true;
        } catch (SQLException e) {
            fault = isForLackOfRoom(e)
                    ? ""
                    : String.valueOf(failure(e).getStatus().getDescription());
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

    /** Runs a transaction that ends or deletes something. It may use the reserve, and pass the limit on the size. */
    synchronized void urgently(Work work) {
        limitPages(Integer.MAX_VALUE);
        try {
            try {
                commit(work);
            } catch (StatusRuntimeException perhapsFull) {
                reserve.release();
                emptyLog();
                commit(work);
            }
            shrink();
        } finally {
            limitPages(mostPages);
            reserve.refill();
        }
    }

    /** Gives free pages back to the disk, unless they are few and it has room. */
    private void shrink() {
        boolean pressed = !reserve.isWhole() || reserve.isDiskFull();
        if (pressed) {
            reserve.release();
        }
        try (Statement sql = connection.createStatement()) {
            for (long free = pragma("freelist_count"); free > (pressed ? 0 : PAGES_PER_STEP); free -= PAGES_PER_STEP) {
                sql.executeUpdate("PRAGMA incremental_vacuum(" + PAGES_PER_STEP + ")");
                if (pressed) {
                    emptyLog();
                }
            }
        } catch (SQLException noRoomEvenForThat) {
            // The pages are used again all the same, and the next deletion tries anew.
        }
    }

    /** Returns why nothing new can be stored at present, or nothing. */
    synchronized String trouble() {
        try {
            if (!reserve.refill() || pragma("page_count") - pragma("freelist_count") + LEAST_PAGES > mostPages) {
                return FULL;
            }
            if (!fault.isEmpty()) {
                transaction(() -> execute("PRAGMA user_version = " + pragma("user_version")));
                fault = "";
            }
            return "";
        } catch (StatusRuntimeException e) {
            return String.valueOf(e.getStatus().getDescription());
        }
    }

    private boolean isForLackOfRoom(Exception cause) {
        return cause instanceof SQLException sql
                && (sql.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code
                        || (sql.getErrorCode() == SQLiteErrorCode.SQLITE_IOERR.code && reserve.isDiskFull()));
    }

    private StatusRuntimeException failure(Exception cause) {
        Status status = isForLackOfRoom(cause)
                ? Status.RESOURCE_EXHAUSTED.withDescription(FULL)
                : Status.INTERNAL.withDescription(
                        "the daemon's store failed (" + cause.getMessage() + "); have its operator check the disk");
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
