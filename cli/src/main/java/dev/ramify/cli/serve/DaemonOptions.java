package dev.ramify.cli.serve;

import com.google.common.net.InetAddresses;
import dev.ramify.cli.options.ServerOptions;
import dev.ramify.daemon.DaemonSettings;
import dev.ramify.daemon.guard.Security;
import dev.ramify.daemon.guard.SizeLimits;
import dev.ramify.daemon.job.Capacity;
import dev.ramify.daemon.store.StoreSettings;
import dev.ramify.daemon.worker.WorkerSettings;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Limits;
import java.net.InetSocketAddress;
import java.net.UnixDomainSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that configure a daemon, and their ranges. */
public final class DaemonOptions {
    private static final int MOST_WARM_BY_DEFAULT = 4;
    private static final int LAST_PORT = 65_535;

    @Option(names = "--host", description = "The address to listen on. Default: ${DEFAULT-VALUE}.")
    private String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "0 takes a free one. Default: ${DEFAULT-VALUE}.")
    private int port = ServerOptions.USUAL_PORT;

    @Option(
            names = "--socket",
            paramLabel = "PATH",
            description = "Listen on this Unix domain socket instead of --host and --port.")
    private @Nullable Path socket;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Where submitted jobs are kept. Default: ${DEFAULT-VALUE}.")
    private Path dataDir = StoreSettings.defaultFolder();

    @Option(names = "--keep-days", paramLabel = "DAYS", description = "How long finished jobs are kept. Default: 30.")
    private double keepDays = 30;

    @Option(
            names = "--max-store",
            paramLabel = "MIB",
            description = "The most that the store may hold. Default: no limit.")
    private int maxStore;

    @Option(
            names = "--cores",
            paramLabel = "N",
            description = "The cores that all jobs share. Default: ${DEFAULT-VALUE}.")
    private int cores = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--job-threads",
            paramLabel = "N",
            description = "The most cores for a job that names no number. Default: --cores.")
    private int jobThreads = Integer.MAX_VALUE;

    @Option(names = "--queue", paramLabel = "N", description = "The most jobs that wait. Default: ${DEFAULT-VALUE}.")
    private int queue = 1000;

    @Option(
            names = "--caller-queue",
            paramLabel = "N",
            description = "The most jobs of one caller that wait. Default: --queue.")
    private int callerQueue = Integer.MAX_VALUE;

    @Option(
            names = "--max-job-time",
            paramLabel = "SECONDS",
            description = "Stop any job after this long. Default: no limit.")
    private double maxJobTime = Double.POSITIVE_INFINITY;

    @Option(
            names = "--max-nodes",
            paramLabel = "N",
            description = "The most nodes of a request. Default: ${DEFAULT-VALUE}.")
    private int maxNodes = SizeLimits.DEFAULT.nodes();

    @Option(
            names = "--max-edges",
            paramLabel = "N",
            description = "The most edges of a request. Default: ${DEFAULT-VALUE}.")
    private int maxEdges = SizeLimits.DEFAULT.edges();

    @Option(
            names = "--max-message",
            paramLabel = "MIB",
            description = "The largest request. Default: ${DEFAULT-VALUE}.")
    private int maxMessage = SizeLimits.DEFAULT.messageBytes() >> 20;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "The worker processes to keep warm; 0 solves inside the daemon, unprotected."
                    + " Default: --cores, up to 4.")
    private @Nullable Integer workers;

    @Option(
            names = "--worker-memory",
            paramLabel = "MIB",
            description = "The memory at which a worker is killed. Default: half of the machine's.")
    private @Nullable Integer workerMemory;

    @Option(
            names = "--stop-grace",
            paramLabel = "SECONDS",
            description = "How long a worker may take to stop. Default: 2.")
    private double stopGrace = 2;

    @Option(
            names = "--worker-silence",
            paramLabel = "SECONDS",
            description = "How long a worker may give no sign of life. Default: 10.")
    private double workerSilence = 10;

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "Use TLS with this PEM certificate chain.")
    private @Nullable Path certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "The certificate's PKCS #8 key.")
    private @Nullable Path key;

    @Option(
            names = "--client-ca",
            paramLabel = "FILE",
            description = "Admit only clients whose certificate this one signed.")
    private @Nullable Path clientAuthority;

    @Option(
            names = "--tokens",
            paramLabel = "FILE",
            description =
                    "Admit only these bearer tokens: 'NAME TOKEN' on each line, then 'admin' for an administrator.")
    private @Nullable Path tokens;

    @Option(names = "--insecure", description = "Listen beyond loopback even without authentication or TLS.")
    private boolean insecure;

    @Option(
            names = "--metrics-port",
            paramLabel = "N",
            description = "Serve Prometheus metrics at /metrics. Default: off.")
    private @Nullable Integer metricsPort;

    @Option(
            names = "--metrics-host",
            paramLabel = "HOST",
            description = "The address for metrics. Default: ${DEFAULT-VALUE}.")
    private String metricsHost = "127.0.0.1";

    @Option(
            names = "--http-port",
            paramLabel = "N",
            description = "Serve the page, and the API as HTTP and JSON, on --host. Default: off.")
    private @Nullable Integer httpPort;

    @Option(
            names = "--http-hosts",
            paramLabel = "NAME",
            split = ",",
            description = "The names by which HTTP callers know this daemon, besides its address and certificate.")
    private List<String> httpHosts = new ArrayList<>();

    /** Returns the settings that {@code serve} has with some flags. */
    public static DaemonSettings settings(String... flags) {
        return picocli.CommandLine.populateCommand(new DaemonOptions(), flags).toSettings();
    }

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    /** Returns the address as {@code --join} takes it. */
    String shownClusterAddress(int boundPort) {
        return cluster.shownAddress(host, boundPort);
    }

    /** Returns where to serve HTTP, or null for nowhere. */
    @Nullable
    InetSocketAddress httpAddress() {
        return httpPort == null ? null : address("--host", host, "--http-port", httpPort);
    }

    List<String> httpHosts() {
        for (String name : httpHosts) {
            if (!name.matches("[\\w.-]+") && !InetAddresses.isInetAddress(name)) {
                throw new BadInputException("--http-hosts has '" + name
                        + "'; use a name such as solver.example.org, with no scheme, port or wildcard");
            }
        }
        return httpHosts;
    }

    /** Returns the address as {@code --server} takes it, which puts an IPv6 address in brackets. */
    String shownAddress(int boundPort) {
        if (socket != null) {
            return "unix:" + socket.toAbsolutePath();
        }
        return (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":" + boundPort;
    }

    DaemonSettings toSettings() {
        Security security = new Security(certificate, key, clientAuthority, tokens, insecure);
        return new DaemonSettings(
                socket == null ? address("--host", host, "--port", port) : UnixDomainSocketAddress.of(socket),
                metricsPort == null ? null : address("--metrics-host", metricsHost, "--metrics-port", metricsPort),
                new StoreSettings(
                        dataDir,
                        duration("--keep-days", keepDays, 86_400),
                        (long) atLeast("--max-store", maxStore, 0) << 20),
                Capacity.of(
                                within("--cores", cores, 1, 4096),
                                atLeast("--job-threads", jobThreads, 1),
                                atLeast("--queue", queue, 0))
                        .limiting(atLeast("--caller-queue", callerQueue, 0), above("--max-job-time", maxJobTime, 0)),
                new SizeLimits(
                        within("--max-nodes", maxNodes, 1, Limits.NODES),
                        within("--max-edges", maxEdges, 1, Limits.EDGES),
                        within("--max-message", maxMessage, 1, 2047) << 20),
                new WorkerSettings(
                        workers == null
                                ? Math.min(cores, MOST_WARM_BY_DEFAULT)
                                : within("--workers", workers, 0, cores),
                        workerMemory == null
                                ? WorkerSettings.defaultMemory()
                                : (long) atLeast("--worker-memory", workerMemory, 128) << 20,
                        duration("--stop-grace", stopGrace, 1),
                        duration("--worker-silence", above("--worker-silence", workerSilence, 0.5), 1)),
                security,
                cluster.toSettings(host, security));
    }

    static InetSocketAddress address(String hostFlag, String host, String portFlag, int port) {
        InetSocketAddress address = new InetSocketAddress(host, within(portFlag, port, 0, LAST_PORT));
        if (address.isUnresolved()) {
            throw new BadInputException(
                    hostFlag + " is '" + host + "', which is not known; use an address of this machine");
        }
        return address;
    }

    private static int atLeast(String flag, int value, int least) {
        if (value < least) {
            throw new BadInputException(flag + " is " + value + "; use " + least + " or more");
        }
        return value;
    }

    static double above(String flag, double value, double limit) {
        if (Double.isNaN(value) || value <= limit) {
            throw new BadInputException(flag + " is " + value + "; use a number above " + limit);
        }
        return value;
    }

    private static int within(String flag, int value, int least, int most) {
        if (value < least || value > most) {
            throw new BadInputException(flag + " is " + value + "; use " + least + " to " + most);
        }
        return value;
    }

    static Duration duration(String flag, double value, int secondsPerUnit) {
        if (Double.isNaN(value) || value <= 0 || value > 100_000) {
            throw new BadInputException(flag + " is " + value + "; use a number above 0, up to 100000");
        }
        return Duration.ofMillis(Math.round(1000 * value * secondsPerUnit));
    }
}
