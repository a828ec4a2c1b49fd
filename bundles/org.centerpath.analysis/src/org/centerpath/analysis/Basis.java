package org.centerpath.analysis;

import java.util.List;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;

/** An optimal basis of a linear program, or the active set of a QP, with the verified solution that it gives. */
public final class Basis {
    private final Problem problem;
    private final Solution solution;
    private final List<BasisStatus> statuses;

    Basis(Problem problem, Solution solution, List<BasisStatus> statuses) {
        this.problem = problem;
        this.solution = solution;
        this.statuses = statuses;
    }

    public Problem problem() {
        return problem;
    }

    public Solution solution() {
        return solution;
    }

    public BasisStatus variable(int index) {
        return statuses.subList(0, problem.variables()).get(index);
    }

    public BasisStatus constraint(int index) {
        return statuses.subList(problem.variables(), statuses.size()).get(index);
    }

    /** Those of the variables, then those of the constraints. */
    List<BasisStatus> statuses() {
        return statuses;
    }
}
