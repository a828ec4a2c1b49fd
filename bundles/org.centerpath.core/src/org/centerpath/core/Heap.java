package org.centerpath.core;

import java.util.Locale;

/** The memory that a solve may use. */
public final class Heap {
    private static final double MEGABYTE = 1 << 20;

    private Heap() {}

    /**
     * Refuses work that cannot fit, before it is begun.
     *
     * @param what the thing that needs the memory, as the subject of a sentence
     * @throws StopException with the memory needed and how to get it
     */
    public static void require(String what, long bytes) {
        if (!holds(bytes)) {
            throw new StopException(
                    Status.FAILED,
                    String.format(
                            Locale.ROOT,
                            "%s needs %,.0f MB of memory, and %,.0f MB are free. %s",
                            what,
                            bytes / MEGABYTE,
                            available() / MEGABYTE,
                            advice(bytes)));
        }
    }

    /** Whether so many more bytes fit. */
    public static boolean holds(long bytes) {
        if (bytes > available()) {
            // Garbage counts as used until it is collected.
            System.gc();
        }
        return bytes <= available();
    }

    /** How to raise the heap. */
    public static String advice() {
        return advice(0);
    }

    private static String advice(long bytes) {
        long gigabytes = 1 + (2 * Math.max(bytes, Runtime.getRuntime().maxMemory()) >> 30);
        return "Raise Java's heap, for example with CENTERPATH_OPTS=-Xmx" + gigabytes + "g.";
    }

    private static long available() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }
}
