package dev.ramify.exact.covering;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;

/**
 * The plan of one search for {@link CoveringCuts}.
 *
 * @param order the customers, in the order of their visits
 * @param partner an important customer that the point serves in full, or -1
 * @param slack the violation that is let pass
 * @param largest the size beyond which sets are left for a later round
 */
record Visits(int[] order, int partner, int slack, int largest) {
    void pack(Packer out) {
        out.wholes(order).whole(partner).whole(slack).whole(largest);
    }

    static Visits unpack(Unpacker in) {
        return new Visits(in.wholes(), in.whole(), in.whole(), in.whole());
    }
}
