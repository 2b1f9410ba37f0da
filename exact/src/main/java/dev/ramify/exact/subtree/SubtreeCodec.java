package dev.ramify.exact.subtree;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;

/**
 * Turns one search's subtrees into bytes and back. Any thread may call it.
 *
 * @param <T> a subtree
 */
public interface SubtreeCodec<T> {
    /** The kinds of work that can be shared. A description starts with the name of one, and then has the kernel. */
    enum Kind {
        COVERING,
        DISTRICTS,
        SCIP
    }

    /** Writes what all subtrees have in common. */
    void describe(Packer out);

    /** Writes the decisions that lead to a subtree. */
    void packDecisions(T subtree, Packer out);

    /** Writes what spares a subtree's first LP most of its work. That is far longer, and goes only with a hand-over. */
    void packWarmStart(T subtree, Packer out);

    /** Reads a subtree's decisions, and then its warm start if it has one. */
    T unpack(Unpacker in, boolean isWarm);

    /** Writes what this process knows of how to branch well. */
    default void packExperience(Packer out) {}

    /** Learns from what another process has written. */
    default void adoptExperience(Unpacker in) {}
}
