package dev.ramify.formats.cost;

import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.table.AttributeTable;
import dev.ramify.formats.table.Column;
import dev.ramify.formats.table.Filter;
import dev.ramify.formats.table.Lookalikes;
import dev.ramify.formats.text.Faults;
import dev.ramify.formats.text.Lines;
import dev.ramify.model.BadInputException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The rows whose ducts exist already, and those that cannot be used. A row that is both is forbidden.
 *
 * @param existing the rows that cost nothing
 * @param forbidden the rows that cannot be used
 */
public record Restrictions(BitSet existing, BitSet forbidden) {
    private static final List<Lookalikes> LOOKALIKES = List.of(
            new Lookalikes(List.of("existing"), "^(?:is|has)?exist"), new Lookalikes(List.of("forbidden"), "forbid"));

    /** Finds the rows by the flags, and by the columns called existing and forbidden unless a flag tests those. */
    public static Restrictions of(AttributeTable table, ReadOptions options) {
        List<Filter> filters = Stream.concat(options.costs().existing().stream(), options.costs().forbidden().stream())
                .toList();
        LOOKALIKES.forEach(titles -> titles.note(table, filters, options.notes()));
        BitSet forbidden = rows(table, "forbidden", "--forbid", options.costs().forbidden(), options.notes());
        BitSet existing = rows(table, "existing", "--existing", options.costs().existing(), options.notes());
        existing.andNot(forbidden);
        if (!existing.isEmpty()) {
            options.notes().accept("ducts that exist and cost nothing: " + existing.cardinality());
        }
        if (!forbidden.isEmpty()) {
            options.notes().accept("ducts that are forbidden: " + forbidden.cardinality());
        }
        return new Restrictions(existing, forbidden);
    }

    private static BitSet rows(
            AttributeTable table, String column, String flag, List<Filter> filters, Consumer<String> notes) {
        Column own = table.column(List.of(column));
        BitSet rows = filters.stream().anyMatch(filter -> filter.tests(own.title()))
                ? new BitSet()
                : own.yes("use yes, no or nothing, or name the values that count as " + flag + " " + own.title()
                        + "=V1,V2");
        for (Filter filter : filters) {
            if (table.origin() != AttributeTable.Origin.TAGS
                    && !table.titled(filter.key()).exists()) {
                throw new BadInputException(flag + ": there is no column " + Lines.quote(filter.key())
                        + (table.titles().isEmpty() ? "; add it" : "; use one of " + Faults.quoted(table.titles())));
            }
            filter.noteDoubts(flag, table, notes);
            rows.or(Filter.select(List.of(filter), table));
        }
        return rows;
    }

    /** Tells whether a row needs a cost. */
    boolean isToBuild(int row) {
        return !existing.get(row) && !forbidden.get(row);
    }
}
