package org.centerpath.solver.ellipsoid.internal;

import org.centerpath.core.Point;
import org.centerpath.core.Progress;
import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.linalg.interior.NewtonPlane;
import org.centerpath.linalg.interior.Potential;

/** Sets the potential of each iteration: the paper takes the optimal value v as known, and here it has to be found. */
sealed interface Level permits RisingBound, FallingBarrier {
    /** Φ at the current point. */
    Potential potential();

    /** The best multipliers so far, with their reduced costs at the current point. */
    DualPoint multipliers();

    /** Takes in the Newton estimates at the current point. */
    void learn(NewtonPlane plane);

    /** Takes note of a step, from a point where the quadratic model promised this fall of Φ. */
    void moved(double predicted);

    /** The duality gap of {@link #pair}, or infinity while it means nothing. */
    double gap();

    /** The current point with its multipliers. */
    Point pair();

    /** The objectives and the potential, for the convergence table. */
    Progress progress();

    /** Reports what is known at the end. */
    void conclude();

    /** Whether Φ is defined: f − v is positive and finite. */
    default boolean hasPotential() {
        double mu = potential().mu();
        return mu > 0 && Double.isFinite(mu);
    }
}
