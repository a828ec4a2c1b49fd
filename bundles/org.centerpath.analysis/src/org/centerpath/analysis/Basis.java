package org.centerpath.analysis;

import java.util.BitSet;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;

/** An optimal basis of a linear program, or the active set of a QP, with the verified solution that it gives. */
public final class Basis {
    private final Problem problem;
    private final Solution solution;
    private final BitSet basic;

    Basis(Problem problem, Solution solution, BitSet basic) {
        this.problem = problem;
        this.solution = solution;
        this.basic = basic;
    }

    public Problem problem() {
        return problem;
    }

    public Solution solution() {
        return solution;
    }

    public BasisStatus variable(int index) {
        return status(basic.get(index), problem.bounds(), index, solution.value(index), solution.reducedCost(index));
    }

    public BasisStatus constraint(int index) {
        return status(
                basic.get(problem.variables() + index),
                problem.rowBounds(),
                index,
                solution.activity(index),
                solution.dual(index));
    }

    /** The basic variables, in which n + i stands for constraint i. */
    BitSet basic() {
        return basic;
    }

    /** A nonbasic one is at its nearer limit. If the limits are equal, the sign of the multiplier picks the side. */
    private BasisStatus status(boolean isBasic, Bounds bounds, int index, double level, double multiplier) {
        if (isBasic) {
            return BasisStatus.BASIC;
        }
        if (bounds.isFree(index)) {
            return BasisStatus.FREE;
        }
        boolean isUpper = bounds.isFixed(index)
                ? problem.sense().sign() * multiplier < 0
                : bounds.upper(index) - level < level - bounds.lower(index);
        return isUpper ? BasisStatus.UPPER : BasisStatus.LOWER;
    }
}
