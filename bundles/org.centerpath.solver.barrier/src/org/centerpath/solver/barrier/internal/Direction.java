package org.centerpath.solver.barrier.internal;

/** A solution of the {@link NewtonSystem}, with what it was solved for and how far it can be followed. */
final class Direction {
    /** The change that each product wₖzₖ is to undergo. */
    final double[] target;

    StepTarget aim = StepTarget.AFFINE;

    /** The right-hand side of the KKT system. */
    final double[] rhs;

    /** Δx, then Δy. */
    final double[] xy;

    final double[] w;
    final double[] z;

    /** Δτ and Δκ, which only the {@link Embedding} has. */
    double tau;

    double kappa;

    /** The steps at which a w and a z reach zero, and the terms that do so; +∞ and −1 if none does. */
    double primalLimit;

    double dualLimit;
    int primalBlocker;
    int dualBlocker;

    Direction(BarrierProblem data) {
        target = new double[data.terms];
        rhs = new double[data.n + data.m];
        xy = new double[data.n + data.m];
        w = new double[data.terms];
        z = new double[data.terms];
    }

    /** Finds what blocks each of the two steps from an iterate. */
    void findLimits(Iterate from) {
        double primal = Double.POSITIVE_INFINITY;
        double dual = Double.POSITIVE_INFINITY;
        primalBlocker = -1;
        dualBlocker = -1;
        for (int k = 0; k < w.length; k++) {
            if (from.w[k] + primal * w[k] < 0) {
                primal = -from.w[k] / w[k];
                primalBlocker = k;
            }
            if (from.z[k] + dual * z[k] < 0) {
                dual = -from.z[k] / z[k];
                dualBlocker = k;
            }
        }
        primalLimit = primal;
        dualLimit = dual;
    }

    /** The longest steps, up to 1, that keep w and z from turning negative. */
    Step longest() {
        return new Step(Math.min(1, primalLimit), Math.min(1, dualLimit));
    }

    /** What μ would be after a step. */
    double muAfter(Iterate from, Step step) {
        double sum = 0;
        for (int k = 0; k < w.length; k++) {
            sum += productAfter(k, from, step);
        }
        return w.length == 0 ? 0 : sum / w.length;
    }

    double productAfter(int k, Iterate from, Step step) {
        return (from.w[k] + step.primal() * w[k]) * (from.z[k] + step.dual() * z[k]);
    }
}
