package dev.ramify.daemon.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/**
 * The store's format. Its version is SQLite's {@code user_version}. A change of format adds a step to {@link #STEPS},
 * and a store of the new version beside the old ones in the tests' resources.
 */
final class Schema {
    /** Marks the file as Ramify's: "RMFY". */
    private static final int APPLICATION_ID = 0x524d4659;

    private static final int INCREMENTAL = 2;

    /**
     * Step i leads from version i to version i + 1. Blobs are messages of ramify.v1: info is a JobInfo, and a payload
     * is a SolveRequest, an Incumbent or a Result. Payloads have their own rows, so that progress rewrites no graph.
     * Version 2 adds the tables of {@link StoredFiles}, and version 3 the checkpoints of searches.
     */
    private static final List<List<String>> STEPS = List.of(
            List.of(
                    "PRAGMA application_id = " + APPLICATION_ID,
                    """
            CREATE TABLE jobs (
              number INTEGER PRIMARY KEY,
              id TEXT NOT NULL UNIQUE,
              owner TEXT NOT NULL,
              request_key TEXT,
              finished_unix_millis INTEGER,
              info BLOB NOT NULL,
              UNIQUE (owner, request_key))""",
                    "CREATE INDEX jobs_by_owner ON jobs (owner, number)",
                    "CREATE INDEX jobs_by_end ON jobs (finished_unix_millis)",
                    """
            CREATE TABLE payloads (
              job TEXT NOT NULL REFERENCES jobs (id) ON DELETE CASCADE,
              kind TEXT NOT NULL CHECK (kind IN ('request', 'incumbent', 'result')),
              message BLOB NOT NULL,
              PRIMARY KEY (job, kind))"""),
            List.of("""
                    CREATE TABLE files (
                      number INTEGER PRIMARY KEY,
                      owner TEXT NOT NULL,
                      digest TEXT NOT NULL,
                      stored_unix_millis INTEGER NOT NULL,
                      content BLOB NOT NULL,
                      UNIQUE (owner, digest))""", """
                    CREATE TABLE inputs (
                      job TEXT NOT NULL REFERENCES jobs (id) ON DELETE CASCADE,
                      file INTEGER NOT NULL REFERENCES files (number),
                      PRIMARY KEY (job, file))""", "CREATE INDEX inputs_by_file ON inputs (file)", """
                    CREATE TRIGGER files_go_with_their_last_job AFTER DELETE ON inputs BEGIN
                      DELETE FROM files
                      WHERE number = old.file AND NOT EXISTS (SELECT 1 FROM inputs WHERE file = old.file);
                    END""", """
                    CREATE TABLE attachments (
                      job TEXT NOT NULL REFERENCES jobs (id) ON DELETE CASCADE,
                      name TEXT NOT NULL,
                      content BLOB NOT NULL,
                      PRIMARY KEY (job, name))"""),
            List.of("""
                    CREATE TABLE searches (
                      job TEXT PRIMARY KEY REFERENCES jobs (id) ON DELETE CASCADE,
                      search INTEGER NOT NULL,
                      format INTEGER NOT NULL,
                      description BLOB NOT NULL)""", """
                    CREATE TABLE subtrees (
                      job TEXT PRIMARY KEY REFERENCES searches (job) ON DELETE CASCADE,
                      open BLOB NOT NULL)"""));

    private Schema() {}

    /** Brings a new or older store to this version, and refuses any other file before changing it. */
    static void prepare(Connection connection) throws SQLException, IOException {
        try (Statement sql = connection.createStatement()) {
            int version = number(sql, "PRAGMA user_version");
            if (number(sql, "PRAGMA application_id") != APPLICATION_ID
                    && (version != 0 || number(sql, "SELECT count(*) FROM sqlite_schema") > 0)) {
                throw new IOException("it is another program's database");
            }
            if (version > STEPS.size()) {
                throw new IOException("it has version " + version
                        + ", from a newer release; this one reads up to version " + STEPS.size());
            }
            // A deletion that also moved pages would need as much room in the log as it frees.
            if (number(sql, "PRAGMA auto_vacuum") != INCREMENTAL) {
                sql.execute("PRAGMA auto_vacuum = " + INCREMENTAL);
            }
            sql.execute("PRAGMA journal_mode = WAL");
            sql.execute("PRAGMA journal_size_limit = " + (16 << 20));
            // The log is kept short enough for the reserve to take it in.
            sql.execute("PRAGMA wal_autocheckpoint = 128");
            sql.execute("PRAGMA synchronous = FULL");
            sql.execute("PRAGMA foreign_keys = ON");
            for (; version < STEPS.size(); version++) {
                sql.execute("BEGIN IMMEDIATE");
                for (String statement : STEPS.get(version)) {
                    sql.execute(statement);
                }
                sql.execute("PRAGMA user_version = " + (version + 1));
                sql.execute("COMMIT");
            }
        }
    }

    private static int number(Statement sql, String query) throws SQLException {
        try (ResultSet row = sql.executeQuery(query)) {
            row.next();
            return row.getInt(1);
        }
    }
}
