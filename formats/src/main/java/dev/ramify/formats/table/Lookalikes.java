package dev.ramify.formats.table;

import dev.ramify.formats.text.Lines;
import dev.ramify.formats.text.Names;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The titles that resemble a column's, but not enough to be taken for it: those with a slip of one letter, and those
 * with a telling word.
 *
 * @param names the names by which the column is found, of which the first is its meaning
 * @param telling what the key of such a title contains
 */
public record Lookalikes(List<String> names, Pattern telling) {
    /** In a shorter word, a slip of one letter gives another word, as root and foot. */
    private static final int SHORTEST_MISSPELT = 5;

    public Lookalikes(List<String> names, String telling) {
        this(names, Pattern.compile(telling));
    }

    /**
     * Names each such title of a table that lacks the column, unless a filter uses it. OpenStreetMap's tags were not
     * written with a plan in mind, so none looks meant.
     */
    public void note(AttributeTable table, List<Filter> filters, Consumer<String> notes) {
        note(table, filters, notes, title -> advice(names.get(0), title));
    }

    /** Does the same, with other advice for each title. */
    public void note(AttributeTable table, List<Filter> filters, Consumer<String> notes, UnaryOperator<String> advice) {
        if (table.origin() == AttributeTable.Origin.TAGS || table.has(names)) {
            return;
        }
        for (String title : table.titles()) {
            if (resembles(Names.meaning(title)) && filters.stream().noneMatch(filter -> filter.tests(title))) {
                notes.accept("the column " + Lines.quote(title) + " is not used; " + advice.apply(title));
            }
        }
    }

    /** Says how to give a title a meaning. */
    public static String advice(String meaning, String title) {
        return "if it means " + meaning + ", give --columns " + argument(meaning, title);
    }

    /** Returns KEY=VALUE as it is typed in a shell. */
    public static String argument(String key, String value) {
        return (key + value).matches("\\w+") ? key + "=" + value : "'" + key + "=" + value + "'";
    }

    private boolean resembles(String key) {
        String meaning = names.get(0);
        return telling.matcher(key).find()
                || (meaning.length() >= SHORTEST_MISSPELT
                        && Math.abs(key.length() - meaning.length()) <= 1
                        && !Collections.disjoint(shortened(key), shortened(meaning)));
    }

    /** Returns a word, and all that it becomes by losing one letter. */
    private static List<String> shortened(String word) {
        return IntStream.rangeClosed(0, word.length())
                .mapToObj(i -> word.substring(0, i) + word.substring(Math.min(i + 1, word.length())))
                .toList();
    }
}
