package dev.ramify.testing;

import dev.ramify.model.Infeasibility;
import dev.ramify.model.Instance;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import dev.ramify.numerics.Tolerance;
import dev.ramify.race.Audit;
import dev.ramify.race.Component;
import dev.ramify.race.CpuShare;
import dev.ramify.race.Incumbent;
import dev.ramify.race.SearchState;
import dev.ramify.race.SharedResponse;
import dev.ramify.race.Snapshot;
import dev.ramify.race.Stopped;
import dev.ramify.race.Stopwatch;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/** A share for a component that runs alone on the test's thread. It stops where it would have to wait or to idle. */
public final class SoloShare implements CpuShare {
    private final RandomGenerator random;
    private boolean over;

    public SoloShare(long seed) {
        random = new MersenneTwister(seed);
    }

    /** Returns a response that nobody listens to. */
    public static SharedResponse response(Instance instance) {
        return new SharedResponse(instance, 0, 0, new SharedResponse.Listener() {
            @Override
            public void onIncumbent(Snapshot snapshot, Incumbent incumbent) {}

            @Override
            public void onBound(Snapshot snapshot, String source) {}
        });
    }

    /** Tells whether an instance is one that components get: feasible, and not solved by the empty network. */
    public static boolean needsSearch(Instance instance) {
        NormalForm form = NormalForm.of(instance);
        return Infeasibility.find(instance, form).isEmpty()
                && (form.rooted() || !instance.problem().needsAllCustomers());
    }

    /** Returns a race on a response's own problem, whose costs must be whole, with no presolve. */
    public static SearchState state(SharedResponse response, Audit audit) {
        NormalForm form = response.form();
        double magnitude = Math.abs(form.offset())
                + DoubleStream.concat(Arrays.stream(form.graph().costs()), Arrays.stream(form.nodeCosts()))
                        .map(Math::abs)
                        .sum();
        SearchState.Parent parent = new SearchState.Parent() {
            @Override
            public void offer(Solution solution, String source) {
                response.offer(solution, source);
            }

            @Override
            public double objective() {
                return response.snapshot().objective();
            }

            @Override
            public boolean raiseBound(double bound, String source) {
                return response.raiseBound(bound, source);
            }

            @Override
            public void setRelaxation(double value) {
                response.setRelaxation(value);
            }
        };
        SearchState state = new SearchState(form, new Tolerance(magnitude, 1), parent, audit, response.statistics());
        if (response.snapshot().best() != null) {
            state.offer(response.snapshot().best().solution(), "start");
        }
        return state;
    }

    public static SearchState state(SharedResponse response) {
        return state(response, Audit.OFF);
    }

    /** Runs a component on a response's own problem, until it ends or stalls. */
    public static void run(Component component, SharedResponse response) {
        run(component, state(response));
    }

    public static void run(Component component, SearchState state) {
        try {
            SoloShare solo = new SoloShare(1);
            state.stopped().thenRun(() -> solo.over = true);
            component.run(state, solo);
        } catch (Stopped stalled) {
            // It has nothing more to try.
        }
    }

    @Override
    public String name() {
        return "solo";
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public int cores() {
        return 1;
    }

    @Override
    public void spend(long work) {
        await(() -> !over);
    }

    @Override
    public void await(BooleanSupplier condition) {
        if (!condition.getAsBoolean()) {
            throw new Stopped();
        }
    }

    @Override
    public void pause(Duration time) {
        throw new Stopped();
    }

    @Override
    public void setWeight(double weight) {
        await(() -> weight >= IDLE);
    }

    @Override
    public void fork(Consumer<CpuShare> helper) {
        throw new UnsupportedOperationException("a solo has one thread");
    }

    @Override
    public Stopwatch.Phase phase(String name) {
        return () -> {};
    }
}
