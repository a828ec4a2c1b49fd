package org.centerpath.solver.barrier.internal;

import org.centerpath.linalg.parallel.Partition;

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

    private final Partition byTerm;
    private final Partition byUnknown;

    /** The step at which a term's w or z reaches zero. */
    private record Limit(double step, int term) {
        Limit orShorter(Limit other) {
            return other.step < step ? other : this;
        }
    }

    Direction(BarrierProblem data) {
        byTerm = data.byTerm;
        byUnknown = data.byUnknown;
        target = new double[data.terms];
        rhs = new double[data.n + data.m];
        xy = new double[data.n + data.m];
        w = new double[data.terms];
        z = new double[data.terms];
    }

    /** Multiplies by a weight the difference from another direction with the same aim. The equations still hold. */
    void scaleFrom(Direction base, double weight) {
        byUnknown.forEach((from, to) -> {
            scaleFrom(base.rhs, weight, rhs, from, to);
            scaleFrom(base.xy, weight, xy, from, to);
        });
        byTerm.forEach((from, to) -> {
            scaleFrom(base.target, weight, target, from, to);
            scaleFrom(base.w, weight, w, from, to);
            scaleFrom(base.z, weight, z, from, to);
        });
    }

    private static void scaleFrom(double[] base, double weight, double[] values, int from, int to) {
        for (int k = from; k < to; k++) {
            values[k] = base[k] + weight * (values[k] - base[k]);
        }
    }

    /** Finds what blocks each of the two steps from an iterate. */
    void findLimits(Iterate from) {
        Limit primal = byTerm.reduce((first, end) -> limit(from.w, w, first, end), (a, b) -> a.orShorter(b));
        Limit dual = byTerm.reduce((first, end) -> limit(from.z, z, first, end), (a, b) -> a.orShorter(b));
        primalLimit = primal.step;
        primalBlocker = primal.term;
        dualLimit = dual.step;
        dualBlocker = dual.term;
    }

    private static Limit limit(double[] values, double[] changes, int from, int to) {
        double step = Double.POSITIVE_INFINITY;
        int term = -1;
        for (int k = from; k < to; k++) {
            if (values[k] + step * changes[k] < 0) {
                step = -values[k] / changes[k];
                term = k;
            }
        }
        return new Limit(step, term);
    }

    /** The longest steps, up to 1, that keep w and z from turning negative. */
    Step longest() {
        return new Step(Math.min(1, primalLimit), Math.min(1, dualLimit));
    }

    /** What μ would be after a step. */
    double muAfter(Iterate from, Step step) {
        double total = byTerm.sum((first, end) -> {
            double sum = 0;
            for (int k = first; k < end; k++) {
                sum += productAfter(k, from, step);
            }
            return sum;
        });
        return w.length == 0 ? 0 : total / w.length;
    }

    double productAfter(int k, Iterate from, Step step) {
        return (from.w[k] + step.primal() * w[k]) * (from.z[k] + step.dual() * z[k]);
    }
}
