package dev.ramify.daemon.guard;

import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.Grpc;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/**
 * Finds out who calls: the name of the bearer token if the daemon has tokens, else the subject of the client's
 * certificate, else nobody in particular. Thread-safe.
 */
public final class Authentication implements ServerInterceptor {
    private static final String FLAG = "--tokens";
    private static final String SCHEME = "Bearer ";
    private static final Context.Key<String> CALLER = Context.keyWithDefault("ramify-caller", "");
    private static final Metadata.Key<String> HEADER =
            Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);

    private final @Nullable WatchedFiles file;
    private volatile @Nullable Tokens tokens;

    /** Reads the tokens, if the settings name a file of them. */
    public Authentication(Security security) {
        Path path = security.tokens();
        file = path == null
                ? null
                : new WatchedFiles(
                        Map.of(FLAG, path),
                        texts -> tokens = new Tokens(path, Objects.requireNonNull(texts.get(FLAG))));
    }

    /** Takes up a file that has changed, and tells whether it has. If it is refused, the earlier tokens stay. */
    public boolean reload() {
        return file != null && file.reload();
    }

    /** Tells whether an owner may see and stop everybody's jobs. */
    public boolean isAdministrator(String owner) {
        Tokens known = tokens;
        return known != null && known.isAdministrator(owner);
    }

    /** Returns who makes the current call; empty if nobody is asked. */
    public static String caller() {
        return CALLER.get();
    }

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        String owner;
        try {
            owner = identify(headers.get(HEADER), call.getAttributes().get(Grpc.TRANSPORT_ATTR_SSL_SESSION));
        } catch (StatusRuntimeException refusal) {
            call.close(refusal.getStatus(), new Metadata());
            return new ServerCall.Listener<>() {};
        }
        return Contexts.interceptCall(contextOf(owner), call, headers, next);
    }

    /** Returns who sends an authorization header over a connection, or fails with {@code UNAUTHENTICATED}. */
    public String identify(@Nullable String header, @Nullable SSLSession session) {
        Tokens known = tokens;
        String owner = known == null ? subject(session) : owner(known, header);
        if (owner == null) {
            throw Status.UNAUTHENTICATED
                    .withDescription(
                            header == null
                                    ? "this daemon needs a bearer token; send one in the authorization header"
                                    : "the bearer token is not one of this daemon's; check it")
                    .asRuntimeException();
        }
        return owner;
    }

    /** Returns the current context with a caller who has been identified. */
    public static Context contextOf(String owner) {
        return Context.current().withValue(CALLER, owner);
    }

    private static @Nullable String owner(Tokens known, @Nullable String header) {
        return header != null && header.regionMatches(/* ignoreCase= */ true, 0, SCHEME, 0, SCHEME.length())
                ? known.ownerOf(header.substring(SCHEME.length()).strip())
                : null;
    }

    private static String subject(@Nullable SSLSession session) {
        try {
            return session == null
                    ? ""
                    : "certificate:" + session.getPeerPrincipal().getName();
        } catch (SSLPeerUnverifiedException noCertificateWasAskedFor) {
            return "";
        }
    }
}
