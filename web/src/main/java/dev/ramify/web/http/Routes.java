package dev.ramify.web.http;

import dev.ramify.model.BadInputException;
import java.io.IOException;
import java.util.function.Supplier;

/** Takes routes. A path may hold parameters, as in {@code /page/jobs/{job}}. */
public interface Routes {
    /** Answers one request, on a thread that may block. A failure is a gRPC status or a {@link BadInputException}. */
    @FunctionalInterface
    interface Handler {
        Reply answer(Request request) throws IOException;
    }

    /** Adds content that holds nobody's data, and so needs no token. */
    void open(String path, Supplier<Reply.Body> content);

    /** Adds a route for admitted callers. The log and the metrics know its refusals by a name. */
    void add(String method, String path, String name, Handler handler);
}
