package dev.ramify.cli.options;

import com.google.common.base.Throwables;
import dev.ramify.client.Connection;
import dev.ramify.client.RamifyClient;
import dev.ramify.daemon.Embedded;
import dev.ramify.model.BadInputException;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which daemon to talk to, and how to prove who is talking. */
public final class ServerOptions {
    public static final int USUAL_PORT = 7411;

    @Option(
            names = "--server",
            paramLabel = "HOST:PORT",
            description = "The daemon to use, or unix:PATH for its socket; batch takes several, with commas."
                    + " Default: one inside this process for commands that solve, else localhost:" + USUAL_PORT + ".")
    private @Nullable String target;

    @Option(names = "--tls", description = "Use TLS, trusting the system's certificate authorities.")
    private boolean tls;

    @Option(
            names = "--tls-ca",
            paramLabel = "FILE",
            description = "Use TLS, trusting the certificates in this PEM file.")
    private @Nullable Path authority;

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "Use TLS, and show this client certificate.")
    private @Nullable Path certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "The client certificate's PKCS #8 key.")
    private @Nullable Path key;

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description = "A file with a bearer token. Default: the variable RAMIFY_TOKEN.")
    private @Nullable Path tokenFile;

    /** gRPC sets an option of TCP on a Unix domain socket too, and Netty warns of it. The field keeps the log alive. */
    private static final class SocketWarnings {
        static final Logger LOG = Logger.getLogger("io.grpc.netty.shaded.io.netty.bootstrap.AbstractBootstrap");
    }

    /** A call to the service. */
    @FunctionalInterface
    public interface Call {
        int run(RamifyClient client) throws IOException;
    }

    /** Runs a call against the daemon, or against one of its own if none is named. */
    public int with(Call call) throws IOException {
        return target == null ? embedded(call) : withDaemon(call);
    }

    /** Runs a call against the daemon, or against the usual one on this machine if none is named. */
    public int withDaemon(Call call) throws IOException {
        if (count() > 1) {
            throw new BadInputException("--server names several daemons, which only batch can use; name one");
        }
        return remote(call);
    }

    /** Runs calls against all the named daemons in turn, or against one of its own if none is named. */
    public int withAll(Call call) throws IOException {
        return target == null ? embedded(call) : remote(call);
    }

    /** Returns the number of daemons. */
    public int count() {
        return targets().length;
    }

    private String[] targets() {
        if (target != null && isSocket(target)) {
            return new String[] {target};
        }
        return Objects.requireNonNullElse(target, "localhost:" + USUAL_PORT).split(",", -1);
    }

    /** A host may be called "unix" too, and is then followed by a port. */
    private static boolean isSocket(String address) {
        return address.matches("unix:(?!\\d*(,|$)).+");
    }

    private static int embedded(Call call) throws IOException {
        try (Embedded service = new Embedded()) {
            return call.run(RamifyClient.over(service.channel()));
        }
    }

    private int remote(Call call) throws IOException {
        try (RamifyClient client = open()) {
            return call.run(client);
        } catch (StatusRuntimeException e) {
            throw e.getStatus().getCode() == Status.Code.UNAVAILABLE ? explained(e) : e;
        }
    }

    private RamifyClient open() {
        for (String one : targets()) {
            if (count() == 1 && isSocket(one)) {
                SocketWarnings.LOG.setLevel(Level.SEVERE);
                continue;
            }
            if (!one.matches("(\\[[0-9a-fA-F:.]+]|[\\w.-]+):\\d{1,5}")
                    || Integer.parseInt(one.substring(one.lastIndexOf(':') + 1)) > 65_535) {
                throw new BadInputException("--server has '" + one + "'; use HOST:PORT, such as localhost:7411");
            }
        }
        if ((certificate == null) != (key == null)) {
            throw new BadInputException("--tls-cert and --tls-key go together; give both");
        }
        Connection connection = Connection.to(targets());
        try {
            if (tls) {
                connection.tls();
            }
            if (authority != null) {
                connection.trust(authority);
            }
            if (certificate != null && key != null) {
                connection.identity(certificate, key);
            }
            token().ifPresent(connection::token);
            return connection.open();
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    "the connection cannot be set up: " + e.getMessage()
                            + "; check --server, --tls-ca, --tls-cert, --tls-key and --token-file",
                    e);
        }
    }

    /** The file holds the token alone, or the caller's one line of the daemon's file. */
    private Optional<String> token() {
        if (tokenFile == null) {
            return Optional.ofNullable(System.getenv("RAMIFY_TOKEN"))
                    .map(String::strip)
                    .filter(token -> !token.isEmpty());
        }
        List<String> lines;
        try {
            lines = Files.readAllLines(tokenFile, StandardCharsets.ISO_8859_1).stream()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new BadInputException(
                    "--token-file: " + tokenFile + " cannot be read; check the path and its permissions", e);
        }
        if (lines.size() != 1) {
            throw new BadInputException(
                    "--token-file: " + tokenFile + " has " + lines.size() + " tokens; keep just your own in it");
        }
        // The line may be the daemon's own, with a name before the token and a role after it.
        return Optional.of(lines.get(0).replaceFirst("^\\S+\\s+", "").replaceFirst("\\s+admin$", ""));
    }

    /** gRPC reports every failure to connect as an "io exception", and hides the reason in its cause. */
    private StatusRuntimeException explained(StatusRuntimeException failure) {
        Status status = failure.getStatus();
        Throwable cause = Throwables.getRootCause(failure);
        String reason = Objects.requireNonNullElse(
                status.getCause() == null ? status.getDescription() : cause.getMessage(), "no answer");
        String advice = tls || authority != null || certificate != null
                ? " (check --tls-ca, and --tls-cert if the daemon asks for one)"
                : " (a daemon with TLS needs --tls or --tls-ca)";
        return status.withDescription(
                        String.join(",", targets()) + ": " + reason.replaceAll("(?s)(\\n|: [0-9a-f]{20}).*", "")
                                + (cause instanceof java.net.ConnectException || isSocket(targets()[0]) ? "" : advice))
                .asRuntimeException();
    }
}
