package org.centerpath.solver.darvay.internal;

import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.linalg.kkt.KktSystem;

/** The primal and dual pair that Algorithm 3.1 runs on, and what its iterates say about a problem in standard form. */
sealed interface Formulation permits OwnPair, SelfDualEmbedding {
    /** Below this relative gap the pair is solved, and only the user's model can show progress. */
    double SOLVED = 1e-9;

    /** System (7), factorised at one iterate. */
    @FunctionalInterface
    interface Linearisation {
        /** The direction with sΔx + xΔs = r. */
        PrimalDualTriple direction(double[] r);
    }

    Problem problem();

    /** Words for the user, such as "the self-dual embedding". */
    String description();

    Linearisation linearise(KktSystem kkt, PrimalDualTriple at);

    /** The point of the problem that an iterate stands for. */
    Point point(PrimalDualTriple at);

    /** The objectives and residuals of that point. */
    Progress progress(PrimalDualTriple at);

    /** The most by which those objectives differ if xᵀs is at most the share ν of its value at the start. */
    double gapBound(PrimalDualTriple start, double nu, PrimalDualTriple at);

    boolean isSolved(PrimalDualTriple at);

    /** Whether the iterate's y is worth testing as a proof of infeasibility. */
    boolean suggestsInfeasibility(PrimalDualTriple at);
}
