package org.centerpath.solver.imai;

import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.service.centre.CentreNewton;

/** The analytic centre of §6: the point of a polytope at which the product of the slacks is largest. */
public final class AnalyticCentre {
    private AnalyticCentre() {}

    /**
     * The centre of a problem's feasible region. Each finite bound and each finite side of a row is one inequality;
     * equations and fixed variables only restrict the space. The objective plays no part.
     *
     * @param checkpoint can stop the work
     * @return nothing if the product has no maximum: no point meets the inequalities strictly, or a slack is unbounded
     */
    public static Optional<double[]> of(Problem problem, Checkpoint checkpoint) {
        if (problem.bounds().firstCrossed().isPresent()
                || problem.rowBounds().firstCrossed().isPresent()) {
            return Optional.empty();
        }
        return new CentreNewton(problem).centre(1, checkpoint).map(point -> point.x());
    }
}
