package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramify.daemon.cluster.Cluster;
import dev.ramify.daemon.cluster.ClusterSettings;
import dev.ramify.daemon.guard.Tls;
import dev.ramify.daemon.job.Capacity;
import dev.ramify.daemon.job.Engine;
import dev.ramify.daemon.job.Jobs;
import dev.ramify.daemon.job.Monitor;
import dev.ramify.daemon.job.Store;
import dev.ramify.daemon.monitor.Log;
import dev.ramify.daemon.testing.FakeClock;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteCheckedException;
import org.apache.ignite.IgniteSystemProperties;
import org.apache.ignite.Ignition;
import org.apache.ignite.internal.IgniteEx;
import org.apache.ignite.internal.binary.GridBinaryMarshaller;
import org.apache.ignite.internal.util.IgniteUtils;
import org.apache.ignite.lang.IgniteRunnable;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whom a member admits, and what it reads. The members are in this process, and have no jobs. */
@Timeout(300)
class ClusterGuardsTest {
    @TempDir
    private Path folder;

    private final List<String> lines = new CopyOnWriteArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "--cluster-port 0 --cluster-host 0.0.0.0 --insecure, needs mutual TLS",
        "--cluster-port 0 --cluster-ca any.pem, give --tls-cert",
        "--cluster-port 0 --workers 0, needs worker processes",
        "--cluster-port 0 --join 127.0.0.1, write HOST:PORT",
        "--join 127.0.0.1:1, need --cluster-port"
    })
    void flagsThatCannotWorkAreRefused(String flags, String words) {
        Invocation.of("serve", "--port", 0, "--data-dir", folder, List.of(flags.split(" ")))
                .assertFailed(2, words);
    }

    private Cluster member(String release, Tls tls, Cluster... join) throws IOException {
        List<InetSocketAddress> others = Stream.of(join)
                .map(other -> new InetSocketAddress("127.0.0.1", other.port()))
                .toList();
        FakeClock clock = new FakeClock();
        return new Cluster(
                new ClusterSettings(new InetSocketAddress("127.0.0.1", 0), others, tls, Duration.ofSeconds(3)),
                release,
                new Jobs(Capacity.of(1, 1, 1), Engine.local(), Store.NONE, Monitor.NONE, clock).mutualAid(),
                1,
                Files.createTempDirectory(folder, "member"),
                clock,
                new Log(lines::add));
    }

    private Tls tls(String own, String authority) {
        return new Tls(
                folder.resolve(own + ".pem"),
                folder.resolve(own + ".key"),
                "--cluster-ca",
                folder.resolve(authority + ".pem"));
    }

    @Tag("long")
    @Test
    void aMemberOfAnotherReleaseIsRefused() throws IOException {
        try (Cluster first = member("1.0", null)) {
            assertThatThrownBy(() -> member("1.1", null, first))
                    .isInstanceOf(IOException.class)
                    .hasMessageContainingAll("runs release 1.0", "new member 1.1");
            assertThat(first.members()).isEqualTo(1);
        }
    }

    @Tag("long")
    @Test
    void onlyTheAuthoritysCertificatesAreAdmitted() throws Exception {
        Certificates.certify(folder, "team");
        Certificates.certify(folder, "stranger");
        try (Cluster first = member("1", tls("team", "team"));
                Cluster second = member("1", tls("team", "team"), first)) {
            assertThat(second.members()).isEqualTo(2);
            for (Tls other : Arrays.asList(tls("stranger", "team"), null)) {
                try (Cluster outsider = member("1", other, first)) {
                    assertThat(outsider.members()).isEqualTo(1);
                    assertThat(first.members()).isEqualTo(2);
                }
            }
            while (lines.stream()
                            .filter(line -> line.contains("the same --cluster-ca"))
                            .count()
                    < 2) {
                Thread.sleep(10);
            }
        }
    }

    @Tag("long")
    @Test
    void aMemberAdmitsByItsReloadedCertificates() throws Exception {
        Certificates.certify(folder, "team");
        Certificates.certify(folder, "new");
        Tls reloaded = tls("team", "team");
        try (Cluster first = member("1", reloaded)) {
            Certificates.replace(folder, "team", "new");
            assertThat(reloaded.reload()).isTrue();
            try (Cluster second = member("1", tls("new", "new"), first)) {
                assertThat(second.members()).isEqualTo(2);
            }
        }
    }

    /** A call of a class that is on every member's class path, but is not Ramify's one message. */
    private static final class Foreign implements IgniteRunnable {
        private static final long serialVersionUID = 1L;
        static final AtomicBoolean RAN = new AtomicBoolean();

        @Override
        public void run() {
            RAN.set(true);
        }
    }

    /** Has a member read a message that spells a class's name out. */
    private static Object readByName(Ignite node, Class<?> type) throws IgniteCheckedException {
        byte[] name = type.getName().getBytes(StandardCharsets.UTF_8);
        ByteBuffer message = ByteBuffer.allocate(10 + name.length).order(ByteOrder.LITTLE_ENDIAN);
        message.put(GridBinaryMarshaller.CLASS).putInt(GridBinaryMarshaller.UNREGISTERED_TYPE_ID);
        message.put(GridBinaryMarshaller.STRING).putInt(name.length).put(name);
        ClassLoader loader = IgniteUtils.resolveClassLoader(node.configuration());
        return ((IgniteEx) node).context().marshaller().unmarshal(message.array(), loader);
    }

    @Tag("long")
    @Test
    void nothingButRamifysOwnCallIsReadAndNoOtherDoorIsOpen() throws Exception {
        try (Cluster first = member("1", null);
                Cluster second = member("1", null, first)) {
            Ignite node = Ignition.allGrids().get(0);
            assertThat(second.members()).isEqualTo(2);
            assertThatThrownBy(() -> node.compute(node.cluster().forRemotes()).run(new Foreign()))
                    .hasStackTraceContaining("is disallowed");
            assertThat(Foreign.RAN).isFalse();
            assertThat(readByName(node, String.class)).isEqualTo(String.class);
            assertThatThrownBy(() -> readByName(node, Foreign.class)).hasStackTraceContaining("is disallowed");
            assertThat(node.configuration().getConnectorConfiguration()).isNull();
            assertThat(node.configuration().getClientConnectorConfiguration()).isNull();
            assertThat(node.configuration().isPeerClassLoadingEnabled()).isFalse();
            assertThat(((TcpDiscoverySpi) node.configuration().getDiscoverySpi()).getIpFinder())
                    .isExactlyInstanceOf(TcpDiscoveryVmIpFinder.class);
            assertThat(IgniteSystemProperties.getBoolean(IgniteSystemProperties.IGNITE_UPDATE_NOTIFIER, true))
                    .isFalse();
            assertThat(node.cluster().localNode().attributes()).doesNotContainKey("PATH");
        }
    }
}
