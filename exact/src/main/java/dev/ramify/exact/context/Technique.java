package dev.ramify.exact.context;

import dev.ramify.model.BadInputException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The parts of the solver that can be switched off. They change the time, never the optimum. */
public enum Technique {
    LEAVES,
    CHAINS,
    NEAREST_REQUIRED,
    LONG_EDGES,
    SHORT_LINKS,
    PROFITABLE_PATHS,
    NODE_REPLACEMENT,
    EXTENDED_REDUCTIONS,
    SMALL_SEPARATORS,
    ROOTING,
    ASCEND_AND_PRUNE,
    BOUND_DELETION,
    ASCENT_SEARCH,
    ASCENT_TREES,
    ASCENT_CUTS,
    ROOT_LOOP,
    PRICING,
    RESTARTS,

    FEWEST_ARCS,
    NESTED_CUTS,
    FRONT_CUTS,
    ASYMMETRY,
    FOUR_CYCLES,

    RELAX_AND_CUT,
    CORE_MODEL,
    NODE_PARTITIONS,
    ODD_PARTITIONS,
    WORK_SHARING,
    BACKWARD_ROWS,
    FLOW_PRESERVATION,
    W1,
    W2;

    /** Returns the techniques that Kandyba-Chimani's (2011) own algorithm does not have. */
    public static Set<Technique> beyondThesis() {
        return EnumSet.complementOf(EnumSet.of(
                FEWEST_ARCS,
                NESTED_CUTS,
                FRONT_CUTS,
                ASYMMETRY,
                FOUR_CYCLES,
                BACKWARD_ROWS,
                FLOW_PRESERVATION,
                W1,
                W2));
    }

    /** Returns the name that users know. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the techniques that a label stands for. That of a former one stands for its successor, or for none. */
    public static Set<Technique> named(String label) {
        return switch (label) {
            case "potentials" -> Set.of(RELAX_AND_CUT);
            case "deep-cuts" -> Set.of();
            default -> Set.of(labelled(label));
        };
    }

    private static Technique labelled(String label) {
        return Arrays.stream(values())
                .filter(technique -> technique.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no technique called '" + label + "'; choose from "
                        + Arrays.stream(values()).map(Technique::label).collect(Collectors.joining(", "))));
    }
}
