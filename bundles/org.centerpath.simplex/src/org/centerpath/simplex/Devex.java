package org.centerpath.simplex;

import java.util.Arrays;
import org.centerpath.core.Vectors;

/** Prices by merit² over a weight that estimates the squared length of each edge (Harris, 1973). */
final class Devex {
    /** Weights only grow, and say little once one is this large. */
    private static final double STALE = 1e8;

    private final double[] weights;

    Devex(int size) {
        weights = Vectors.filled(size, 1);
    }

    double score(int k, double merit) {
        return merit * merit / weights[k];
    }

    /** Accounts for an exchange in which k's element was this multiple of the pivot, that of the chosen variable. */
    void grow(int k, double ratio, int chosen) {
        weights[k] = Math.max(weights[k], ratio * ratio * weights[chosen]);
    }

    /** Hands the chosen variable's weight on to the one that takes its place. */
    void succeed(int chosen, int successor, double pivot) {
        weights[successor] = Math.max(1, weights[chosen] / (pivot * pivot));
        if (weights[chosen] > STALE) {
            Arrays.fill(weights, 1);
        }
    }
}
