package dev.ramify.graph;

/** A binary heap of small numbers with keys that can be lowered. */
public final class MinHeap {
    private final int[] items;
    private final double[] keys;
    /** One more than each item's index; 0 for an item that is not in the heap. */
    private final int[] places;

    private int size;

    public MinHeap(int capacity) {
        items = new int[capacity];
        keys = new double[capacity];
        places = new int[capacity];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public double minKey() {
        return keys[0];
    }

    /** Inserts an item, or lowers its key; a higher key is ignored. */
    public void offer(int item, double key) {
        int at = places[item] - 1;
        if (at < 0) {
            at = size++;
        } else if (keys[at] <= key) {
            return;
        }
        while (at > 0 && keys[(at - 1) >> 1] > key) {
            int parent = (at - 1) >> 1;
            put(at, items[parent], keys[parent]);
            at = parent;
        }
        put(at, item, key);
    }

    /** Removes and returns an item of least key. */
    public int poll() {
        int top = items[0];
        places[top] = 0;
        if (--size > 0) {
            double key = keys[size];
            int at = 0;
            for (int child = 1; child < size; child = 2 * at + 1) {
                if (child + 1 < size && keys[child + 1] < keys[child]) {
                    child++;
                }
                if (keys[child] >= key) {
                    break;
                }
                put(at, items[child], keys[child]);
                at = child;
            }
            put(at, items[size], key);
        }
        return top;
    }

    public void clear() {
        while (size > 0) {
            places[items[--size]] = 0;
        }
    }

    private void put(int at, int item, double key) {
        items[at] = item;
        keys[at] = key;
        places[item] = at + 1;
    }
}
