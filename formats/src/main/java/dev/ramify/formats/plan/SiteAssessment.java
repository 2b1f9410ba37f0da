package dev.ramify.formats.plan;

import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.InputFeatures.Site;
import dev.ramify.model.Instance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds what a plan does for each site, from the network as it is built. Linear time. */
final class SiteAssessment {
    private final Plan plan;
    private final Instance instance;
    private final RootedNetwork rooted;
    private final Exposure exposure;

    SiteAssessment(Plan plan) {
        this.plan = plan;
        instance = plan.instance();
        rooted = plan.rooted();
        exposure = new Exposure(plan);
    }

    List<PlannedSite> sites() {
        List<Site> sites = new ArrayList<>(plan.features().sites());
        BitSet described = new BitSet();
        sites.stream().filter(site -> site.node() != InputFeatures.NONE).forEach(site -> described.set(site.node()));
        boolean alone = plan.network().nodes().length == 1;
        for (int v = 0; v < instance.graph().nodeCount(); v++) {
            if (!described.get(v)
                    && (instance.isCustomer(v)
                            || instance.isRoot(v)
                            || (alone && plan.network().hasNode(v)))) {
                sites.add(plan.bareSite(v));
            }
        }
        CostShares shares =
                new CostShares(plan, sites.stream().filter(this::pays).toList());
        return sites.stream()
                .map(site -> assess(site, pays(site) ? shares.of(site) : Double.NaN))
                .toList();
    }

    private boolean pays(Site site) {
        return site.requirement() > 0 && plan.network().hasNode(site.node()) && !instance.isRoot(site.node());
    }

    private PlannedSite assess(Site site, double share) {
        if (!plan.network().hasNode(site.node())) {
            Service service = site.node() == InputFeatures.NONE ? Service.UNREACHABLE : Service.LEFT_OUT;
            return new PlannedSite(site, service, Double.NaN, share);
        }
        if (instance.isRoot(site.node())) {
            return new PlannedSite(site, Service.ROOT, exposure.ofRoot(), share);
        }
        if (!instance.isImportant(site.node())) {
            return new PlannedSite(site, Service.SERVED, Double.NaN, share);
        }
        int tap = rooted.node(site.tap());
        return new PlannedSite(site, exposure.service(tap), exposure.metres(tap), share);
    }
}
