package dev.ramify.exact.context;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Knobs and a trace for measuring, set by system properties. */
public final class Tune {
    public static final boolean LOG = Boolean.getBoolean("log");
    private static final long T0 = System.nanoTime();
    private static final Map<String, Double> CACHE = new ConcurrentHashMap<>();

    private Tune() {}

    public static double get(String name, double d) {
        return CACHE.computeIfAbsent(
                name, k -> System.getProperty(k) == null ? d : Double.parseDouble(System.getProperty(k)));
    }

    @com.google.errorprone.annotations.FormatMethod
    public static void log(String f, Object... a) {
        if (LOG) {
            System.err.printf(
                    "%7.3f %-16s %s%n",
                    (System.nanoTime() - T0) / 1e9, Thread.currentThread().getName(), String.format(f, a));
        }
    }
}
