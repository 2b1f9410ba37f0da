package dev.ramify.daemon.guard;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import dev.ramify.model.BadInputException;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.Grpc;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/**
 * Finds out who calls: the name of the bearer token if the daemon has tokens, else the subject of the client's
 * certificate, else nobody in particular. Tokens are kept and looked up as digests, so timing tells nothing of them.
 */
public final class Authentication implements ServerInterceptor {
    private static final int SHORTEST_TOKEN = 16;
    private static final String SCHEME = "Bearer ";
    private static final Context.Key<String> CALLER = Context.keyWithDefault("ramify-caller", "");
    private static final Metadata.Key<String> HEADER =
            Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);

    private final Map<HashCode, String> owners = new HashMap<>();

    /** Reads the tokens, if the settings name a file of them. */
    public Authentication(Security security) {
        Path file = security.tokens();
        if (file == null) {
            return;
        }
        List<String> lines =
                Security.read("--tokens", file).lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
                add("--tokens: " + file + ", line " + (i + 1), lines.get(i).split("\\s+", -1));
            }
        }
        if (owners.isEmpty()) {
            throw new BadInputException("--tokens: " + file + " has no token; write one 'NAME TOKEN' a line");
        }
    }

    private void add(String place, String[] words) {
        String token = words[words.length - 1];
        if (words.length > 2 || token.length() < SHORTEST_TOKEN || !token.matches("\\p{Graph}+")) {
            throw new BadInputException(place + ": write 'NAME TOKEN' or 'TOKEN', with a token of at least "
                    + SHORTEST_TOKEN + " ASCII characters (openssl rand -hex 24)");
        }
        HashCode digest = digest(token);
        String name = words.length == 2 ? words[0] : digest.toString().substring(0, 16);
        if (owners.put(digest, "token:" + name) != null) {
            throw new BadInputException(place + ": an earlier line has the same token; give each its own");
        }
    }

    private static HashCode digest(String token) {
        return Hashing.sha256().hashString(token, StandardCharsets.UTF_8);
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
        String owner = owners.isEmpty() ? subject(session) : owner(header);
        if (owner == null) {
            throw Status.UNAUTHENTICATED
                    .withDescription(
                            header == null
                                    ? "this daemon needs a bearer token; give one (--token-file FILE)"
                                    : "the bearer token is not one of this daemon's; check it (--token-file FILE)")
                    .asRuntimeException();
        }
        return owner;
    }

    /** Returns the current context with a caller who has been identified. */
    public static Context contextOf(String owner) {
        return Context.current().withValue(CALLER, owner);
    }

    private @Nullable String owner(@Nullable String header) {
        return header != null && header.regionMatches(/* ignoreCase= */ true, 0, SCHEME, 0, SCHEME.length())
                ? owners.get(digest(header.substring(SCHEME.length()).strip()))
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
