package org.centerpath.solver.darvay.internal;

import org.centerpath.core.Vectors;

/** The target w > 0 of the weighted path xs = w². */
record PathWeights(double[] w) {
    /** The radius of the neighbourhood that the iterates stay in (Lemma 4.4). */
    static final double RADIUS = 0.5;

    /** Lemma 4.4 needs this many pairs. A problem with fewer takes the θ of one with this many. */
    private static final int LEAST_PAIRS = 4;

    /** (1 − θ)w. */
    PathWeights shrunk(double theta) {
        return new PathWeights(Vectors.scaled(1 - theta, w));
    }

    /** σ(v, w) = ‖w − v‖/min(w) of (13), and infinite for a point that is not interior. */
    double proximity(PrimalDualTriple at) {
        double[] difference = at.v();
        Vectors.add(-1, w, difference);
        double sigma = Vectors.norm(difference) / least();
        return Double.isNaN(sigma) ? Double.POSITIVE_INFINITY : sigma;
    }

    /** σ_c(w) = max(w²)/min(w²). */
    double spread() {
        return Math.pow(Vectors.normInf(w) / least(), 2);
    }

    /** θ = 1/(5√(σ_c·n)) of Algorithm 3.1. */
    double defaultTheta() {
        return 1 / (5 * Math.sqrt(spread() * Math.max(LEAST_PAIRS, w.length)));
    }

    private double least() {
        double least = Double.POSITIVE_INFINITY;
        for (double weight : w) {
            least = Math.min(least, weight);
        }
        return least;
    }
}
