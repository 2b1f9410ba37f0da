package dev.ramify.web.http;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** What a route answers. */
public sealed interface Reply {
    /** A whole body of some media type. */
    record Body(String type, byte[] content) implements Reply {}

    /** A stream of events. It runs in the route's gRPC context, which is cancelled when the caller goes away. */
    @FunctionalInterface
    non-sealed interface Events extends Reply {
        void sendTo(EventSink sink) throws IOException, InterruptedException;
    }

    /** Takes server-sent events. */
    @FunctionalInterface
    interface EventSink {
        /** Sends one line of JSON, and waits until the connection has room for more. */
        void send(String event, String json);
    }

    /** Returns a text as UTF-8. */
    static Body text(String type, String text) {
        return new Body(type + "; charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
    }

    static Body json(String json) {
        return text("application/json", json + "\n");
    }
}
