package dev.ramify.daemon.wire;

import dev.ramify.graph.Graph;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Instance;
import dev.ramify.model.Limits;
import dev.ramify.model.Problem;
import dev.ramify.model.Roots;
import dev.ramify.model.Sites;
import dev.ramify.model.Solution;
import dev.ramify.solver.Strategy;
import dev.ramify.v1.Network;
import dev.ramify.v1.Options;
import dev.ramify.v1.SolveRequest;
import dev.ramify.verify.Verdict;
import dev.ramify.verify.Verifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads requests. A malformed one is refused with a {@link BadInputException} that names the field. */
public final class Requests {
    private Requests() {}

    public static CheckedRequest check(SolveRequest request) {
        Instance instance = instance(request.getInstance());
        Options options = request.getOptions();
        Solution start = options.hasStart() ? network(instance, options.getStart(), "options.start") : null;
        String fault = start == null ? null : fault(instance, start);
        if (fault != null && !options.getRepairStart()) {
            throw new BadInputException(
                    "options.start is not feasible: " + fault + "; set options.repair_start, or leave it out");
        }
        return new CheckedRequest(
                instance,
                fault == null ? start : null,
                fault == null ? null : start,
                options.hasAudit() ? witness(instance, options.getAudit()) : null,
                options.hasTimeLimitSeconds()
                        ? notNegative("options.time_limit_seconds", options.getTimeLimitSeconds())
                        : Double.POSITIVE_INFINITY,
                notNegative("options.relative_gap", options.getRelativeGap()),
                notNegative("options.absolute_gap", options.getAbsoluteGap()),
                options.getSeed(),
                (int) notNegative("options.threads", options.getThreads()),
                strategy(options, instance),
                !options.hasIncumbentNetworks() || options.getIncumbentNetworks());
    }

    /** Reads the preset first, then the techniques that are switched on, then those switched off. */
    private static Strategy strategy(Options options, Instance instance) {
        Strategy.Formulation formulation = switch (options.getFormulation()) {
            case FORMULATION_UNSPECIFIED -> Strategy.Formulation.AUTO;
            case FORMULATION_DCUT -> Strategy.Formulation.DCUT;
            case FORMULATION_DFLOW -> Strategy.Formulation.DFLOW;
            case UNRECOGNIZED -> throw new BadInputException("options.formulation is not known to this release");
        };
        Strategy preset = switch (options.getPreset()) {
            case PRESET_UNSPECIFIED -> Strategy.of(Strategy.Preset.FULL, formulation);
            case PRESET_PLAIN -> Strategy.of(Strategy.Preset.PLAIN, formulation);
            case UNRECOGNIZED -> throw new BadInputException("options.preset is not known to this release");
        };
        Strategy enabled =
                within("options.enabled_techniques", () -> preset.enabling(options.getEnabledTechniquesList()));
        Strategy disabled =
                within("options.disabled_techniques", () -> enabled.disabling(options.getDisabledTechniquesList()));
        Strategy strategy = options.getRelaxation()
                ? disabled.relaxed()
                : within("options.components", () -> disabled.racing(options.getComponentsList()));
        strategy.requireRoom(instance);
        return strategy;
    }

    private static <T> T within(String field, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw new BadInputException(field + ": " + e.getMessage(), e);
        }
    }

    private static double notNegative(String field, double value) {
        if (value < 0 || Double.isNaN(value)) {
            throw new BadInputException(field + " is " + value + "; use 0 or more");
        }
        return value;
    }

    private static Solution witness(Instance instance, Network network) {
        Solution solution = network(instance, network, "options.audit");
        String fault = fault(instance, solution);
        if (fault != null) {
            throw new BadInputException("options.audit is not feasible: " + fault + "; repair it or leave it out");
        }
        return solution;
    }

    private static @Nullable String fault(Instance instance, Solution network) {
        Verdict verdict = Verifier.verify(instance, network);
        return verdict.feasible() ? null : verdict.violations().get(0).message();
    }

    public static Instance instance(dev.ramify.v1.Instance message) {
        dev.ramify.v1.Graph graph = message.getGraph();
        Problem problem = problem(message.getProblem());
        int n = graph.getNodeCount();
        if (n < 1 || n > Limits.NODES) {
            throw new BadInputException("instance.graph.node_count is " + n + "; use 1 to " + Limits.NODES);
        }
        if (message.hasRoot() && message.getRoot() < 0) {
            throw new BadInputException("instance.root is " + message.getRoot() + "; nodes are 0 to " + (n - 1));
        }
        if (problem.hasK() && message.hasK() && message.getK() < 0) {
            throw new BadInputException("instance.k is " + message.getK() + "; it cannot be negative");
        }
        return new Instance(
                problem, graph(graph), sites(graph), message.hasK() ? message.getK() : Instance.NONE, roots(message));
    }

    private static Roots roots(dev.ramify.v1.Instance message) {
        List<Integer> roots = new ArrayList<>();
        for (int root : message.getRootsList()) {
            roots.add(index(
                    "instance.roots", roots.size(), root, message.getGraph().getNodeCount()));
        }
        if (message.hasRoot()) {
            roots.add(message.getRoot());
        }
        return new Roots(roots, message.getDualHoming());
    }

    private static Problem problem(dev.ramify.v1.Problem problem) {
        if (problem == dev.ramify.v1.Problem.PROBLEM_UNSPECIFIED || problem == dev.ramify.v1.Problem.UNRECOGNIZED) {
            throw new BadInputException("instance.problem is not set to a known problem, such as PROBLEM_2NCON");
        }
        return Problem.named(problem.name().substring("PROBLEM_".length()));
    }

    private static Graph graph(dev.ramify.v1.Graph graph) {
        int m = graph.getEdgeSourcesCount();
        if (m > Limits.EDGES) {
            throw new BadInputException("instance.graph has " + m + " edges; the limit is " + Limits.EDGES);
        }
        if (graph.getEdgeTargetsCount() != m || graph.getEdgeCostsCount() != m) {
            throw new BadInputException(
                    "instance.graph has " + m + " edge_sources, " + graph.getEdgeTargetsCount() + " edge_targets and "
                            + graph.getEdgeCostsCount() + " edge_costs; give one of each for every edge");
        }
        int[] ends = new int[2 * m];
        double[] costs = new double[m];
        for (int e = 0; e < m; e++) {
            ends[2 * e] = index("instance.graph.edge_sources", e, graph.getEdgeSources(e), graph.getNodeCount());
            ends[2 * e + 1] = index("instance.graph.edge_targets", e, graph.getEdgeTargets(e), graph.getNodeCount());
            costs[e] = graph.getEdgeCosts(e);
        }
        return new Graph(graph.getNodeCount(), ends, costs);
    }

    private static int index(String field, int position, int value, int limit) {
        if (value < 0 || value >= limit) {
            throw new BadInputException(field + "[" + position + "] is " + value + "; use 0 to " + (limit - 1));
        }
        return value;
    }

    private static Sites sites(dev.ramify.v1.Graph graph) {
        int n = graph.getNodeCount();
        Sites sites = Sites.blank(n);
        if (isGiven("node_requirements", graph.getNodeRequirementsCount(), n)) {
            Arrays.setAll(sites.requirements(), graph::getNodeRequirements);
        }
        if (isGiven("node_prizes", graph.getNodePrizesCount(), n)) {
            Arrays.setAll(sites.prizes(), graph::getNodePrizes);
        }
        if (isGiven("node_weights", graph.getNodeWeightsCount(), n)) {
            Arrays.setAll(sites.weights(), graph::getNodeWeights);
        }
        if (isGiven("node_must_serve", graph.getNodeMustServeCount(), n)) {
            IntStream.range(0, n).forEach(v -> sites.mustServe()[v] = graph.getNodeMustServe(v));
        }
        return isGiven("node_names", graph.getNodeNamesCount(), n) ? sites.withNames(graph.getNodeNamesList()) : sites;
    }

    private static boolean isGiven(String field, int count, int nodeCount) {
        if (count != 0 && count != nodeCount) {
            throw new BadInputException("instance.graph." + field + " has " + count
                    + " entries; give none, or one for each of the " + nodeCount + " nodes");
        }
        return count != 0;
    }

    /** Reads a network, adding the ends of its edges. It need not be feasible. */
    public static Solution network(Instance instance, Network network, String field) {
        Graph graph = instance.graph();
        int[] nodes = new int[network.getNodesCount()];
        int[] edges = new int[network.getEdgesCount()];
        Arrays.setAll(nodes, i -> index(field + ".nodes", i, network.getNodes(i), graph.nodeCount()));
        Arrays.setAll(edges, i -> index(field + ".edges", i, network.getEdges(i), graph.edgeCount()));
        return Solution.of(graph, edges, nodes);
    }
}
