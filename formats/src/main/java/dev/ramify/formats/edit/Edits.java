package dev.ramify.formats.edit;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Changes to an input, in its own terms, so that they hold however its nodes and edges come to be numbered. A
 * <i>feature</i> is a position among the lines of a map's layer, or among a graph's edges.
 *
 * @param forbidden the features that cannot be used or tapped
 * @param existing the features that cost nothing
 * @param sites the changes to sites and nodes, by their unique names
 */
public record Edits(Set<Integer> forbidden, Set<Integer> existing, Map<String, SiteEdit> sites) {
    /**
     * A change to one site. Null leaves a matter to the input.
     *
     * @param requirement 0 for no customer, 1 for a plain one, or 2 for an important one
     * @param optional whether it may be left out
     * @param prize what leaving it out costs
     */
    public record SiteEdit(
            @Nullable Integer requirement,
            @Nullable Boolean optional,
            @Nullable Double prize) {}
}
