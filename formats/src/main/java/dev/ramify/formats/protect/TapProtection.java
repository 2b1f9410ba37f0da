package dev.ramify.formats.protect;

import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.Numbers;
import dev.ramify.formats.text.Faults;
import dev.ramify.graph.IntList;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Instance;
import dev.ramify.model.Roots;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * Moves each important site's requirement to the point at which it is protected, its <i>anchor</i>, and leaves the site
 * a plain customer behind it. Every way to a site that must be served passes its anchor, so making that important is
 * exact. An optional site needs a gadget of {@link TapGadgets}. The roots move to their taps in the same way.
 */
final class TapProtection {
    private final Instance stated;
    private final InputFeatures features;
    private final InstanceDraft draft;
    private final Consumer<String> notes;
    private final Map<Integer, InputFeatures.Site> dropped = new HashMap<>();

    /** The important sites that are no roots, each with its anchor. */
    private final Map<Integer, Integer> anchors = new TreeMap<>();

    TapProtection(Instance stated, InputFeatures features, InstanceDraft draft, Consumer<String> notes) {
        this.stated = stated;
        this.features = features;
        this.draft = draft;
        this.notes = notes;
        features.sites().stream()
                .filter(site -> site.drop() != InputFeatures.NONE)
                .forEach(site -> dropped.put(site.node(), site));
        for (int v : IntList.where(stated.graph().nodeCount(), v -> stated.isImportant(v) && !stated.isRoot(v))) {
            anchors.put(v, tap(v));
        }
    }

    /** Changes the draft. */
    void apply(Protection protection) {
        if (anchors.size() < (stated.roots().nodes().isEmpty() ? 2 : 1)) {
            return;
        }
        anchors.keySet().forEach(site -> draft.setRequirement(site, 1));
        Roots roots = pathEnds();
        if (protection == Protection.POSSIBLE) {
            int[] sure = anchors.keySet().stream()
                    .filter(stated::isRequired)
                    .mapToInt(this::tap)
                    .toArray();
            ProtectedCore core = new ProtectedCore(rootedAt(roots), sure);
            retreatTo(core);
            roots = core.roots();
        }
        anchors.values().removeIf(roots::contains);
        Set<Integer> distinct = Set.copyOf(anchors.values());
        if (distinct.size() >= (roots.nodes().isEmpty() ? 2 : 1)) {
            TapGadgets gadgets = new TapGadgets(rootedAt(roots), draft, distinct);
            protect(gadgets, roots);
            gadgets.refuseCrossings();
        }
    }

    private Instance rootedAt(Roots roots) {
        return new Instance(stated.problem(), stated.graph(), stated.sites(), stated.k(), roots);
    }

    /**
     * Returns the roots at which the paths end. Two paths to one root cannot share its drop, so they end at its tap.
     * Under dual homing each has a root of its own, so the roots stay, and only the drops that are used are built.
     */
    private Roots pathEnds() {
        Roots taps = new Roots(
                stated.roots().nodes().stream().map(this::tap).toList(),
                stated.roots().dualHoming());
        if (stated.isDualHomed() && !taps.areSeveral()) {
            throw new BadInputException(
                    "root: all roots tap the lines at one point, so no site can have separate paths to"
                            + " two; move one, or choose 2rsn without --dual-homing");
        }
        return stated.isDualHomed() ? stated.roots() : taps;
    }

    /** Moves the anchors that lie outside a core to its edge, or gives them up, and lists their sites. */
    private void retreatTo(ProtectedCore core) {
        boolean measured =
                !features.ducts().isEmpty() && features.ducts().stream().noneMatch(duct -> Double.isNaN(duct.metres()));
        IntToDoubleFunction distances = core.distances(e ->
                measured ? features.ducts().get(e).metres() : stated.graph().cost(e));
        Faults partly = new Faults();
        Faults plain = new Faults();
        for (int site : Stream.concat(stated.roots().nodes().stream(), anchors.keySet().stream())
                .toList()) {
            double length = distances.applyAsDouble(tap(site));
            if (core.holds(tap(site)) || Double.isInfinite(length)) {
                continue;
            }
            double drop = dropped.containsKey(site)
                    ? features.ducts().get(dropped.get(site).drop()).metres()
                    : 0;
            (stated.isRequired(site) ? partly : plain)
                    .add(stated.sites().name(site) + " ("
                            + (measured ? Math.round(length) + " m" : "a cost of " + Numbers.rounded(length))
                            + (drop >= 1 ? ", or " + Math.round(length + drop) + " m with its drop)" : ")"));
            anchors.computeIfPresent(
                    site, (same, tap) -> stated.isRequired(site) && core.entry(tap) >= 0 ? core.entry(tap) : null);
        }
        partly.note(
                "protected only up to the last point with two paths, with the length that stays unprotected", notes);
        plain.note("optional sites with no two paths count as plain, with the length that would be unprotected", notes);
    }

    private void protect(TapGadgets gadgets, Roots roots) {
        anchors.forEach((site, anchor) -> {
            if (anchor.equals(site) || stated.isRequired(site)) {
                draft.setRequirement(anchor, 2);
            }
            if (stated.isRequired(site)) {
                draft.setMustServe(anchor);
            }
            if (stated.isRequired(site) && anchor == tap(site)) {
                draft.standFor(anchor, site);
            }
        });
        standOnCrossroads(gadgets);
        anchors.forEach((site, anchor) -> {
            if (draft.requirement(anchor) < 2) {
                gadgets.protectOptional(Objects.requireNonNull(dropped.get(site)));
            }
        });
        List<Integer> moved = stated.roots().nodes().stream()
                .filter(root -> !roots.contains(root))
                .toList();
        if (moved.isEmpty()) {
            return;
        }
        if (IntList.where(stated.graph().nodeCount(), stated::isRequired).length == 1) {
            InputFeatures.Site only = Objects.requireNonNull(dropped.get(stated.root()));
            // A drop that is free may as well be built.
            if (stated.graph().cost(only.drop()) > 0) {
                gadgets.protectRoot(only);
                return;
            }
        }
        draft.setRoots(roots);
        for (int root : moved) {
            draft.setRequirement(root, 1);
            draft.setMustServe(root);
            if (roots.contains(tap(root))) {
                draft.standFor(tap(root), root);
            }
        }
        if (stated.roots().areSeveral()) {
            notes.accept("paths are protected up to the tap of a root, and the drop of every root is built, so a plan"
                    + " that leaves roots idle could be cheaper by at most " + Numbers.rounded(idleDrops()));
        }
    }

    /** Returns what the roots' drops cost, less the cheapest if some customer must be served and so needs one. */
    private double idleDrops() {
        DoubleSummaryStatistics drops = stated.roots().nodes().stream()
                .map(dropped::get)
                .mapToDouble(root -> root == null ? 0 : stated.graph().cost(root.drop()))
                .summaryStatistics();
        boolean needed =
                IntList.where(stated.graph().nodeCount(), v -> stated.isRequired(v) && !stated.isRoot(v)).length > 0;
        return drops.getSum() - (needed ? drops.getMin() : 0);
    }

    /**
     * Makes a crossroads important if an optional important site stands on it, just as that site would if it stood
     * there alone. No gadget could let a spur pass it.
     */
    private void standOnCrossroads(TapGadgets gadgets) {
        Faults standing = new Faults();
        anchors.forEach((node, anchor) -> {
            InputFeatures.Site site = dropped.get(node);
            if (site != null
                    && draft.requirement(anchor) < 2
                    && features.ducts().get(site.drop()).metres() == 0
                    && gadgets.wouldCross(site)) {
                draft.setRequirement(anchor, 2);
                draft.standFor(anchor, node);
                standing.add(stated.sites().name(node));
            }
        });
        standing.note("sites that stand on a junction of four ducts, which then needs two paths if it is used", notes);
    }

    private int tap(int site) {
        InputFeatures.Site described = dropped.get(site);
        return described == null ? site : described.tap();
    }
}
