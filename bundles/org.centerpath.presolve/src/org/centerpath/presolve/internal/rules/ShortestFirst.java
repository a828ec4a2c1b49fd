package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import org.centerpath.presolve.internal.LinkedMatrix.Lines;

/** The lines of a matrix in buckets by length, so that a shortest one is found in constant time. */
final class ShortestFirst {
    /** Lines of this length or more share the last bucket. */
    private static final int LONG = 64;

    private final Lines lines;

    // Circular lists. The node of bucket b follows those of the lines, at lines.count() + b.
    private final int[] next;
    private final int[] previous;

    ShortestFirst(Lines lines) {
        this.lines = lines;
        next = new int[lines.count() + LONG + 1];
        for (int node = 0; node < next.length; node++) {
            next[node] = node;
        }
        previous = next.clone();
        for (int line = 0; line < lines.count(); line++) {
            update(line);
        }
    }

    /** Files a line under its present length, behind those that have waited longer. */
    void update(int line) {
        next[previous[line]] = next[line];
        previous[next[line]] = previous[line];
        int bucket = lines.count() + Math.min(LONG, lines.size(line));
        next[line] = bucket;
        previous[line] = previous[bucket];
        next[previous[bucket]] = line;
        previous[bucket] = line;
    }

    /** A shortest line that is not empty, or NONE. */
    int shortest() {
        for (int bucket = lines.count() + 1; bucket < next.length; bucket++) {
            if (next[bucket] != bucket) {
                return next[bucket];
            }
        }
        return NONE;
    }
}
