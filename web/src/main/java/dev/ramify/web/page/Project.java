package dev.ramify.web.page;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.ramify.formats.edit.Edits;
import dev.ramify.formats.text.Lines;
import dev.ramify.model.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that a planner has said of a plan. It is stored with the job as JSON: add fields, but never change one.
 *
 * @param files the uploaded files
 * @param options flags of {@code solve} without their dashes, each with its values; a switch has none
 * @param rates the rows of a table of rates, which count unless a file has that role
 * @param streets the edits of streets, of which one that forbids outweighs the others
 * @param sites the edits of sites
 */
record Project(
        List<Upload> files,
        Map<String, List<String>> options,
        List<Rate> rates,
        List<StreetEdit> streets,
        List<SiteEdit> sites) {
    private static final int MOST_FILES = 100;

    /** The flags that a browser may give. None of them names a file. */
    private static final Set<String> READING = Set.of(("problem k dual-homing protect root buildings important"
                    + " require-all attach max-drop skip-unreachable cost rate drop-rate existing forbid crs highways"
                    + " snap join-crossings columns encoding decimal coordinates")
            .split(" "));

    private static final Set<String> SEARCHING = Set.of("time-limit", "gap", "seed", "threads");

    /** What a file is used for. One with no use of its own may be the .dbf or .prj of another. */
    enum Use {
        @JsonProperty("network")
        NETWORK,
        @JsonProperty("sites")
        SITES,
        @JsonProperty("nodes")
        NODES,
        @JsonProperty("rates")
        RATES,
        @JsonProperty("none")
        NONE
    }

    /** A stored file. Its kind and layers are what its survey found, and the layer is the one that is chosen. */
    record Upload(String name, String digest, Use use, String layer, String kind, List<String> layers) {
        Upload {
            use = Objects.requireNonNullElse(use, Use.NONE);
        }
    }

    record Rate(String key, String value, double rate) {}

    /**
     * Some features, which are forbidden, or else exist.
     *
     * @param name what the page calls them
     * @param onMap whether they are a map's lines and not a graph's edges, if that is known
     */
    record StreetEdit(
            List<Integer> features,
            boolean forbidden,
            String name,
            @Nullable Boolean onMap) {}

    /** A change to the site with a unique name, its id. */
    record SiteEdit(
            String id,
            String name,
            @Nullable Integer requirement,
            @Nullable Boolean optional,
            @Nullable Double prize) {}

    Project {
        if (files.size() > MOST_FILES) {
            throw new BadInputException("there are more than " + MOST_FILES + " files; merge some, or remove some");
        }
        for (String flag : options.keySet()) {
            if (!READING.contains(flag) && !SEARCHING.contains(flag)) {
                throw new BadInputException("the page has no option " + Lines.quote(flag) + "; use 'ramify solve'");
            }
        }
    }

    /** Returns the same project without what only the search heeds, so that equal ones share a reading. */
    Project forReading() {
        Map<String, List<String>> kept = new TreeMap<>(options);
        kept.keySet().retainAll(READING);
        return new Project(files, kept, rates, streets, sites);
    }

    /** Returns the same project with some of the edits of streets, and none of sites. */
    Project withOnly(Predicate<StreetEdit> kept) {
        return new Project(files, options, rates, streets.stream().filter(kept).toList(), List.of());
    }

    boolean uses(Use use) {
        return files.stream().anyMatch(file -> file.use() == use);
    }

    Upload network() {
        List<Upload> found =
                files.stream().filter(file -> file.use() == Use.NETWORK).toList();
        if (found.size() != 1) {
            throw new BadInputException(
                    found.isEmpty()
                            ? "no file holds the streets; add one, or choose 'Streets' beside its name"
                            : "several files are used as streets; merge them in a GIS, or use only one");
        }
        return found.get(0);
    }

    /** Tells whether a plan of another project can be found again in this one, by the positions of its streets. */
    boolean hasStreetsOf(Project other) {
        return network().equals(other.network())
                && Objects.equals(options.get("highways"), other.options.get("highways"));
    }

    /** Returns the options as a command line. Each value is joined to its flag, so none can pass for a flag. */
    List<String> arguments() {
        List<String> arguments = new ArrayList<>();
        options.forEach((flag, values) -> {
            if (values.isEmpty()) {
                arguments.add("--" + flag);
            }
            values.forEach(value -> arguments.add("--" + flag + "=" + value));
        });
        return arguments;
    }

    /** A table with ends and courses is a graph or a map by what else is given, and the two number it differently. */
    void checkStreetEdits(boolean isMap) {
        for (StreetEdit edit : streets) {
            if (Boolean.valueOf(!isMap).equals(edit.onMap())) {
                throw new BadInputException(network().name() + " is now read as a " + (isMap ? "map" : "graph")
                        + ", so the edit of " + Lines.quote(edit.name()) + " might fall on another street;"
                        + " remove the edits of streets from the list, or undo the last change");
            }
        }
    }

    Edits edits() {
        Set<Integer> forbidden = new HashSet<>();
        Set<Integer> existing = new HashSet<>();
        streets.forEach(edit -> (edit.forbidden() ? forbidden : existing).addAll(edit.features()));
        Map<String, Edits.SiteEdit> changes = new HashMap<>();
        sites.forEach(
                site -> changes.put(site.id(), new Edits.SiteEdit(site.requirement(), site.optional(), site.prize())));
        return new Edits(forbidden, existing, changes);
    }

    /** Returns the rates as CSV. A rate has an exponent in place of a decimal mark, which --decimal could change. */
    String rateTable() {
        return rates.stream()
                .map(row -> {
                    BigDecimal rate = BigDecimal.valueOf(Double.isFinite(row.rate()) ? row.rate() : -1);
                    return quoted(row.key()) + "," + quoted(row.value()) + "," + rate.unscaledValue() + "E"
                            + -rate.scale();
                })
                .collect(Collectors.joining("\n", "key,value,rate\n", "\n"));
    }

    private static String quoted(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }
}
