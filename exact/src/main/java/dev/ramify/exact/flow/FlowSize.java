package dev.ramify.exact.flow;

import com.sun.management.OperatingSystemMXBean;
import dev.ramify.model.BadInputException;
import dev.ramify.model.NormalForm;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/**
 * How large DFLOW is for a problem, known before any of it is built.
 *
 * @param commodities the number of flows
 * @param arcs the arcs that each can use, those from an artificial root included
 * @param nodes the nodes at which each is conserved
 */
public record FlowSize(int commodities, int arcs, int nodes) {
    /** What SCIP and its LP solver take for a column with its capacity row; a conservation row takes about half. */
    private static final long NATIVE_BYTES = 4000;

    private static final long HEAP_BYTES = 250;

    public static FlowSize of(NormalForm form) {
        int nodes = form.graph().nodeCount();
        return new FlowSize(Commodity.of(form).size(), form.graph().arcCount() + (form.rooted() ? 0 : nodes), nodes);
    }

    /** Refuses a model that would take more than half of the machine's memory, or of the heap. */
    public void requireRoom() {
        long machine =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        requireRoom(machine / 2, Runtime.getRuntime().maxMemory() / 2);
    }

    void requireRoom(long memory, long heap) {
        double units = (commodities + 1.0) * (arcs + nodes / 2.0);
        if (units * NATIVE_BYTES > memory || units > Integer.MAX_VALUE / 4.0) {
            throw refusal(units * NATIVE_BYTES, memory, "memory", "");
        }
        if (units * HEAP_BYTES > heap) {
            throw refusal(units * HEAP_BYTES, heap, "Java heap", ", or raise the heap");
        }
    }

    private BadInputException refusal(double needed, long allowed, String what, String advice) {
        return new BadInputException(String.format(
                Locale.ROOT,
                "options.formulation: DFLOW has %,d flows over %,d arcs here and needs about %,.0f MB of %s, where it"
                        + " may take %,.0f MB; use the cut model DCUT, which has the same optimum%s",
                commodities,
                arcs,
                needed / 1e6,
                what,
                allowed / 1e6,
                advice));
    }
}
