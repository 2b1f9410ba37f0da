package dev.ramify.cli.options;

import dev.ramify.formats.Coordinates;
import dev.ramify.formats.Dataset;
import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.input.InputFiles;
import dev.ramify.formats.protect.Protection;
import dev.ramify.formats.protect.ProtectionModel;
import dev.ramify.formats.solution.SolutionFiles;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.model.Roots;
import dev.ramify.model.Solution;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that turn a file into an instance. */
public final class ProblemOptions {
    @Option(
            names = "--problem",
            paramLabel = "NAME",
            description = "kct, kst, kpcst, stp, pcst, nwst, mwcs, 2econ, 2rsn, 2ncon, 2pcecon, 2rpcsn or 2pcncon."
                    + " Default: the data decides.")
    private @Nullable String problem;

    @Option(
            names = "--k",
            paramLabel = "N",
            description = "The number of edges (kct) or terminals (kst, kpcst), or a share such as 30%%.")
    private @Nullable String k;

    @Option(
            names = "--dual-homing",
            description = "Lead the two paths of an important customer to two different roots.")
    private boolean dualHoming;

    @Option(
            names = "--protect",
            paramLabel = "full|possible",
            description = "With possible, protect an important site only as far as it has two paths. Default: full.")
    private Protection protection = Protection.FULL;

    @Mixin
    private InputOptions input = new InputOptions();

    /** The value of {@code --k} as typed, or null if it was left out. */
    @Nullable
    public String k() {
        return k;
    }

    /** Reads a file as the flags ask. */
    public Dataset read(Path file) {
        return InputFiles.read(file, readOptions());
    }

    /** Sends the notes on what is read to a listener, in place of the command's standard error. */
    public void sendNotesTo(Consumer<String> listener) {
        input.sendNotesTo(listener);
    }

    /** Returns the options for one reading. */
    public ReadOptions readOptions() {
        return input.toOptions();
    }

    /** Returns the files that {@link #read} reads. */
    public List<Path> files(Path file) {
        return Stream.concat(Stream.of(file), sideFiles().stream()).toList();
    }

    /** Returns the files of nodes, sites and rates that the flags name. */
    public List<Path> sideFiles() {
        return input.files();
    }

    /** Reads a network of a stated instance, feasible or not. */
    public Solution readSolution(Path file, ProtectionModel model, Dataset data) {
        return SolutionFiles.read(file, model, data.coordinates(), input.toOptions());
    }

    /** Reads what a stated instance still has of a network that was made for an earlier input. */
    Solution readWhatFits(Path file, ProtectionModel model, Dataset data) {
        return SolutionFiles.readWhatFits(file, model, data.coordinates(), input.toOptions());
    }

    /** Makes the instance, and tells a listener if the data decided the problem. */
    public ProtectionModel model(Dataset data, Consumer<String> notes) {
        return model(data, k, notes);
    }

    /** Makes the instance with the given k, a number or a share, in place of {@code --k}. */
    public ProtectionModel model(Dataset data, @Nullable String k, Consumer<String> notes) {
        Problem chosen;
        if (problem != null) {
            chosen = Problem.named(problem);
        } else {
            chosen =
                    k != null || data.k() != Instance.NONE ? DefaultProblem.withK(data) : DefaultProblem.withoutK(data);
            notes.accept("the data suggests --problem " + chosen.label());
        }
        if (k != null && !chosen.hasK()) {
            throw new BadInputException(
                    "--k has no meaning for " + chosen.label() + "; leave it out, or choose kct, kst or kpcst");
        }
        IgnoredData.note(chosen, data, notes);
        if (dualHoming && !chosen.survivable()) {
            notes.accept("--dual-homing has no effect under " + chosen.label() + ", which protects no customer");
        }
        int count = k == null ? data.k() : count(k, chosen, data);
        Instance stated = new Instance(chosen, data.graph(), data.sites(), count, new Roots(data.roots(), dualHoming));
        return ProtectionModel.of(stated, data.features(), protection, input::note);
    }

    /** Returns a dataset that means the same without its features, because its protection is spelt out in the graph. */
    public Dataset selfContained(Dataset data) {
        if (dualHoming) {
            input.note("STP has no place for dual homing; solve the converted file with --dual-homing");
        }
        boolean drops = data.features().sites().stream().anyMatch(site -> site.drop() != InputFeatures.NONE);
        if ((!drops && protection == Protection.FULL)
                || Arrays.stream(data.sites().requirements()).noneMatch(r -> r == 2)) {
            return data;
        }
        ProtectionModel model = model(data, input::note);
        Instance solved = model.solved();
        input.note("the requirements are those of " + solved.problem().label()
                + "; solve the converted file as that problem");
        Coordinates old = data.coordinates();
        int n = solved.graph().nodeCount();
        Coordinates places = new Coordinates(
                IntStream.range(0, n).mapToDouble(v -> old.x()[model.host(v)]).toArray(),
                IntStream.range(0, n).mapToDouble(v -> old.y()[model.host(v)]).toArray(),
                old.geographic());
        return new Dataset(
                solved.graph(), solved.sites(), places, solved.roots().nodes(), data.k(), InputFeatures.none(places));
    }

    /** A share is of the nodes under KCT, where it stops at a spanning tree, and else of the terminals. */
    private static int count(String given, Problem problem, Dataset data) {
        Amount amount = Amount.parse("--k", given);
        int n = data.graph().nodeCount();
        if (!amount.isShare()) {
            return amount.of(n);
        }
        if (problem == Problem.KCT) {
            return Math.min(n - 1, amount.of(n));
        }
        int terminals = (int)
                Arrays.stream(data.sites().requirements()).filter(r -> r > 0).count();
        return Math.max(1, amount.of(terminals));
    }
}
