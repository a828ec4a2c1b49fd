package org.centerpath.simplex;

import java.util.Arrays;
import org.centerpath.core.Vectors;

/** Prices by merit² over a weight that estimates the squared length of each edge (Harris, 1973). */
final class Devex {
    /** Weights only grow, and are poor estimates once one is this large. They are then reset to 1. */
    private static final double STALE = 1e8;

    private final double[] weights;

    Devex(int size) {
        weights = Vectors.filled(size, 1);
    }

    double score(int k, double merit) {
        return merit * merit / weights[k];
    }

    /** wₖ ← max(wₖ, ratio²·w_chosen), where the ratio is k's element of the tableau over the pivot. */
    void update(int k, double ratio, int chosen) {
        weights[k] = Math.max(weights[k], ratio * ratio * weights[chosen]);
    }

    /** Hands the chosen variable's weight on to the one that takes its place. */
    void transfer(int chosen, int successor, double pivot) {
        weights[successor] = Math.max(1, weights[chosen] / (pivot * pivot));
        if (weights[chosen] > STALE) {
            Arrays.fill(weights, 1);
        }
    }
}
