package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ramify.client.Connection;
import dev.ramify.daemon.guard.Security;
import dev.ramify.daemon.guard.SizeLimits;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The RPCs as HTTP and JSON, and what guards them. */
@Timeout(120)
@Tag("slow")
class HttpApiTest extends WithHttpDaemon {
    private static final String TRIANGLE = """
            "instance": {"problem": "PROBLEM_KCT", "k": 2,
              "graph": {"nodeCount": 3, "edgeSources": [0, 1, 2], "edge_targets": [1, 2, 0],
                "edgeCosts": [3, 4, 5]}}""";

    HttpApiTest() {
        super(new SizeLimits(50, 2000, 1 << 20), 0);
    }

    @Test
    void solveStreamsEventsAndVerifyJudgesTheAnswer() throws Exception {
        Http.Answer stream = ann.post("/v1/Solve", "{" + TRIANGLE + "}");
        assertThat(stream.headers().firstValue("content-type")).hasValue("text/event-stream");
        assertThat(stream.text()).startsWith("event: started\n");
        assertThat(stream.events("incumbent")).isNotEmpty();
        JsonNode result = stream.events("result").get(0).get("result");
        assertThat(result.at("/status").asText()).isEqualTo("STATUS_OPTIMAL");
        assertThat(result.at("/progress/objective").asDouble()).isEqualTo(7);
        JsonNode verdict = ann.post("/v1/Verify", "{" + TRIANGLE + ", \"network\": {\"edges\": [2]}}")
                .json();
        assertThat(verdict.get("feasible").toString()).isEqualTo("false");
    }

    @Test
    void aJobBelongsToItsCallerOverBothProtocols() throws Exception {
        String job = ann.post("/v1/Submit", endless("")).json().get("jobId").asText();
        try (var grpc = Connection.to("127.0.0.1:" + host.daemon.port())
                .token("ann-0123456789abcdef")
                .open()) {
            assertThat(grpc.getJob(job).getJob().getNodeCount()).isEqualTo(6);
        }
        host.as("bob").get("/v1/Watch?jobId=" + job).assertFailed(404, "NOT_FOUND", job);
        assertThat(host.as("bob").get("/v1/ListJobs").json().get("jobs")).isEmpty();
        assertThat(ann.post("/v1/ListJobs", "").text()).contains(job);
        ann.post("/v1/DeleteJob", about(job)).assertFailed(409, "FAILED_PRECONDITION", "interrupt it first");
        Http.Answer busy = ann.post("/v1/Solve", endless("\"failIfBusy\": true"));
        busy.assertFailed(429, "RESOURCE_EXHAUSTED", "busy");
        assertThat(busy.headers().firstValue("retry-after")).hasValue("1");

        assertThat(ann.post("/v1/Interrupt", about(job))
                        .json()
                        .at("/result/stopReason")
                        .asText())
                .isEqualTo("STOP_REASON_INTERRUPTED");
        assertThat(ann.get("/v1/Watch?job_id=" + job).events("result")).hasSize(1);
        assertThat(ann.get("/v1/GetJob?includeRequest=true&jobId=" + job).json().has("request"))
                .isTrue();
        assertThat(ann.post("/v1/DeleteJob", about(job)).json()).isEmpty();
    }

    @Test
    void aSolveEndsWithItsConnection() throws Exception {
        HttpRequest request = ann.request("/v1/Solve")
                .POST(HttpRequest.BodyPublishers.ofString(endless("")))
                .build();
        String job;
        try (InputStream stream = ann.client()
                .send(request, HttpResponse.BodyHandlers.ofInputStream())
                .body()) {
            BufferedReader lines = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8));
            assertThat(lines.readLine()).isEqualTo("event: started");
            job = Http.parse(lines.readLine().substring("data: ".length()))
                    .get("jobId")
                    .asText();
        }
        assertThat(ann.get("/v1/Watch?jobId=" + job)
                        .events("result")
                        .get(0)
                        .at("/result/stopReason")
                        .asText())
                .isEqualTo("STOP_REASON_INTERRUPTED");
    }

    @Test
    void failuresHaveTheirStatusAndNameThePlace() throws Exception {
        host.http.get("/v1/ListJobs").assertFailed(401, "UNAUTHENTICATED", "needs a bearer token");
        host.as("eve").get("/v1/ListJobs").assertFailed(401, "UNAUTHENTICATED", "not one of this daemon's");
        ann.post("/v1/Solve", "{\"instance\": ").assertFailed(400, "INVALID_ARGUMENT", "not JSON", "line 1");
        ann.post("/v1/Solve", "{}").assertFailed(400, "INVALID_ARGUMENT", "instance.problem");
        ann.post("/v1/Submit", "{" + TRIANGLE.replace("t\": 3", "t\": 51") + "}")
                .assertFailed(400, "INVALID_ARGUMENT", "node_count is 51", "at most 50");
        ann.get("/v1/Solve").assertFailed(405, "UNIMPLEMENTED", "POST");
        ann.get("/v1/Nothing").assertFailed(404, "NOT_FOUND", "openapi.json");
        byte[] large = new byte[(1 << 20) + 1];
        ann.post("/v1/Solve", large).assertFailed(413, "RESOURCE_EXHAUSTED", "1 MiB");
        ann.send(ann.request("/v1/Solve")
                        .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large))))
                .assertFailed(413, "RESOURCE_EXHAUSTED", "at most 1 MiB");
        while (host.logged.stream().noneMatch(line -> line.contains("node_count is 51"))) {
            Thread.sleep(5);
        }
        assertThat(host.logged)
                .anyMatch(line -> line.matches(".*call-refused.*ListJobs.*UNAUTHENTICATED.*127.0.0.1.*"))
                .anyMatch(line -> line.matches(".*call-refused.*Submit.*INVALID_ARGUMENT.*127.0.0.1.*"));
    }

    @Test
    void otherSitesAreKeptOut() throws Exception {
        String own = "http://" + ann.base().getAuthority();
        assertThat(ann.with("Origin", own).post("/v1/ListJobs", "").status()).isEqualTo(200);
        for (String origin : List.of("http://other.test", "null", "http://127.0.0.1:1", own + ".other.test")) {
            Http.Answer answer = ann.with("Origin", origin).post("/v1/Submit", "{" + TRIANGLE + "}");
            answer.assertFailed(403, "PERMISSION_DENIED", "another site");
            assertThat(answer.headers().map().keySet()).noneMatch(name -> name.startsWith("access-control"));
            assertThat(answer.headers().firstValue("content-security-policy").orElseThrow())
                    .startsWith("default-src 'none'");
        }
        ann.with("Sec-Fetch-Site", "same-site").get("/v1/ListJobs").assertFailed(403, "PERMISSION_DENIED", "site");
        for (String name : List.of("localhost:9", "[::1]:9", "Solver.Test")) {
            assertThat(ann.raw("GET /v1/openapi.json HTTP/1.1\nHost: " + name)).isEqualTo("HTTP/1.1 200");
        }
        for (String name : List.of("other.test", "localhost.other.test", "127.0.0.1.other.test")) {
            assertThat(ann.raw("GET /v1/openapi.json HTTP/1.1\nHost: " + name)).isEqualTo("HTTP/1.1 403");
        }
    }

    @Test
    void theDaemonsCertificatesServeAndNameTheOwners(@TempDir Path own) throws Exception {
        for (String name : List.of("daemon", "ann", "bob", "eve")) {
            Certificates.certify(own, name);
        }
        Path authorities = Files.writeString(
                own.resolve("clients.pem"),
                Files.readString(own.resolve("ann.pem")) + Files.readString(own.resolve("bob.pem")));
        Security tls = new Security(own.resolve("daemon.pem"), own.resolve("daemon.key"), authorities, null, false);
        try (HttpDaemon daemon = new HttpDaemon(own, tls, SizeLimits.DEFAULT, 0)) {
            Map<String, Http> callers = new HashMap<>();
            for (String name : List.of("ann", "bob", "eve", "")) {
                callers.put(name, caller(own, name, daemon));
            }
            String job = callers.get("ann")
                    .post("/v1/Submit", "{" + TRIANGLE + "}")
                    .json()
                    .get("jobId")
                    .asText();
            assertThat(callers.get("ann").get("/v1/Watch?jobId=" + job).events("result"))
                    .hasSize(1);
            callers.get("bob").post("/v1/GetJob", about(job)).assertFailed(404, "NOT_FOUND", job);
            assertThatThrownBy(() -> callers.get("eve").get("/v1/ListJobs")).isInstanceOf(IOException.class);
            assertThatThrownBy(() -> callers.get("").get("/v1/ListJobs")).isInstanceOf(IOException.class);
            assertThat(daemon.logged).anyMatch(line -> line.contains("certificate:CN=ann"));
        }
    }

    @Test
    void aNewCertificateAndANewAuthorityTakeOver(@TempDir Path own) throws Exception {
        for (String name : List.of("daemon", "renewed", "ann", "bob")) {
            Certificates.certify(own, name);
        }
        Path authority = Files.copy(own.resolve("ann.pem"), own.resolve("clients.pem"));
        Security tls = new Security(own.resolve("daemon.pem"), own.resolve("daemon.key"), authority, null, false);
        try (HttpDaemon daemon = new HttpDaemon(own, tls, SizeLimits.DEFAULT, 0)) {
            assertThat(caller(own, "ann", daemon).get("/v1/ListJobs").status()).isEqualTo(200);
            Files.write(authority, Files.readAllBytes(own.resolve("bob.pem")));
            Certificates.replace(own, "daemon", "renewed");
            while (!isAdmitted(caller(own, "bob", daemon))) {
                Thread.sleep(200);
            }
            assertThat(isAdmitted(caller(own, "ann", daemon))).isFalse();
        }
    }

    /** Returns a new client with a certificate, which trusts the one that is now in the daemon's file. */
    private static Http caller(Path folder, String name, HttpDaemon daemon) throws Exception {
        HttpClient client = HttpClient.newBuilder()
                .sslContext(Certificates.client(folder, "daemon", name))
                .build();
        return new Http(client, daemon.http.base(), List.of());
    }

    private static boolean isAdmitted(Http caller) throws Exception {
        try {
            return caller.get("/v1/ListJobs").status() == 200;
        } catch (IOException refused) {
            return false;
        }
    }

    @Test
    void httpIsNotExposedWithoutTlsAndTokensEvenBesideAPrivateSocket(@TempDir Path own) {
        Invocation.of("serve", "--socket", own.resolve("private/socket"), "--host", "0.0.0.0", "--http-port", 0)
                .assertFailed(2, "lets anyone on the network run jobs");
        Invocation.of("serve", "--http-port", 0, "--http-hosts", "https://a.test")
                .assertFailed(2, "no scheme");
    }
}
