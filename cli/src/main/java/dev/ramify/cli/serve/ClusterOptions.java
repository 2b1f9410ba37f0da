package dev.ramify.cli.serve;

import com.google.common.net.HostAndPort;
import dev.ramify.daemon.cluster.ClusterSettings;
import dev.ramify.daemon.guard.Security;
import dev.ramify.daemon.guard.Tls;
import dev.ramify.model.BadInputException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that make a daemon a member of a cluster. */
final class ClusterOptions {
    @Option(
            names = "--cluster-port",
            paramLabel = "N",
            description = "Share jobs with other daemons, which find this one here. 0 takes a free port. Default: off.")
    private @Nullable Integer port;

    @Option(
            names = "--cluster-host",
            paramLabel = "HOST",
            description = "The address for other members. Default: --host.")
    private @Nullable String host;

    @Option(
            names = "--join",
            paramLabel = "HOST:PORT",
            split = ",",
            description = "The cluster ports of members to join through. The first that is up counts.")
    private List<String> join = new ArrayList<>();

    @Option(
            names = "--cluster-ca",
            paramLabel = "FILE",
            description = "Admit only members whose --tls-cert this one signed. Needed beyond loopback.")
    private @Nullable Path authority;

    @Option(
            names = "--cluster-timeout",
            paramLabel = "SECONDS",
            description = "How long a member may fail to answer before it is dropped. Default: 10.")
    private double timeout = 10;

    /** Returns the daemon's place in a cluster, or null if it is in none. */
    @Nullable
    ClusterSettings toSettings(String daemonHost, Security security) {
        if (port == null) {
            if (host != null || !join.isEmpty() || authority != null) {
                throw new BadInputException("--join, --cluster-host and --cluster-ca need --cluster-port; add it");
            }
            return null;
        }
        if (ClusterOptions.class.getResource("/org/apache/ignite/Ignite.class") == null) {
            throw new BadInputException("--cluster-port: the libraries for a cluster are not on the class path; start"
                    + " the daemon with bin/ramify of the release archive");
        }
        return new ClusterSettings(
                DaemonOptions.address(
                        host == null ? "--host" : "--cluster-host",
                        Objects.requireNonNullElse(host, daemonHost),
                        "--cluster-port",
                        port),
                join.stream().map(ClusterOptions::member).toList(),
                tls(security),
                DaemonOptions.duration("--cluster-timeout", DaemonOptions.above("--cluster-timeout", timeout, 0.5), 1));
    }

    /** Returns the address as {@code --join} takes it. */
    String shownAddress(String daemonHost, int boundPort) {
        return HostAndPort.fromParts(Objects.requireNonNullElse(host, daemonHost), boundPort)
                .toString();
    }

    private static InetSocketAddress member(String text) {
        try {
            HostAndPort member = HostAndPort.fromString(text.strip());
            return new InetSocketAddress(member.getHost(), member.getPort());
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new BadInputException(
                    "--join has '" + text + "'; write HOST:PORT, with the member's --cluster-port", e);
        }
    }

    private @Nullable Tls tls(Security security) {
        if (authority == null) {
            return null;
        }
        if (security.certificate() == null || security.key() == null) {
            throw new BadInputException("--cluster-ca needs this member's certificate; give --tls-cert and --tls-key");
        }
        return new Tls(security.certificate(), security.key(), "--cluster-ca", authority);
    }
}
