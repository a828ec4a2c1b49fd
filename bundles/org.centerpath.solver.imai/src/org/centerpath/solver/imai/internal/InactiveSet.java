package org.centerpath.solver.imai.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.core.Problem;
import org.centerpath.linalg.interior.InteriorPoint;
import org.centerpath.linalg.interior.Metric;
import org.centerpath.method.InteriorRun;
import org.centerpath.presolve.EqualityForm;

/**
 * The inequalities that Theorem 4.3 proves inactive at every optimum.
 *
 * <p>The theorem covers only the optima in the artificial box. Unless it proves the box inactive, there may be others,
 * far out in the variables that can reach the box. But Δxⱼ = rᵀΔx for the remainder r = eⱼ − Aᵀy. So if r has no part in
 * those variables, xⱼ does not change with them, and the proof holds beyond the box.
 *
 * @param count how many there are within the box, whose own sides are left out
 * @param interior the variables of the working problem whose every bound is inactive, beyond the box too
 * @param isBoxInactive whether the whole box is inactive, so that the optima in it are all that there are
 */
record InactiveSet(int count, BitSet interior, boolean isBoxInactive) {
    /** Rounding and the artificial variable can leave a slack of this share of its bound, so a proof needs more. */
    private static final double MARGIN = 1e-9;

    /** A part of the remainder this small is rounding error. */
    private static final double NEGLIGIBLE = 1e-11;

    private static final int[] SIDES = {1, -1};

    /** Takes a metric that is factorised at the centre of the ellipsoid. */
    static InactiveSet prove(InteriorRun run, OptimalEllipsoid ellipsoid, Metric metric) {
        InteriorPoint point = ellipsoid.point();
        int n = run.problem().variables();
        int[] far = IntStream.range(0, n)
                .filter(j -> reachesBox(run, point, j, ellipsoid.mostReach(j))
                        && reachesBox(run, point, j, ellipsoid.reach(j, ellipsoid.remainder(j, metric))))
                .toArray();
        var interior = new BitSet();
        int count = 0;
        for (int j = 0; j < n; j++) {
            int[] sides = ownSides(run, j);
            double reach = ellipsoid.mostReach(j);
            double drift = Double.POSITIVE_INFINITY;
            if (inactiveSides(point, j, sides, ellipsoid.leastReach(j)) > inactiveSides(point, j, sides, reach)) {
                double[] remainder = ellipsoid.remainder(j, metric);
                reach = Math.min(reach, ellipsoid.reach(j, remainder));
                drift = Arrays.stream(far)
                        .mapToDouble(k -> Math.abs(remainder[k]))
                        .sum();
            }
            int inactive = inactiveSides(point, j, sides, reach);
            count += inactive;
            interior.set(j, inactive == sides.length && (far.length == 0 || drift <= NEGLIGIBLE));
        }
        return new InactiveSet(count, interior, far.length == 0);
    }

    private static boolean reachesBox(InteriorRun run, InteriorPoint point, int variable, double reach) {
        return Arrays.stream(SIDES)
                .anyMatch(side -> run.isArtificialBound(variable, side) && !isInactive(point, variable, side, reach));
    }

    /** The sides on which a variable has a bound that is finite and is not the box's. */
    private static int[] ownSides(InteriorRun run, int variable) {
        return Arrays.stream(SIDES)
                .filter(side -> Double.isFinite(run.problem().bounds().side(variable, side))
                        && !run.isArtificialBound(variable, side))
                .toArray();
    }

    private static int inactiveSides(InteriorPoint point, int variable, int[] sides, double reach) {
        return (int) Arrays.stream(sides)
                .filter(side -> isInactive(point, variable, side, reach))
                .count();
    }

    private static boolean isInactive(InteriorPoint point, int variable, int side, double reach) {
        double bound = point.problem().bounds().side(variable, side);
        return point.slack(variable, side) - reach > MARGIN * (1 + Math.abs(bound));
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
