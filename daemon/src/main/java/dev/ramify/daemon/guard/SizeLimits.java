package dev.ramify.daemon.guard;

import dev.ramify.model.Limits;

/**
 * The largest request that a daemon takes.
 *
 * @param nodes the most nodes
 * @param edges the most edges
 * @param messageBytes the most bytes, which gRPC checks as soon as it has the message's header
 */
public record SizeLimits(int nodes, int edges, int messageBytes) {
    /** The model's own limits, and room for a graph of that size. */
    public static final SizeLimits DEFAULT = new SizeLimits(Limits.NODES, Limits.EDGES, 512 << 20);
}
