package dev.ramify.web.view;

import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.InputFeatures.Site;
import dev.ramify.formats.plan.PlaceNames;
import dev.ramify.formats.plan.Plan;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The nodes and edges that are shown, whatever is built of them. The script {@code data.js} gives the type. The sites
 * that were skipped as unreachable follow the instance's nodes.
 */
public final class NetworkData {
    private final Plan plan;
    private final Instance instance;
    private final NodePositions positions;
    private final PlaceNames names;

    /** The site at each node of the page that has one. */
    private final Map<Integer, Site> sites = new HashMap<>();

    private final int[] ownNodes;
    private final int[] allNodes;

    private NetworkData(Plan plan, NodePositions positions) {
        this.plan = plan;
        this.positions = positions;
        instance = plan.instance();
        names = new PlaceNames(plan);
        int[] nodes = nodesOfSites(plan);
        for (int s = 0; s < nodes.length; s++) {
            sites.put(nodes[s], plan.sites().get(s).site());
        }
        ownNodes = IntStream.range(0, instance.graph().nodeCount()).toArray();
        allNodes = IntStream.concat(
                        Arrays.stream(ownNodes), Arrays.stream(nodes).filter(v -> v >= ownNodes.length))
                .toArray();
    }

    /** Returns the node of the page for each of a plan's sites. */
    public static int[] nodesOfSites(Plan plan) {
        int[] nodes = new int[plan.sites().size()];
        int next = plan.instance().graph().nodeCount();
        for (int s = 0; s < nodes.length; s++) {
            int node = plan.sites().get(s).site().node();
            nodes[s] = node == InputFeatures.NONE ? next++ : node;
        }
        return nodes;
    }

    /** Returns the network of any plan of an instance, with those of its edges that pass a test. */
    public static JsonOut.Fields of(String name, Plan plan, NodePositions positions, IntPredicate shown) {
        return out -> new NetworkData(plan, positions).write(name, shown, out);
    }

    private void write(String name, IntPredicate shown, JsonOut out) throws IOException {
        Graph graph = instance.graph();
        int[] ducts = IntList.where(graph.edgeCount(), e -> !graph.isLoop(e));
        out.text("name", name);
        out.text("problem", instance.problem().label());
        out.number("k", instance.problem().hasK() ? instance.k() : Instance.NONE);
        out.flag("isMap", plan.features().drawn());
        out.text("placement", positions.description());
        out.object("frame", positions::write);
        out.number("nodeCount", ownNodes.length);
        out.number("edgeCount", ducts.length);
        out.numbers("roots", instance.roots().nodes().stream().mapToInt(v -> v).toArray());
        out.numbers(
                "unplaced",
                IntList.where(
                        allNodes,
                        v -> v >= ownNodes.length
                                && (!positions.description().isEmpty() || Double.isNaN(site(v).x()))));
        out.object("nodes", this::nodes);
        out.object("edges", same -> edges(IntList.where(ducts, shown), out));
    }

    private void nodes(JsonOut out) throws IOException {
        Problem problem = instance.problem();
        List<String> shown = Arrays.stream(allNodes)
                .mapToObj(v -> sites.containsKey(v) ? names.site(site(v)) : names.junction(v))
                .toList();
        out.texts("name", shown);
        out.texts("id", ownNodes, v -> {
            String id = instance.sites().name(v);
            return id.equals(shown.get(v)) || (plan.features().drawn() && !sites.containsKey(v)) ? "" : id;
        });
        out.numbers("x", allNodes, v -> v < ownNodes.length ? positions.x(v) : place(v)[0]);
        out.numbers("y", allNodes, v -> v < ownNodes.length ? positions.y(v) : place(v)[1]);
        out.numbers("requirement", allNodes, this::requirement);
        out.numbers("prize", problem.hasPrizes() || problem == Problem.MWCS ? ownNodes : new int[0], instance::prize);
        out.numbers("weight", problem.hasWeights() ? ownNodes : new int[0], instance::cost);
    }

    private double[] place(int unreachable) {
        return positions.inFrame(
                new double[] {site(unreachable).x(), site(unreachable).y()});
    }

    private int requirement(int node) {
        if (node >= ownNodes.length) {
            return site(node).requirement();
        }
        if (instance.isImportant(node)) {
            return 2;
        }
        Problem problem = instance.problem();
        return problem != Problem.KCT && problem != Problem.MWCS && instance.isCustomer(node) ? 1 : 0;
    }

    private Site site(int node) {
        return Objects.requireNonNull(sites.get(node));
    }

    private void edges(int[] shown, JsonOut out) throws IOException {
        Graph graph = instance.graph();
        int[] described = plan.features().ducts().isEmpty() ? new int[0] : shown;
        out.numbers("id", shown);
        out.numbers("from", shown, graph::source);
        out.numbers("to", shown, graph::target);
        out.numbers("cost", shown, graph::cost);
        out.numbers("kind", shown, e -> switch (plan.duct(e).kind()) {
            case NEW -> 0;
            case EXISTING -> 1;
            case DROP -> 2;
        });
        out.numbers("metres", described, e -> Math.rint(10 * plan.duct(e).metres()) / 10);
        out.texts("street", described, names::street);
        out.object("bends", same -> {
            for (int i = 0; i < shown.length; i++) {
                double[] way = plan.places().bends().get(shown[i]);
                if (way != null) {
                    out.numbers(Integer.toString(i), positions.inFrame(way));
                }
            }
        });
    }
}
