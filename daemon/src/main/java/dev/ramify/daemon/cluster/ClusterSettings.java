package dev.ramify.daemon.cluster;

import dev.ramify.daemon.guard.Tls;
import dev.ramify.model.BadInputException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A daemon's place in a cluster.
 *
 * @param address where other members find this one; port 0 takes a free one
 * @param join the members through which to join, in order of preference; they may be unresolved
 * @param tls this member's certificate and the members' authority; null for none, which is allowed on loopback only
 * @param timeout how long a member may fail to answer before the others drop it
 */
public record ClusterSettings(
        InetSocketAddress address,
        List<InetSocketAddress> join,
        @Nullable Tls tls,
        Duration timeout) {
    public ClusterSettings {
        if (tls == null && !address.getAddress().isLoopbackAddress()) {
            throw new BadInputException("a cluster on " + address.getHostString() + " needs mutual TLS, since members"
                    + " trust each other; add --tls-cert, --tls-key and --cluster-ca");
        }
        for (InetSocketAddress other : join) {
            if (address.getAddress().isLoopbackAddress()
                    && !other.isUnresolved()
                    && !other.getAddress().isLoopbackAddress()) {
                throw new BadInputException("--join: " + other.getHostString() + " could not reach this member on"
                        + " loopback; give an address of this machine as --cluster-host");
            }
        }
    }
}
