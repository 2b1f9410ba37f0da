package dev.ramify.formats.cost;

import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.Source;
import dev.ramify.formats.table.AttributeTable;
import dev.ramify.formats.table.Column;
import dev.ramify.formats.table.Filter;
import dev.ramify.formats.text.Faults;
import dev.ramify.formats.text.Lines;
import dev.ramify.formats.text.Names;
import dev.ramify.formats.text.TextFile;
import dev.ramify.model.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The prices of a metre that the user gives: the rules of {@code --rates}, and then {@code --rate} for the rest. */
public final class RateTable {
    private static final List<String> KEY = List.of("key", "column", "field", "attribute", "tag");
    private static final List<String> VALUE = List.of("value");
    private static final List<String> UNIT =
            List.of("unit", "units", "per", "uom", "rateunit", "costunit", "priceunit");

    /** A price for the lines that pass a filter, or for all lines if there is none. */
    public record Rule(@Nullable Filter filter, double rate) {}

    private final List<Rule> rules = new ArrayList<>();

    private RateTable() {}

    /** Reads the rates that some options name, which may be none. A refusal starts with the table's name. */
    public static RateTable read(ReadOptions options) {
        RateTable table = new RateTable();
        Source source = options.costs().rates();
        if (source != null) {
            table.rules.addAll(TextFile.naming(source, () -> rules(source, options.about(source))));
        }
        Double rate = options.costs().rate();
        if (rate != null) {
            table.rules.add(new Rule(null, rate));
        }
        return table;
    }

    /** Tells whether a header is that of a table of rates. */
    public static boolean isHeader(AttributeTable header) {
        return header.has(KEY) && header.has(VALUE) && !rateTitles(header).isEmpty();
    }

    /** Reads the rules of one table, with their rates for a metre. */
    public static List<Rule> rules(Source source, ReadOptions options) {
        AttributeTable table = source.table(RateTable::isHeader, options)
                .orElseThrow(() -> new BadInputException("there is no header row 'key,value,rate'; add one"));
        CostTitle title = rateTitle(table);
        Column rate = table.titled(title.title());
        double[] rates = rate.numbers();
        double[] metres = metres(table, title);
        Column keys = table.column(KEY);
        Column values = table.column(VALUE);
        List<Rule> rules = new ArrayList<>();
        Faults faults = new Faults();
        for (int row = 0; row < rates.length; row++) {
            boolean all = keys.text(row).isEmpty() || keys.text(row).equals("*");
            boolean anyValue = values.text(row).isEmpty() || values.text(row).equals("*");
            if (!(rates[row] >= 0)) {
                faults.add(rate.describe(row));
            } else if (all ? !anyValue : values.text(row).isEmpty()) {
                faults.add((all ? keys : values).describe(row));
            }
            rules.add(new Rule(
                    all ? null : new Filter(keys.text(row), List.of(values.text(row))), rates[row] / metres[row]));
        }
        faults.refuse("give each row a key, a value and a rate of 0 or more; * stands for any key or value");
        List<String> unused = new CostColumns(table)
                .unused().stream()
                        .filter(other -> !other.equals(title.title())
                                && !other.equals(table.column(UNIT).title()))
                        .toList();
        options.notes()
                .accept("the rates come from the column " + Lines.quote(title.title()) + ", as prices per "
                        + Arrays.stream(metres)
                                .distinct()
                                .mapToObj(CostTitle::unitName)
                                .collect(Collectors.joining(" or "))
                        + (unused.isEmpty() ? "" : "; not used: " + Faults.quoted(unused)));
        return rules;
    }

    private static List<CostTitle> rateTitles(AttributeTable table) {
        return table.titles().stream()
                .map(CostTitle::of)
                .filter(title -> title.role() == CostTitle.Role.RATE
                        || Names.meaning(title.title()).matches("cost|price|rate"))
                .toList();
    }

    private static CostTitle rateTitle(AttributeTable table) {
        List<CostTitle> found = CostColumns.preferring(
                rateTitles(table), title -> !table.titled(title.title()).isBlank());
        found = CostColumns.preferring(found, title -> title.role() == CostTitle.Role.RATE);
        CostTitle chosen = CostColumns.choose(
                CostColumns.preferring(found, CostTitle::standard), "keep one, or add their sum as 'total cost per m'");
        chosen.checkUnit(/* mayBeTotal= */ false);
        return chosen;
    }

    /** Returns the length that each row's price is for: by a column of units, else by the title, else a metre. */
    private static double[] metres(AttributeTable table, CostTitle title) {
        Column units = table.column(UNIT);
        double titled = title.namesLength() ? title.metres() : 1;
        double[] metres = new double[table.size()];
        Faults faults = new Faults();
        for (int row = 0; row < metres.length; row++) {
            CostTitle unit = CostTitle.ofUnit(units.text(row));
            metres[row] = unit.namesLength() ? unit.metres() : titled;
            if (unit.role() != CostTitle.Role.RATE || (title.namesLength() && metres[row] != titled)) {
                faults.add(units.describe(row));
            }
        }
        faults.refuse(
                "use m, km, ft, yd or mile, and no other than the title " + Lines.quote(title.title()) + " names");
        return metres;
    }

    /** Returns the rate of the first rule that each row matches, or NaN. */
    double[] rates(AttributeTable lines, Consumer<String> notes) {
        double[] rates = new double[lines.size()];
        Arrays.fill(rates, Double.NaN);
        Faults idle = new Faults();
        Faults shadowed = new Faults();
        BitSet open = new BitSet();
        open.set(0, rates.length);
        for (Rule rule : rules) {
            Filter filter = rule.filter();
            BitSet matched = filter == null ? (BitSet) open.clone() : Filter.select(List.of(filter), lines);
            if (filter != null && !matched.intersects(open)) {
                (matched.isEmpty() ? idle : shadowed).add(filter.toString());
            } else if (filter != null) {
                filter.noteDoubts("--rates", lines, notes);
            }
            matched.and(open);
            matched.stream().forEach(row -> rates[row] = rule.rate());
            open.andNot(matched);
        }
        idle.note("rules of --rates that match nothing", notes);
        shadowed.note("rules of --rates that never count, as earlier ones match all their lines", notes);
        return rates;
    }
}
