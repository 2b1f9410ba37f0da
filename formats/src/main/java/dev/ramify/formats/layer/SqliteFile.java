package dev.ramify.formats.layer;

import dev.ramify.formats.text.FileBytes;
import dev.ramify.platform.Scratch;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteJDBCLoader;

/** An SQLite database in a scratch folder, which leaves no file behind. It is opened once. */
public final class SqliteFile implements AutoCloseable {
    private static final String UNPACK_PROPERTY = "org.sqlite.tmpdir";

    /** A plain scan of the largest file takes fewer steps than this; a view that never ends takes more. */
    private static final int MOST_STEPS = 1_000_000_000;

    private final Scratch scratch = Scratch.take(Scratch.Need.CODE);
    private final Path database = scratch.folder().resolve("database");
    private @Nullable Connection connection;

    /** Makes the scratch folder. */
    public SqliteFile() throws IOException {}

    /** Opens an empty database. */
    public Connection create() throws SQLException {
        loadLibrary(scratch.folder());
        connection = new SQLiteConfig().createConnection("jdbc:sqlite:" + database);
        return connection;
    }

    /** Writes the database as it was last committed. */
    public void copyTo(OutputStream out) throws IOException {
        Files.copy(database, out);
    }

    /**
     * Opens a copy of the database, so that nothing is locked or created beside the original. Changes that a GIS still
     * holds in a write-ahead log are copied too.
     *
     * @param content the file's content, which differs from what is on disk if the file is packed or is a pipe
     */
    Connection openCopy(Path file, byte[] content) throws IOException, SQLException {
        Files.write(database, content);
        Path log = file.resolveSibling(file.getFileName() + "-wal");
        if (Files.isRegularFile(log)) {
            Files.write(database.resolveSibling("database-wal"), FileBytes.read(log));
        }
        Connection opened = create();
        ProgressHandler.setHandler(opened, MOST_STEPS, new ProgressHandler() {
            @Override
            protected int progress() {
                return 1;
            }
        });
        return opened;
    }

    /** The driver would unpack its native library for good, since the command ends without running exit hooks. */
    private static synchronized void loadLibrary(Path folder) {
        if (System.getProperty(UNPACK_PROPERTY) == null) {
            System.setProperty(UNPACK_PROPERTY, folder.toString());
            try {
                SQLiteJDBCLoader.initialize();
            } catch (Exception e) {
                throw new IllegalStateException("SQLite could not be loaded (" + e.getMessage() + ")", e);
            }
        }
    }

    @Override
    public void close() throws IOException, SQLException {
        try (scratch) {
            if (connection != null) {
                connection.close();
            }
        }
    }
}
