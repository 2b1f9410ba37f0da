package dev.ramify.web.page;

import dev.ramify.formats.Coordinates;
import dev.ramify.formats.Dataset;
import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.edit.EditedInput;
import dev.ramify.formats.plan.Plan;
import dev.ramify.formats.protect.Protection;
import dev.ramify.formats.protect.ProtectionModel;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Instance;
import dev.ramify.model.Solution;
import dev.ramify.v1.Network;
import dev.ramify.web.view.NodePositions;
import java.util.List;

/**
 * One reading of a project, or the instance of a job that has none. Whoever measures or writes a plan of it holds its
 * lock, because a coordinate system is not thread-safe.
 *
 * @param name what it is called
 * @param input the dataset, with the edits applied
 * @param model its instance; if there is a refusal, one that serves only to show the network
 * @param refusal why it cannot be solved as it is, or an empty text
 * @param notes the choices that were made for the planner
 * @param positions where the page draws its nodes
 * @param hasFiles whether it was read from files, whose lines and sites an edit can name
 */
record Draft(
        String name,
        EditedInput input,
        ProtectionModel model,
        String refusal,
        List<String> notes,
        NodePositions positions,
        boolean hasFiles) {
    /** A browser holds every edge, since any may come to be built. */
    private static final int MOST_EDGES = 1_000_000;

    static Draft of(String name, EditedInput input, ProtectionModel model, String refusal, List<String> notes) {
        return of(name, input, model, refusal, notes, /* hasFiles= */ true);
    }

    private static Draft of(
            String name,
            EditedInput input,
            ProtectionModel model,
            String refusal,
            List<String> notes,
            boolean hasFiles) {
        Dataset data = input.data();
        if (Math.max(data.graph().edgeCount(), data.graph().nodeCount()) > MOST_EDGES) {
            throw new BadInputException(name + " has more than the " + MOST_EDGES
                    + " nodes or edges that the page draws; use 'ramify solve' or 'ramify watch'");
        }
        NodePositions positions = NodePositions.of(input.unedited(), data.coordinates(), data.features());
        return new Draft(name, input, model, refusal, notes, positions, hasFiles);
    }

    /** Returns the draft of an instance that has no files behind it. */
    static Draft bare(String name, Instance instance, List<String> notes) {
        Coordinates places = Coordinates.unknown(instance.graph().nodeCount());
        InputFeatures none = InputFeatures.none(places);
        Dataset data = new Dataset(
                instance.graph(), instance.sites(), places, instance.roots().nodes(), instance.k(), none);
        return of(name, EditedInput.of(data), unprotected(instance), "", notes, /* hasFiles= */ false);
    }

    /** Returns a model in which the solved instance is the stated one. */
    static ProtectionModel unprotected(Instance instance) {
        InputFeatures none = InputFeatures.none(Coordinates.unknown(0));
        return ProtectionModel.of(instance, none, Protection.FULL, note -> {});
    }

    Dataset data() {
        return input.data();
    }

    /** Returns the plan of a network of the stated instance. */
    Plan plan(Network network) {
        int[] edges = network.getEdgesList().stream().mapToInt(e -> e).toArray();
        int[] nodes = network.getNodesList().stream().mapToInt(v -> v).toArray();
        return new Plan(model.stated(), data(), Solution.of(data().graph(), edges, nodes));
    }
}
