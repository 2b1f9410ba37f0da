package dev.ramify.formats.plan;

import dev.ramify.formats.InputFeatures.Site;

/**
 * A site, and what a plan does for it.
 *
 * @param site what the input says of it
 * @param service how it is served
 * @param unprotectedMetres for an important site, the length of spur between its tap and the protected rings or a root;
 *     for a single root, that to those rings; NaN for other sites, and where the input has no lengths
 * @param costShare its part of the cost to build, or NaN unless it is a customer that is served
 */
public record PlannedSite(Site site, Service service, double unprotectedMetres, double costShare) {
    public boolean isServed() {
        return service != Service.LEFT_OUT && service != Service.UNREACHABLE;
    }

    /** Tells whether the site asks to be connected, and is no root. */
    public boolean isCustomer() {
        return site.requirement() > 0 && service != Service.ROOT;
    }

    /** Tells whether the site asks for two paths, and is no root. */
    public boolean isImportant() {
        return isCustomer() && site.requirement() == 2;
    }
}
