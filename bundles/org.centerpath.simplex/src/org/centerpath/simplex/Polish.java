package org.centerpath.simplex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;
import org.centerpath.core.Vectors;
import org.centerpath.core.precision.PreciseVector;
import org.centerpath.core.precision.Sums;
import org.centerpath.linalg.MinimumDegree;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.kkt.KktSystem;

/**
 * Sharpens the solution of a convex QP. It guesses the active set, fixes those variables and rows at their limits, and
 * solves the optimality conditions of what is left, which are linear. Newton steps with a proximal term reach a solution
 * near the start even if there are many. If a variable meets a bound or a multiplier meets 0 on the way, the point stops
 * there and the guess is corrected, as in a parametric active-set method.
 */
final class Polish {
    // Each guess of the active set costs a factorisation, which is far slower in twice the precision.
    private static final int GUESSES = 100;
    private static final int PRECISE_GUESSES = 5;
    private static final int NEWTON_STEPS = 20;

    /** Newton's steps end when a step leaves more than this share of the residual. */
    private static final double STALLED = 0.9;

    /** A reduced cost that is this share of its terms is 0 in far more than the precision of a double. */
    private static final double STATIONARY = 1e-22;

    /** The δ in Q + δI, in scaled units. It keeps a step short along the directions in which the objective is flat. */
    private static final double PROXIMAL = 1e-9;

    /** A scaled violation or multiplier below this is rounding. */
    private static final double ROUNDING = 1e-12;

    /** All limits that block within this multiple of the shortest step are switched together, to save factorisations. */
    private static final double TIE = 1.01;

    private final LogicalForm form;
    private final Problem scaled;
    private final Checkpoint checkpoint;
    private final int n;
    /** The variables, and from n on the rows, that are held at a limit. */
    private final BitSet active = new BitSet();

    private final PreciseVector values;
    private final PreciseVector multipliers;
    private final double[] x;
    private final double[] y;
    private final double[] d;

    Polish(Problem problem, Solution start, Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
        form = new LogicalForm(problem);
        scaled = form.scaled();
        n = form.structurals();
        x = form.values(start);
        d = form.reducedCosts(start);
        form.makeComplementary(x, d);
        y = Arrays.copyOfRange(d, n, d.length);
        values = PreciseVector.of(x);
        multipliers = PreciseVector.of(y);
        IntStream.range(0, form.size()).filter(k -> isAtLimit(k)).forEach(active::set);
    }

    /** Returns whether a guess was found that needs no correction. */
    boolean run() {
        return run(GUESSES, false);
    }

    /**
     * Goes on with a factor in twice the precision and no proximal term, for directions so flat that the first run
     * could not move along them.
     */
    boolean runPrecisely() {
        return run(PRECISE_GUESSES, true);
    }

    private boolean run(int guesses, boolean precisely) {
        for (int guess = 0; guess < guesses; guess++) {
            double[] x0 = x.clone();
            double[] d0 = d.clone();
            solve(precisely);
            update();
            if (!stopAtFirstBlock(x0, d0)) {
                return true;
            }
        }
        return false;
    }

    PrecisePoint point() {
        return form.restore(values, multipliers);
    }

    /** The variables, and from n on the rows, that are not held at a limit. */
    BitSet inactive() {
        var inactive = (BitSet) active.clone();
        inactive.flip(0, form.size());
        return inactive;
    }

    /** Whether Newton's method converged. Where Q is ill-conditioned, a residual of mere rounding is no sign of that. */
    boolean isStationary() {
        Sums reducedCosts = reducedCosts();
        double unit = Math.max(1, Vectors.normInf(y));
        return IntStream.range(0, n)
                .allMatch(j -> active.get(j)
                        || Math.abs(reducedCosts.value(j)) <= STATIONARY * (unit + reducedCosts.magnitude(j)));
    }

    private void solve(boolean precisely) {
        int[] free = IntStream.range(0, n).filter(j -> !active.get(j)).toArray();
        int[] rows = IntStream.range(0, y.length).filter(i -> active.get(n + i)).toArray();
        if (free.length == 0) {
            return;
        }
        try (var workers = new Workers(1)) {
            var system = new KktSystem(
                    scaled.matrix().select(rows, free),
                    scaled.hessian().select(free, free),
                    List.of(new MinimumDegree()),
                    workers,
                    checkpoint);
            system.factorize(Vectors.filled(free.length, precisely ? 0 : PROXIMAL));
            if (precisely && !system.raisePrecision()) {
                return;
            }
            double previous = Double.POSITIVE_INFINITY;
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double[] residual = residual(free, rows);
                double norm = Vectors.norm(residual);
                if (norm == 0 || step > 2 && norm > STALLED * previous) {
                    return;
                }
                previous = norm;
                newtonStep(system, residual, free, rows);
            }
        }
    }

    /** c + Qx − Aᵀy on the free variables, and b − Ax on the active rows. */
    private double[] residual(int[] free, int[] rows) {
        Sums reducedCosts = reducedCosts();
        Sums activities = activities();
        var residual = new double[free.length + rows.length];
        for (int c = 0; c < free.length; c++) {
            residual[c] = reducedCosts.value(free[c]);
        }
        for (int r = 0; r < rows.length; r++) {
            residual[free.length + r] = -activities.minus(rows[r], x[n + rows[r]]);
        }
        return residual;
    }

    /** Solves −(Q + δI)Δx + AᵀΔy = c + Qx − Aᵀy and AΔx = b − Ax, and takes that step. */
    private void newtonStep(KktSystem system, double[] residual, int[] free, int[] rows) {
        var step = new double[residual.length];
        system.solve(residual, step);
        for (int c = 0; c < free.length; c++) {
            values.add(free[c], step[c]);
        }
        for (int r = 0; r < rows.length; r++) {
            multipliers.add(rows[r], step[free.length + r]);
        }
    }

    /** Brings the multipliers of what is active, and the activities of the other rows, up to date. */
    private void update() {
        Sums reducedCosts = reducedCosts();
        Sums activities = activities();
        for (int k = 0; k < d.length; k++) {
            if (active.get(k)) {
                d[k] = k < n ? reducedCosts.value(k) : y[k - n];
            } else if (k >= n) {
                x[k] = activities.value(k - n);
            }
        }
    }

    /** Goes back to where the step from (x₀, d₀) was first blocked, if it was, and switches what blocked it. */
    private boolean stopAtFirstBlock(double[] x0, double[] d0) {
        var shares = new double[x.length];
        Arrays.setAll(shares, k -> share(k, x0[k], d0[k]));
        double share = Arrays.stream(shares).min().orElse(1);
        if (!(share < 1)) {
            return false;
        }
        for (int k = 0; k < x.length; k++) {
            boolean blocks = shares[k] < 1 && shares[k] <= TIE * share;
            if (blocks) {
                active.flip(k);
            }
            double level = active.get(k) ? x[k] : x0[k] + share * (x[k] - x0[k]);
            values.set(k, form.clamp(k, level));
            d[k] = blocks ? 0 : d0[k] + share * (d[k] - d0[k]);
        }
        IntStream.range(0, y.length).forEach(i -> multipliers.set(i, d[n + i]));
        return true;
    }

    /** The share of the step after which a variable meets a bound, or its multiplier meets 0, or else 1. */
    private double share(int k, double x0, double d0) {
        if (active.get(k)) {
            // The multiplier of an equation may have either sign.
            double sign = Boolean.compare(x[k] < form.upper(k), x[k] > form.lower(k));
            return sign * d[k] < -ROUNDING ? Math.max(0, sign * d0) / (Math.max(0, sign * d0) - sign * d[k]) : 1;
        }
        double bound = form.clamp(k, x[k]);
        return Math.abs(x[k] - bound) > ROUNDING ? (bound - x0) / (x[k] - x0) : 1;
    }

    private boolean isAtLimit(int k) {
        return x[k] <= form.lower(k) || x[k] >= form.upper(k);
    }

    private Sums activities() {
        return new Sums(y.length).addTimes(1, scaled.matrix(), values);
    }

    private Sums reducedCosts() {
        return new Sums(scaled.costs())
                .addTimes(1, scaled.hessian(), values)
                .addTransposeTimes(-1, scaled.matrix(), multipliers);
    }
}
