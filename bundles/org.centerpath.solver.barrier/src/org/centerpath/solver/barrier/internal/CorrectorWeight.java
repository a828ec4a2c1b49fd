package org.centerpath.solver.barrier.internal;

import java.util.Arrays;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.parallel.Partition;

/**
 * The multiple of a centrality corrector that allows the longest steps (Colombo and Gondzio, 2008). A corrector that
 * would be refused whole often helps in part, and a good one often helps more when it is doubled.
 */
final class CorrectorWeight {
    /** The weights to choose from, in ascending order. */
    private static final double[] WEIGHTS = {0.25, 0.5, 0.75, 1, 1.25, 1.5, 2};

    private static final int WHOLE = Arrays.binarySearch(WEIGHTS, 1);

    private CorrectorWeight() {}

    /** The ω for which base + ω(corrected − base) has the greatest product of primal and dual step. */
    static double best(Iterate at, Direction base, Direction corrected, Partition terms) {
        double[] primal = terms.reduce(
                (from, to) -> inverseSteps(at.w, base.w, corrected.w, from, to), (a, b) -> largerOfEach(a, b));
        double[] dual = terms.reduce(
                (from, to) -> inverseSteps(at.z, base.z, corrected.z, from, to), (a, b) -> largerOfEach(a, b));
        int best = WHOLE;
        for (int c = 0; c < WEIGHTS.length; c++) {
            best = primal[c] * dual[c] < primal[best] * dual[best] ? c : best;
        }
        return WEIGHTS[best];
    }

    /** For each weight, 1 over the longest step up to 1 that keeps some values from turning negative. */
    private static double[] inverseSteps(double[] values, double[] base, double[] corrected, int from, int to) {
        double[] inverses = Vectors.filled(WEIGHTS.length, 1);
        double least = 1;
        for (int k = from; k < to; k++) {
            // The change is linear in the weight, so a term that blocks at neither end blocks nowhere.
            double correction = corrected[k] - base[k];
            double room = base[k] + least * values[k];
            if (room + WEIGHTS[0] * correction < 0 || room + WEIGHTS[WEIGHTS.length - 1] * correction < 0) {
                least = raise(inverses, -base[k] / values[k], -correction / values[k]);
            }
        }
        return inverses;
    }

    /** Raises each inverse step to that of one term, and returns the least of them. */
    private static double raise(double[] inverses, double atZero, double slope) {
        double least = Double.POSITIVE_INFINITY;
        for (int c = 0; c < inverses.length; c++) {
            double own = atZero + WEIGHTS[c] * slope;
            inverses[c] = own > inverses[c] ? own : inverses[c];
            least = inverses[c] < least ? inverses[c] : least;
        }
        return least;
    }

    private static double[] largerOfEach(double[] first, double[] second) {
        Arrays.setAll(first, c -> Math.max(first[c], second[c]));
        return first;
    }
}
