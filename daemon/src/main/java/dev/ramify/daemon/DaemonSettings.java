package dev.ramify.daemon;

import dev.ramify.daemon.guard.Security;
import dev.ramify.daemon.guard.SizeLimits;
import dev.ramify.daemon.job.Capacity;
import dev.ramify.daemon.store.StoreSettings;
import dev.ramify.daemon.worker.WorkerSettings;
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
 */
public record DaemonSettings(
        SocketAddress address,
        @Nullable InetSocketAddress metrics,
        StoreSettings store,
        Capacity capacity,
        SizeLimits limits,
        WorkerSettings workers,
        Security security) {}
