package org.centerpath.linalg.interior;

import java.util.Arrays;
import java.util.List;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.MinimumDegree;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.kkt.KktSystem;

/**
 * The sparse part of a potential's Hessian, K = Q + μN on the null space of A, factorised at an interior point. The
 * rest of the Hessian has rank two at most, so Newton's steps lie in the plane of two solves with K.
 */
public final class Metric {
    // A step is refined until it keeps the rows to a few rounding errors of its size, since those errors add up. The
    // line search forgives a rough direction, so the error in the norm of the inscribed ellipsoid may be far larger.
    private static final double ROW_ERROR = 1e-14;
    private static final double STEP_ERROR = 1e-4;

    /** A refined step that still misses the rows by this share of its size calls for twice the precision. */
    private static final double LARGEST_LEAK = 1e-7;

    /** Twice the precision has no dense kernels, so it is too slow for a factor that costs more solves than this. */
    private static final double DENSEST = 10;

    /** A step counts as at least this large, so that a vanishing step is not refined for ever. */
    private static final double LEAST_SIZE = 1e-3;

    /** The correction of the rows changes no slack by more than this share, so that the point stays interior. */
    private static final double CORRECTION = 0.1;

    /** N is 0 for a variable with no bound. This share of the least other weight keeps K definite. */
    private static final double FREE_WEIGHT = 1e-8;

    // Shares of the default regularisation of the rows. Regularisation pulls steps off Ax = b, which these methods
    // assume, so a linear program gets next to none. With Q a row may be pivoted before its columns, and needs more.
    private static final double LINEAR_REGULARISATION = 0x1p-26;
    private static final double QUADRATIC_REGULARISATION = 0x1p-10;

    private final InteriorPoint point;
    private final SparseMatrix q;
    private final KktSystem kkt;
    private final int n;
    private double mu;
    private double gradientTolerance;

    /** Analyses the pattern, with a positive semidefinite matrix for Q. */
    public Metric(InteriorPoint point, SparseMatrix q, Workers workers, Checkpoint checkpoint) {
        this.point = point;
        this.q = q;
        n = point.problem().variables();
        double share = q.nonzeros() == 0 ? LINEAR_REGULARISATION : QUADRATIC_REGULARISATION;
        kkt = new KktSystem(point.problem().matrix(), q, share, List.of(new MinimumDegree()), workers, checkpoint);
    }

    /** Factorises at the current point. */
    public void factorize(double newMu) {
        mu = newMu;
        double[] diagonal = point.weights();
        double lightest = Arrays.stream(diagonal).filter(w -> w > 0).min().orElse(1);
        double least = Double.MAX_VALUE;
        for (int j = 0; j < n; j++) {
            double weight = diagonal[j] > 0 ? diagonal[j] : FREE_WEIGHT * lightest;
            least = Math.min(least, weight);
            diagonal[j] = mu * weight;
        }
        gradientTolerance = STEP_ERROR * mu * Math.sqrt(least);
        kkt.factorize(diagonal);
    }

    /** The step against a gradient f and its multipliers: KΔx = AᵀΔy − f and AΔx = 0. */
    public DualPoint descent(double[] gradient) {
        return solve(gradient, new double[point.problem().constraints()]);
    }

    /** The step with KΔx = AᵀΔy − f and AΔx = r. */
    public DualPoint solve(double[] gradient, double[] rowChange) {
        double[] rhs = joined(gradient, rowChange);
        DualPoint step = refined(rhs);
        boolean needsPrecision = kkt.factorToSolveRatio() <= DENSEST && leavesRows(step.x(), rowChange);
        return needsPrecision && kkt.raisePrecision() ? refined(rhs) : step;
    }

    private DualPoint refined(double[] rhs) {
        double[] solution = solveOnce(rhs);
        double size = Vectors.normInf(Arrays.copyOf(solution, n));
        kkt.refine(rhs, solution, gradientTolerance, ROW_ERROR * (LEAST_SIZE + size));
        return split(solution);
    }

    private boolean leavesRows(double[] step, double[] rowChange) {
        double[] leak = point.problem().matrix().times(step);
        Vectors.add(-1, rowChange, leak);
        return Vectors.normInf(leak) > LARGEST_LEAK * (LEAST_SIZE + Vectors.normInf(step));
    }

    /** The direction that keeps the rows and is nearest to the given one in the norm of K. */
    public double[] projected(double[] direction) {
        double[] projected = direction.clone();
        double[] leak = point.problem().matrix().times(direction);
        Vectors.add(-1, solve(new double[n], leak).x(), projected);
        return projected;
    }

    /** The same as {@link #descent} with no refinement, and so at a fraction of the cost. */
    public DualPoint roughDescent(double[] gradient) {
        return split(solveOnce(joined(gradient, new double[point.problem().constraints()])));
    }

    private double[] solveOnce(double[] rhs) {
        var solution = new double[rhs.length];
        kkt.solve(rhs, solution);
        return solution;
    }

    private DualPoint split(double[] solution) {
        double[] dx = Arrays.copyOf(solution, n);
        double[] dy = Arrays.copyOfRange(solution, n, solution.length);
        double[] dz = q.times(dx);
        point.problem().matrix().addTransposeTimes(-1, dy, dz);
        return new DualPoint(dx, dy, dz);
    }

    /**
     * Solves for the two steps that span every Newton step at the current point.
     *
     * @param here any multipliers, with their reduced costs at the current point; good ones avoid cancellation
     */
    public NewtonPlane plane(DualPoint here) {
        return new NewtonPlane(mu, here, descent(here.z()), descent(Vectors.scaled(-mu, point.repulsion())));
    }

    /** Moves the point back towards Ax = b, from which rounding lets it drift. The last factor is good enough. */
    public void restoreRows() {
        double[] step = refined(joined(new double[n], point.residual())).x();

        double largest = Vectors.normInf(point.relativeChanges(step));
        if (Double.isFinite(largest)) {
            point.move(Math.min(1, CORRECTION / largest), step);
        }
    }

    private static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
