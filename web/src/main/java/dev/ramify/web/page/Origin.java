package dev.ramify.web.page;

import dev.ramify.formats.edit.CarryOver;
import dev.ramify.formats.plan.Plan;
import dev.ramify.graph.IntList;
import dev.ramify.model.Instance;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is attached to a job that the page has started. It is stored as JSON: add fields, but never change one.
 *
 * @param project what the planner said
 * @param before the plan that the job started from, or null
 */
record Origin(Project project, @Nullable Before before) {
    /**
     * The plan from before an edit, in the terms of the instance after it.
     *
     * @param cost what it cost to build
     * @param served how many sites it served
     * @param edges the edges that it had
     * @param gone the courses that it had and the instance has not, in the page's world
     * @param goneMetres their length, or 0 if that is not known
     */
    record Before(double cost, int served, int[] edges, List<double[]> gone, double goneMetres) {
        static Before of(Draft earlier, Plan plan, CarryOver carried) {
            List<double[]> courses = Arrays.stream(carried.gone())
                    .mapToObj(e -> earlier.positions().course(earlier.data().graph(), plan.places(), e))
                    .toList();
            double metres = Arrays.stream(carried.gone())
                    .mapToDouble(e -> plan.duct(e).metres())
                    .filter(Double::isFinite)
                    .sum();
            Instance instance = plan.instance();
            int served =
                    IntList.where(plan.network().nodes(), v -> instance.isCustomer(v) && !instance.isRoot(v)).length;
            return new Before(plan.cost(), served, carried.kept().edges(), courses, metres);
        }
    }
}
