package dev.ramify.web.view;

import dev.ramify.formats.solution.SearchRecord;
import dev.ramify.formats.solution.SearchRecord.Step;
import dev.ramify.v1.Result;
import dev.ramify.web.Labels;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Where a search stands, and how it came there. The script {@code data.js} gives the type. */
public final class SearchData {
    private static final int MOST_STEPS = 400;
    private static final int FIRST_STEPS = 20;

    private SearchData() {}

    /** Returns the data of a search. One that still runs has a result with no stop reason. */
    public static String json(SearchRecord search, Result result, boolean waiting) {
        return JsonOut.of(out -> {
            out.text("status", Labels.of(result.getStatus()));
            out.text("stopReason", result.getStopReasonValue() == 0 ? "" : Labels.of(result.getStopReason()));
            out.flag("waiting", waiting);
            out.number("seconds", search.seconds());
            out.text("objective", Labels.objective(result.getProgress()));
            out.text("bound", Labels.bound(result.getProgress()));
            out.text("gap", Labels.gap(result.getProgress()));
            out.texts("warnings", result.getWarningsList());
            steps("incumbents", search.incumbents(), out);
            steps("bounds", search.bounds(), out);
        });
    }

    /** A long series is thinned evenly, but keeps its first and last steps. */
    private static void steps(String name, List<Step> steps, JsonOut out) throws IOException {
        int stride = 1 + steps.size() / MOST_STEPS;
        List<Step> kept = IntStream.range(0, steps.size())
                .filter(i -> i < FIRST_STEPS || i % stride == 0 || i == steps.size() - 1)
                .mapToObj(steps::get)
                .toList();
        out.objects(name, kept, step -> {
            out.number("seconds", step.seconds());
            out.number("value", step.value());
            out.text("source", step.source());
        });
    }
}
