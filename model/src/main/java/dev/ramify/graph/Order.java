package dev.ramify.graph;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.random.RandomGenerator;

/** Orders ints without boxing them. */
public final class Order {
    private Order() {}

    /** Returns the items by ascending key; equal keys keep their order. A merge sort. */
    public static int[] by(int[] items, IntToDoubleFunction key) {
        int size = items.length;
        int[] from = items.clone();
        int[] to = new int[size];
        double[] fromKeys = new double[size];
        double[] toKeys = new double[size];
        for (int i = 0; i < size; i++) {
            fromKeys[i] = key.applyAsDouble(items[i]);
        }
        for (int width = 1; width < size; width *= 2) {
            for (int start = 0; start < size; start += 2 * width) {
                merge(from, fromKeys, to, toKeys, start, width);
            }
            int[] spare = from;
            from = to;
            to = spare;
            double[] spareKeys = fromKeys;
            fromKeys = toKeys;
            toKeys = spareKeys;
        }
        return from;
    }

    private static void merge(int[] from, double[] fromKeys, int[] to, double[] toKeys, int start, int width) {
        int middle = Math.min(start + width, from.length);
        int end = Math.min(middle + width, from.length);
        int left = start;
        int right = middle;
        for (int i = start; i < end; i++) {
            int next = right == end || (left < middle && fromKeys[left] <= fromKeys[right]) ? left++ : right++;
            to[i] = from[next];
            toKeys[i] = fromKeys[next];
        }
    }

    /** Returns the items in a random order. */
    public static int[] shuffled(int[] items, RandomGenerator random) {
        int[] result = items.clone();
        org.apache.commons.math3.util.MathArrays.shuffle(result, random);
        return result;
    }
}
