package dev.ramify.shrink;

/**
 * The best stretch to remove from a line: a path of the core that the rest of the core can do without.
 *
 * <p>Removing the edges {@code first} to {@code last} saves their costs and loses the nodes between them. What is left
 * hangs on the line's two ends with one path only, so the stretch must swallow every important node of the line.
 *
 * @param first the position of the first edge to remove
 * @param last the position of the last one
 * @param gain the costs saved less the worth lost; minus infinity if no stretch may go
 */
public record LinePruning(int first, int last, double gain) {

    /**
     * Finds the best stretch in linear time. Inner node {@code i} lies between the edges {@code i} and {@code i + 1}.
     */
    public static LinePruning best(double[] costs, double[] worths, boolean[] important) {
        int lastImportant = -1;
        for (int i = 0; i < important.length; i++) {
            lastImportant = important[i] ? i : lastImportant;
        }
        LinePruning best = new LinePruning(0, 0, Double.NEGATIVE_INFINITY);
        boolean mayRestart = true;
        int first = 0;
        double gain = 0;
        for (int last = 0; last < costs.length; last++) {
            if (last > 0) {
                gain -= worths[last - 1];
                mayRestart &= !important[last - 1];
                if (gain < 0 && mayRestart) {
                    gain = 0;
                    first = last;
                }
            }
            gain += costs[last];
            if (last > lastImportant && gain > best.gain) {
                best = new LinePruning(first, last, gain);
            }
        }
        return best;
    }
}
