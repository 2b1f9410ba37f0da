package dev.ramify.race;

import dev.ramify.bytes.Packer;

/** One process's end of some work on a whole problem, in which other processes can take part. */
public sealed interface SharedWork permits SharedRounds, SharedSearch {
    /** Writes what another process needs in order to join. */
    void describe(Packer out);
}
