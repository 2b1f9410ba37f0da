package dev.ramify.formats.cost;

import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.Source;
import dev.ramify.formats.table.AttributeTable;
import dev.ramify.formats.table.Column;
import dev.ramify.formats.table.Filter;
import dev.ramify.formats.text.Faults;
import dev.ramify.formats.text.Names;
import dev.ramify.formats.text.TextFile;
import dev.ramify.model.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The prices of a metre that the user gives: the rules of {@code --rates}, and then {@code --rate} for the rest. */
public final class RateTable {
    private static final List<String> KEY = List.of("key", "column", "field", "attribute", "tag");
    private static final List<String> VALUE = List.of("value");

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
        return header.has(KEY) && header.has(VALUE) && rateTitle(header).isPresent();
    }

    /** Reads the rules of one table, with their rates for a metre. */
    public static List<Rule> rules(Source source, ReadOptions options) {
        AttributeTable table = source.table(RateTable::isHeader, options)
                .orElseThrow(() -> new BadInputException("there is no header row 'key,value,rate'; add one"));
        CostTitle title = rateTitle(table).orElseThrow();
        Column rate = table.titled(title.title());
        double[] rates = rate.numbers();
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
                    all ? null : new Filter(keys.text(row), List.of(values.text(row))),
                    rates[row] / (title.role() == CostTitle.Role.RATE ? title.metres() : 1)));
        }
        faults.refuse("give each row a key, a value and a rate of 0 or more; * stands for any key or value");
        return rules;
    }

    private static Optional<CostTitle> rateTitle(AttributeTable table) {
        return table.titles().stream()
                .map(CostTitle::of)
                .filter(title -> title.role() == CostTitle.Role.RATE
                        || Names.meaning(title.title()).matches("cost|price|rate"))
                .min(Comparator.comparing(title -> title.role() != CostTitle.Role.RATE));
    }

    /** Returns the rate of the first rule that each row matches, or NaN. */
    double[] rates(AttributeTable lines, Consumer<String> notes) {
        double[] rates = new double[lines.size()];
        Arrays.fill(rates, Double.NaN);
        Faults idle = new Faults();
        for (Rule rule : rules) {
            Filter filter = rule.filter();
            BitSet matched = filter == null ? null : Filter.select(List.of(filter), lines);
            if (matched != null && matched.isEmpty()) {
                idle.add(String.valueOf(filter));
            }
            for (int row = 0; row < rates.length; row++) {
                if (Double.isNaN(rates[row]) && (matched == null || matched.get(row))) {
                    rates[row] = rule.rate();
                }
            }
        }
        idle.note("rules of --rates that match nothing", notes);
        return rates;
    }
}
