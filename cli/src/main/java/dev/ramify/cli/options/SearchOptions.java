package dev.ramify.cli.options;

import dev.ramify.model.BadInputException;
import dev.ramify.v1.Formulation;
import dev.ramify.v1.Options;
import dev.ramify.v1.Preset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to search. */
public final class SearchOptions {
    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop after this long. Default: no limit.")
    private @Nullable Double timeLimit;

    @Option(names = "--gap", paramLabel = "G", description = "Stop at this relative gap: 0.01 or 1%%. Default: 0.")
    private String gap = "0";

    @Option(names = "--absolute-gap", paramLabel = "D", description = "Stop once objective less bound is at most this.")
    private double absoluteGap;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds all random choices. Default: 0.")
    private long seed;

    @Option(names = "--threads", paramLabel = "N", description = "The most cores to use. Default: all.")
    private int threads;

    @Option(
            names = "--priority",
            paramLabel = "N",
            description = "Among waiting jobs the highest starts first. Default: 0.")
    private int priority;

    @Option(names = "--fail-if-busy", description = "Fail if the daemon has no core free for the job.")
    private boolean failIfBusy;

    @Option(
            names = "--components",
            paramLabel = "NAME",
            split = ",",
            description = "The components that race. Default: all.")
    private List<String> components = new ArrayList<>();

    @Option(names = "--disable", paramLabel = "TECHNIQUE", split = ",", description = "Techniques to do without.")
    private List<String> disabled = new ArrayList<>();

    @Option(names = "--enable", paramLabel = "TECHNIQUE", split = ",", description = "Techniques to add to a preset.")
    private List<String> enabled = new ArrayList<>();

    @Option(names = "--formulation", paramLabel = "NAME", description = "auto, dcut or dflow. Default: auto.")
    private Model formulation = Model.AUTO;

    @Option(names = "--preset", paramLabel = "NAME", description = "full, or plain for DCUT alone. Default: full.")
    private Recipe preset = Recipe.FULL;

    @Option(names = "--relaxation", description = "Stop at the LP bound of the whole model.")
    private boolean relaxation;

    @Option(
            names = "--stats",
            description = "Add to the result where the time went, the sizes after each reduction, and counts.")
    private boolean statistics;

    private enum Model {
        AUTO,
        DCUT,
        DFLOW
    }

    private enum Recipe {
        FULL,
        PLAIN
    }

    public Options.Builder toOptions() {
        if (!gap.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?%?")) {
            throw new BadInputException("--gap is '" + gap + "'; use a share such as 0.01 or 1%");
        }
        Options.Builder options = Options.newBuilder()
                .setRelativeGap(Double.parseDouble(gap.replace("%", "")) / (gap.endsWith("%") ? 100 : 1))
                .setAbsoluteGap(absoluteGap)
                .setSeed(seed)
                .setThreads(threads)
                .setPriority(priority)
                .setFailIfBusy(failIfBusy)
                .addAllComponents(components)
                .addAllDisabledTechniques(disabled)
                .addAllEnabledTechniques(enabled)
                .setFormulation(
                        formulation == Model.AUTO
                                ? Formulation.FORMULATION_UNSPECIFIED
                                : Formulation.valueOf("FORMULATION_" + formulation))
                .setPreset(preset == Recipe.PLAIN ? Preset.PRESET_PLAIN : Preset.PRESET_UNSPECIFIED)
                .setRelaxation(relaxation)
                .setStatistics(statistics)
                .setIncumbentNetworks(false);
        return timeLimit == null ? options : options.setTimeLimitSeconds(timeLimit);
    }
}
