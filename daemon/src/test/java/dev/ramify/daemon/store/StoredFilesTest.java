package dev.ramify.daemon.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramify.daemon.job.Entry;
import dev.ramify.daemon.job.Viewer;
import dev.ramify.daemon.testing.FakeClock;
import dev.ramify.v1.JobInfo;
import dev.ramify.v1.Result;
import dev.ramify.v1.SolveRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredFilesTest {
    private static final byte[] STREETS = "streets".getBytes(UTF_8);
    private static final byte[] NOTE = "note".getBytes(UTF_8);

    private final FakeClock clock = new FakeClock();

    @TempDir
    private Path folder;

    private SqliteStore open(long maxBytes) throws IOException {
        return SqliteStore.open(new StoreSettings(folder, Duration.ofDays(30), maxBytes), clock);
    }

    private static Entry job(SqliteStore store, String id) {
        Entry job = new Entry(
                store.lastNumber() + 1, "ann", JobInfo.newBuilder().setJobId(id).build());
        store.insert(job, "", SolveRequest.getDefaultInstance());
        return job;
    }

    @Test
    void aFileGoesWithItsLastJobOrAfterADayWithoutOne() throws IOException {
        try (SqliteStore store = open(0)) {
            StoredFiles files = store.files();
            String used = files.put("ann", STREETS);
            String unused = files.put("ann", NOTE);
            files.attach("ann", job(store, "first").id(), "note", NOTE, List.of(used));
            store.finish(job(store, "second"), Result.getDefaultInstance());
            files.attach("ann", "second", "note", NOTE, List.of(used, used));
            store.delete("first");
            files.discard("ann", used);
            store.expire();
            assertThat(files.attachment("ann", "first", "note")).isEmpty();
            assertThat(files.get("ann", unused)).isPresent();

            clock.advance(Duration.ofHours(25));
            store.expire();
            assertThat(files.get("ann", unused)).isEmpty();
            assertThat(files.get("ann", used).orElseThrow()).isEqualTo(STREETS);

            files.put("ann", STREETS);
            store.delete("second");
            assertThat(files.get("ann", used)).isEmpty();

            store.finish(job(store, "third"), Result.getDefaultInstance());
            files.attach("ann", "third", "note", NOTE, List.of(files.put("ann", STREETS)));
            clock.advance(Duration.ofDays(31));
            store.expire();
        }
        try (Database database = Database.open(new StoreSettings(folder, Duration.ofDays(30), 0))) {
            assertThat(database.query("SELECT 1 FROM files UNION SELECT 1 FROM attachments", row -> 1))
                    .isEmpty();
        }
    }

    @Test
    void eachOwnerReachesOnlyTheirOwnAndAllCountsTowardsTheLimit() throws IOException {
        try (SqliteStore store = open(1 << 20)) {
            StoredFiles files = store.files();
            String digest = files.put("ann", STREETS);
            files.discard("bob", digest);
            files.attach("ann", job(store, "job").id(), "note", NOTE, List.of(digest));
            assertThat(files.get("bob", digest)).isEmpty();
            assertThat(files.attachment("bob", "job", "note")).isEmpty();
            assertThatThrownBy(() -> files.attach("bob", "job", "note", STREETS, List.of()))
                    .hasMessageStartingWith("NOT_FOUND");
            assertThatThrownBy(() -> files.attach("ann", "job", "note", STREETS, List.of(files.put("bob", NOTE))))
                    .hasMessageStartingWith("NOT_FOUND");
            assertThat(files.attachment("ann", "job", "note").orElseThrow()).isEqualTo(NOTE);
            assertThatThrownBy(() -> files.put("ann", new byte[1 << 20])).hasMessageContaining("store is full");
        }
    }

    /**
     * The store of version 2 is that of version 1, with a file and an attachment on each job, and version 3 keeps
     * those.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void everyReleasedStoreKeepsItsFilesAndTakesMore(int version) throws IOException {
        try (InputStream stored = getClass().getResourceAsStream("/store/version-" + version + ".db")) {
            Files.copy(stored, folder.resolve("jobs.db"));
        }
        try (SqliteStore store = open(0)) {
            StoredFiles files = store.files();
            String digest =
                    com.google.common.hash.Hashing.sha256().hashBytes(STREETS).toString();
            assertThat(files.get("", digest).map(Arrays::toString))
                    .isEqualTo(Optional.of(Arrays.toString(STREETS)).filter(text -> version >= 2));
            assertThat(store.list(new Viewer("", /* isAdministrator= */ false), Long.MAX_VALUE, 10))
                    .hasSize(2)
                    .allSatisfy(job -> {
                        assertThat(files.attachment("", job.id(), "note").isPresent())
                                .isEqualTo(version >= 2);
                        files.attach("", job.id(), "more", NOTE, List.of(files.put("", STREETS)));
                        assertThat(files.attachment("", job.id(), "more").orElseThrow())
                                .isEqualTo(NOTE);
                    });
        }
    }
}
