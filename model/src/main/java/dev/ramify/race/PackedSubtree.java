package dev.ramify.race;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;

/**
 * An open part of a tree search, on its way between processes or to the disk.
 *
 * @param bound no wanted solution in it is cheaper, in the search's own numbers
 * @param bytes what it is, for a process that has the search's description
 */
public record PackedSubtree(double bound, byte[] bytes) {
    public void pack(Packer out) {
        out.real(bound).bytes(bytes);
    }

    public static PackedSubtree unpack(Unpacker in) {
        return new PackedSubtree(in.real(), in.bytes());
    }
}
