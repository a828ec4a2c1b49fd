package org.centerpath.solver.ellipsoid.internal;

import org.centerpath.core.Point;
import org.centerpath.core.Progress;
import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.linalg.interior.NewtonPlane;
import org.centerpath.linalg.interior.Potential;

/**
 * Chooses the potential Φ of each iteration. The paper takes the optimal value v as known, but a solver must find it.
 */
sealed interface PotentialSchedule permits ConvexSchedule, NonconvexSchedule {
    /** Φ at the current point. */
    Potential potential();

    /** The best multipliers so far, with their reduced costs at the current point. */
    DualPoint multipliers();

    /** Improves the multipliers by the Newton estimates at the current point. */
    void updateMultipliers(NewtonPlane plane);

    /** Records a step for which the quadratic model predicted this fall of Φ. */
    default void stepTaken(double predicted) {}

    /** The duality gap of {@link #pair}, or infinity while the multipliers give none. */
    double gap();

    /** The current point with its multipliers. */
    Point pair();

    /** The objectives and the potential, for the convergence table. */
    Progress progress();

    /** Reports any bound that the run has proved. */
    default void reportFindings() {}

    /** Whether Φ is defined: f − v is positive and finite. */
    default boolean hasPotential() {
        double mu = potential().mu();
        return mu > 0 && Double.isFinite(mu);
    }
}
