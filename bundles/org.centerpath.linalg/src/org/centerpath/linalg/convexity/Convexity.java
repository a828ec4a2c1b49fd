package org.centerpath.linalg.convexity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.core.SparseMatrix;
import org.centerpath.linalg.Definiteness;

/** Whether an objective is convex, with the sense applied. */
public enum Convexity {
    LINEAR(ProblemKind.LINEAR),
    CONVEX(ProblemKind.CONVEX_QUADRATIC),
    /** Indefinite by no more than writing a singular Q to five or six digits explains. */
    NEARLY_CONVEX(ProblemKind.CONVEX_QUADRATIC),
    NONCONVEX(ProblemKind.NONCONVEX_QUADRATIC);

    /** The least eigenvalue, negated, that rounding in the factorisation explains. */
    public static final double ARITHMETIC_SHIFT = 1e-10;

    /** The least eigenvalue, negated, that rounding in the data explains. */
    public static final double DATA_SHIFT = 5e-5;

    private final ProblemKind kind;

    Convexity(ProblemKind kind) {
        this.kind = kind;
    }

    public ProblemKind kind() {
        return kind;
    }

    /** Tests Q scaled to a unit diagonal, so that the variables' units play no part. */
    public static Convexity of(Problem problem, Checkpoint checkpoint) {
        if (problem.isLinear()) {
            return LINEAR;
        }
        SparseMatrix q = problem.hessian().scaled(problem.sense().sign());
        if (IntStream.range(0, q.columns()).anyMatch(j -> q.count(j) > 0 && q.get(j, j) <= 0)) {
            return NONCONVEX;
        }
        double[] scale = unitDiagonalFactors(q);
        SparseMatrix unit = q.scaled(scale, scale);
        if (Definiteness.isPositiveDefinite(unit, ARITHMETIC_SHIFT, checkpoint)) {
            return CONVEX;
        }
        return Definiteness.isPositiveDefinite(unit, DATA_SHIFT, checkpoint) ? NEARLY_CONVEX : NONCONVEX;
    }

    /** The factors for both sides of Q that turn each positive entry of its diagonal into 1. */
    public static double[] unitDiagonalFactors(SparseMatrix q) {
        var factors = new double[q.columns()];
        Arrays.setAll(factors, j -> q.get(j, j) > 0 ? 1 / Math.sqrt(q.get(j, j)) : 1);
        return factors;
    }
}
