package dev.ramify.web.http;

import io.grpc.ServerCredentials;
import io.grpc.Status;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/** The daemon behind the routes. */
public interface Backend {
    /** Returns who sends an authorization header over a connection, or fails with {@code UNAUTHENTICATED}. */
    Caller admit(@Nullable String authorization, @Nullable SSLSession session, String peer);

    /** Hears of a request that was refused before it became a call. */
    void refused(String method, Status status, String peer);

    /** Returns the TLS material as it is now. It is asked for at each handshake. */
    ServerCredentials credentials();
}
