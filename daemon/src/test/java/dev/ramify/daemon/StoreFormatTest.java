package dev.ramify.daemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramify.v1.GetJobRequest;
import dev.ramify.v1.JobInfo;
import dev.ramify.v1.Result;
import dev.ramify.v1.SolveRequest;
import dev.ramify.v1.SubmitRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that a daemon finds in its data folder. The checked-in stores must never be regenerated. */
@Timeout(120)
class StoreFormatTest {
    @TempDir
    private Path folder;

    private void copyVersion(int version) throws IOException {
        try (InputStream stored = StoreFormatTest.class.getResourceAsStream("/store/version-" + version + ".db")) {
            Files.copy(stored, folder.resolve("jobs.db"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void opensAStoreOfEachVersion(int version) throws IOException {
        copyVersion(version);
        try (TestDaemon host = new TestDaemon(folder)) {
            Caller caller = host.start();
            List<JobInfo> jobs = caller.list();
            assertThat(jobs).extracting(JobInfo::getLabel).containsExactly("unfinished", "finished");
            for (JobInfo job : jobs) {
                Result result = caller.watch(job.getJobId()).checked();
                SolveRequest request = caller.stub
                        .getJob(GetJobRequest.newBuilder()
                                .setJobId(job.getJobId())
                                .setIncludeRequest(true)
                                .build())
                        .getRequest();
                assertThat(result.getStatus()).isEqualTo(dev.ramify.v1.Status.STATUS_OPTIMAL);
                assertThat(result.getProgress().getObjective()).isEqualTo(14);
                caller.assertFeasible(request.getInstance(), result);
                SubmitRequest repeat = SubmitRequest.newBuilder()
                        .setInstance(request.getInstance())
                        .setOptions(request.getOptions())
                        .setRequestKey(job.getLabel())
                        .build();
                assertThat(caller.stub.submit(repeat).getJobId()).isEqualTo(job.getJobId());
            }
            host.close();
            assertThat(host.lines)
                    .anyMatch(line -> line.contains("\"kind\":\"resumed\"")
                            && line.contains(jobs.get(0).getJobId()));
        }
    }

    @Test
    void refusesANewerStore() throws Exception {
        copyVersion(1);
        execute("PRAGMA user_version = 99");
        assertRefused("version 99, from a newer release");
    }

    @Test
    void refusesAnotherProgramsDatabaseAndAnyOtherFile() throws Exception {
        execute("CREATE TABLE recipes (name TEXT)");
        assertRefused("another program's database");
        Files.writeString(folder.resolve("jobs.db"), "a shopping list\n".repeat(256));
        assertRefused("not a database");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 100, 5000, 8192, 36_800})
    void refusesAStoreThatWasCutShortAndLeavesItAsItIs(int length) throws IOException {
        copyVersion(1);
        Path file = folder.resolve("jobs.db");
        byte[] rest = Arrays.copyOf(Files.readAllBytes(file), length);
        Files.write(file, rest);
        try (TestDaemon host = new TestDaemon(folder)) {
            assertThatThrownBy(host::start).isInstanceOf(IOException.class).hasMessageContaining("jobs.db");
        }
        assertThat(file).hasBinaryContent(rest);
    }

    private void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("jobs.db"));
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private void assertRefused(String words) {
        try (TestDaemon host = new TestDaemon(folder)) {
            assertThatThrownBy(host::start)
                    .isInstanceOf(IOException.class)
                    .hasMessageContainingAll(words, "--data-dir");
        }
    }
}
