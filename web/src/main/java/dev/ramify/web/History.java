package dev.ramify.web;

import dev.ramify.formats.solution.SearchRecord;
import dev.ramify.formats.solution.SearchRecord.Step;
import dev.ramify.v1.Event;
import dev.ramify.v1.Progress;
import dev.ramify.v1.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Records a job's solutions and bounds over time. Not thread-safe. */
public final class History implements Consumer<Event> {
    private final List<Step> incumbents = new ArrayList<>();
    private final List<Step> bounds = new ArrayList<>();

    /** Takes up the steps that were recorded earlier. */
    public void resume(SearchRecord earlier) {
        incumbents.addAll(earlier.incumbents());
        bounds.addAll(earlier.bounds());
    }

    @Override
    public void accept(Event event) {
        if (event.hasIncumbent()) {
            Progress progress = event.getIncumbent().getProgress();
            add(
                    incumbents,
                    progress,
                    progress.getObjective(),
                    event.getIncumbent().getSource());
        } else if (event.hasBound()) {
            Progress progress = event.getBound().getProgress();
            add(bounds, progress, progress.getLowerBound(), event.getBound().getSource());
        }
    }

    /** A watch begins by repeating the job's state, which is no step. */
    private static void add(List<Step> steps, Progress progress, double value, String source) {
        if (steps.isEmpty() || steps.get(steps.size() - 1).value() != value) {
            steps.add(new Step(progress.getSeconds(), value, source));
        }
    }

    /**
     * Returns the record. The result's values end it, as rounding may have raised the bound since the last event, and a
     * watch may have begun after the last solution.
     */
    public SearchRecord record(String name, int threads, Result result) {
        Progress end = result.getProgress();
        List<Step> solutions = new ArrayList<>(incumbents);
        List<Step> proofs = new ArrayList<>(bounds);
        if (end.hasObjective()) {
            add(solutions, end, end.getObjective(), result.getSource());
        }
        if (end.hasLowerBound()) {
            add(proofs, end, end.getLowerBound(), "result");
        }
        int cores = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
        return new SearchRecord(name, end.getSeconds(), cores, solutions, proofs);
    }
}
