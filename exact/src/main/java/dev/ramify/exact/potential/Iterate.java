package dev.ramify.exact.potential;

/** A vector under Halpern's iteration: each step is reflected, and then drawn a little towards an anchor. */
final class Iterate {
    /** The blend that asks for a step with neither reflection nor anchor. */
    static final float PLAIN = -1;

    final float[] now;
    final float[] anchor;

    Iterate(int length) {
        now = new float[length];
        anchor = new float[length];
    }

    /** Takes one entry's step; the blend is the weight of the reflected step against the anchor. */
    void move(int index, float next, float blend) {
        now[index] = blend < 0 ? next : anchor[index] + blend * (2 * next - now[index] - anchor[index]);
    }

    /** Tells whether some entries are 0 and would stay so. */
    boolean isResting(int from, int count) {
        for (int i = from; i < from + count; i++) {
            if (now[i] != 0 || anchor[i] != 0) {
                return false;
            }
        }
        return true;
    }

    /** Makes the present values the anchor, and returns their squared distance from the old one. */
    double anchor() {
        double moved = 0;
        for (int i = 0; i < now.length; i++) {
            moved += (now[i] - anchor[i]) * (now[i] - anchor[i]);
            anchor[i] = now[i];
        }
        return moved;
    }
}
