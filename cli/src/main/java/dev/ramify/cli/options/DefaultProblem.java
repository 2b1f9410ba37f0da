package dev.ramify.cli.options;

import dev.ramify.formats.Dataset;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Problem;
import dev.ramify.model.Sites;
import java.util.Arrays;

/** Chooses the problem that the data suggests. */
final class DefaultProblem {
    private DefaultProblem() {}

    /** Returns the problem of a dataset for which a k is given. */
    static Problem withK(Dataset data) {
        Sites sites = data.sites();
        if (Arrays.stream(sites.requirements()).allMatch(requirement -> requirement == 0)) {
            return Problem.KCT;
        }
        return hasPrizes(sites) ? Problem.KPCST : Problem.KST;
    }

    /** Returns the problem of a dataset with no k. */
    static Problem withoutK(Dataset data) {
        Sites sites = data.sites();
        int highest = Arrays.stream(sites.requirements()).max().orElse(0);
        boolean optional = hasPrizes(sites) || data.hasOptionalCustomers();
        if (highest == 2 && data.roots().size() > 1) {
            return optional ? Problem.TWO_RPCSN : Problem.TWO_RSN;
        }
        if (highest == 2) {
            return optional && !data.roots().isEmpty() ? Problem.TWO_PCNCON : Problem.TWO_NCON;
        }
        if (highest > 0 || optional) {
            return optional ? Problem.PCST : Problem.STP;
        }
        if (Arrays.stream(sites.weights()).anyMatch(weight -> weight != 0)
                && Arrays.stream(data.graph().costs()).allMatch(cost -> cost == 0)) {
            return Problem.MWCS;
        }
        throw new BadInputException("the file names no customers, so the problem"
                + " is not clear; give --sites or --buildings"
                + " for a map, --nodes with a table of customers, --k for a k-cardinality tree, or --require-all 2"
                + " to connect every node twice");
    }

    private static boolean hasPrizes(Sites sites) {
        return Arrays.stream(sites.prizes()).anyMatch(prize -> prize != 0);
    }
}
