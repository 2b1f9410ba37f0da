package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ramify.cli.options.ProblemOptions;
import dev.ramify.formats.Dataset;
import dev.ramify.formats.InputFeatures;
import dev.ramify.model.Instance;
import dev.ramify.model.Redundancy;
import dev.ramify.testing.Seeded;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Holds the solver's plans on small random maps against every set of ducts and drops, judged by the definitions. */
class MapEnumerationTest {
    private static final String[] STREETS = {
        "0 0,100 0",
        "100 0,100 100",
        "100 100,0 100",
        "0 100,0 0",
        "0 0,50 50",
        "100 0,50 50",
        "100 100,50 50",
        "0 100,50 50"
    };

    /** Places beside streets, beyond corners and on junctions; sites may share them. */
    private static final String[] PLACES = {
        "40,-5", "40,3", "104,70", "-6,-8", "106,108", "-3,104", "103,-4", "50,50", "50,50", "0,0", "0,30"
    };

    private static final String[] PROBLEMS = {
        "2econ", "2rsn", "2ncon", "2pcecon", "2rpcsn", "2pcncon", "2rpcsn", "2pcncon"
    };

    @TempDir
    Path folder;

    /** The cases in which a simpler model would be wrong. */
    private enum Corner {
        OPTIONAL_SITE_SERVED_AT_FOUR_DUCTS,
        IMPORTANT_CROSSROADS
    }

    private final Set<Corner> met = EnumSet.noneOf(Corner.class);

    @Test
    void plansAreOptimalByTheDefinitions() {
        IntStream.range(0, 48).forEach(this::check);
        assertThat(met).containsExactly(Corner.values());
    }

    @Test
    @Tag("long")
    void manyMorePlansAreOptimal() {
        IntStream.range(48, 1000).forEach(this::check);
    }

    /** Every third map has all streets, and two sites on the junction of four in its middle. */
    private void check(int seed) {
        Random random = Seeded.random(seed);
        Town town = new Town(folder);
        boolean crowded = seed % 3 == 0;
        List<String> streets = new ArrayList<>(List.of(STREETS));
        Collections.shuffle(streets, random);
        town.streets("", streets.subList(0, crowded ? 8 : 5 + random.nextInt(3)).toArray(String[]::new));
        int roots = random.nextInt(4) == 0 ? 2 : 1;
        town.sites(IntStream.range(0, 4)
                .mapToObj(i ->
                        "S" + i + "," + (crowded && i > 1 ? "50,50" : PLACES[random.nextInt(PLACES.length)]) + ","
                                + (i < roots
                                        ? ",,yes"
                                        : (crowded && i > 1 ? i - 1 : 1 + Math.min(1, random.nextInt(3))) + ","
                                                + (random.nextInt(5) == 0 ? "" : random.nextInt(400))))
                .toArray(String[]::new));
        List<String> flags = new ArrayList<>(List.of("--problem", PROBLEMS[seed % PROBLEMS.length]));
        if (roots > 1 && random.nextBoolean()) {
            flags.add("--dual-homing");
        }
        Transcript run = town.solve(flags.toArray());
        if (run.err().contains("all roots tap the lines at one point")) {
            return;
        }
        ProblemOptions options = new ProblemOptions();
        new CommandLine(options)
                .setErr(new PrintWriter(Writer.nullWriter()))
                .parseArgs(Stream.concat(
                                flags.stream(),
                                Stream.of("--sites", folder.resolve("sites.csv").toString()))
                        .toArray(String[]::new));
        Dataset data = options.read(folder.resolve("streets.csv"));
        Instance stated = options.model(data, note -> {}).stated();
        int crossroads = 0;
        if (run.err().contains("four ducts")) {
            met.add(Corner.IMPORTANT_CROSSROADS);
            for (InputFeatures.Site site : data.features().sites()) {
                crossroads |= hasDropAtFourDucts(site, data) && stated.isImportant(site.node()) ? 1 << site.tap() : 0;
            }
            assertThat(crossroads).isPositive();
        }
        Definition definition = new Definition(stated, data.features().sites(), crossroads);
        double best = definition.optimum();
        String what = "seed " + seed + ": " + run.err();
        assertThat(run.code()).as(what).isEqualTo(Double.isFinite(best) ? 0 : 3);
        if (run.code() == 0) {
            int plan = 0;
            for (JsonNode edge : run.last().get("edges")) {
                plan |= 1 << edge.asInt();
            }
            assertThat(definition.isFeasible(plan)).as(what).isTrue();
            assertThat(Town.objective(run)).as(what).isCloseTo(definition.objective(plan), within(1e-5));
            assertThat(Town.objective(run)).as(what).isCloseTo(best, within(1e-5));
            noteCorners(definition.instance(), data, plan);
        }
        Transcript relaxed = town.solve(Stream.concat(flags.stream(), Stream.of("--protect", "possible"))
                .toArray());
        if (!relaxed.err().contains("separate parts")) {
            assertThat(relaxed.code()).as(what + relaxed.out()).isZero();
        }
        if (run.code() == 0 && !relaxed.err().contains("unprotected")) {
            assertThat(Town.objective(relaxed)).as(what).isCloseTo(Town.objective(run), within(1e-5));
        }
    }

    private void noteCorners(Instance instance, Dataset data, int plan) {
        for (InputFeatures.Site site : data.features().sites()) {
            if (hasDropAtFourDucts(site, data)
                    && Definition.has(plan, site.drop())
                    && instance.isImportant(site.node())
                    && !instance.isRequired(site.node())
                    && instance.problem().redundancy() != Redundancy.EDGE) {
                met.add(Corner.OPTIONAL_SITE_SERVED_AT_FOUR_DUCTS);
            }
        }
    }

    /** Under dual homing a ring runs through a root's drop, which then counts as a duct. */
    private static boolean hasDropAtFourDucts(InputFeatures.Site site, Dataset data) {
        long drops = data.features().sites().stream()
                .filter(other -> other.drop() >= 0 && other.tap() == site.tap())
                .filter(other -> other.equals(site) || !data.roots().contains(other.node()))
                .count();
        return site.drop() >= 0 && data.graph().end(site.tap()) - data.graph().begin(site.tap()) - drops >= 4;
    }

    /**
     * Judges a plan, given as one bit for each edge, by letting each edge, node and root fail in turn. The crossroads
     * are the junctions that are important themselves.
     */
    private record Definition(Instance instance, List<InputFeatures.Site> sites, int crossroads) {
        private static final int NOTHING = -1;

        double optimum() {
            double best = Double.POSITIVE_INFINITY;
            for (int plan = 0; plan < 1 << instance.graph().edgeCount(); plan++) {
                double objective = objective(plan);
                best = objective < best && isFeasible(plan) ? objective : best;
            }
            return best;
        }

        double objective(int plan) {
            double objective = 0;
            for (int e = 0; e < instance.graph().edgeCount(); e++) {
                objective += (plan >> e & 1) * instance.graph().cost(e);
            }
            int touched = touched(plan);
            for (InputFeatures.Site site : sites) {
                objective += has(touched, site.node()) ? 0 : instance.prize(site.node());
            }
            return objective;
        }

        boolean isFeasible(int plan) {
            int touched = touched(plan);
            int rootTaps = instance.isDualHomed() ? touched(0) : taps(instance::isRoot);
            int served = (touched & crossroads)
                    | taps(v -> has(touched, v)
                            && instance.isImportant(v)
                            && !(instance.isDualHomed() && instance.isRoot(v)));
            boolean allDropsBuilt = instance.roots().areSeveral()
                    && !instance.isDualHomed()
                    && (taps(instance::isImportant) & ~rootTaps) != 0;
            return reach(plan, touched(0), NOTHING) == touched
                    && sites.stream().allMatch(site -> !instance.isRequired(site.node()) || has(touched, site.node()))
                    && (!allDropsBuilt
                            || sites.stream()
                                    .allMatch(site ->
                                            !instance.isRoot(site.node()) || site.drop() < 0 || has(plan, site.drop())))
                    && (served == rootTaps || survives(plan, served, rootTaps));
        }

        private boolean survives(int plan, int taps, int rootTaps) {
            Redundancy redundancy = instance.problem().redundancy();
            boolean survives = IntStream.range(0, instance.graph().edgeCount())
                    .allMatch(e -> (taps & ~reach(plan & ~(1 << e), rootTaps, NOTHING)) == 0);
            for (int v = 0; v < instance.graph().nodeCount(); v++) {
                int rest = taps & ~(1 << v);
                if (!has(rootTaps, v)) {
                    survives &= redundancy == Redundancy.EDGE || (rest & ~reach(plan, rootTaps, v)) == 0;
                } else if (instance.isDualHomed()) {
                    survives &= (rest & ~reach(plan, rootTaps & ~(1 << v), redundancy == Redundancy.EDGE ? NOTHING : v))
                            == 0;
                } else if (redundancy == Redundancy.NODE) {
                    survives &= (rest & ~reach(plan, Integer.lowestOneBit(rest), v)) == 0;
                }
            }
            return survives;
        }

        private int taps(IntPredicate wanted) {
            return sites.stream()
                    .filter(site -> wanted.test(site.node()))
                    .mapToInt(site -> 1 << site.tap())
                    .reduce(0, (a, b) -> a | b);
        }

        private int touched(int plan) {
            int nodes = 0;
            for (int root : instance.roots().nodes()) {
                nodes |= 1 << root;
            }
            for (int e = 0; e < instance.graph().edgeCount(); e++) {
                nodes |= has(plan, e) ? ends(e) : 0;
            }
            return nodes;
        }

        private int reach(int plan, int start, int failedNode) {
            int reached = start;
            for (int before = 0; before != reached; ) {
                before = reached;
                for (int e = 0; e < instance.graph().edgeCount(); e++) {
                    boolean usable = has(plan, e) && (failedNode == NOTHING || !has(ends(e), failedNode));
                    reached |= usable && (reached & ends(e)) != 0 ? ends(e) : 0;
                }
            }
            return reached;
        }

        private int ends(int edge) {
            return 1 << instance.graph().source(edge) | 1 << instance.graph().target(edge);
        }

        private static boolean has(int set, int member) {
            return (set >> member & 1) != 0;
        }
    }
}
