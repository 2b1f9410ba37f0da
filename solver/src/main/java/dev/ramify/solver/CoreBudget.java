package dev.ramify.solver;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** The cores that a solve may keep busy. Whoever shares a machine out changes their number at any time. Thread-safe. */
public final class CoreBudget {
    private final int most;

    @GuardedBy("this")
    private final List<IntConsumer> followers = new ArrayList<>();

    private volatile int granted;

    /** Makes a budget that has no core yet, and will never have more than so many. */
    public CoreBudget(int most) {
        this.most = most;
    }

    /** Returns a budget that has all its cores. */
    public static CoreBudget of(int cores) {
        CoreBudget budget = new CoreBudget(cores);
        budget.grant(cores);
        return budget;
    }

    /** Returns the number of cores for which a solve should have work. */
    public int most() {
        return most;
    }

    public int granted() {
        return granted;
    }

    /** Sets the number of cores. With none, the solve pauses. */
    public synchronized void grant(int cores) {
        if (cores != granted) {
            granted = cores;
            List.copyOf(followers).forEach(follower -> follower.accept(cores));
        }
    }

    /** Tells a follower the number of cores, now and after each change. It must not block. */
    public synchronized void follow(IntConsumer follower) {
        followers.add(follower);
        follower.accept(granted);
    }

    public synchronized void unfollow(IntConsumer follower) {
        followers.remove(follower);
    }
}
