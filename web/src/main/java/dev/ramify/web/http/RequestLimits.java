package dev.ramify.web.http;

import io.grpc.Status;
import io.grpc.StatusRuntimeException;

/**
 * The largest request that the daemon takes.
 *
 * @param nodes the most nodes
 * @param edges the most edges
 * @param bytes the most bytes of a body, and of the message that it becomes
 */
public record RequestLimits(int nodes, int edges, int bytes) {
    /** Refuses a size that is beyond the limit. */
    public void checkBytes(long size) {
        if (size > bytes) {
            throw tooLarge();
        }
    }

    StatusRuntimeException tooLarge() {
        return Failure.withHttpStatus(
                413,
                Status.RESOURCE_EXHAUSTED.withDescription(
                        "the request is too large; this daemon takes at most " + (bytes >> 20) + " MiB"));
    }
}
