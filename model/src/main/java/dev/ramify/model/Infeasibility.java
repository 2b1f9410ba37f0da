package dev.ramify.model;

import dev.ramify.graph.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Why an instance has no solution.
 *
 * @param message the reason in words, for the first few customers
 * @param customers all the customers that cannot be served
 * @param bridge the edge that all paths of the first of them cross, or -1
 * @param cutNode the node that all its paths cross, or -1
 */
public record Infeasibility(String message, List<Integer> customers, int bridge, int cutNode) {
    private static final int MOST_NAMED = 20;

    /** Tells whether a problem has a solution. Under a quota, only its root may be required. */
    public static boolean isFeasible(NormalForm form) {
        if (form.hasQuota()) {
            return form.openQuota() >= 0 && largestCount(form) >= form.quota();
        }
        return !form.rooted() || trappedNodes(form, Usable.nodes(form, v -> 0)).length == 0;
    }

    /** Decides in linear time whether an instance has a solution; returns the reason if it has none. */
    public static Optional<Infeasibility> find(Instance instance, NormalForm form) {
        if (form.hasQuota()) {
            return isFeasible(form)
                    ? Optional.empty()
                    : Optional.of(new Infeasibility(wrongSize(instance, form), List.of(), -1, -1));
        }
        if (!form.rooted()) {
            return Optional.empty();
        }
        boolean[] usable = Usable.nodes(form, v -> 0);
        int[] customers = trappedNodes(form, usable);
        if (customers.length == 0) {
            return Optional.empty();
        }
        Traps traps = new Traps(instance, form, usable);
        List<Traps.Trap> named =
                Arrays.stream(customers).limit(MOST_NAMED).mapToObj(traps::of).toList();
        String message = named.stream().map(Traps.Trap::message).collect(Collectors.joining("; "))
                + (customers.length > MOST_NAMED
                        ? "; and " + (customers.length - MOST_NAMED) + " more customers cannot be served"
                        : "");
        return Optional.of(new Infeasibility(
                message,
                Arrays.stream(customers).boxed().toList(),
                named.get(0).bridge(),
                named.get(0).cutNode()));
    }

    /** Returns the first customer that cannot be served, or -1 if the reason is another. */
    public int customer() {
        return customers.isEmpty() ? -1 : customers.get(0);
    }

    private static int[] trappedNodes(NormalForm form, boolean[] usable) {
        return IntList.where(usable.length, v -> form.required()[v] && !usable[v]);
    }

    private static int largestCount(NormalForm form) {
        int[] sizes = form.countsInReach();
        return form.rooted() ? sizes[form.root()] : Arrays.stream(sizes).max().orElse(0);
    }

    private static String wrongSize(Instance instance, NormalForm form) {
        if (form.openQuota() < 0) {
            return "k = " + instance.k() + ", but " + form.counts()[form.root()] + " roots are terminals";
        }
        return "k = " + instance.k() + " needs " + form.quota() + " connected "
                + (instance.problem() == Problem.KCT ? "nodes" : "terminals") + ", but the "
                + (form.rooted() ? "root's" : "largest") + " component has " + largestCount(form);
    }
}
