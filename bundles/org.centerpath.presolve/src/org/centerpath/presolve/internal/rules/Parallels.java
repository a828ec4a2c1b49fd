package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.centerpath.presolve.internal.LinkedMatrix.Lines;
import org.centerpath.presolve.internal.RoundOff;

/** Finds the rows, or the columns, that are multiples of one another, by hashing each divided by its leading entry. */
final class Parallels {
    /** 2⁶⁴ over the golden ratio: multiplying by it spreads a key's bits. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final Lines lines;
    private final double[] leads;
    private final long[] hashes;
    private final double[] scattered;

    Parallels(Lines lines, Lines crossing) {
        this.lines = lines;
        leads = new double[lines.count()];
        hashes = new long[lines.count()];
        scattered = new double[crossing.count()];
        for (int line = 0; line < leads.length; line++) {
            hash(line);
        }
    }

    /** The entry of a line that has the lowest index. */
    double lead(int line) {
        return leads[line];
    }

    /**
     * For each line, the first line that it is parallel to: itself if it is the first, and NONE if it is
     * parallel to no other.
     *
     * @param tags a further entry for each line, which must agree to about seven digits; NaN leaves the line out
     */
    int[] groups(IntToDoubleFunction tags) {
        var groups = new int[leads.length];
        var keys = new long[leads.length];
        var table = new int[4 * Integer.highestOneBit(leads.length + 1)];
        int mask = table.length - 1;
        Arrays.fill(table, NONE);
        for (int line = 0; line < groups.length; line++) {
            groups[line] = NONE;
            double tag = lines.size(line) > 0 ? tags.applyAsDouble(line) : Double.NaN;
            if (!Double.isNaN(tag)) {
                keys[line] = hashes[line] + mix(NONE, tag / leads[line]);
                int slot = (int) keys[line] & mask;
                while (table[slot] != NONE && keys[table[slot]] != keys[line]) {
                    slot = (slot + 1) & mask;
                }
                int first = table[slot];
                if (first == NONE) {
                    table[slot] = line;
                } else if (areParallel(first, line)) {
                    groups[first] = first;
                    groups[line] = first;
                }
            }
        }
        return groups;
    }

    private void hash(int line) {
        int lowest = Integer.MAX_VALUE;
        for (int e = lines.first(line); e != NONE; e = lines.next(e)) {
            if (lines.index(e) < lowest) {
                lowest = lines.index(e);
                leads[line] = lines.value(e);
            }
        }
        long hash = 0;
        for (int e = lines.first(line); e != NONE; e = lines.next(e)) {
            hash += mix(lines.index(e), lines.value(e) / leads[line]);
        }
        hashes[line] = hash;
    }

    /** Single precision gives values that differ by rounding the same hash, nearly always. */
    private static long mix(int index, double value) {
        long bits = (((long) index << Integer.SIZE) + Float.floatToRawIntBits((float) value + 0f)) * MIXER;
        bits = (bits ^ (bits >>> Integer.SIZE)) * MIXER;
        return bits ^ (bits >>> Integer.SIZE);
    }

    private boolean areParallel(int first, int second) {
        boolean parallel = lines.size(first) == lines.size(second);
        for (int e = lines.first(first); e != NONE; e = lines.next(e)) {
            scattered[lines.index(e)] = lines.value(e) / leads[first];
        }
        for (int e = lines.first(second); e != NONE && parallel; e = lines.next(e)) {
            double expected = scattered[lines.index(e)];
            parallel = expected != 0 && RoundOff.vanishes(lines.value(e) / leads[second] - expected, expected);
        }
        for (int e = lines.first(first); e != NONE; e = lines.next(e)) {
            scattered[lines.index(e)] = 0;
        }
        return parallel;
    }
}
