import dev.ramify.client.GraphMapping;
import dev.ramify.client.RamifyClient;
import dev.ramify.v1.*;
import org.jgrapht.Graphs;
import org.jgrapht.graph.*;

public class Ring {
    public static void main(String[] args) {
        var ducts = new WeightedMultigraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        Graphs.addEdgeWithVertices(ducts, "exchange", "hospital", 4);
        Graphs.addEdgeWithVertices(ducts, "hospital", "school", 3);
        Graphs.addEdgeWithVertices(ducts, "school", "exchange", 5);
        Graphs.addEdgeWithVertices(ducts, "school", "farm", 2);
        Graphs.addEdgeWithVertices(ducts, "farm", "exchange", 9);
        var mapping = GraphMapping.of(ducts).requirements(site -> site.equals("farm") ? 1 : 2);
        var instance = Instance.newBuilder().setProblem(Problem.PROBLEM_2NCON).setGraph(mapping.toGraph());

        try (var client = RamifyClient.connect(args.length > 0 ? args[0] : "localhost:7411")) {
            Result result = client.solve(instance.build(), Options.newBuilder().setTimeLimitSeconds(10).build());
            System.out.println(result.getStatus() + " " + result.getProgress().getObjective());
            System.out.println(mapping.toSubgraph(result.getNetwork()).edgeSet());
        }
    }
}
