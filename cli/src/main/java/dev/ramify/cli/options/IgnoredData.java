package dev.ramify.cli.options;

import dev.ramify.formats.Dataset;
import dev.ramify.graph.IntList;
import dev.ramify.model.Problem;
import dev.ramify.model.Sites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Says which of an input's node data the chosen problem does not use. */
final class IgnoredData {
    private IgnoredData() {}

    static void note(Problem problem, Dataset data, Consumer<String> notes) {
        Sites sites = data.sites();
        List<String> ignored = new ArrayList<>();
        int highest = Arrays.stream(sites.requirements()).max().orElse(0);
        if (highest > 0 && !problem.hasCustomers() && !problem.hasPrizes()) {
            ignored.add("the customers");
        } else if (highest == 2 && !problem.survivable()) {
            ignored.add("the second path of important customers");
        }
        boolean prized = Arrays.stream(sites.prizes()).anyMatch(prize -> prize != 0);
        if (!problem.hasPrizes() && prized) {
            ignored.add("the prizes");
        } else if (problem.needsAllCustomers() && data.hasOptionalCustomers()) {
            ignored.add("that some customers are optional");
        }
        if (!problem.hasWeights() && Arrays.stream(sites.weights()).anyMatch(weight -> weight != 0)) {
            ignored.add("the node weights");
        }
        if (!ignored.isEmpty()) {
            notes.accept(problem.label() + " ignores " + String.join(" and ", ignored));
        }
        if (problem.hasMustServe()) {
            int sure = IntList.where(
                            sites.mustServe().length,
                            v -> sites.mustServe()[v] && !data.roots().contains(v))
                    .length;
            if (sure > 0) {
                notes.accept("customers that must be served, since they have no prize or are marked so: " + sure);
            } else if (!prized && data.hasOptionalCustomers()) {
                notes.accept("every prize is 0, so no customer is worth serving; leave blank the prizes of those"
                        + " that must be served, or mark them in a column 'must serve'");
            }
        }
    }
}
