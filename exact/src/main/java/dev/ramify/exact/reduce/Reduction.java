package dev.ramify.exact.reduce;

import dev.ramify.exact.context.Context;
import dev.ramify.model.NormalForm;

/** One test that finds parts of a problem that some best solution does without, or cannot do without. */
public interface Reduction {
    /** Returns the name under which the audit counts it. */
    String name();

    /** Writes its findings into a fresh edit. */
    void find(NormalForm form, Edit edit, Context context);
}
