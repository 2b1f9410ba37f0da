package dev.ramify.web.http;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.linecorp.armeria.common.AggregatedHttpResponse;
import com.linecorp.armeria.common.HttpData;
import com.linecorp.armeria.common.HttpHeaderNames;
import com.linecorp.armeria.common.MediaType;
import com.linecorp.armeria.common.ResponseHeaders;
import com.linecorp.armeria.common.ResponseHeadersBuilder;
import dev.ramify.model.BadInputException;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * A failure as a caller sees it.
 *
 * @param httpStatus the status of the response
 * @param status gRPC's code and the message, which make up the body
 */
record Failure(int httpStatus, Status status) {
    private static final Logger LOG = Logger.getLogger(Failure.class.getName());
    private static final Metadata.Key<String> HTTP_STATUS =
            Metadata.Key.of("http-status", Metadata.ASCII_STRING_MARSHALLER);
    private static final Metadata.Key<String> PUSHBACK =
            Metadata.Key.of("grpc-retry-pushback-ms", Metadata.ASCII_STRING_MARSHALLER);

    /** Returns an exception whose HTTP status does not follow from its code. */
    static StatusRuntimeException withHttpStatus(int httpStatus, Status status) {
        Metadata trailers = new Metadata();
        trailers.put(HTTP_STATUS, Integer.toString(httpStatus));
        return status.asRuntimeException(trailers);
    }

    /** Explains what a route has thrown. What nobody foresaw is logged, and its details stay with the daemon. */
    static Failure of(Throwable thrown) {
        if (thrown instanceof StatusRuntimeException call) {
            Metadata trailers = Objects.requireNonNullElseGet(call.getTrailers(), Metadata::new);
            String stated = trailers.get(HTTP_STATUS);
            int usual = trailers.containsKey(PUSHBACK)
                    ? 429
                    : httpStatusOf(call.getStatus().getCode());
            return new Failure(stated == null ? usual : Integer.parseInt(stated), call.getStatus());
        }
        if (thrown instanceof BadInputException) {
            return new Failure(400, Status.INVALID_ARGUMENT.withDescription(thrown.getMessage()));
        }
        if (thrown instanceof OutOfMemoryError) {
            String advice = "the request does not fit in the daemon's heap; raise it, as with RAMIFY_JAVA_OPTS=-Xmx8g";
            return new Failure(507, Status.RESOURCE_EXHAUSTED.withDescription(advice));
        }
        LOG.log(Level.WARNING, "an HTTP request failed", thrown);
        return new Failure(500, Status.INTERNAL.withDescription("the request failed; the daemon's log says why"));
    }

    private static int httpStatusOf(Status.Code code) {
        return switch (code) {
            case INVALID_ARGUMENT -> 400;
            case UNAUTHENTICATED -> 401;
            case PERMISSION_DENIED -> 403;
            case NOT_FOUND -> 404;
            case ALREADY_EXISTS, FAILED_PRECONDITION -> 409;
            case UNAVAILABLE, CANCELLED -> 503;
            case RESOURCE_EXHAUSTED -> 507;
            default -> 500;
        };
    }

    String json() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("code", status.getCode().name())
                .put("message", Objects.requireNonNullElse(status.getDescription(), ""))
                .toString();
    }

    AggregatedHttpResponse response() {
        ResponseHeadersBuilder headers = ResponseHeaders.builder(httpStatus).contentType(MediaType.JSON);
        if (httpStatus == 401) {
            headers.add(HttpHeaderNames.WWW_AUTHENTICATE, "Bearer");
        } else if (httpStatus == 429) {
            headers.add(HttpHeaderNames.RETRY_AFTER, "1");
        }
        return AggregatedHttpResponse.of(headers.build(), HttpData.ofUtf8(json() + "\n"));
    }
}
