package dev.ramify.daemon;

import dev.ramify.daemon.cluster.ClusterSettings;
import dev.ramify.daemon.guard.Security;
import dev.ramify.daemon.guard.SizeLimits;
import dev.ramify.daemon.job.Capacity;
import dev.ramify.daemon.store.StoreSettings;
import dev.ramify.daemon.worker.WorkerSettings;
import dev.ramify.model.BadInputException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import org.jspecify.annotations.Nullable;

/**
 * All that an operator can choose.
 *
 * @param address where to listen: a host and port, where 0 takes a free one, or a Unix domain socket
 * @param metrics where to serve metrics; null for nowhere
 * @param store where submitted jobs are kept
 * @param capacity how much work to take on
 * @param limits the largest request
 * @param workers how to run workers; with no warm ones, races run inside the daemon
 * @param security who may call
 * @param cluster the other daemons with which to share jobs; null for none
 */
public record DaemonSettings(
        SocketAddress address,
        @Nullable InetSocketAddress metrics,
        StoreSettings store,
        Capacity capacity,
        SizeLimits limits,
        WorkerSettings workers,
        Security security,
        @Nullable ClusterSettings cluster) {
    public DaemonSettings {
        if (cluster != null && workers.warm() == 0) {
            throw new BadInputException("--cluster-port needs worker processes; leave out --workers 0");
        }
    }

    /** Makes the settings of a daemon that is in no cluster. */
    public DaemonSettings(
            SocketAddress address,
            @Nullable InetSocketAddress metrics,
            StoreSettings store,
            Capacity capacity,
            SizeLimits limits,
            WorkerSettings workers,
            Security security) {
        this(address, metrics, store, capacity, limits, workers, security, null);
    }
}
