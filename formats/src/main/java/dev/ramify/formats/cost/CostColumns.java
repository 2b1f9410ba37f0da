package dev.ramify.formats.cost;

import dev.ramify.formats.table.AttributeTable;
import dev.ramify.formats.text.Faults;
import dev.ramify.formats.text.Names;
import dev.ramify.model.BadInputException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table that could hold costs, and which of them have been used. */
final class CostColumns {
    private final AttributeTable table;
    private final List<CostTitle> titles;
    private final Set<String> used = new HashSet<>();

    /** OpenStreetMap's tags {@code length} and {@code weight} mean something else, so no tag counts unasked. */
    CostColumns(AttributeTable table) {
        this.table = table;
        titles = table.origin() == AttributeTable.Origin.TAGS
                ? List.of()
                : table.titles().stream()
                        .map(CostTitle::of)
                        .filter(CostTitle::looksMeant)
                        .toList();
    }

    /** Returns the column to use if the user names none, or null. Two that have the same claim are refused. */
    @Nullable
    CostTitle preferred() {
        for (CostTitle.Role role : CostTitle.Role.values()) {
            List<CostTitle> found = filled(role).filter(CostTitle::standard).toList();
            if (!found.isEmpty()) {
                return choose(found, "name one with --cost");
            }
        }
        return null;
    }

    /** Of some titles with one role, returns the role's bare name, else the only total, else the only one. */
    static CostTitle choose(List<CostTitle> found, String wayOut) {
        List<CostTitle> best = preferring(
                found,
                title -> Names.key(title.title()).equalsIgnoreCase(title.role().name()));
        best = preferring(
                best,
                title -> title.role() == CostTitle.Role.RATE
                        && Names.key(title.title()).startsWith("total"));
        List<String> names = best.stream().map(CostTitle::title).toList();
        if (names.stream().map(Names::key).distinct().count() > 1) {
            throw new BadInputException("the columns " + Faults.quoted(names) + " could each be the cost; " + wayOut);
        }
        return best.get(0);
    }

    /** Returns the titles that pass a test, or all if none does. */
    static List<CostTitle> preferring(List<CostTitle> titles, Predicate<CostTitle> test) {
        return titles.stream().anyMatch(test) ? titles.stream().filter(test).toList() : titles;
    }

    /** Returns the column of lengths, or null. One that names its unit is preferred. */
    @Nullable
    CostTitle length() {
        return filled(CostTitle.Role.LENGTH)
                .min(Comparator.comparing((CostTitle title) -> !title.standard())
                        .thenComparing(title -> Double.isNaN(title.metres())))
                .orElse(null);
    }

    private Stream<CostTitle> filled(CostTitle.Role role) {
        return titles.stream().filter(title -> title.role() == role && hasValues(title));
    }

    private boolean hasValues(CostTitle title) {
        return !table.titled(title.title()).isBlank();
    }

    /** Returns a column's numbers, with NaN for a blank, and counts it as used. */
    double[] numbers(CostTitle title) {
        double[] numbers = table.titled(title.title()).numbers();
        used.add(Names.key(title.title()));
        return numbers;
    }

    /** Returns the numbers of a column on which no cost depends, which are all NaN if any is malformed. */
    double[] peek(CostTitle title) {
        try {
            return table.titled(title.title()).numbers();
        } catch (BadInputException malformed) {
            return DoubleStream.generate(() -> Double.NaN).limit(table.size()).toArray();
        }
    }

    /** Returns the titles that look meant but have not been used. */
    List<String> unused() {
        return titles.stream()
                .map(CostTitle::title)
                .filter(title -> !used.contains(Names.key(title)))
                .toList();
    }
}
