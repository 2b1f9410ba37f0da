package dev.ramify.solver;

import dev.ramify.exact.context.Settings;
import dev.ramify.exact.context.Technique;
import dev.ramify.exact.flow.FlowSize;
import dev.ramify.model.Instance;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import dev.ramify.race.Component;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What races, and how: a caller's choices, by the names that callers know. Immutable. */
public final class Strategy {
    /** The settings to start from. */
    public enum Preset {
        FULL,
        /** DCUT alone, with none of the techniques beyond the thesis. */
        PLAIN
    }

    /** The integer program to solve. */
    public enum Formulation {
        AUTO,
        DCUT,
        DFLOW
    }

    /** Empty for all. */
    private final List<String> components;

    private final Settings settings;

    private Strategy(List<String> components, Settings settings) {
        this.components = components;
        this.settings = settings;
    }

    public static Strategy of(Preset preset, Formulation formulation) {
        Set<Technique> disabled = preset == Preset.PLAIN ? Technique.beyondThesis() : EnumSet.noneOf(Technique.class);
        if (formulation != Formulation.AUTO) {
            disabled.add(Technique.CORE_MODEL);
        }
        Settings.Model model = formulation == Formulation.DFLOW ? Settings.Model.COMPACT_FLOW : Settings.Model.CUTS;
        return new Strategy(
                preset == Preset.PLAIN ? List.of(Portfolio.EXACT) : List.of(),
                new Settings(disabled, model, Settings.Goal.PROOF));
    }

    /** Switches techniques on; an unknown name is refused. */
    public Strategy enabling(List<String> techniques) {
        return changing(techniques, Set::removeAll);
    }

    /** Switches techniques off; an unknown name is refused. */
    public Strategy disabling(List<String> techniques) {
        return changing(techniques, Set::addAll);
    }

    private Strategy changing(List<String> techniques, BiConsumer<Set<Technique>, Set<Technique>> change) {
        Set<Technique> disabled = EnumSet.noneOf(Technique.class);
        disabled.addAll(settings.disabled());
        techniques.forEach(name -> change.accept(disabled, Technique.named(name)));
        return new Strategy(components, new Settings(disabled, settings.model(), settings.goal()));
    }

    /** Lets only the named components race, if any is named; an unknown name is refused. */
    public Strategy racing(List<String> names) {
        var unused = Portfolio.select(names, settings);
        return names.isEmpty() ? this : new Strategy(List.copyOf(names), settings);
    }

    /** Stops at the LP bound of the whole model. */
    public Strategy relaxed() {
        return new Strategy(
                List.of(Portfolio.EXACT),
                new Settings(settings.disabled(), settings.model(), Settings.Goal.RELAXATION));
    }

    /** Refuses an instance on which the chosen model would not fit in memory. */
    public void requireRoom(Instance instance) {
        if (settings.compactFlow() && portfolio().containsKey(Portfolio.EXACT)) {
            FlowSize.of(NormalForm.of(instance)).requireRoom();
        }
    }

    /** Returns fresh components for one race. */
    public Map<String, Component> portfolio() {
        return Portfolio.select(components, settings);
    }

    /** Returns the options of a solve with this strategy. */
    public Solver.Options options(int cores, long seed, @Nullable Solution witness) {
        return new Solver.Options(this::portfolio, settings, cores, seed, witness);
    }
}
