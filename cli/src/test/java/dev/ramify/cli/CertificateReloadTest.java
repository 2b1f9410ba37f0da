package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.daemon.Daemon;
import dev.ramify.daemon.DaemonSettings;
import dev.ramify.daemon.guard.Security;
import dev.ramify.daemon.guard.SizeLimits;
import dev.ramify.daemon.job.Capacity;
import dev.ramify.daemon.monitor.Log;
import dev.ramify.daemon.store.StoreSettings;
import dev.ramify.daemon.testing.FakeClock;
import dev.ramify.daemon.worker.WorkerSettings;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A daemon's own certificate: one that does not fit its key, and one that is replaced while the daemon runs. */
@Timeout(120)
@Tag("slow")
class CertificateReloadTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void certify() throws Exception {
        Certificates.certify(folder, "old");
        Certificates.certify(folder, "new");
    }

    @Test
    void aKeyThatIsNotTheCertificatesIsRefused() {
        Invocation.of(
                        "serve",
                        List.of(
                                "--port",
                                "0",
                                "--data-dir",
                                folder.resolve("data").toString()),
                        "--tls-cert",
                        folder.resolve("old.pem"),
                        "--tls-key",
                        folder.resolve("new.key"))
                .assertFailed(2, "new.key is not the key of the certificate for CN=old");
    }

    @Test
    void aNewPairTakesOverOnceBothFilesFit() throws Exception {
        Path certificate = Files.copy(folder.resolve("old.pem"), folder.resolve("daemon.pem"));
        Path key = Files.copy(folder.resolve("old.key"), folder.resolve("daemon.key"));
        List<String> lines = new CopyOnWriteArrayList<>();
        FakeClock clock = new FakeClock();
        DaemonSettings settings = new DaemonSettings(
                new InetSocketAddress("127.0.0.1", 0),
                null,
                new StoreSettings(folder.resolve("data"), Duration.ofDays(1), 0),
                Capacity.of(1, 1, 1),
                SizeLimits.DEFAULT,
                new WorkerSettings(0, 0, Duration.ZERO),
                new Security(certificate, key, null, null, /* insecure= */ false));
        try (Log log = new Log(lines::add);
                Daemon daemon = new Daemon(settings, log, clock)) {
            Files.write(certificate, Files.readAllBytes(folder.resolve("new.pem")));
            clock.advanceUntil(Duration.ofSeconds(2), () -> lines.toString().contains("is not the key"));
            assertThat(jobsTrusting("old.pem", daemon).code()).isZero();

            Files.write(key, Files.readAllBytes(folder.resolve("new.key")));
            clock.advanceUntil(Duration.ofSeconds(2), () -> lines.toString().contains("\"reloaded\""));
            assertThat(jobsTrusting("new.pem", daemon).code()).isZero();
            assertThat(jobsTrusting("old.pem", daemon).code()).isEqualTo(1);
        }
    }

    private Invocation jobsTrusting(String authority, Daemon daemon) {
        return Invocation.of("jobs", "--server", "127.0.0.1:" + daemon.port(), "--tls-ca", folder.resolve(authority));
    }
}
