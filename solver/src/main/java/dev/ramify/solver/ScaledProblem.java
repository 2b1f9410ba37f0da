package dev.ramify.solver;

import dev.ramify.model.Instance;
import dev.ramify.model.NormalForm;
import dev.ramify.numerics.ExactSum;
import dev.ramify.numerics.Tolerance;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The input in the whole numbers that the solvers work in: the same graph, with {@link Penalties} counted in a unit.
 * For every solution that is no worse than a known one, the constant plus the unit times its objective here is at most
 * its true objective. So every bound here gives a valid bound there.
 *
 * <p>The unit is the data's step, the greatest common divisor of its decimals, and then nothing is lost. The least
 * difference between two costs would be no valid step: with costs 0, 3 and 5, the sums 3 + 3 and 5 + 0 differ by 1.
 * Where there is no step, or too many steps to add exactly, the unit is a power of two and penalties are rounded down.
 */
final class ScaledProblem {
    /** Data with at most so many decimal places has a step. */
    private static final int PLAIN_PLACES = 6;

    /**
     * So have decimals with more places whose least value has no more digits than this, since its unit is just small.
     */
    private static final double FEW_DIGITS = 1e6;

    /** Huge values have few places even if they are computed. They have no step if the least has this many digits. */
    private static final double ALL_DIGITS = 1e14;

    /** Without a step, a tenth of the allowed gap is given to the search, and the rest is left for rounding. */
    private static final double SEARCH_SHARE = 0.1;

    private final NormalForm form;
    private final BigDecimal constant;
    private final BigDecimal unit;
    private final Tolerance tolerance;
    private final boolean hasStep;
    private final boolean lossless;
    private final @Nullable BigDecimal known;

    /** Scales an instance, given the objective of one of its solutions, or null to keep every solution's value. */
    ScaledProblem(Instance instance, NormalForm input, @Nullable BigDecimal known) {
        Penalties penalties = new Penalties(instance, input, known);
        this.known = known;
        constant = penalties.constant();
        double[] edges = penalties.edgeCosts();
        double[] nodes = penalties.nodeCosts();
        double budget = penalties.budget();
        double[] payable = sizesUpTo(budget, edges, nodes);
        double span = Math.min(budget, Arrays.stream(payable).sum());
        // Any penalty above the budget becomes one that is plainly too much, yet of the same order.
        double cap = 2 * span;
        double magnitude = cap + negativeTotal(edges, cap) + negativeTotal(nodes, cap);

        int places = places(payable);
        hasStep = places >= 0;
        long divisor = hasStep ? divisor(payable, places) : 0;
        DoubleUnaryOperator count;
        lossless = divisor > 0 && ExactSum.shift(magnitude, places) / (double) divisor <= Tolerance.LARGEST_MAGNITUDE;
        if (lossless) {
            unit = BigDecimal.valueOf(divisor, places);
            count = size -> ExactSum.shift(size, places) / (double) divisor;
        } else {
            // Half of the range, so that one unit is still twice the margin.
            double power = Math.max(
                    Double.MIN_NORMAL, Math.scalb(1.0, Math.getExponent(magnitude / Tolerance.LARGEST_MAGNITUDE) + 1));
            unit = new BigDecimal(power);
            // A decimal may lie a little below its double.
            count = size -> size == 0 ? 0 : Math.floor(Math.nextDown(size) / power);
        }
        double wholeCap = 2 * Math.ceil(span / unit.doubleValue()) + 1;
        double offset = scale(edges, budget, count, wholeCap) + scale(nodes, budget, count, wholeCap);
        double toll = known == null ? 0 : toll(input, nodes, offset + wholeCap);
        if (toll > 0) {
            Arrays.setAll(edges, e -> edges[e] + toll);
            Arrays.setAll(nodes, v -> nodes[v] - toll);
        }
        form = input.withCosts(edges, nodes, offset + toll);
        double slack =
                known == null || hasStep ? 0 : SEARCH_SHARE * Tolerance.RELATIVE_GAP * Math.abs(known.doubleValue());
        tolerance = new Tolerance(
                offset + wholeCap + 2 * toll * nodes.length,
                Math.max(1, Math.min(wholeCap, Math.floor(slack / unit.doubleValue()))));
    }

    /**
     * Returns the amount to move from each node to each edge, so that no node of a tree problem costs anything and the
     * Steiner reductions apply. A tree has one node more than edges, so its objective stays if the offset rises once.
     * It is 0 where the sums would no longer be exact.
     */
    private static double toll(NormalForm input, double[] nodeCosts, double magnitude) {
        double toll = Arrays.stream(nodeCosts).max().orElse(0);
        boolean exact = magnitude + 2 * toll * nodeCosts.length <= Tolerance.LARGEST_MAGNITUDE;
        return exact && toll > 0 && !input.survivable() && !input.hasQuota() ? toll : 0;
    }

    private static double[] sizesUpTo(double budget, double[] edges, double[] nodes) {
        double[] sizes = new double[edges.length + nodes.length];
        int count = 0;
        for (double[] costs : List.of(edges, nodes)) {
            for (double cost : costs) {
                if (cost != 0 && Math.abs(cost) <= budget) {
                    sizes[count++] = Math.abs(cost);
                }
            }
        }
        return Arrays.copyOf(sizes, count);
    }

    private static double negativeTotal(double[] costs, double cap) {
        double total = 0;
        for (double cost : costs) {
            total += cost < 0 ? Math.min(-cost, cap) : 0;
        }
        return total;
    }

    /** Returns the decimal places of the data's step, or -1 if it has none. */
    private static int places(double[] sizes) {
        int places = 0;
        double least = Double.POSITIVE_INFINITY;
        boolean written = true;
        for (double size : sizes) {
            int own = 0;
            while (own <= ExactSum.MOST_DECIMALS && !ExactSum.hasPlaces(size, own)) {
                own++;
            }
            written &= own <= ExactSum.MOST_DECIMALS && ExactSum.shift(size, own) < ExactSum.DIGITS_LIMIT;
            places = Math.max(places, own);
            least = Math.min(least, size);
            if (!written && places > PLAIN_PLACES) {
                return -1;
            }
        }
        double digits = ExactSum.shift(least, places);
        boolean step = places <= PLAIN_PLACES ? places == 0 || written || digits <= ALL_DIGITS : digits <= FEW_DIGITS;
        return step ? places : -1;
    }

    /** Returns the greatest common divisor of the decimals' digits, or 0 if some have too many. */
    private static long divisor(double[] sizes, int places) {
        long divisor = 0;
        for (double size : sizes) {
            double digits = ExactSum.shift(size, places);
            if (digits > ExactSum.DIGITS_LIMIT || !ExactSum.hasPlaces(size, places)) {
                return 0;
            }
            divisor = divisor == 1 ? 1 : org.apache.commons.math3.util.ArithmeticUtils.gcd(divisor, (long) digits);
        }
        return Math.max(1, divisor);
    }

    /** Scales costs in place, and returns the sum of the negative ones' sizes. */
    private static double scale(double[] costs, double budget, DoubleUnaryOperator count, double cap) {
        double negative = 0;
        for (int i = 0; i < costs.length; i++) {
            double size = Math.abs(costs[i]) > budget ? cap : count.applyAsDouble(Math.abs(costs[i]));
            negative += costs[i] < 0 ? size : 0;
            costs[i] = costs[i] < 0 ? 0 - size : size;
        }
        return negative;
    }

    /** Returns the objective by which the input was scaled, if there was one. */
    @Nullable
    BigDecimal known() {
        return known;
    }

    NormalForm form() {
        return form;
    }

    Tolerance tolerance() {
        return tolerance;
    }

    /** Tells whether only a bound that meets the objective exactly is a proof. */
    boolean hasStep() {
        return hasStep;
    }

    /** Translates a value of this problem into the input's numbers. */
    BigDecimal toInput(double value) {
        return constant.add(unit.multiply(new BigDecimal(value)));
    }

    /** Tells whether different objectives near a value of the input are sure to be different doubles. */
    boolean tellsStepsApart(double value) {
        return lossless && 2 * Math.ulp(value) < unit.doubleValue();
    }

    /** Translates an objective of the input, rounded down. One above the known objective has no value here. */
    double fromInput(BigDecimal objective) {
        if (known != null && objective.compareTo(known) > 0) {
            return Double.POSITIVE_INFINITY;
        }
        return objective.subtract(constant).divide(unit, 0, RoundingMode.FLOOR).doubleValue();
    }
}
