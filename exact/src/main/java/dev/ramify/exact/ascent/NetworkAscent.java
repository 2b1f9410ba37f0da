package dev.ramify.exact.ascent;

import static dev.ramify.graph.Arcs.edgeOf;

import dev.ramify.graph.Direction;
import dev.ramify.graph.Graph;
import dev.ramify.model.NormalForm;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Dual ascent for the survivable problems, on the directed cut model: forward cuts for all customers, then backward
 * cuts for the important ones on what is left of the costs. It ignores that the two paths must be disjoint, so the
 * bound is valid for all six problems, and well below the LP's.
 *
 * @param bound the lower bound
 * @param arcs the reduced cost of each arc
 */
public record NetworkAscent(double bound, double[] arcs) {

    /** Ascends. The two listeners hear of the forward and of the backward cuts. */
    public static NetworkAscent of(
            NormalForm form,
            DualAscent ascent,
            DualAscent.@Nullable CutListener forward,
            DualAscent.@Nullable CutListener backward) {
        double[] budgets = budgets(form);
        NetworkAscent tree = forward(form, budgets, ascent, forward);
        // A prize pays for cuts only once, so the backward ones get what the forward ones have left of it.
        Arrays.setAll(budgets, v -> form.important()[v] ? budgets[v] : 0);
        ascent.listen(backward);
        double more = ascent.ascend(tree.arcs, budgets, form.root(), null, Direction.BACKWARD);
        return new NetworkAscent(tree.bound + more, tree.arcs);
    }

    /** Ascends on the forward cuts alone, which bounds the Steiner tree. */
    public static NetworkAscent forward(NormalForm form, DualAscent ascent, DualAscent.@Nullable CutListener listener) {
        return forward(form, budgets(form), ascent, listener);
    }

    private static NetworkAscent forward(
            NormalForm form, double[] budgets, DualAscent ascent, DualAscent.@Nullable CutListener listener) {
        Graph graph = form.graph();
        double[] arcs = new double[graph.arcCount()];
        Arrays.setAll(arcs, arc -> graph.cost(edgeOf(arc)));
        double constant = Arrays.stream(form.nodeCosts()).reduce(form.offset(), Double::sum);
        ascent.listen(listener);
        return new NetworkAscent(constant + ascent.ascend(arcs, budgets, form.root(), null, Direction.FORWARD), arcs);
    }

    /** Node costs are prizes, except that a required node may have absorbed edges. */
    private static double[] budgets(NormalForm form) {
        return IntStream.range(0, form.graph().nodeCount())
                .mapToDouble(v -> form.required()[v] ? Double.POSITIVE_INFINITY : -form.nodeCosts()[v])
                .toArray();
    }
}
