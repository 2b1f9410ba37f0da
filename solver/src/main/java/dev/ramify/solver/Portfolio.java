package dev.ramify.solver;

import dev.ramify.exact.BranchAndCut;
import dev.ramify.exact.CompactFlow;
import dev.ramify.exact.DualAscentSearch;
import dev.ramify.exact.FewTerminals;
import dev.ramify.exact.PricedTrees;
import dev.ramify.exact.Recombination;
import dev.ramify.exact.Relaxation;
import dev.ramify.exact.context.Settings;
import dev.ramify.exact.context.Technique;
import dev.ramify.heuristics.Construction;
import dev.ramify.heuristics.LocalSearch;
import dev.ramify.heuristics.LpGuided;
import dev.ramify.heuristics.TreeDp;
import dev.ramify.heuristics.step.Rounding;
import dev.ramify.model.BadInputException;
import dev.ramify.race.Component;
import dev.ramify.solver.region.RegionSearch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The components that can race. A new one needs one line here. */
public final class Portfolio {
    /** The component that also finds the first solution, before presolve. */
    static final String CONSTRUCTION = "construction";

    /** The component that solves the integer program. */
    static final String EXACT = "branch-and-cut";

    private static final String LOCAL_SEARCH = "local-search";
    private static final String REGION_SEARCH = "region-search";
    private static final String RECOMBINATION = "recombination";

    /** The heuristics that need nothing of the exact search, and so work as well in another process. */
    static final Set<String> IMPROVERS = Set.of(CONSTRUCTION, LOCAL_SEARCH, REGION_SEARCH, RECOMBINATION);

    private Portfolio() {}

    /** Returns fresh components by name, in the order in which they first get a core. */
    public static Map<String, Component> all(Settings settings) {
        Map<String, Component> components = new LinkedHashMap<>();
        components.put(CONSTRUCTION, new Construction());
        components.put("dual-ascent", new DualAscentSearch(settings));
        components.put("tree-dp", new TreeDp());
        components.put("few-terminals", new FewTerminals(settings));
        components.put("priced-trees", new PricedTrees(settings));
        components.put(EXACT, exactSearch(settings));
        components.put("lp-guided", new LpGuided(roundingWeights(settings)));
        components.put(LOCAL_SEARCH, new LocalSearch());
        components.put(REGION_SEARCH, new RegionSearch(settings));
        components.put(RECOMBINATION, new Recombination(settings));
        return components;
    }

    private static List<Rounding.Weight> roundingWeights(Settings settings) {
        return Stream.of(Rounding.Weight.W2, Rounding.Weight.W1)
                .filter(weight -> settings.uses(Technique.valueOf(weight.name())))
                .toList();
    }

    private static Component exactSearch(Settings settings) {
        if (settings.relaxation()) {
            return new Relaxation(settings);
        }
        return settings.compactFlow() ? new CompactFlow(settings) : new BranchAndCut(settings);
    }

    /** Returns the named components, or all if none is named. */
    public static Map<String, Component> select(List<String> names, Settings settings) {
        Map<String, Component> components = all(settings);
        for (String name : names) {
            if (!components.containsKey(name)) {
                throw new BadInputException("there is no component called '" + name + "'; choose from "
                        + String.join(", ", components.keySet()));
            }
        }
        components.keySet().removeIf(name -> !names.isEmpty() && !names.contains(name));
        return components;
    }
}
