package dev.ramify.formats.site;

import dev.ramify.formats.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * What one row says of a node or site.
 *
 * @param row the row
 * @param requirement 0, 1 or 2, {@link #UNSTATED} or {@link #AT_LEAST_CUSTOMER}
 * @param prize its prize, or NaN
 * @param weight its weight, or NaN
 * @param root whether it is a root
 * @param mustServe whether it must be served, or null to leave that to its prize
 */
public record SiteData(
        Row row,
        int requirement,
        double prize,
        double weight,
        boolean root,
        @Nullable Boolean mustServe) {
    /** Stands for a blank requirement. */
    public static final int UNSTATED = -1;

    /** Makes a customer, but leaves an important one as it is. */
    static final int AT_LEAST_CUSTOMER = -2;

    /** Returns the requirement of a node that had some other before this row. */
    public int requirementOver(int earlier) {
        return switch (requirement) {
            case UNSTATED -> earlier;
            case AT_LEAST_CUSTOMER -> Math.max(1, earlier);
            default -> requirement;
        };
    }

    /** Returns what the row says of each of several sites, which share its prize and its weight equally. */
    public SiteData sharedBy(int sites) {
        return new SiteData(row, requirement, prize / sites, weight / sites, root, mustServe);
    }

    /** Returns a row that says nothing. */
    public static SiteData blank(Row row) {
        return new SiteData(row, UNSTATED, Double.NaN, Double.NaN, /* root= */ false, null);
    }
}
