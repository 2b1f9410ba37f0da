package dev.ramify.formats.table;

import dev.ramify.formats.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds a value in rows of any table, under the earliest of some titles. It is not thread-safe. */
public final class Synonyms {
    private final List<String> keys;
    private final Map<String, Integer> ranks = new HashMap<>();

    /** Takes the titles in order of preference, each as a {@link Names#key}. */
    public Synonyms(String... keys) {
        this(List.of(keys));
    }

    /** Takes the same as a list. */
    public Synonyms(List<String> keys) {
        this.keys = keys;
    }

    /** Returns a row's value, which is empty if it has none. */
    public String in(Row row) {
        String value = "";
        int best = keys.size();
        for (int i = 0; i < row.titles().length; i++) {
            int rank = ranks.computeIfAbsent(row.titles()[i], title -> keys.indexOf(Names.key(title)));
            if (rank >= 0 && rank < best && !row.get(i).isEmpty()) {
                best = rank;
                value = Names.clean(row.get(i));
            }
        }
        return value;
    }
}
