package dev.ramify.solver.team;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.bytes.Packer;
import dev.ramify.race.Dispatch;
import dev.ramify.race.SearchState;
import dev.ramify.race.SharedRounds;
import dev.ramify.race.SharedSearch;
import dev.ramify.race.SharedWork;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Links one run of the solver to its job's {@link SubtreeLedger}. One thread calls {@link #report} and {@link #accept}
 * in turn. If none does, the solver works alone. Thread-safe.
 */
public final class Participant {
    /** What the solver does for its participant. Neither method may block. */
    public interface Host {
        /** Ends the race that is under way, so that the solver looks for an {@link #takeInvitation invitation}. */
        void endRace();

        /** Lets the race know of the response's best solution, which has come from elsewhere. */
        void adoptBest();
    }

    /** How the processes divide the job's work, besides by subtrees. */
    public enum Division {
        /** There is none to mind: this process is alone, all have subtrees, or it has no part in them. */
        NONE,

        /** There are too few subtrees, so each does what the others do not. */
        BY_TASK,

        /** The others follow the leader's rounds. */
        IN_ROUNDS
    }

    /** A search to join, and the objective by which its problem may have been reduced. */
    public record Invitation(long search, byte[] description, double objective) {}

    /** This process's end of a search, and the race that it runs in. */
    public record End(SharedWork work, SearchState state) {}

    private final boolean leads;
    private volatile @Nullable Host host;
    private volatile boolean redirected;
    private volatile Division division = Division.NONE;

    @GuardedBy("this")
    private long search = Report.NO_SEARCH;

    /** The search of the latest report. A reply that comes after another was opened is out of date. */
    @GuardedBy("this")
    private long reported;

    @GuardedBy("this")
    private @Nullable End ownEnd;

    /** Writes the description of a search that was opened here, until that has been sent. */
    @GuardedBy("this")
    private @Nullable Consumer<Packer> undescribed;

    @GuardedBy("this")
    private @Nullable Invitation invitation;

    @GuardedBy("this")
    private boolean following;

    @GuardedBy("this")
    private boolean hasLeft;

    @GuardedBy("this")
    private boolean hasCompany;

    /** Makes a participant that opens searches for the others, or one that only joins. */
    public Participant(boolean leads) {
        this.leads = leads;
    }

    public boolean leads() {
        return leads;
    }

    /**
     * Returns what to tell the ledger. It must not be sent if the solver's response has stopped by the time it is made.
     */
    public synchronized Report report() {
        SharedWork work = ownEnd == null ? null : ownEnd.work();
        SharedSearch.Holding holding = work instanceof SharedSearch tree ? tree.report() : null;
        Dispatch dispatch = work instanceof SharedRounds rounds ? rounds.report() : null;
        boolean takesPart = holding != null || dispatch != null;
        double objective =
                ownEnd == null ? Double.POSITIVE_INFINITY : ownEnd.state().objective();
        hasLeft |= work != null && !takesPart;
        byte[] description = undescribed == null || !takesPart ? new byte[0] : Packer.bytesOf(undescribed);
        undescribed = null;
        reported = search;
        return new Report(search, description, holding, dispatch, objective, hasLeft);
    }

    /** Takes the reply to the latest report. */
    public synchronized void accept(Reply reply) {
        if (reported != search) {
            return;
        }
        SharedSearch.Grant grant = reply.grant();
        Dispatch dispatch = reply.dispatch();
        hasCompany = reply.hasCompany();
        division = divisionBy(reply);
        if (reply.search() != search) {
            turnTo(reply.search(), null);
            invitation =
                    search == Report.NO_SEARCH ? null : new Invitation(search, reply.description(), reply.objective());
            redirected |= invitation != null || following;
            Host solver = host;
            if (redirected && solver != null) {
                solver.endRace();
            }
        } else if (ownEnd != null && (grant != null || dispatch != null)) {
            End end = ownEnd;
            end.state().lowerObjective(reply.objective());
            if (grant != null && end.work() instanceof SharedSearch tree) {
                tree.accept(grant);
            } else if (dispatch != null && end.work() instanceof SharedRounds rounds) {
                rounds.accept(dispatch);
            }
        }
    }

    private synchronized Division divisionBy(Reply reply) {
        if (!reply.hasCompany()) {
            return Division.NONE;
        }
        if (ownEnd != null && ownEnd.work() instanceof SharedRounds rounds) {
            return rounds.isOver() ? Division.BY_TASK : Division.IN_ROUNDS;
        }
        SharedSearch.Grant grant = reply.grant();
        boolean othersLackWork = leads && grant != null && grant.demand() > 0;
        return reply.search() == Report.NO_SEARCH || othersLackWork ? Division.BY_TASK : Division.NONE;
    }

    private synchronized void turnTo(long next, @Nullable End end) {
        search = next;
        ownEnd = end;
        undescribed = null;
        hasLeft = false;
    }

    /** Says that the solver's response has taken a solution from elsewhere. */
    public void noteSolution() {
        Host solver = host;
        if (solver != null) {
            solver.adoptBest();
        }
    }

    // What follows is for the solver.

    public void serve(Host solver) {
        host = solver;
    }

    /** Tells whether the solver should stop what it does, and look for an invitation. */
    public boolean isRedirected() {
        return redirected;
    }

    public Division division() {
        return division;
    }

    /** Returns the search to join next, or null if the solver should go its own way. */
    public synchronized @Nullable Invitation takeInvitation() {
        Invitation taken = invitation;
        invitation = null;
        redirected = false;
        following = taken != null;
        return taken;
    }

    /** Notes this process's end of a search that it was invited to. */
    public synchronized void join(Invitation taken, End end) {
        if (taken.search() == search) {
            ownEnd = end;
        }
    }

    /**
     * Offers the others some work that goes on here, if this participant leads. A tree is also reported in order to be
     * stored, but rounds are passed over while there is nobody else, and may be offered again.
     */
    public synchronized void open(End end, Consumer<Packer> description) {
        if (leads && !redirected && !end.equals(ownEnd) && (hasCompany || end.work() instanceof SharedSearch)) {
            turnTo(ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE), end);
            undescribed = description;
        }
    }

    /** Says that a race is over, and with it this process's work on any search. */
    public synchronized void leave() {
        hasLeft |= !redirected && (following || ownEnd != null);
        ownEnd = null;
        following = false;
    }
}
