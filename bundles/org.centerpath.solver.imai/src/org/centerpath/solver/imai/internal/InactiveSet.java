package org.centerpath.solver.imai.internal;

import java.util.ArrayList;
import java.util.List;
import org.centerpath.presolve.interior.Course;

/**
 * The inequalities that Theorem 4.3 proves inactive at every optimum.
 *
 * @param count how many there are, the walls of the artificial box left out
 * @param constraints the user's constraints that are inactive on every side that they have
 * @param variables the user's variables whose every bound is inactive, the free ones left out
 * @param isClearOfWalls whether every wall is inactive too; only then are the optima in the box all that there are
 */
record InactiveSet(int count, List<String> constraints, List<String> variables, boolean isClearOfWalls) {
    /** A slack must stay above this, relative to its bound, since rounding and the artificial variable can make less. */
    private static final double MARGIN = 1e-9;

    private static final int[] SIDES = {1, -1};

    static InactiveSet prove(Course course, Position at, OptimalEllipsoid ellipsoid) {
        var constraints = new ArrayList<String>();
        var variables = new ArrayList<String>();
        int count = 0;
        boolean isClear = true;
        for (int j = 0; j < course.problem().variables(); j++) {
            double reach = ellipsoid.reach(j, at.metric());
            boolean isLoose = true;
            for (int side : SIDES) {
                double bound = course.problem().bounds().side(j, side);
                if (Double.isFinite(bound)) {
                    boolean isInactive = at.point().slack(j, side) - reach > MARGIN * (1 + Math.abs(bound));
                    isLoose &= isInactive;
                    isClear &= isInactive || !course.isWall(j, side);
                    count += isInactive && !course.isWall(j, side) ? 1 : 0;
                }
            }
            if (isLoose) {
                course.origin(j).ifPresent(limit -> (limit.isRow() ? constraints : variables).add(limit.name()));
            }
        }
        return new InactiveSet(count, constraints, variables, isClear);
    }
}
