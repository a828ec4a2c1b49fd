package org.centerpath.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.centerpath.core.Iteration;
import org.centerpath.core.IterationListener;
import org.centerpath.core.Point;

/**
 * The points that a solve went through, within a fixed amount of memory. When the memory is full, every other
 * point is dropped and points are taken half as often. One thread may add points while another reads them.
 */
public final class Iterates implements IterationListener {
    /** The memory for one solve: 16 MB of doubles. */
    private static final int MOST_NUMBERS = 2_000_000;

    private static final int MOST_POINTS = 2000;
    /** Fewer points would not show a path, so a problem too large for this many keeps none. */
    private static final int FEWEST_POINTS = 20;

    private final int capacity;
    private final List<Entry> entries = new ArrayList<>();
    private int stride = 1;
    private int offered;

    /** The variables' values at one iteration. */
    public record Entry(int iteration, double[] x) {}

    private Iterates(int capacity) {
        this.capacity = capacity;
    }

    /** Keeps no point, and so costs a solve nothing. */
    public static Iterates none() {
        return new Iterates(0);
    }

    /** Keeps the points of a problem with this many variables, unless too few of them would fit. */
    public static Iterates forVariables(int variables) {
        return areKeptFor(variables)
                ? new Iterates(Math.min(MOST_POINTS, MOST_NUMBERS / Math.max(1, variables)))
                : none();
    }

    public static boolean areKeptFor(int variables) {
        return variables <= MOST_NUMBERS / FEWEST_POINTS;
    }

    /** Points that were kept earlier. */
    public static Iterates of(List<Entry> entries) {
        Iterates iterates = none();
        iterates.entries.addAll(entries);
        return iterates;
    }

    @Override
    public void iterated(Iteration iteration, Supplier<Point> iterate) {
        if (capacity > 0 && iteration.progress().phase().isEmpty() && offered++ % stride == 0) {
            add(new Entry(iteration.number(), iterate.get().x().clone()));
        }
    }

    public synchronized List<Entry> entries() {
        return List.copyOf(entries);
    }

    private synchronized void add(Entry entry) {
        entries.add(entry);
        if (entries.size() > capacity) {
            List<Entry> all = entries();
            entries.clear();
            for (int k = 0; k < all.size(); k += 2) {
                entries.add(all.get(k));
            }
            stride *= 2;
        }
    }
}
