package dev.ramify.daemon.job;

import dev.ramify.race.SharedResponse;
import dev.ramify.solver.team.Report;
import dev.ramify.solver.team.SubtreeLedger;
import java.util.Optional;

/**
 * A line to a ledger in this daemon.
 *
 * @param account the participant's side of the ledger
 * @param leads whether the participant is this daemon's own worker
 * @param response the job's
 */
record LocalLine(SubtreeLedger.Account account, boolean leads, SharedResponse response) implements LedgerLine {
    /** A response that has stopped takes no solution, so a report may close subtrees by one that it lacks. */
    @Override
    public Optional<byte[]> exchange(byte[] report) {
        return response.isStopped()
                ? Optional.empty()
                : Optional.of(account.exchange(Report.of(report)).toBytes());
    }

    @Override
    public void close() {
        account.close();
    }
}
