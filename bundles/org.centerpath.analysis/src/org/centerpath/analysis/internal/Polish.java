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
 * near the start even if there are many. A wrong guess shows as a violated bound or a wrong sign, and is corrected.
 */
public final class Polish {
    private static final int GUESSES = 12;
    private static final int NEWTON_STEPS = 12;
    private static final double PROXIMAL = 1e-9;

    /** A scaled violation or multiplier below this is rounding. */
    private static final double SLACK = 1e-12;

    private final LogicalForm form;
    private final Problem scaled;
    private final SparseMatrix transposed;
    private final Checkpoint checkpoint;
    private final int n;
    private final BasisStatus[] statuses;
    private final double[] x;
    private final double[] y;

    public Polish(Problem problem, Solution start, Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
        form = new LogicalForm(problem);
        scaled = form.scaled();
        transposed = scaled.matrix().transpose();
        n = form.structurals();
        x = form.values(start);
        double[] d = form.reducedCosts(start);
        form.separate(x, d);
        y = Arrays.copyOfRange(d, n, d.length);
        statuses = new BasisStatus[form.size()];
        Arrays.setAll(statuses, k -> reached(k, 0));
    }

    /** Returns whether a guess was found that needs no correction. */
    public boolean run() {
        for (int guess = 0; guess < GUESSES; guess++) {
            solve();
            if (!correct()) {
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

    /** Frees what is held by a multiplier of the wrong sign and holds what is out of bounds. Returns whether any was. */
    private boolean correct() {
        for (int i = 0; i < y.length; i++) {
            x[n + i] = isActive(n + i) ? x[n + i] : transposed.dot(i, x);
        }
        var revised = new BasisStatus[statuses.length];
        Arrays.setAll(revised, k -> isActive(k) ? held(k) : reached(k, SLACK));
        boolean changed = false;
        for (int k = 0; k < revised.length; k++) {
            changed |= isActive(k) == (revised[k] == BasisStatus.BASIC);
            statuses[k] = revised[k];
            if (isActive(k)) {
                x[k] = statuses[k] == BasisStatus.LOWER ? form.lower(k) : form.upper(k);
            } else if (k >= n) {
                y[k - n] = 0;
            }
        }
        return changed;
    }

    private BasisStatus held(int k) {
        double d = k < n ? reducedCost(k) : y[k - n];
        if (form.lower(k) == form.upper(k)) {
            return d < 0 ? BasisStatus.UPPER : BasisStatus.LOWER;
        }
        return (statuses[k] == BasisStatus.LOWER ? d : -d) < -SLACK ? BasisStatus.BASIC : statuses[k];
    }

    private BasisStatus reached(int k, double margin) {
        if (x[k] <= form.lower(k) - margin) {
            return BasisStatus.LOWER;
        }
        return x[k] >= form.upper(k) + margin ? BasisStatus.UPPER : BasisStatus.BASIC;
    }

    private double reducedCost(int j) {
        return Residuals.of(-Residuals.of(-scaled.cost(j), scaled.hessian(), j, x), scaled.matrix(), j, y);
    }

    private boolean isActive(int k) {
        return statuses[k] != BasisStatus.BASIC;
    }
}
