package dev.ramify.solver.team;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.race.Dispatch;
import dev.ramify.race.PackedSubtree;
import dev.ramify.race.SharedSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows who holds each open subtree of a job's search. Every solution that beats all reported objectives lies in a
 * subtree that waits here or is on some account, because a subtree leaves an account only by that participant's own
 * report. When an account is closed, all that it held at its last report waits again. Thread-safe.
 */
public final class SubtreeLedger {
    private static final byte[] NOTHING = {};

    /** So many better subtrees elsewhere are let pass, as most of them have been split since they were reported. */
    private static final int FAIR_LEAD = 16;

    /** The most subtrees that a participant asks for at a time because others have better ones. */
    private static final int MOST_TO_CATCH_UP = 8;

    /** One participant's side of the ledger. Each report must be made after the reply to the one before was taken. */
    public final class Account implements AutoCloseable {
        private final boolean leads;
        private List<PackedSubtree> held = List.of();
        private int wanted;

        /** The latest experience of another participant, until this one has heard it. */
        private byte[] unheard = NOTHING;

        private Account(boolean leads) {
            this.leads = leads;
        }

        /**
         * Books a report, and answers it.
         *
         * @throws IllegalStateException if the account is closed
         */
        public Reply exchange(Report report) {
            return book(this, report);
        }

        /** Returns the number of subtrees on the account. */
        public int size() {
            synchronized (SubtreeLedger.this) {
                return held.size();
            }
        }

        @Override
        public void close() {
            remove(this);
        }
    }

    @GuardedBy("this")
    private final List<Account> accounts = new ArrayList<>();

    @GuardedBy("this")
    private final Queue<PackedSubtree> waiting = new PriorityQueue<>(Comparator.comparingDouble(PackedSubtree::bound));

    @GuardedBy("this")
    private long search = Report.NO_SEARCH;

    @GuardedBy("this")
    private byte[] description = NOTHING;

    @GuardedBy("this")
    private double objective = Double.POSITIVE_INFINITY;

    /** Is there while the search has no tree yet. Its rounds end with their leader, and are not stored. */
    @GuardedBy("this")
    private @Nullable RoundBoard board;

    /** Opens an account. At most one at a time leads. */
    public synchronized Account open(boolean leads) {
        Account account = new Account(leads);
        accounts.add(account);
        return account;
    }

    private synchronized void remove(Account account) {
        reclaim(account);
        if (accounts.remove(account) && account.leads && board != null) {
            begin(Report.NO_SEARCH, NOTHING);
        }
    }

    private synchronized void reclaim(Account account) {
        waiting.addAll(account.held);
        account.held = List.of();
        account.wanted = 0;
        account.unheard = NOTHING;
    }

    private synchronized void begin(long newSearch, byte[] newDescription) {
        accounts.forEach(this::reclaim);
        waiting.clear();
        search = newSearch;
        description = newDescription;
        board = null;
        objective = Double.POSITIVE_INFINITY;
    }

    private synchronized Reply book(Account account, Report report) {
        if (!accounts.contains(account)) {
            throw new IllegalStateException("this participant has been given up");
        }
        if (account.leads && report.description().length > 0 && report.takesPart()) {
            begin(report.search(), report.description());
            board = report.dispatch() == null ? null : new RoundBoard();
        } else if (account.leads && report.hasLeft()) {
            begin(Report.NO_SEARCH, NOTHING);
        }
        boolean hasCompany = accounts.size() > 1;
        if (report.search() != search || !report.takesPart()) {
            reclaim(account);
            byte[] news = report.search() == search ? NOTHING : description;
            return new Reply(search, news, null, null, objective, hasCompany);
        }
        objective = Math.min(objective, report.objective());
        SharedSearch.Holding holding = report.holding();
        Dispatch dispatch = report.dispatch();
        return new Reply(
                search,
                NOTHING,
                holding == null ? null : grant(account, holding),
                dispatch == null || board == null ? null : board.answer(account.leads, dispatch),
                objective,
                hasCompany);
    }

    /** Subtrees go to those who want some. If nobody does, they go to all, so that none is left lying here. */
    private synchronized SharedSearch.Grant grant(Account account, SharedSearch.Holding holding) {
        waiting.addAll(holding.released());
        List<Account> others =
                accounts.stream().filter(other -> !other.equals(account)).toList();
        int wantedByOthers = others.stream().mapToInt(other -> other.wanted).sum();
        int surplus = Math.max(0, waiting.size() - wantedByOthers);
        int behind = toCatchUp(holding.kept(), others);
        int wanted = Math.max(holding.wanted(), behind);
        int share = Math.max(wanted, (surplus + others.size()) / accounts.size());
        List<PackedSubtree> granted = new ArrayList<>();
        while (granted.size() < share && !waiting.isEmpty()) {
            granted.add(waiting.remove());
        }
        account.held = Stream.concat(holding.kept().stream(), granted.stream()).toList();
        account.wanted = Math.max(0, wanted - granted.size());
        double elsewhere =
                openAmong(others).mapToDouble(PackedSubtree::bound).min().orElse(Double.POSITIVE_INFINITY);
        // One that is behind has nothing that the others want.
        int demand = behind > 0 ? 0 : Math.max(0, wantedByOthers - waiting.size());
        byte[] experience = account.unheard;
        account.unheard = NOTHING;
        others.forEach(other -> other.unheard = holding.experience());
        return new SharedSearch.Grant(granted, elsewhere, demand, experience);
    }

    /**
     * Returns how many subtrees a participant should take over from those that have many with lower bounds than all of
     * its own. Otherwise it would split subtrees that the best solution, once found, closes.
     */
    private synchronized int toCatchUp(List<PackedSubtree> own, List<Account> others) {
        double least = own.stream().mapToDouble(PackedSubtree::bound).min().orElse(Double.POSITIVE_INFINITY);
        long better =
                openAmong(others).filter(subtree -> subtree.bound() < least).count();
        long holders = others.stream().filter(other -> !other.held.isEmpty()).count();
        return (int) Math.min(MOST_TO_CATCH_UP, better / Math.max(1, holders) - FAIR_LEAD);
    }

    private synchronized Stream<PackedSubtree> openAmong(List<Account> some) {
        return Stream.concat(waiting.stream(), some.stream().flatMap(account -> account.held.stream()));
    }

    /** Returns the search as it stands, if there is one. Take the job's best solution after it. */
    public synchronized Optional<Checkpoint> checkpoint() {
        List<PackedSubtree> open = openAmong(accounts).toList();
        double closedBy = objective;
        return search == Report.NO_SEARCH || board != null
                ? Optional.empty()
                : Optional.of(new Checkpoint(
                        search,
                        description,
                        Packer.bytesOf(
                                out -> out.list(open, PackedSubtree::pack).real(closedBy))));
    }

    /** Goes on with an earlier search. Give the job its solution of that time first. */
    public synchronized void restore(Checkpoint checkpoint) {
        Unpacker in = new Unpacker(checkpoint.subtrees());
        begin(checkpoint.search(), checkpoint.description());
        waiting.addAll(in.list(PackedSubtree::unpack));
        objective = in.real();
    }
}
