package dev.ramify.exact.covering;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.exact.lp.Row;
import dev.ramify.graph.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The rows of a {@link CoveringLp}, each once, packed into one array, with their multipliers. Not thread-safe. */
final class RowPool {
    private final Map<Long, Integer> rowOfHash = new HashMap<>();
    private int count;
    private int[] entries = new int[256];
    private int[] starts = new int[64];
    private int[] demands = new int[64];
    private long[] hashes = new long[64];

    /** Each row's multiplier, in units of the LP's stiffness. */
    private int[] lifts = new int[64];

    /** Returns a copy, which finds its rows by their columns only after a {@link #purge}. */
    RowPool copy() {
        RowPool copy = new RowPool();
        copy.count = count;
        copy.entries = Arrays.copyOf(entries, starts[count]);
        copy.starts = Arrays.copyOf(starts, count + 2);
        copy.demands = Arrays.copyOf(demands, count + 2);
        copy.hashes = Arrays.copyOf(hashes, count + 2);
        copy.lifts = Arrays.copyOf(lifts, count + 2);
        return copy;
    }

    void pack(Packer out) {
        out.whole(count)
                .wholes(entries)
                .wholes(starts)
                .wholes(demands)
                .wides(hashes)
                .wholes(lifts)
                .wholes(new int[0]);
    }

    /** Reads a pool, which is like a {@link #copy}. */
    static RowPool unpack(Unpacker in) {
        RowPool pool = new RowPool();
        pool.count = in.whole();
        pool.entries = in.wholes();
        pool.starts = in.wholes();
        pool.demands = in.wholes();
        pool.hashes = in.wides();
        pool.lifts = in.wholes();
        // The stored format has one more list here, which is not used.
        var unused = in.wholes();
        return pool;
    }

    int count() {
        return count;
    }

    /** Returns the columns of all rows, one row after the other. The array is replaced as it grows. */
    int[] entries() {
        return entries;
    }

    /** Returns where a row begins, which is where the one before it ends. */
    int start(int row) {
        return starts[row];
    }

    int demand(int row) {
        return demands[row];
    }

    int lift(int row) {
        return lifts[row];
    }

    void setLift(int row, int lift) {
        lifts[row] = lift;
    }

    /** Returns the number of a row, which is added if it is new. Should two rows share a hash, one is just lost. */
    int add(IntList columns, int demand) {
        long hash = demand;
        for (int i = 0; i < columns.size(); i++) {
            hash += Row.mix(columns.get(i));
        }
        Integer known = rowOfHash.putIfAbsent(hash, count);
        if (known != null) {
            return known;
        }
        makeRoom(columns.size());
        for (int i = 0; i < columns.size(); i++) {
            entries[starts[count] + i] = columns.get(i);
        }
        starts[count + 1] = starts[count] + columns.size();
        demands[count] = demand;
        hashes[count] = hash;
        lifts[count] = 0;
        return count++;
    }

    private void makeRoom(int length) {
        if (count + 1 == starts.length) {
            int rows = 2 * starts.length;
            starts = Arrays.copyOf(starts, rows);
            demands = Arrays.copyOf(demands, rows);
            hashes = Arrays.copyOf(hashes, rows);
            lifts = Arrays.copyOf(lifts, rows);
        }
        if (starts[count] + length > entries.length) {
            entries = Arrays.copyOf(entries, (starts[count] + length + 1) / 2 * 3);
        }
    }

    /** Returns, for each column, the sum of the multipliers of its rows. */
    long[] loads(int columnCount) {
        long[] loads = new long[columnCount];
        for (int row = 0; row < count; row++) {
            for (int i = starts[row]; i < starts[row + 1] && lifts[row] > 0; i++) {
                loads[entries[i]] += lifts[row];
            }
        }
        return loads;
    }

    /** Drops the rows without a multiplier. */
    void purge() {
        rowOfHash.clear();
        int kept = 0;
        int from = 0;
        for (int row = 0; row < count; row++) {
            int to = starts[row + 1];
            if (lifts[row] > 0) {
                System.arraycopy(entries, from, entries, starts[kept], to - from);
                starts[kept + 1] = starts[kept] + to - from;
                demands[kept] = demands[row];
                hashes[kept] = hashes[row];
                lifts[kept] = lifts[row];
                rowOfHash.put(hashes[kept], kept);
                kept++;
            }
            from = to;
        }
        count = kept;
    }
}
