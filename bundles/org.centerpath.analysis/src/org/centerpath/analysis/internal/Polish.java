package org.centerpath.analysis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.analysis.BasisStatus;
import org.centerpath.analysis.internal.simplex.LogicalForm;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.MinimumDegree;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.kkt.KktSystem;

/**
 * Sharpens the solution of a convex QP. It guesses the active set, fixes those variables and rows at their limits, and
 * solves the optimality conditions of what is left, which are linear. Newton steps with a proximal term reach a solution
 * near the start even if there are many. If a bound or a multiplier's sign gives out on the way there, the point stops
 * short and the guess is corrected, as in a parametric active-set method.
 */
public final class Polish {
    private static final int GUESSES = 100;
    private static final int NEWTON_STEPS = 12;
    private static final double PROXIMAL = 1e-9;

    /** A scaled violation or multiplier below this is rounding. */
    private static final double SLACK = 1e-12;

    /** All that block within this multiple of the first are switched together, to save factorisations. */
    private static final double TIE = 1.01;

    private final LogicalForm form;
    private final Problem scaled;
    private final SparseMatrix transposed;
    private final Checkpoint checkpoint;
    private final int n;
    private final BasisStatus[] statuses;
    private final double[] x;
    private final double[] y;
    private final double[] d;

    public Polish(Problem problem, Solution start, Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
        form = new LogicalForm(problem);
        scaled = form.scaled();
        transposed = scaled.matrix().transpose();
        n = form.structurals();
        x = form.values(start);
        d = form.reducedCosts(start);
        form.separate(x, d);
        y = Arrays.copyOfRange(d, n, d.length);
        statuses = new BasisStatus[form.size()];
        Arrays.setAll(statuses, k -> reached(k));
    }

    /** Returns whether a guess was found that needs no correction. */
    public boolean run() {
        for (int guess = 0; guess < GUESSES; guess++) {
            double[] x0 = x.clone();
            double[] d0 = d.clone();
            solve();
            update();
            if (!stopShort(x0, d0)) {
                return true;
            }
        }
        return false;
    }

    public Point point() {
        return form.restore(x, y);
    }

    /** The statuses of the variables and then of the rows: {@code basic} for those that are not held at a limit. */
    public List<BasisStatus> statuses() {
        return List.of(statuses);
    }

    private void solve() {
        int[] free = IntStream.range(0, n).filter(j -> !isActive(j)).toArray();
        int[] rows = IntStream.range(0, y.length).filter(i -> isActive(n + i)).toArray();
        if (free.length == 0) {
            return;
        }
        try (var workers = new Workers(1)) {
            var system = new KktSystem(
                    Subsystem.select(scaled.matrix(), rows, free),
                    Subsystem.select(scaled.hessian(), free, free),
                    List.of(new MinimumDegree()),
                    workers,
                    checkpoint);
            system.factorize(Vectors.filled(free.length, PROXIMAL));
            for (int step = 0; step < NEWTON_STEPS; step++) {
                newtonStep(system, free, rows);
            }
        }
    }

    /** −(Q + δI)Δx + AᵀΔy = c + Qx − Aᵀy on the free variables, and AΔx = b − Ax on the active rows. */
    private void newtonStep(KktSystem system, int[] free, int[] rows) {
        var residual = new double[free.length + rows.length];
        for (int c = 0; c < free.length; c++) {
            residual[c] = reducedCost(free[c]);
        }
        for (int r = 0; r < rows.length; r++) {
            residual[free.length + r] = Residuals.of(x[n + rows[r]], transposed, rows[r], x);
        }
        var step = new double[residual.length];
        system.solve(residual, step);
        for (int c = 0; c < free.length; c++) {
            x[free[c]] += step[c];
        }
        for (int r = 0; r < rows.length; r++) {
            y[rows[r]] += step[free.length + r];
        }
    }

    /** Brings the activities and the multipliers up to date. An equation is at the side that its multiplier presses on. */
    private void update() {
        for (int k = 0; k < d.length; k++) {
            if (isActive(k)) {
                d[k] = k < n ? reducedCost(k) : y[k - n];
            } else if (k >= n) {
                x[k] = transposed.dot(k - n, x);
            }
            if (form.lower(k) == form.upper(k)) {
                statuses[k] = d[k] < 0 ? BasisStatus.UPPER : BasisStatus.LOWER;
            }
        }
    }

    /** Goes back to where the step from (x₀, d₀) was first blocked, if it was, and switches what blocked it. */
    private boolean stopShort(double[] x0, double[] d0) {
        var shares = new double[x.length];
        Arrays.setAll(shares, k -> share(k, x0[k], d0[k]));
        double share = Arrays.stream(shares).min().orElse(1);
        if (!(share < 1)) {
            return false;
        }
        for (int k = 0; k < x.length; k++) {
            boolean blocks = shares[k] < 1 && shares[k] <= TIE * share;
            if (blocks) {
                statuses[k] = isActive(k) ? BasisStatus.BASIC : reached(k);
            }
            double level = isActive(k) ? x[k] : x0[k] + share * (x[k] - x0[k]);
            x[k] = Math.max(form.lower(k), Math.min(form.upper(k), level));
            d[k] = blocks ? 0 : d0[k] + share * (d[k] - d0[k]);
        }
        System.arraycopy(d, n, y, 0, y.length);
        return true;
    }

    /** The share of the step after which a variable meets a bound, or its multiplier 0; 1 if it does not. */
    private double share(int k, double x0, double d0) {
        if (isActive(k)) {
            double sign = statuses[k] == BasisStatus.LOWER ? 1 : -1;
            return sign * d[k] < -SLACK ? Math.max(0, sign * d0) / (Math.max(0, sign * d0) - sign * d[k]) : 1;
        }
        double bound = Math.max(form.lower(k), Math.min(form.upper(k), x[k]));
        return Math.abs(x[k] - bound) > SLACK ? (bound - x0) / (x[k] - x0) : 1;
    }

    private BasisStatus reached(int k) {
        if (x[k] <= form.lower(k)) {
            return BasisStatus.LOWER;
        }
        return x[k] >= form.upper(k) ? BasisStatus.UPPER : BasisStatus.BASIC;
    }

    private double reducedCost(int j) {
        return Residuals.of(-Residuals.of(-scaled.cost(j), scaled.hessian(), j, x), scaled.matrix(), j, y);
    }

    private boolean isActive(int k) {
        return statuses[k] != BasisStatus.BASIC;
    }
}
