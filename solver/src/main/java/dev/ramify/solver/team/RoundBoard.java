package dev.ramify.solver.team;

import dev.ramify.race.Dispatch;
import dev.ramify.race.SharedRounds;
import java.util.ArrayList;
import java.util.List;

/** Hands out the pieces of a leader's latest {@link SharedRounds round}, and keeps their results. Not thread-safe. */
final class RoundBoard {
    private static final byte[] NOTHING = {};

    private int round;
    private byte[] posting = NOTHING;

    /** The pieces that nobody has begun. */
    private int from;

    private int to;
    private final List<Dispatch.Result> results = new ArrayList<>();

    Dispatch answer(boolean leads, Dispatch report) {
        return leads ? answerLeader(report) : answerHelper(report);
    }

    /** The leader gets the new results, and keeps all pieces that it has not begun. */
    private Dispatch answerLeader(Dispatch report) {
        if (report.round() != round) {
            round = report.round();
            posting = report.posting();
            to = report.to();
            results.clear();
        }
        from = report.from();
        Dispatch answer = new Dispatch(round, NOTHING, from, report.to(), 0, List.copyOf(results));
        results.clear();
        return answer;
    }

    /** A helper gets the pieces that it is to do. Its results for an earlier round are dropped. */
    private Dispatch answerHelper(Dispatch report) {
        boolean isCurrent = report.round() == round;
        if (isCurrent) {
            results.addAll(report.results());
        }
        int end = to;
        to -= Math.max(0, Math.min(report.wanted(), to - from));
        return new Dispatch(round, isCurrent ? NOTHING : posting, to, end, 0, List.of());
    }
}
