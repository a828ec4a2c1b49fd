package org.centerpath.simplex;

import java.util.Optional;
import java.util.function.Predicate;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;

/**
 * Decides whether a system is feasible, again and again as bounds are dropped and put back, each time by the dual
 * simplex method from the last basis. Variable n + i stands for row i.
 *
 * <p>A proof of infeasibility is a row of the tableau. That row ties one basic variable to nonbasic variables, which
 * are independent of each other, so in exact arithmetic the bounds in the proof are already an irreducible set.
 */
public final class Feasibility {
    /** Tight, in scaled units, so that a narrow conflict is not taken for a feasible point. */
    private static final double TOLERANCE = 1e-11;

    private final LogicalForm form;
    private final Tableau tableau;
    private final DualSimplex simplex;

    /** Starts from the basis of all logicals. The problem must have no objective. */
    public Feasibility(Problem problem, Checkpoint checkpoint) {
        form = new LogicalForm(problem);
        tableau = new Tableau(form, checkpoint);
        simplex = new DualSimplex(tableau, TOLERANCE);
    }

    /** Says which of a variable's own bounds are in force. */
    public void enforce(int k, boolean lower, boolean upper) {
        tableau.setBounds(
                k, lower ? form.lower(k) : Double.NEGATIVE_INFINITY, upper ? form.upper(k) : Double.POSITIVE_INFINITY);
    }

    /**
     * Runs until it has a feasible point, or multipliers that are accepted, or neither can be had.
     *
     * @param isProof judges Farkas multipliers for the problem's rows
     * @return the point, if there is one
     */
    public Optional<double[]> search(Predicate<double[]> isProof) {
        tableau.refineValues();
        simplex.useRandomDualFeasibleCosts();
        if (simplex.run(k -> isProof.test(tableau.farkas(k))) != Simplex.Termination.SOLVED) {
            return Optional.empty();
        }
        tableau.refineValues();
        return Optional.of(form.restoreValues(tableau.x));
    }
}
