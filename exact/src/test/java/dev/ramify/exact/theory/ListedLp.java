package dev.ramify.exact.theory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/**
 * A linear program over [0, 1] whose rows are all written out, solved by Commons Math. That solver is dense, so it gets
 * only the rows that turn out to matter; each point is held against the whole list, and no flow is computed.
 */
final class ListedLp {
    private static final int ROWS_A_ROUND = 12;

    private final double[] costs;
    private final double offset;
    private final List<Sum> listed = new ArrayList<>();

    ListedLp(double[] costs, double offset) {
        this.costs = costs;
        this.offset = offset;
        for (int j = 0; j < costs.length; j++) {
            sum().add(j, 1).atMost(1);
        }
    }

    /** One side of a row. */
    final class Sum {
        private final double[] coefficients = new double[costs.length];
        private double least;

        Sum add(int column, double coefficient) {
            coefficients[column] += coefficient;
            return this;
        }

        /** Adds the columns {@code first + i} for each {@code i} below the count that passes the test. */
        Sum addAll(int first, int count, IntPredicate test, double coefficient) {
            for (int i = 0; i < count; i++) {
                coefficients[first + i] += test.test(i) ? coefficient : 0;
            }
            return this;
        }

        void atLeast(double side) {
            least = side;
            listed.add(this);
        }

        void atMost(double side) {
            Sum negated = sum();
            for (int j = 0; j < costs.length; j++) {
                negated.add(j, -coefficients[j]);
            }
            negated.atLeast(-side);
        }

        void exactly(double side) {
            atLeast(side);
            atMost(side);
        }

        private double slack(double[] point) {
            double total = -least;
            for (int j = 0; j < point.length; j++) {
                total += coefficients[j] * point[j];
            }
            return total;
        }
    }

    Sum sum() {
        return new Sum();
    }

    double minimum() {
        List<Sum> active = new ArrayList<>(listed.subList(0, costs.length));
        while (true) {
            List<LinearConstraint> rows = active.stream()
                    .map(row -> new LinearConstraint(row.coefficients, Relationship.GEQ, row.least))
                    .toList();
            PointValuePair optimum = new SimplexSolver(1e-7, 1_000_000, 1e-9)
                    .optimize(
                            new MaxIter(100_000),
                            new LinearObjectiveFunction(costs, offset),
                            new LinearConstraintSet(rows),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.DANTZIG);
            double[] point = optimum.getPoint();
            List<Sum> violated = listed.stream()
                    .filter(row -> row.slack(point) < -1e-7)
                    .sorted(Comparator.comparingDouble(row -> row.slack(point)))
                    .limit(ROWS_A_ROUND)
                    .toList();
            if (violated.isEmpty()) {
                return optimum.getValue();
            }
            if (violated.stream().anyMatch(active::contains)) {
                throw new AssertionError("Commons Math returned a point outside its own rows");
            }
            active.addAll(violated);
        }
    }
}
