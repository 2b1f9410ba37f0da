package dev.ramify.formats.cost;

import dev.ramify.formats.CostOptions;
import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.cost.CostTitle.Role;
import dev.ramify.formats.table.Column;
import dev.ramify.formats.text.Faults;
import dev.ramify.formats.text.Lines;
import dev.ramify.formats.text.Names;
import dev.ramify.model.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses where the costs come from, and says so in one line. The order is: the column that the user names, the user's
 * rates, the {@linkplain CostColumns#preferred preferred column}, and the coordinates. Only rates fill the blanks of a
 * column, so that units never mix unasked.
 */
public final class Pricing {
    private static final double[] UNITS = {1, 1000, CostTitle.FOOT, CostTitle.MILE};

    private final Ducts ducts;
    private final RateTable rateTable;
    private final ReadOptions options;
    private final CostColumns columns;
    private final Prices prices;

    private Pricing(Ducts ducts, RateTable rateTable, ReadOptions options) {
        this.ducts = ducts;
        this.rateTable = rateTable;
        this.options = options;
        columns = new CostColumns(ducts.table());
        prices = new Prices(ducts);
    }

    /** Prices every row, or refuses all that cannot be priced. */
    public static Prices price(Ducts ducts, RateTable rates, ReadOptions options) {
        Pricing pricing = new Pricing(ducts, rates, options);
        String source = pricing.price();
        if (Arrays.stream(pricing.prices.rates).allMatch(Double::isNaN) && Double.isNaN(pricing.prices.lengthFactor)) {
            pricing.describeLengths();
        }
        List<String> unused = pricing.columns.unused();
        if (ducts.table().size() > 0) {
            options.notes()
                    .accept(source
                            + (unused.isEmpty() ? "" : "; not used: " + Faults.quoted(unused) + " (--cost chooses)"));
        }
        if (!options.costs().hasRates() || options.costs().column() != null) {
            pricing.noteFree();
        }
        for (int row = 0; row < ducts.table().size(); row++) {
            if (!ducts.restrictions().isToBuild(row)) {
                pricing.prices.totals[row] = 0;
                pricing.prices.rates[row] = 0;
            }
        }
        return pricing.prices;
    }

    /** Fills in the prices, and returns their source in words. */
    private String price() {
        String asked = options.costs().column();
        boolean rated = options.costs().hasRates();
        if (asked != null && Names.key(asked).equals(CostOptions.HOPS) && !rated) {
            Arrays.fill(prices.totals, 1);
            prices.countsHops = true;
            return "each edge costs 1";
        }
        CostTitle chosen = asked != null ? named(asked) : rated ? null : columns.preferred();
        if (chosen == null || chosen.role() == Role.LENGTH) {
            if (rated) {
                String rates = options.costs().rates() == null
                        ? "--rate"
                        : "its rate in " + options.costs().rates();
                String length = measure(chosen != null || asked != null ? chosen : defaultLength());
                applyRates(
                        rateTable.rates(ducts.table(), options.notes()),
                        "matches no rate",
                        "add a rule for it, or give --rate for the rest");
                return "each edge costs " + rates + " times " + length;
            }
            return chosen == null || (asked == null && ducts.drawn() && !isComplete(chosen))
                    ? byDistance()
                    : byTotals(chosen);
        }
        return chosen.role() == Role.RATE ? byRates(chosen) : byTotals(chosen);
    }

    /** Some programs save a blank number as 0. */
    private void noteFree() {
        Faults free = new Faults();
        rowsToBuild()
                .filter(row -> prices.cost(row) == 0 && prices.metres(row) > 0)
                .forEach(row -> free.add(ducts.table().rows().get(row)::place));
        free.note("ducts to build that have a length but cost 0, which may stand for a blank", options.notes());
    }

    /** A graph's column of lengths says more than its straight lines do, even where no cost depends on it. */
    private void describeLengths() {
        CostTitle title = defaultLength();
        if (title != null) {
            double unit = unitOf(title, prices.metres);
            double[] lengths = columns.peek(title);
            Arrays.setAll(prices.metres, row -> Double.isNaN(lengths[row]) ? prices.metres[row] : lengths[row] * unit);
        }
    }

    /** Returns the column that the user asks for, or null for the distance. */
    private @Nullable CostTitle named(String asked) {
        Column column = ducts.table().titled(asked);
        if (column.exists()) {
            CostTitle title = CostTitle.of(column.title());
            title.checkUnit(/* mayBeTotal= */ true);
            return title;
        }
        if (Names.key(asked).equals(CostOptions.DISTANCE)) {
            return null;
        }
        if (Names.key(asked).equals(CostOptions.HOPS)) {
            throw new BadInputException("--cost hops leaves no length for a rate; leave out one of the two");
        }
        throw new BadInputException(
                "--cost: no edge has " + Lines.quote(asked) + "; use " + choices() + "hops or distance");
    }

    private String choices() {
        return ducts.table().titles().isEmpty()
                ? ""
                : Faults.quoted(ducts.table().titles()) + ", ";
    }

    /** A map that came from OpenStreetMap has a tag length on a bridge here and there. */
    private boolean isComplete(CostTitle title) {
        Column column = ducts.table().titled(title.title());
        return rowsToBuild().noneMatch(row -> column.text(row).isEmpty());
    }

    private String byDistance() {
        checkMeasured();
        Arrays.fill(prices.factors, 1);
        prices.lengthFactor = 1;
        return "each edge costs its distance, the " + ducts.system().describeLength();
    }

    private String byTotals(CostTitle title) {
        double[] totals = columns.numbers(title);
        String rest = "";
        if (options.costs().hasRates() && rowsToBuild().anyMatch(row -> Double.isNaN(totals[row]))) {
            rest = ", and where it is blank from the rates times " + measure(defaultLength());
            double[] rates = rateTable.rates(ducts.table(), options.notes());
            rowsToBuild().filter(row -> Double.isNaN(totals[row])).forEach(row -> {
                totals[row] = rates[row] * prices.metres[row];
                prices.rates[row] = rates[row];
            });
        }
        refuseBlanks(
                totals,
                "has no " + Lines.quote(title.title()),
                "fill it in, name another attribute with --cost, or use --cost hops");
        System.arraycopy(totals, 0, prices.totals, 0, totals.length);
        if (title.role() == Role.LENGTH) {
            double unit = unitOf(title, totals);
            prices.lengthFactor = ducts.system().metresPerLength() / unit;
            Arrays.setAll(prices.metres, row -> totals[row] * unit);
        }
        return "the costs come from the column " + Lines.quote(title.title()) + rest;
    }

    private String byRates(CostTitle title) {
        double[] stated = columns.numbers(title);
        double[] rates = rateTable.rates(ducts.table(), options.notes());
        Arrays.setAll(rates, row -> Double.isNaN(stated[row]) ? rates[row] : stated[row] / title.metres());
        String length = measure(defaultLength());
        applyRates(
                rates,
                "has no " + Lines.quote(title.title()),
                "fill it in, or give --cost with this column and --rate for the rest");
        return "the column " + Lines.quote(title.title()) + " is a price per " + CostTitle.unitName(title.metres())
                + ", and is multiplied by " + length;
    }

    private void applyRates(double[] rates, String fault, String wayOut) {
        refuseBlanks(rates, fault, wayOut);
        for (int row = 0; row < rates.length; row++) {
            prices.rates[row] = rates[row];
            prices.factors[row] = rates[row] * ducts.system().metresPerLength();
            if (prices.metres[row] != ducts.lengths()[row] * ducts.system().metresPerLength()) {
                prices.totals[row] = rates[row] * prices.metres[row];
            }
        }
    }

    /** A line's course is a better measure than a column, and a column is better than the straight line in a graph. */
    private @Nullable CostTitle defaultLength() {
        return ducts.drawn() ? null : columns.length();
    }

    /** Takes the metres from a column, or leaves those of the coordinates, and returns their source in words. */
    private String measure(@Nullable CostTitle title) {
        if (title == null) {
            checkMeasured();
            return "the length in metres by the coordinates";
        }
        double[] lengths = columns.numbers(title);
        refuseBlanks(lengths, "has no " + Lines.quote(title.title()), "fill it in, or use --cost distance");
        double unit = unitOf(title, lengths);
        Arrays.setAll(prices.metres, row -> lengths[row] * unit);
        return "the column " + Lines.quote(title.title()) + ", taken in units of a " + CostTitle.unitName(unit);
    }

    /** Returns the metres in a unit of a column: by its title, else by the median ratio to the lines' courses. */
    private double unitOf(CostTitle title, double[] lengths) {
        if (!Double.isNaN(title.metres()) || !ducts.drawn()) {
            return Double.isNaN(title.metres()) ? 1 : title.metres();
        }
        double[] ratios = IntStream.range(0, lengths.length)
                .mapToDouble(row -> ducts.lengths()[row] * ducts.system().metresPerLength() / lengths[row])
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        double median = ratios.length == 0 ? 1 : ratios[ratios.length / 2];
        return DoubleStream.concat(DoubleStream.of(ducts.system().metresPerLength()), DoubleStream.of(UNITS))
                .filter(unit -> Math.abs(median / unit - 1) < 0.25)
                .findFirst()
                .orElse(median);
    }

    private void checkMeasured() {
        refuseBlanks(
                ducts.lengths(),
                "has no cost or length, and no coordinates to measure it by",
                "give coordinates with --nodes, or use --cost with " + choices() + "or hops");
    }

    private void refuseBlanks(double[] values, String fault, String wayOut) {
        Faults faults = new Faults();
        rowsToBuild()
                .filter(row -> Double.isNaN(values[row]))
                .forEach(row -> faults.add(() -> ducts.description().apply(row) + " " + fault));
        faults.refuse(wayOut);
    }

    private IntStream rowsToBuild() {
        return IntStream.range(0, ducts.table().size()).filter(ducts.restrictions()::isToBuild);
    }
}
