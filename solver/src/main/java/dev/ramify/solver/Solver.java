package dev.ramify.solver;

import dev.ramify.bytes.Unpacker;
import dev.ramify.exact.JoinedSearch;
import dev.ramify.exact.Presolve;
import dev.ramify.exact.context.Settings;
import dev.ramify.exact.scip.NativeLibrary;
import dev.ramify.heuristics.Heuristics;
import dev.ramify.heuristics.step.PrimalHeuristic;
import dev.ramify.model.Backbone;
import dev.ramify.model.Infeasibility;
import dev.ramify.model.Solution;
import dev.ramify.race.Audit;
import dev.ramify.race.Component;
import dev.ramify.race.CpuShare;
import dev.ramify.race.Incumbent;
import dev.ramify.race.SearchState;
import dev.ramify.race.SharedResponse;
import dev.ramify.race.StopReason;
import dev.ramify.race.Subproblem;
import dev.ramify.solver.team.Participant;
import dev.ramify.verify.Verdict;
import dev.ramify.verify.Verifier;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes a feasible instance the whole way: a first solution, scaling to whole numbers, presolve, and the race. A race
 * starts again on a smaller problem when a component asks for that, and on a new scale when a better solution allows a
 * finer one.
 */
public final class Solver implements Participant.Host {
    /** The name under which presolve is credited. */
    static final String PRESOLVE = "presolve";

    private static final String REPAIR = "repair";

    /** With more edges than this, a search's arrays no longer fit in a core's cache. */
    private static final int BEYOND_CACHE = 10_000;

    /** The factors on the weight of a task that another process sees to, and of one that all others wait for. */
    private static final double STANDING_BACK = 0.05;

    private static final double GOING_FIRST = 100;

    private static final String TOO_WIDE = "the proof is incomplete, as the costs span more digits than the arithmetic"
            + " can carry; the bound is valid. Remove or shrink the huge costs, or round the small ones";

    /**
     * How to solve.
     *
     * @param portfolio makes the components of one race, by name
     * @param settings which techniques and models to use
     * @param cores the cores to keep busy
     * @param seed the seed of all random choices
     * @param witness a best solution for the {@link Audit}, or null for no audit
     * @param draft an infeasible network to repair into the first solution, or null to build that from nothing
     * @param participant the link to other processes that work on the same job; it serves one solve
     */
    public record Options(
            Supplier<Map<String, Component>> portfolio,
            Settings settings,
            CoreBudget cores,
            long seed,
            @Nullable Solution witness,
            @Nullable Solution draft,
            Participant participant) {
        public Options(
                Supplier<Map<String, Component>> portfolio,
                Settings settings,
                int cores,
                long seed,
                @Nullable Solution witness) {
            this(portfolio, settings, CoreBudget.of(cores), seed, witness, null, new Participant(/* leads= */ true));
        }

        /** Returns the same options on cores whose number may change. */
        public Options on(CoreBudget budget) {
            return new Options(portfolio, settings, budget, seed, witness, draft, participant);
        }

        /** Returns the same options for one of several processes. */
        public Options as(Participant member) {
            return new Options(portfolio, settings, cores, seed, witness, draft, member);
        }

        /** Returns the same options with a draft. */
        public Options repairing(@Nullable Solution network) {
            return new Options(portfolio, settings, cores, seed, witness, network, participant);
        }

        private boolean publishesFirstSolution() {
            return draft != null || portfolio.get().containsKey(Portfolio.CONSTRUCTION);
        }
    }

    private final SharedResponse response;
    private final Options options;
    private final Consumer<String> warnings;
    private final Set<String> failedAudits = ConcurrentHashMap.newKeySet();
    private StopReason reason = StopReason.COMPLETED;
    private int races;

    /** Ends the race that is under way. */
    private volatile CompletableFuture<Void> running = new CompletableFuture<>();

    private volatile @Nullable Stage racing;

    private Solver(SharedResponse response, Options options, Consumer<String> warnings) {
        this.response = response;
        this.options = options;
        this.warnings = warnings;
        response.onStop(why -> endRace());
    }

    @Override
    public void endRace() {
        running.complete(null);
    }

    @Override
    public void adoptBest() {
        Stage stage = racing;
        if (stage != null) {
            stage.adoptBest();
        }
    }

    /**
     * Starts solving and returns at once. The solve ends when the response stops, and stops the response when it has
     * nothing more to try. The future completes when all its threads have let go of their memory.
     */
    public static CompletableFuture<Void> start(SharedResponse response, Options options, Consumer<String> warnings) {
        return CompletableFuture.runAsync(new Solver(response, options, warnings)::run, task -> {
            Thread thread = new Thread(task, "ramify-solver");
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Loads SCIP, so that the first job need not wait for it. Returns why that has failed, or nothing. */
    public static String loadNativeCode() {
        try {
            NativeLibrary.load();
            return "";
        } catch (IllegalStateException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** Offers a first solution, with no native code, unless there is one or the portfolio rules it out. Blocks. */
    public static void findFirstSolution(SharedResponse response, Options options, Consumer<String> warnings) {
        if (options.publishesFirstSolution()) {
            var unused = new Solver(response, options, warnings).firstSolution();
        }
    }

    private void run() {
        try {
            response.statistics().noteSize("input", response.form());
            Participant participant = options.participant();
            participant.serve(this);
            Solution known = null;
            for (boolean again = true; again && !response.isStopped(); ) {
                Participant.Invitation invitation = participant.takeInvitation();
                if (invitation != null) {
                    join(invitation);
                    known = null;
                } else {
                    // An LP may use a little of a huge edge, so the relaxation keeps every cost as it is.
                    known = solveOnOneScale(known != null || options.settings().relaxation() ? known : firstSolution());
                    again = known != null || participant.isRedirected();
                }
            }
        } catch (RuntimeException | Error e) {
            reason = Race.report("the solver", e, warnings);
        } finally {
            response.stop(reason);
        }
    }

    /**
     * Works on a search that another process has opened, or this job did before a restart, for as long as that goes.
     */
    private void join(Participant.Invitation invitation) {
        Participant participant = options.participant();
        try {
            Unpacker description = new Unpacker(invitation.description());
            Stage stage = Stage.read(description, response, audit(), participant);
            stage.state().lowerObjective(invitation.objective());
            Map<String, Component> components =
                    new LinkedHashMap<>(options.portfolio().get());
            components.put(
                    Portfolio.EXACT,
                    new JoinedSearch(
                            options.settings(),
                            description,
                            end -> participant.join(invitation, new Participant.End(end, stage.state())),
                            !participant.leads()));
            var unused = raceOn(stage, components);
        } catch (RuntimeException e) {
            warnings.accept("an earlier search could not be taken up, so it starts again: " + e);
            participant.leave();
        }
    }

    private Audit audit() {
        return new Audit(options.witness(), 0, this::reportAudit);
    }

    /** Scaling gains by a solution, so one is built even if the portfolio rules out publishing it. */
    private @Nullable Solution firstSolution() {
        Incumbent best = response.snapshot().best();
        if (best != null) {
            return best.solution();
        }
        AtomicReference<Solution> first = new AtomicReference<>();
        boolean publishes = options.publishesFirstSolution();
        Solution draft = options.draft();
        String name = draft != null ? REPAIR : publishes ? Portfolio.CONSTRUCTION : PRESOLVE;
        race(
                Map.of(name, cpu -> {
                    Backbone backbone = response.backbone();
                    PrimalHeuristic heuristic = Heuristics.of(response.form(), cpu);
                    Solution built = backbone.lift(
                            draft == null ? heuristic.construct() : heuristic.repair(backbone.project(draft)));
                    if (publishes) {
                        response.offer(built, cpu.name());
                    }
                    first.set(built);
                }),
                new CompletableFuture<>());
        return first.get();
    }

    /** Presolves and races. Returns the solution with which to scale again, or null if that is of no use. */
    private @Nullable Solution solveOnOneScale(@Nullable Solution known) {
        Settings settings = options.settings();
        Verdict verdict = known == null ? null : Verifier.verify(response.instance(), known);
        if (verdict != null && !verdict.feasible()) {
            throw new IllegalStateException("the first solution is infeasible: "
                    + verdict.violations().get(0).message());
        }
        BigDecimal objective = verdict == null ? null : verdict.exactObjective();
        ScaledProblem scaled = new ScaledProblem(response.instance(), response.form(), objective);
        Stage stage = Stage.of(response, scaled, known, audit(), options.participant());
        if (settings.presolves()) {
            // No penalty is negative, so a job has this bound however long presolve takes.
            stage.state().raiseBound(0, PRESOLVE);
            if (scaled.form().graph().edgeCount() > BEYOND_CACHE) {
                stage = stage.narrowTo(new Renumbering(scaled.form()));
            }
            stage = raceOn(stage, Map.of(PRESOLVE, new Presolve(settings)));
        }
        for (Stage raced = null;
                !stage.equals(raced) && !stage.state().stopped().isDone(); ) {
            raced = stage;
            stage = raceOn(stage, options.portfolio().get());
        }
        Incumbent best = response.snapshot().best();
        if (response.isStopped() || best == null || settings.relaxation()) {
            return null;
        }
        boolean exhausted = stage.state().isExhausted();
        if (stage.isOutgrown() || (exhausted && stage.hasImproved())) {
            return best.solution();
        }
        if (exhausted) {
            warnings.accept(TOO_WIDE);
        }
        return null;
    }

    /** Runs one race, and returns the stage to go on with: the same one unless a component has asked for a restart. */
    private Stage raceOn(Stage stage, Map<String, Component> components) {
        SearchState state = stage.state();
        Map<String, Consumer<CpuShare>> racers = new LinkedHashMap<>();
        components.forEach((name, component) -> racers.put(name, cpu -> component.run(state, cpu)));
        racing = stage;
        state.refresh();
        race(racers, state.stopped());
        options.participant().leave();
        Subproblem smaller = state.successor();
        if (smaller == null || response.isStopped() || state.isExhausted() || stage.isOutgrown()) {
            return stage;
        }
        if (smaller.form().graph().nodeCount() == 0 || !Infeasibility.isFeasible(smaller.form())) {
            state.raiseBound(Double.POSITIVE_INFINITY, PRESOLVE);
            return stage;
        }
        if (!components.containsKey(PRESOLVE)) {
            response.statistics().noteSize("restart", smaller.form());
        }
        return stage.narrowTo(smaller);
    }

    private void race(Map<String, Consumer<CpuShare>> racers, CompletableFuture<Void> stop) {
        running = stop;
        if (response.isStopped() || options.participant().isRedirected()) {
            return;
        }
        StopReason ending = new Race(
                        options.cores(), options.seed(), races++, this::weightFactor, response.statistics(), warnings)
                .run(racers, stop);

        reason = ending == StopReason.COMPLETED ? reason : ending;
    }

    /**
     * Until there are subtrees for all, processes divide the work as two cores do: the leader bounds, and the others
     * look for solutions. While they follow its rounds, their heuristics have its points too, so none need its core.
     */
    private double weightFactor(String component) {
        Participant participant = options.participant();
        boolean isExact = component.equals(Portfolio.EXACT);
        return switch (participant.division()) {
            case NONE -> 1;
            case BY_TASK ->
                (participant.leads() ? Portfolio.IMPROVERS.contains(component) : isExact) ? STANDING_BACK : 1;
            // With a second core, the exact search has one to itself anyway.
            case IN_ROUNDS -> participant.leads() && isExact && options.cores().most() == 1 ? GOING_FIRST : 1;
        };
    }

    private void reportAudit(String step) {
        if (failedAudits.add(step)) {
            warnings.accept("audit: " + step + " excludes the given solution; that is a fault in Ramify unless another"
                    + " solution is at least as good");
        }
    }
}
