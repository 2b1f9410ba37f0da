package dev.ramify.daemon.cluster;

import com.google.common.base.Throwables;
import com.google.common.collect.Comparators;
import dev.ramify.daemon.job.Clock;
import dev.ramify.daemon.monitor.Log;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteException;
import org.apache.ignite.IgniteState;
import org.apache.ignite.Ignition;

/**
 * This daemon's Ignite node. Ignite stops a node that the others have dropped, and never merges two clusters, so the
 * node is started anew when it has stopped, or when the member that it should have joined is up in another cluster. Not
 * thread-safe, but any thread may ask for the {@link #node}.
 */
final class Membership implements AutoCloseable {
    private static final Duration PROBE_TIME = Duration.ofSeconds(1);
    private static final Duration LOOK_INTERVAL = Duration.ofSeconds(2);
    private static final Duration FIRST_REST = Duration.ofSeconds(4);
    private static final Duration LONGEST_REST = Duration.ofHours(1);

    /** How long an address is passed over, because joining through it has failed. */
    private record Rest(long until, Duration length) {}

    private final ClusterSettings settings;
    private final Function<Optional<InetSocketAddress>, Ignite> starter;
    private final Clock clock;
    private final Log log;
    private final Map<InetSocketAddress, Rest> rests = new HashMap<>();
    private volatile Ignite node;
    private int members;
    private long nextLook;

    /** Starts the first node, by a function that takes the member to join through. */
    Membership(ClusterSettings settings, Function<Optional<InetSocketAddress>, Ignite> starter, Clock clock, Log log) {
        this.settings = settings;
        this.starter = starter;
        this.clock = clock;
        this.log = log;
        Optional<InetSocketAddress> contact =
                candidates().filter(Membership::answers).findFirst();
        node = start(contact);
        contact.ifPresent(this::judge);
        nextLook = clock.nanoTime();
    }

    /** A node whose TLS does not fit its contact's founds a cluster of its own, which Ignite does only at times. */
    private Ignite start(Optional<InetSocketAddress> contact) {
        try {
            return starter.apply(contact);
        } catch (IgniteException e) {
            if (Throwables.getCausalChain(e).stream().noneMatch(SSLException.class::isInstance)) {
                throw e;
            }
            return starter.apply(Optional.empty());
        }
    }

    /** Returns the present node, whose methods throw if it has stopped. */
    Ignite node() {
        return node;
    }

    /** Logs a change in the number of members, and starts the node anew if it needs that. May block. */
    void keepUp() {
        boolean running = Ignition.state(node.name()) == IgniteState.STARTED;
        int now = running ? node.cluster().nodes().size() : 1;
        if (now != members) {
            members = now;
            log.info("cluster-changed", "members", now);
        }
        if (running && clock.nanoTime() - nextLook < 0) {
            return;
        }
        Optional<InetSocketAddress> contact = candidates()
                .filter(address -> (running && isMember(address)) || answers(address))
                .findFirst();
        if (!running || (contact.isPresent() && !isMember(contact.get()))) {
            restart(contact);
        }
        // Two members that prefer each other must not both move at once.
        nextLook = clock.nanoTime()
                + ThreadLocalRandom.current().nextLong(LOOK_INTERVAL.toNanos() / 2, LOOK_INTERVAL.toNanos());
    }

    private void restart(Optional<InetSocketAddress> contact) {
        log.info(
                "cluster-rejoining",
                "through",
                contact.map(InetSocketAddress::getHostString).orElse(""));
        close();
        try {
            node = start(contact);
            contact.ifPresent(this::judge);
        } catch (IgniteException e) {
            contact.ifPresent(
                    address -> passOver(address, Throwables.getRootCause(e).toString()));
            node = starter.apply(Optional.empty());
        }
    }

    /** A node may be alone after joining, or have come through NAT and be unable to tell its contact. */
    private void judge(InetSocketAddress contact) {
        if (isMember(contact)) {
            rests.remove(contact);
        } else {
            passOver(
                    contact,
                    "it answers, but is not in this member's cluster; check that it is a member's own address and"
                            + " --cluster-port, and that both have the same --cluster-ca");
        }
    }

    private void passOver(InetSocketAddress address, String why) {
        Rest earlier = rests.get(address);
        Duration length =
                earlier == null ? FIRST_REST : Comparators.min(earlier.length().multipliedBy(4), LONGEST_REST);
        rests.put(address, new Rest(clock.nanoTime() + length.toNanos(), length));
        log.warn("cluster-refused", "message", address.getHostString() + ":" + address.getPort() + ": " + why);
    }

    /** Names are looked up each time, as a member may come back on another address. */
    private Stream<InetSocketAddress> candidates() {
        return settings.join().stream()
                .map(address -> new InetSocketAddress(address.getHostString(), address.getPort()))
                .filter(address -> !address.isUnresolved())
                .filter(address -> {
                    Rest rest = rests.get(address);
                    return rest == null || clock.nanoTime() - rest.until() >= 0;
                });
    }

    private boolean isMember(InetSocketAddress address) {
        return node.cluster().nodes().stream()
                .anyMatch(member -> Objects.equals(member.attribute(IgniteSetup.PORT), address.getPort())
                        && member.addresses().contains(address.getAddress().getHostAddress()));
    }

    /** The system accepts connections even for a frozen process, but only a live one hangs up in return. */
    private static boolean answers(InetSocketAddress address) {
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(address, (int) PROBE_TIME.toMillis());
            socket.setSoTimeout((int) PROBE_TIME.toMillis());
            socket.shutdownOutput();
            var unused = socket.getInputStream().read();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void close() {
        var unused = Ignition.stop(node.name(), /* cancel= */ true);
    }
}
