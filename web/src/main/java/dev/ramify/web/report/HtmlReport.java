package dev.ramify.web.report;

import com.google.common.hash.Hashing;
import dev.ramify.formats.plan.Plan;
import dev.ramify.formats.risk.SharedRisk;
import dev.ramify.formats.solution.SearchRecord;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Order;
import dev.ramify.v1.Result;
import dev.ramify.web.view.Assets;
import dev.ramify.web.view.JsonOut;
import dev.ramify.web.view.NetworkData;
import dev.ramify.web.view.NodePositions;
import dev.ramify.web.view.PlanData;
import dev.ramify.web.view.SearchData;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;

/** Puts the page together. Its content security policy allows its own script and style, and no request at all. */
public final class HtmlReport {
    /** Candidate edges beyond this are left out of the picture; the network's own never are. */
    private static final int MOST_CANDIDATES = 200_000;

    private HtmlReport() {}

    public static void write(Plan plan, SearchRecord search, Result result, Writer out) throws IOException {
        String style = Assets.style();
        String script = Assets.script("report/report.js");
        out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        out.write("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src "
                + hash(script) + "; style-src " + hash(style) + "\">\n");
        out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>Ramify</title>\n");
        out.write("<style>" + style + "</style>\n</head>\n<body>\n" + Assets.html("report/body.html"));
        // No "<" is left in the data, so no name can close the element.
        out.write("<script type=\"application/json\" id=\"data\">"
                + data(plan, search, result).replace("<", "\\u003c") + "</script>\n");
        out.write("<script>" + script + "</script>\n</body>\n</html>\n");
    }

    private static String data(Plan plan, SearchRecord search, Result result) {
        Graph graph = plan.instance().graph();
        BitSet shown = new BitSet();
        Arrays.stream(Order.by(IntList.where(graph.edgeCount(), e -> !graph.isLoop(e)), graph::cost))
                .limit(MOST_CANDIDATES)
                .forEach(shown::set);
        Arrays.stream(plan.network().edges()).forEach(shown::set);
        if (result.getInfeasibility().hasBridge()) {
            shown.set(result.getInfeasibility().getBridge());
        }
        NodePositions positions = NodePositions.of(graph, plan.places(), plan.features());
        return JsonOut.of(json -> {
            json.object("network", NetworkData.of(search.name(), plan, positions, shown::get));
            json.raw("plan", PlanData.json(plan, result, SharedRisk.in(plan)));
            json.raw("search", SearchData.json(search, result, /* waiting= */ false));
        });
    }

    private static String hash(String text) {
        byte[] digest =
                Hashing.sha256().hashString(text, StandardCharsets.UTF_8).asBytes();
        return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    }
}
