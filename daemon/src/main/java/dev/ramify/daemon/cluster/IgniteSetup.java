package dev.ramify.daemon.cluster;

import dev.ramify.daemon.guard.Tls;
import dev.ramify.daemon.monitor.Log;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.ignite.configuration.DataStorageConfiguration;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.failure.StopNodeFailureHandler;
import org.apache.ignite.logger.NullLogger;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;
import org.jspecify.annotations.Nullable;

/** Configures Ignite as a compute grid and nothing more. */
final class IgniteSetup {
    /** The attribute of a node that holds the port on which it is found. */
    static final String PORT = "ramify.port";

    private static final long SMALLEST_REGION_BYTES = 20 << 20;

    /** The threads that answer short calls, beside one for each job that this member helps with. */
    private static final int ANSWERING_THREADS = 4;

    private IgniteSetup() {}

    /**
     * Returns the configuration of a member.
     *
     * @param port where it is found, which is not 0
     * @param contact the member to join through, if any
     * @param folder where Ignite may write
     */
    static IgniteConfiguration of(
            ClusterSettings settings,
            int port,
            Optional<InetSocketAddress> contact,
            String release,
            int cores,
            Path folder,
            Log log) {
        setProperties();
        String host = settings.address().getAddress().getHostAddress();
        InetAddress own = settings.address().getAddress();
        TcpDiscoveryVmIpFinder finder = new TcpDiscoveryVmIpFinder();
        // A node whose own address is in the list starts alone if no other answers.
        finder.registerAddresses(Stream.concat(
                        Stream.of(new InetSocketAddress(
                                own.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : own, port)),
                        contact.stream())
                .toList());
        DataStorageConfiguration storage = new DataStorageConfiguration();
        storage.getDefaultDataRegionConfiguration()
                .setInitialSize(SMALLEST_REGION_BYTES)
                .setMaxSize(SMALLEST_REGION_BYTES);
        IgniteConfiguration configuration = new IgniteConfiguration()
                .setIgniteInstanceName("ramify-" + UUID.randomUUID())
                .setConsistentId(UUID.randomUUID())
                .setLocalHost(host)
                .setWorkDirectory(folder.toAbsolutePath().toString())
                .setGridLogger(new Warnings(log))
                .setUserAttributes(Map.of(SameRelease.ATTRIBUTE, release, PORT, port))
                // By default, every environment variable goes to every member.
                .setIncludeProperties()
                .setPluginProviders(new SameRelease(release))
                .setDiscoverySpi(new TcpDiscoverySpi()
                        .setIpFinder(finder)
                        .setLocalPort(port)
                        .setLocalPortRange(0)
                        .setJoinTimeout(3 * settings.timeout().toMillis()))
                .setCommunicationSpi(new TcpCommunicationSpi().setSelectorsCount(1))
                .setFailureDetectionTimeout(settings.timeout().toMillis())
                .setMetricsUpdateFrequency(settings.timeout().toMillis() / 4)
                .setFailureHandler(new StopNodeFailureHandler())
                .setPeerClassLoadingEnabled(false)
                .setClassLoader(new ListedClasses())
                .setConnectorConfiguration(null)
                .setClientConnectorConfiguration(null)
                .setDataStorageConfiguration(storage)
                .setPublicThreadPoolSize(2 * cores + ANSWERING_THREADS)
                .setMetricsLogFrequency(0);
        Tls tls = settings.tls();
        return tls == null ? configuration : configuration.setSslContextFactory(tls::context);
    }

    private static void setProperties() {
        Map.of(
                        "IGNITE_UPDATE_NOTIFIER", "false",
                        "IGNITE_QUIET", "false",
                        "IGNITE_NO_ASCII", "true",
                        "IGNITE_NO_SHUTDOWN_HOOK", "true",
                        "IGNITE_MBEANS_DISABLED", "true",
                        "IGNITE_PERFORMANCE_SUGGESTIONS_DISABLED", "true",
                        "IGNITE_JVM_PAUSE_DETECTOR_DISABLED", "true",
                        "IGNITE_DUMP_THREADS_ON_FAILURE", "false",
                        // Beyond its own classes and the JDK's plain ones, Ignite then reads only those of this file.
                        "IGNITE_MARSHALLER_WHITELIST", "dev/ramify/daemon/cluster/allowed-classes.txt")
                .forEach(System::setProperty);
    }

    /** Passes on what goes wrong, in the daemon's log. */
    private static final class Warnings extends NullLogger {
        /** The beginnings of advice on caches and management, which are not used, and the trace of a member's probe. */
        private static final List<String> BESIDE_THE_POINT = List.of(
                "MBean for system view",
                "Please set system property",
                "Initial heap size",
                "Message queue limit",
                "Persistence store directory",
                "Failed to read magic header");

        private final Log log;

        Warnings(Log log) {
            this.log = log;
        }

        @Override
        public void warning(String message) {
            warning(message, null);
        }

        @Override
        public void warning(String message, @Nullable Throwable cause) {
            if (BESIDE_THE_POINT.stream().noneMatch(message::startsWith)) {
                log.warn("library", "logger", "ignite", "message", message, "error", Objects.toString(cause, ""));
            }
        }

        @Override
        public void error(String message) {
            warning(message, null);
        }

        @Override
        public void error(String message, @Nullable Throwable cause) {
            warning(message, cause);
        }
    }
}
