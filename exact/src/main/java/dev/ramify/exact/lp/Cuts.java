package dev.ramify.exact.lp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One round's violated rows, each once. */
public final class Cuts {
    /** The least violation that counts. Every row is violated by a half or more at an integral point, or not at all. */
    public static final double TOLERANCE = 1e-4;

    private final double[] point;
    private final List<Row> rows = new ArrayList<>();
    private final Set<Long> seen = new HashSet<>();

    public Cuts(double[] point) {
        this.point = point;
    }

    /** Keeps a row if it is violated and new. */
    public void offer(Row row) {
        if (row.violation(point) > TOLERANCE / 2 && seen.add(row.fingerprint())) {
            rows.add(row);
        }
    }

    public List<Row> rows() {
        return rows;
    }

    public int size() {
        return rows.size();
    }
}
