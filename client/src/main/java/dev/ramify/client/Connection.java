package dev.ramify.client;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ramify.v1.RamifyServiceGrpc;
import io.grpc.ChannelCredentials;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.TlsChannelCredentials;
import io.grpc.stub.MetadataUtils;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * How to reach one daemon, or several. By default there is no encryption and no credential.
 *
 * <pre>{@code
 * RamifyClient client = Connection.to("solver.example.org:7411").trust(authority).token(secret).open();
 * }</pre>
 */
public final class Connection {
    static final Duration USUAL_PATIENCE = Duration.ofMinutes(10);

    /** Pings keep a quiet stream open through NAT and proxies, and find a daemon that vanished without a word. */
    private static final int PING_SECONDS = 30;

    private static final int PING_TIMEOUT_SECONDS = 20;
    private static final Map<String, ?> BALANCED = Map.of(
            "loadBalancingConfig", List.of(Map.of("round_robin", Map.of())),
            "healthCheckConfig", Map.of("serviceName", RamifyServiceGrpc.SERVICE_NAME));

    private final List<String> targets;
    private final Metadata headers = new Metadata();
    private TlsChannelCredentials.@Nullable Builder tls;
    private Duration patience = USUAL_PATIENCE;

    private Connection(List<String> targets) {
        this.targets = targets;
    }

    /**
     * Names daemons as {@code host:port}. With several, each call goes to the next healthy one in turn. That suits
     * solving and verifying; a call that takes a job's id, interrupt included, needs a client of the job's own daemon.
     * A single daemon may be {@code unix:PATH}, a Unix domain socket on Linux.
     */
    public static Connection to(String... targets) {
        if (targets.length == 0) {
            throw new IllegalArgumentException("no daemon is named; give at least one host:port");
        }
        return new Connection(List.of(targets));
    }

    /** Uses TLS, trusting the JVM's own certificate authorities. */
    @CanIgnoreReturnValue
    public Connection tls() {
        secured();
        return this;
    }

    /** Uses TLS, trusting only the certificates in a PEM file. */
    @CanIgnoreReturnValue
    public Connection trust(Path certificates) throws IOException {
        secured().trustManager(certificates.toFile());
        return this;
    }

    /** Uses TLS, and shows the daemon a PEM certificate chain, whose key is unencrypted PKCS #8. */
    @CanIgnoreReturnValue
    public Connection identity(Path certificate, Path key) throws IOException {
        secured().keyManager(certificate.toFile(), key.toFile());
        return this;
    }

    @CanIgnoreReturnValue
    private TlsChannelCredentials.Builder secured() {
        if (tls == null) {
            tls = TlsChannelCredentials.newBuilder();
        }
        return tls;
    }

    /** Sends a bearer token with each call. Without TLS, anyone on the way can read it. */
    @CanIgnoreReturnValue
    public Connection token(String token) {
        if (!token.matches("\\p{Graph}+")) {
            throw new IllegalArgumentException("the token must be one word of printable ASCII characters");
        }
        Metadata.Key<String> header = Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);
        headers.discardAll(header);
        headers.put(header, "Bearer " + token);
        return this;
    }

    /** Sets how long a broken watch keeps trying to resume. The default is ten minutes. */
    @CanIgnoreReturnValue
    public Connection patience(Duration longest) {
        patience = longest;
        return this;
    }

    /** Makes the client, which connects at its first call. Messages may be of any size. */
    public RamifyClient open() {
        return open(RetryTimer.SYSTEM);
    }

    RamifyClient open(RetryTimer timer) {
        ChannelCredentials credentials = tls == null ? InsecureChannelCredentials.create() : tls.build();
        ManagedChannelBuilder<?> builder = targets.size() == 1
                ? Grpc.newChannelBuilder(uri(targets.get(0)), credentials)
                : Grpc.newChannelBuilder(DaemonList.target(targets), credentials)
                        .defaultServiceConfig(BALANCED);
        Metadata sent = new Metadata();
        sent.merge(headers);
        ManagedChannel channel = builder.maxInboundMessageSize(Integer.MAX_VALUE)
                .keepAliveTime(PING_SECONDS, TimeUnit.SECONDS)
                .keepAliveTimeout(PING_TIMEOUT_SECONDS, TimeUnit.SECONDS)
                .intercept(MetadataUtils.newAttachHeadersInterceptor(sent))
                .build();
        return new RamifyClient(channel, channel::shutdownNow, patience, timer);
    }

    /** gRPC takes a socket's path as a URI, in which it must be absolute and escaped. */
    private static String uri(String target) {
        return target.matches("unix:(?!//|\\d*$).+")
                ? "unix://"
                        + Path.of(target.substring("unix:".length())).toUri().getRawPath()
                : target;
    }
}
