package dev.ramify.daemon;

import dev.ramify.daemon.guard.Authentication;
import dev.ramify.daemon.job.Monitor;
import dev.ramify.daemon.monitor.CallObserver;
import dev.ramify.daemon.store.StoredFiles;
import io.grpc.Attributes;
import io.grpc.Channel;
import io.grpc.ClientInterceptors;
import io.grpc.Contexts;
import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.Grpc;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerCredentials;
import io.grpc.ServerInterceptor;
import io.grpc.ServerInterceptors;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import io.grpc.inprocess.InProcessSocketAddress;
import io.grpc.stub.MetadataUtils;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/**
 * The daemon as another server in its process meets it. That server has callers identified here, and makes their calls
 * over a channel that has the same size check, ownership, metrics and log as the socket. Thread-safe.
 */
public final class LocalAccess {
    private static final Duration TIME_FOR_LAST_RESULTS = Duration.ofSeconds(3);
    private static final Metadata.Key<byte[]> OWNER = Metadata.Key.of("owner-bin", Metadata.BINARY_BYTE_MARSHALLER);
    private static final Metadata.Key<String> PEER = Metadata.Key.of("peer", Metadata.ASCII_STRING_MARSHALLER);

    private final Authentication authentication;
    private final Supplier<ServerCredentials> credentials;
    private final Monitor monitor;
    private final StoredFiles files;
    private final Server server;
    private final ManagedChannel channel;

    LocalAccess(
            ServerServiceDefinition service,
            Authentication authentication,
            Supplier<ServerCredentials> credentials,
            Monitor monitor,
            StoredFiles files)
            throws IOException {
        this.authentication = authentication;
        this.credentials = credentials;
        this.monitor = monitor;
        this.files = files;
        String name = InProcessServerBuilder.generateName();
        server = InProcessServerBuilder.forName(name)
                .addService(ServerInterceptors.intercept(service, new CallObserver(monitor), new Introduction()))
                .build()
                .start();
        channel = InProcessChannelBuilder.forName(name).build();
    }

    /** Returns the owner who sends a header over a connection, or fails with {@code UNAUTHENTICATED}. */
    public String identify(@Nullable String authorization, @Nullable SSLSession session) {
        return authentication.identify(authorization, session);
    }

    /** Returns a channel for the calls of an identified owner. The peer is the address that the log names. */
    public Channel channel(String owner, String peer) {
        Metadata headers = new Metadata();
        headers.put(OWNER, owner.getBytes(StandardCharsets.UTF_8));
        headers.put(PEER, peer);
        return ClientInterceptors.intercept(channel, MetadataUtils.newAttachHeadersInterceptor(headers));
    }

    /** Counts and logs a call that was refused before it reached a channel. */
    public void refused(String method, Status status, String peer) {
        monitor.callEnded(method, status, peer);
    }

    /** Returns the socket's own TLS material, which is another object after each reload. */
    public ServerCredentials credentials() {
        return credentials.get();
    }

    public StoredFiles files() {
        return files;
    }

    void close() {
        server.shutdown();
        channel.shutdown();
        try {
            channel.awaitTermination(TIME_FOR_LAST_RESULTS.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        server.shutdownNow();
    }

    /** Believes the headers, which only {@link #channel} can set. */
    private static final class Introduction implements ServerInterceptor {
        @Override
        public <Q, A> ServerCall.Listener<Q> interceptCall(
                ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
            String owner = new String(Objects.requireNonNull(headers.get(OWNER)), StandardCharsets.UTF_8);
            Attributes attributes = call.getAttributes().toBuilder()
                    .set(Grpc.TRANSPORT_ATTR_REMOTE_ADDR, new InProcessSocketAddress(headers.get(PEER)))
                    .build();
            ServerCall<Q, A> fromPeer = new SimpleForwardingServerCall<>(call) {
                @Override
                public Attributes getAttributes() {
                    return attributes;
                }
            };
            return Contexts.interceptCall(Authentication.contextOf(owner), fromPeer, headers, next);
        }
    }
}
