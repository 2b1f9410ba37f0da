package dev.ramify.solver.team;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.bytes.Packer;
import dev.ramify.race.SearchState;
import dev.ramify.race.SharedSearch;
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

    /** A search to join, and the objective by which its problem may have been reduced. */
    public record Invitation(long search, byte[] description, double objective) {}

    /** This process's end of a search, and the race that it runs in. */
    public record End(SharedSearch search, SearchState state) {}

    private final boolean leads;
    private volatile @Nullable Host host;
    private volatile boolean redirected;
    private volatile boolean inParallel;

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
        SharedSearch.Holding holding = ownEnd == null ? null : ownEnd.search().report();
        double objective =
                ownEnd == null ? Double.POSITIVE_INFINITY : ownEnd.state().objective();
        hasLeft |= ownEnd != null && holding == null;
        byte[] description = undescribed == null || holding == null ? new byte[0] : Packer.bytesOf(undescribed);
        undescribed = null;
        reported = search;
        return new Report(search, description, holding, objective, hasLeft);
    }

    /** Takes the reply to the latest report. */
    public synchronized void accept(Reply reply) {
        if (reported != search) {
            return;
        }
        SharedSearch.Grant grant = reply.grant();
        boolean othersLackWork = leads && grant != null && grant.demand() > 0;
        inParallel = reply.hasCompany() && (reply.search() == Report.NO_SEARCH || othersLackWork);
        if (reply.search() != search) {
            turnTo(reply.search(), null);
            invitation =
                    search == Report.NO_SEARCH ? null : new Invitation(search, reply.description(), reply.objective());
            redirected |= invitation != null || following;
            Host solver = host;
            if (redirected && solver != null) {
                solver.endRace();
            }
        } else if (ownEnd != null && grant != null) {
            End end = ownEnd;
            end.state().lowerObjective(reply.objective());
            end.search().accept(grant);
        }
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

    /** Tells whether other processes work on the job, and there are too few subtrees to share with them. */
    public boolean worksInParallel() {
        return inParallel;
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

    /** Offers the others a search that begins here, if this participant leads. */
    public synchronized void open(End end, Consumer<Packer> description) {
        if (leads && !redirected) {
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
