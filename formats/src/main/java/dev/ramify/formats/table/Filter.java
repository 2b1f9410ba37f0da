package dev.ramify.formats.table;

import dev.ramify.formats.text.Lines;
import dev.ramify.formats.text.Names;
import dev.ramify.model.BadInputException;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A test of rows, written {@code KEY=V1,V2}. Values match in any letter case, and as numbers; yes and no also match
 * what a GIS writes for them, and {@code *} matches every value but a blank. A cell with several values passes if one
 * does. Since 1.1 and 1.10 may be two codes, a fraction matches another spelling only in a column that lacks its own.
 *
 * @param key the column's title
 * @param values the values that pass
 */
public record Filter(String key, List<String> values) {
    /** A list as Python, JSON or GDAL writes it. */
    private static final Pattern LIST = Pattern.compile("\\[(.*)]|\\(\\d+:(.*)\\)");

    private static final Pattern QUOTED = Pattern.compile("^(['\"])(.*)\\1$");

    /** Reads a filter that was given to a flag. */
    public static Filter parse(String flag, String text) {
        String[] sides = text.split("=", 2);
        if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
            throw new BadInputException(
                    flag + " is " + Lines.quote(text) + "; use KEY=VALUE or KEY=V1,V2, such as type=school,clinic");
        }
        return new Filter(
                sides[0].strip(),
                Stream.of(sides[1].split(",", -1)).map(Names::clean).toList());
    }

    /** Returns the rows of a table that pass any of some filters. */
    public static BitSet select(List<Filter> filters, AttributeTable table) {
        BitSet passed = new BitSet();
        for (Filter filter : filters) {
            Column column = table.titled(filter.key());
            for (String wanted : filter.values) {
                BitSet spelt = rows(column, wanted, /* anySpelling= */ false);
                passed.or(spelt.isEmpty() ? rows(column, wanted, /* anySpelling= */ true) : spelt);
            }
        }
        return passed;
    }

    /** Names each value that matches no row of a table, or only a number that is spelt differently. */
    public void noteDoubts(String flag, AttributeTable table, Consumer<String> notes) {
        Column column = table.titled(key);
        for (String wanted : values) {
            if (rows(column, wanted, /* anySpelling= */ false).isEmpty()) {
                int row = rows(column, wanted, /* anySpelling= */ true).nextSetBit(0);
                notes.accept(flag + " " + key + "=" + wanted + " matches "
                        + (row < 0 ? "nothing" : Lines.quote(column.text(row)) + ", as a number"));
            }
        }
    }

    private static BitSet rows(Column column, String wanted, boolean anySpelling) {
        BitSet rows = new BitSet();
        Map<String, Boolean> seen = new HashMap<>();
        for (int row = 0; column.exists() && row < column.table().size(); row++) {
            rows.set(row, seen.computeIfAbsent(column.text(row), cell -> holds(cell, wanted, anySpelling)));
        }
        return rows;
    }

    /** Tells whether the key is a title. */
    public boolean tests(String title) {
        return Names.key(key).equals(Names.key(title));
    }

    /** Tells whether a value of the key's column passes. */
    public boolean accepts(String value) {
        return values.stream().anyMatch(wanted -> holds(value, wanted, /* anySpelling= */ true));
    }

    private static boolean holds(String cell, String wanted, boolean anySpelling) {
        Matcher list = LIST.matcher(cell);
        String[] parts = list.matches()
                ? Objects.requireNonNullElse(list.group(1), list.group(2)).split(",", -1)
                : cell.split(";", -1);
        return matches(cell, wanted, anySpelling)
                || Stream.of(parts)
                        .map(part -> QUOTED.matcher(part.strip()).replaceFirst("$2"))
                        .anyMatch(part -> matches(part, wanted, anySpelling));
    }

    private static boolean matches(String value, String wanted, boolean anySpelling) {
        double number = Lines.parse(wanted);
        return !value.isEmpty()
                && (wanted.equals("*")
                        || loose(wanted).equalsIgnoreCase(loose(value))
                        || ((anySpelling || number == Math.rint(number)) && number == Lines.parse(value))
                        || (isAnyOf(wanted, "yes", "true") && Column.meansYes(value))
                        || (isAnyOf(wanted, "no", "false") && Column.meansNo(value)));
    }

    /** Drops what typing adds to a label: letters of another width, and a full stop at the end. */
    private static String loose(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
        return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
    }

    private static boolean isAnyOf(String text, String one, String other) {
        return text.equalsIgnoreCase(one) || text.equalsIgnoreCase(other);
    }

    @Override
    public String toString() {
        return key + "=" + String.join(",", values);
    }
}
