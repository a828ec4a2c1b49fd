package org.centerpath.solver.imai.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.centerpath.core.Problem;
import org.centerpath.method.InteriorRun;
import org.centerpath.presolve.EqualityForm;

/**
 * The inequalities that Theorem 4.3 proves inactive at every optimum.
 *
 * @param count how many there are, the sides of the artificial box left out
 * @param interior the variables of the working problem whose every bound is inactive
 * @param isBoxInactive whether the whole box is inactive too; only then are the optima in the box all that there are
 */
record InactiveSet(int count, BitSet interior, boolean isBoxInactive) {
    /** Rounding and the artificial variable can leave a slack of this share of its bound, so a proof needs more. */
    private static final double MARGIN = 1e-9;

    private static final int[] SIDES = {1, -1};

    static InactiveSet prove(InteriorRun run, PenaltyIterate at, OptimalEllipsoid ellipsoid) {
        var interior = new BitSet();
        int count = 0;
        boolean isBoxInactive = true;
        for (int j = 0; j < run.problem().variables(); j++) {
            double reach = ellipsoid.reach(j, at.metric());
            boolean isInterior = true;
            for (int side : SIDES) {
                double bound = run.problem().bounds().side(j, side);
                if (Double.isFinite(bound)) {
                    boolean isInactive = at.point().slack(j, side) - reach > MARGIN * (1 + Math.abs(bound));
                    isInterior &= isInactive;
                    isBoxInactive &= isInactive || !run.isArtificialBound(j, side);
                    count += isInactive && !run.isArtificialBound(j, side) ? 1 : 0;
                }
            }
            interior.set(j, isInterior);
        }
        return new InactiveSet(count, interior, isBoxInactive);
    }

    /**
     * Lists the model's variables and constraints that have limits, all of them inactive. The model's
     * {@link EqualityForm} has a column for each variable that is not fixed, and then one for each inequality row.
     */
    InactiveNames namesIn(Problem model) {
        var names = new InactiveNames(new ArrayList<>(), new ArrayList<>());
        int column = 0;
        for (int j = 0; j < model.variables(); j++) {
            if (!model.bounds().isFixed(j)
                    && interior.get(column++)
                    && !model.bounds().isFree(j)) {
                names.variables.add(model.variableNames().get(j));
            }
        }
        for (int i = 0; i < model.constraints(); i++) {
            if (!model.rowBounds().isFixed(i) && !model.rowBounds().isFree(i) && interior.get(column++)) {
                names.constraints.add(model.constraintNames().get(i));
            }
        }
        return names;
    }

    record InactiveNames(List<String> variables, List<String> constraints) {}
}
