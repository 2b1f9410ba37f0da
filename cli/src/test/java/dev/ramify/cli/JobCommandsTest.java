package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.daemon.testing.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The commands about jobs, against a real daemon that asks for TLS, a client certificate and a token. */
@Timeout(120)
@Tag("slow")
class JobCommandsTest {
    @TempDir
    private static Path folder;

    private static DaemonProcess daemon;
    private static Path ring;

    @BeforeAll
    static void start() throws Exception {
        for (String name : List.of("daemon", "client", "stranger")) {
            Certificates.certify(folder, name);
        }
        Files.writeString(folder.resolve("tokens"), "ann ann-0123456789abcdef\nbob bob-0123456789abcdef\n");
        Files.writeString(folder.resolve("ann"), "ann-0123456789abcdef\n");
        Files.writeString(folder.resolve("bob"), "bob bob-0123456789abcdef\n");
        Files.writeString(folder.resolve("wrong"), "eve-0123456789abcdef\n");
        ring = Invocation.file(folder.resolve("ring.stp"), Invocation.ring());
        daemon = DaemonProcess.start(
                folder,
                "--workers",
                0,
                "--cores",
                1,
                "--tls-cert",
                folder.resolve("daemon.pem"),
                "--tls-key",
                folder.resolve("daemon.key"),
                "--client-ca",
                folder.resolve("client.pem"),
                "--tokens",
                folder.resolve("tokens"));
    }

    @AfterAll
    static void stop() {
        daemon.close();
    }

    /** Returns the flags of a connection; an empty name leaves its flag out. */
    private static List<Object> flags(String trusted, String identity, String token) {
        List<Object> flags = new ArrayList<>(List.of("--server", daemon.address()));
        if (!trusted.isEmpty()) {
            flags.addAll(List.of("--tls-ca", folder.resolve(trusted + ".pem")));
        }
        if (!identity.isEmpty()) {
            flags.addAll(List.of(
                    "--tls-cert", folder.resolve(identity + ".pem"), "--tls-key", folder.resolve(identity + ".key")));
        }
        if (!token.isEmpty()) {
            flags.addAll(List.of("--token-file", folder.resolve(token)));
        }
        return flags;
    }

    @Test
    void submitsListsWatchesInterruptsAndDeletes() throws Exception {
        List<Object> ann = flags("daemon", "client", "ann");
        List<Object> bob = flags("daemon", "client", "bob");
        String endless = Invocation.of(
                        "submit", Invocation.file(folder.resolve("endless.stp"), Script.ENDLESS.instance()), ann)
                .output();
        String id = Invocation.of("submit", ring, "--key", "ring", "--label", "a\u001b[2Jb", ann)
                .output();
        assertThat(id).matches("[0-9a-f-]{36}");
        assertThat(Invocation.of("submit", ring, "--key", "ring", "--json", ann).output())
                .isEqualTo("{\"id\":\"" + id + "\"}");
        // The two take turns on the core, so the ring may be in any state.
        assertThat(Invocation.of("jobs", ann).output())
                .containsSubsequence("STATE", id, "a?[2Jb", endless, "RUNNING", "endless.stp");
        assertThat(Invocation.of("jobs", "--json", bob).output()).isEmpty();
        Invocation.of("interrupt", endless, bob).assertFailed(2, "there is no job");
        Invocation.of("delete", endless, ann).assertFailed(1, "interrupt it first");

        assertThat(Invocation.of("interrupt", endless, "--json", ann).out())
                .contains("\"stopReason\":\"INTERRUPTED\"")
                .hasLineCount(1);
        assertThat(Invocation.of("watch", id, "--json", ann).output())
                .contains("\"status\":\"OPTIMAL\"", "\"nodes\":[\"1\",\"2\",\"3\",\"4\"]");
        assertThat(Invocation.of("watch", id, ann).output()).contains("OPTIMAL", "14");
        assertThat(Invocation.of("jobs", "--json", "--limit", 1, ann).output())
                .contains(id, "\"state\":\"FINISHED\"", "\"objective\":14")
                .hasLineCount(1);
        Invocation.of("delete", endless, id, ann).output();
        Invocation.of("watch", id, ann).assertFailed(2, "there is no job");
        assertThat(Invocation.of("solve", ring, "--json", ann).output()).contains("\"status\":\"OPTIMAL\"");
    }

    @Test
    void wrongAndMissingCredentialsAreRefused() throws IOException {
        Invocation.of("jobs", flags("daemon", "client", "")).assertFailed(1, "UNAUTHENTICATED", "needs a bearer token");
        Invocation.of("submit", ring, flags("daemon", "client", "wrong"))
                .assertFailed(1, "UNAUTHENTICATED", "not one of this daemon's");
        Invocation.of("jobs", flags("daemon", "", "ann")).assertFailed(1, "UNAVAILABLE", "--tls-cert");
        Invocation.of("jobs", flags("daemon", "stranger", "ann")).assertFailed(1, "UNAVAILABLE", "--tls-cert");
        Invocation.of("jobs", flags("stranger", "client", "ann")).assertFailed(1, "UNAVAILABLE", "--tls-ca");
        Invocation.of("jobs", flags("", "", "ann")).assertFailed(1, "UNAVAILABLE", "needs --tls");
        assertThat(daemon.log()).contains("call-refused").doesNotContain("0123456789abcdef");
    }

    @Test
    void badFlagsNameTheWayOut() {
        Invocation.of("jobs", "--server", "localhost").assertFailed(2, "HOST:PORT");
        Invocation.of("jobs", "--server", daemon.address() + "," + daemon.address())
                .assertFailed(2, "only batch");
        Invocation.of("jobs", flags("missing", "", "")).assertFailed(2, "missing.pem");
        Invocation.of("jobs", flags("daemon", "client", "tokens")).assertFailed(2, "has 2 tokens");
        List<Object> serve = List.of("serve", "--workers", 0, "--data-dir", folder.resolve("other"));
        Invocation.of(serve, "--host", "0.0.0.0").assertFailed(2, "--insecure");
        Invocation.of(serve, "--cores", 0).assertFailed(2, "--cores is 0");
        Invocation.of(serve, "--tls-cert", ring).assertFailed(2, "--tls-key");
        Invocation.of(serve, "--tls-cert", folder.resolve("daemon.pem"), "--tls-key", ring)
                .assertFailed(2, "--tls-key", "PKCS #8");
        Invocation.of(serve, "--port", daemon.port).assertFailed(1, "cannot listen", "--port");
        Invocation.of("serve", "--data-dir", ring).assertFailed(1, "cannot be written", "--data-dir");
    }
}
