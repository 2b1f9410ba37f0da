package dev.ramify.web.view;

import dev.ramify.formats.plan.Plan;
import dev.ramify.formats.plan.PlannedSite;
import dev.ramify.formats.plan.Quantities;
import dev.ramify.formats.plan.Role;
import dev.ramify.formats.risk.SharedRisk;
import dev.ramify.model.Instance;
import dev.ramify.v1.Result;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What is built, and what that means for each site. The script {@code data.js} gives the type. */
public final class PlanData {
    private PlanData() {}

    /** Returns the data of a plan. The result may be one of a search that still runs. */
    public static String json(Plan plan, Result result, List<SharedRisk> risks) {
        return JsonOut.of(out -> {
            out.flag("solved", result.hasNetwork());
            out.numbers("chosen", plan.network().nodes());
            out.numbers("built", plan.network().edges());
            out.numbers("roles", plan.network().edges(), e -> switch (plan.role(e)) {
                case SPUR -> 1;
                case RING -> 2;
                case DROP -> 3;
            });
            prizes(plan, out);
            out.object("sites", same -> sites(plan, out));
            out.object("quantities", same -> quantities(Quantities.of(plan), out));
            out.objects("risks", risks, risk -> {
                out.text("message", risk.message());
                out.numbers("edges", risk.edges());
            });
            if (result.hasInfeasibility()) {
                out.object("infeasibility", same -> infeasibility(result.getInfeasibility(), out));
            }
        });
    }

    private static void prizes(Plan plan, JsonOut out) throws IOException {
        Instance instance = plan.instance();
        out.number(
                "prizeCollected",
                Arrays.stream(plan.network().nodes())
                        .mapToDouble(instance::prize)
                        .sum());
        out.number(
                "prizeLeftOut",
                IntStream.range(0, instance.graph().nodeCount())
                        .filter(v -> instance.prize(v) != 0 && !plan.network().hasNode(v))
                        .mapToDouble(instance::prize)
                        .sum());
    }

    private static void sites(Plan plan, JsonOut out) throws IOException {
        List<PlannedSite> sites = plan.sites();
        int[] all = IntStream.range(0, sites.size()).toArray();
        out.numbers("node", NetworkData.nodesOfSites(plan));
        out.texts("outcome", all, s -> sites.get(s).service().label());
        out.numbers("share", all, s -> Math.rint(1e4 * sites.get(s).costShare()) / 1e4);
        out.numbers("unprotected", all, s -> Math.rint(sites.get(s).unprotectedMetres()));
    }

    private static void quantities(Quantities quantities, JsonOut out) throws IOException {
        out.number("cost", quantities.cost());
        out.number("customers", quantities.customers());
        out.number("served", quantities.served());
        out.objects("roles", List.of(Role.values()), role -> {
            out.text("title", role.title());
            out.number(
                    "edges",
                    quantities.items().stream()
                            .filter(item -> item.role() == role)
                            .mapToInt(Quantities.Item::edges)
                            .sum());
            out.number("cost", quantities.cost(role));
            out.number("metres", quantities.metres(role));
        });
    }

    private static void infeasibility(dev.ramify.v1.Infeasibility why, JsonOut out) throws IOException {
        out.text("message", why.getMessage());
        out.numbers(
                "customers", why.getCustomersList().stream().mapToInt(v -> v).toArray());
        out.number("bridge", why.hasBridge() ? why.getBridge() : -1);
        out.number("cutNode", why.hasCutNode() ? why.getCutNode() : -1);
    }
}
