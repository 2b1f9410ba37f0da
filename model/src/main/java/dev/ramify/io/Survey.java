package dev.ramify.io;

import dev.ramify.io.network.Nodes;

/** A file that has been read, but whose edges are priced only once a node table has had its say on the nodes. */
public interface Survey {
    /** Returns the nodes, to be changed in place. */
    Nodes nodes();

    /** Prices the edges. */
    Dataset finish(ReadOptions options);
}
