package dev.ramify.web.http;

import com.linecorp.armeria.common.HttpData;
import com.linecorp.armeria.common.HttpResponse;
import com.linecorp.armeria.common.HttpResponseWriter;
import com.linecorp.armeria.common.MediaType;
import com.linecorp.armeria.common.ResponseHeaders;
import io.grpc.Status;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * A response of server-sent events. It begins with the first event, so that a call which is refused still gets its HTTP
 * status. A later failure is the event {@code error}.
 */
final class EventResponse implements Reply.EventSink {
    /** A comment keeps a quiet stream open through proxies, and finds a caller that has vanished. */
    private static final int COMMENT_SECONDS = 15;

    private final HttpResponseWriter out = HttpResponse.streaming();
    private final CompletableFuture<HttpResponse> response;
    private final ScheduledExecutorService timer;

    /** Will complete the future with the response. */
    EventResponse(CompletableFuture<HttpResponse> response, ScheduledExecutorService timer) {
        this.response = response;
        this.timer = timer;
    }

    @Override
    public void send(String event, String json) {
        if (!response.isDone()) {
            begin();
        }
        boolean sent = write(event, json)
                && out.whenConsumed().handle((done, failure) -> failure == null).join();
        if (!sent) {
            throw Status.CANCELLED.withDescription("the caller has gone").asRuntimeException();
        }
    }

    private void begin() {
        out.write(ResponseHeaders.builder(200)
                .contentType(MediaType.EVENT_STREAM)
                .add("x-accel-buffering", "no")
                .build());
        Future<?> comments = timer.scheduleWithFixedDelay(
                () -> {
                    boolean unused = out.tryWrite(HttpData.ofUtf8(":\n\n"));
                },
                COMMENT_SECONDS,
                COMMENT_SECONDS,
                TimeUnit.SECONDS);
        var unused = out.whenComplete().handle((done, failure) -> comments.cancel(/* mayInterruptIfRunning= */ false));
        response.complete(out);
    }

    private boolean write(String event, String json) {
        return out.tryWrite(HttpData.ofUtf8("event: " + event + "\ndata: " + json + "\n\n"));
    }

    void end() {
        if (!response.isDone()) {
            begin();
        }
        out.close();
    }

    void fail(Failure failure) {
        if (!response.complete(failure.response().toHttpResponse())) {
            boolean unused = write("error", failure.json());
            out.close();
        }
    }
}
