package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** A caller of a daemon's HTTP routes, who sends some headers with each request. */
record Http(HttpClient client, URI base, List<String> headers) {
    static final ObjectMapper JSON = new ObjectMapper();

    record Answer(int status, byte[] bytes, java.net.http.HttpHeaders headers) {
        String text() {
            return new String(bytes, StandardCharsets.UTF_8);
        }

        JsonNode json() {
            assertThat(status).as(text()).isEqualTo(200);
            return parse(text());
        }

        /** Returns the data of the events of one kind. */
        List<JsonNode> events(String kind) {
            assertThat(status).as(text()).isEqualTo(200);
            String head = "event: " + kind + "\ndata: ";
            return Stream.of(text().split("\n\n"))
                    .filter(event -> event.startsWith(head))
                    .map(event -> parse(event.substring(head.length())))
                    .toList();
        }

        void assertFailed(int expected, String code, String... words) {
            assertThat(status).as(text()).isEqualTo(expected);
            assertThat(parse(text()).get("code").asText()).isEqualTo(code);
            assertThat(parse(text()).get("message").asText()).contains(words);
        }
    }

    static Http to(String url) {
        return new Http(
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build(), URI.create(url), List.of());
    }

    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Http with(String name, String value) {
        return new Http(
                client,
                base,
                Stream.concat(headers.stream(), Stream.of(name, value)).toList());
    }

    HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(base.resolve(path));
        return headers.isEmpty() ? request : request.headers(headers.toArray(String[]::new));
    }

    Answer get(String path) throws Exception {
        return send(request(path));
    }

    Answer post(String path, Object body) throws Exception {
        byte[] bytes = body instanceof byte[] given ? given : body.toString().getBytes(StandardCharsets.UTF_8);
        return send(request(path).POST(HttpRequest.BodyPublishers.ofByteArray(bytes)));
    }

    Answer send(HttpRequest.Builder request) throws Exception {
        HttpResponse<byte[]> response = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        return new Answer(response.statusCode(), response.body(), response.headers());
    }

    /** Sends a request as it is written, which the JDK's client would not, and returns the status line. */
    String raw(String head) throws IOException {
        try (Socket socket = new Socket(base.getHost(), base.getPort())) {
            socket.getOutputStream().write((head + "\n\n").replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8);
        }
    }
}
