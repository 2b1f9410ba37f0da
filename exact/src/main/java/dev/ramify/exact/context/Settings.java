package dev.ramify.exact.context;

import java.util.Set;

/**
 * How the exact side is to work.
 *
 * @param disabled the techniques to do without
 * @param compactFlow whether to solve DFLOW rather than a cut model
 * @param relaxation whether to stop at the LP bound of the whole model, with no reduction and no branching
 */
public record Settings(Set<Technique> disabled, boolean compactFlow, boolean relaxation) {
    /** Every technique, on a cut model. */
    public static final Settings DEFAULT = without(Set.of());

    public static Settings without(Set<Technique> disabled) {
        return new Settings(disabled, false, false);
    }

    public boolean uses(Technique technique) {
        return !disabled.contains(technique);
    }
}
