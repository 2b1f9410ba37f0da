package dev.ramify.formats.site;

import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.table.AttributeTable;
import dev.ramify.formats.table.Column;
import dev.ramify.formats.table.Filter;
import dev.ramify.formats.table.Lookalikes;
import dev.ramify.formats.text.Faults;
import dev.ramify.formats.text.Names;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The columns that describe nodes and sites, and what their values mean. */
public final class SiteColumns {
    public static final List<String> LONGITUDE = List.of("lon", "longitude", "lng", "long");
    public static final List<String> LATITUDE = List.of("lat", "latitude");
    public static final List<String> X = List.of("x", "easting", "pointx", "xcoord");
    public static final List<String> Y = List.of("y", "northing", "pointy", "ycoord");
    public static final List<String> STREET = List.of("addrstreet", "street", "addrplace");
    public static final List<String> HOUSE_NUMBER = List.of("addrhousenumber", "housenumber", "number");

    private static final List<String> REQUIREMENT = List.of("requirement", "requirements", "req");
    private static final List<String> PRIZE = List.of("prize", "revenue");
    private static final List<String> WEIGHT = List.of("weight");
    private static final List<String> ROOT = List.of("root", "isroot");
    private static final List<String> MUST_SERVE = List.of("mustserve");
    private static final List<List<String>> NUMERIC = List.of(PRIZE, WEIGHT, LONGITUDE, LATITUDE, X, Y);
    private static final Lookalikes LIKE_REQUIREMENT = new Lookalikes(REQUIREMENT, "requirement|important|redundan");
    private static final List<Lookalikes> LOOKALIKES = List.of(
            new Lookalikes(PRIZE, "prize|revenue|profit"),
            new Lookalikes(MUST_SERVE, "^must|mandatory|^required$"),
            new Lookalikes(ROOT, "^root|^(?:is)?exchange$"));
    private static final Pattern WHOLE = Pattern.compile("^(\\d)[.,](?:0{1,2}|0{4,})$");

    static final List<List<String>> ALL =
            List.of(REQUIREMENT, PRIZE, WEIGHT, ROOT, MUST_SERVE, LONGITUDE, LATITUDE, X, Y);

    private SiteColumns() {}

    /** Reads every row of a table, and refuses all values of a column that mean nothing. */
    public static List<SiteData> read(AttributeTable table, ReadOptions options) {
        boolean tags = table.origin() == AttributeTable.Origin.TAGS;
        LIKE_REQUIREMENT.note(table, options.sites().important(), options.notes(), title -> advice(table, title));
        LOOKALIKES.forEach(titles -> titles.note(table, options.sites().important(), options.notes()));
        int[] requirements = requirements(table.column(REQUIREMENT), table.size());
        Filter.select(options.sites().important(), table).stream().forEach(row -> requirements[row] = 2);
        double[] prizes = numbers(table, PRIZE);
        double[] weights = tags ? null : numbers(table, WEIGHT);
        BitSet roots = table.column(ROOT).yes();
        Column mustServe = table.column(MUST_SERVE);
        BitSet served = mustServe.yes();
        return IntStream.range(0, table.size())
                .mapToObj(row -> new SiteData(
                        table.rows().get(row),
                        requirements[row],
                        prizes[row],
                        weights == null ? Double.NaN : weights[row],
                        roots.get(row),
                        mustServe.text(row).isEmpty() ? null : Boolean.valueOf(served.get(row))))
                .toList();
    }

    /** A column "important" of 1 and 0, taken as the requirement, would protect nothing and drop every other site. */
    private static String advice(AttributeTable table, String title) {
        boolean marks = Names.key(title).matches(".*(important|redundan).*")
                && table.rows().stream().noneMatch(row -> requirement(row.get(title)) == 2);
        return marks
                ? "if it marks the important sites, give --important " + Lookalikes.argument(title, "yes")
                : Lookalikes.advice(REQUIREMENT.get(0), title);
    }

    /** Returns a column's numbers. The table's other numbers help to tell its decimal mark. */
    public static double[] numbers(AttributeTable table, List<String> names) {
        return table.column(names).numbers(NUMERIC.stream().map(table::column).toArray(Column[]::new));
    }

    private static int[] requirements(Column column, int size) {
        int[] requirements = new int[size];
        Faults faults = new Faults();
        for (int row = 0; row < size; row++) {
            String text = column.text(row);
            requirements[row] = text.isEmpty() ? SiteData.UNSTATED : requirement(text);
            if (!text.isEmpty() && requirements[row] == SiteData.UNSTATED) {
                faults.add(column.describe(row));
            }
        }
        faults.refuse("use 0 (junction), 1 (customer) or 2 (important) as the requirement");
        return requirements;
    }

    private static int requirement(String text) {
        return switch (WHOLE.matcher(text.toLowerCase(Locale.ROOT)).replaceFirst("$1")) {
            case "0", "junction" -> 0;
            case "1", "customer" -> 1;
            case "1+" -> SiteData.AT_LEAST_CUSTOMER;
            case "2", "important" -> 2;
            default -> SiteData.UNSTATED;
        };
    }
}
