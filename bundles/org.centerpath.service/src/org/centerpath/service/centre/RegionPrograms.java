package org.centerpath.service.centre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.Solution;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.interior.InteriorPoint;

/** The linear programs that decide whether a region {x : L ≤ Ax ≤ U, l ≤ x ≤ u} has a centre. */
final class RegionPrograms {
    /** In the proof that there is no interior, a limit with a smaller weight than this is only rounding error. */
    private static final double LEAST_WEIGHT = 1e-6;

    private RegionPrograms() {}

    /** Maximises the sum of the slacks. The program is unbounded if and only if some slack is. */
    static Problem largestSlacks(Problem problem) {
        var costs = new double[problem.variables()];
        Arrays.setAll(costs, j -> openSide(problem.bounds(), j));
        var largest = new double[problem.constraints()];
        for (int k = 0; k < problem.matrix().nonzeros(); k++) {
            int i = problem.matrix().row(k);
            largest[i] = Math.max(largest[i], Math.abs(problem.matrix().value(k)));
        }
        var weights = new double[largest.length];
        Arrays.setAll(weights, i -> largest[i] == 0 ? 0 : openSide(problem.rowBounds(), i) / largest[i]);
        problem.matrix().addTransposeTimes(1, weights, costs);
        return maximising(problem, costs);
    }

    /**
     * Maximises a seeded random combination of the free variables. Where every slack is bounded, the program is
     * unbounded if the region holds a whole line, since such a line moves only free variables.
     */
    static Problem alongFreeVariables(Problem problem) {
        var random = new Random(1);
        var costs = new double[problem.variables()];
        Arrays.setAll(costs, j -> problem.bounds().isFree(j) ? 1 + random.nextDouble() : 0);
        return maximising(problem, costs);
    }

    /**
     * With p strictly inside the bounds and r strictly inside the rows' limits, this is
     *
     * <pre>
     *   max τ   subject to  L ≤ Ax + τ(Ap − r) ≤ U,  l ≤ x ≤ u,  0 ≤ τ ≤ 1.
     * </pre>
     *
     * The point (x + τp)/(1 + τ) is feasible, and is interior if τ > 0. So τ = 0 is optimal if there is no interior.
     */
    static Problem deepestPoint(Problem region) {
        int n = region.variables();
        double[] column = region.matrix().times(inside(region.bounds()));
        Vectors.add(-1, inside(region.rowBounds()), column);
        var entries = new Triplets().add(0, 0, region.matrix());
        for (int i = 0; i < column.length; i++) {
            entries.add(i, n, column[i]);
        }
        var costs = new double[n + 1];
        costs[n] = 1;
        double[] upper = Arrays.copyOf(region.bounds().uppers(), n + 1);
        upper[n] = 1;
        return Problem.draft(entries.toMatrix(column.length, n + 1))
                .sense(Sense.MAXIMIZE)
                .costs(costs)
                .rowBounds(region.rowBounds())
                .bounds(Bounds.of(Arrays.copyOf(region.bounds().lowers(), n + 1), upper))
                .build();
    }

    /** The point of the region that a solution of {@link #deepestPoint} stands for. */
    static double[] interiorPoint(Problem region, Solution deepest) {
        double tau = deepest.value(region.variables());
        double[] x = inside(region.bounds());
        Arrays.setAll(x, j -> (deepest.value(j) + tau * x[j]) / (1 + tau));
        return x;
    }

    /**
     * The limits that have a multiplier when {@link #deepestPoint} ends at τ = 0. The sum of their slacks, weighted by
     * those multipliers, is 0 all over the region, and so each slack is.
     */
    static List<String> tightLimits(Problem region, Solution deepest) {
        var limits = new ArrayList<String>();
        addTight(limits, region.rowBounds(), i -> deepest.dual(i), "constraint", region.constraintNames());
        addTight(limits, region.bounds(), j -> deepest.reducedCost(j), "variable", region.variableNames());
        return limits;
    }

    private static void addTight(
            List<String> limits, Bounds bounds, IntToDoubleFunction multiplier, String kind, List<String> names) {
        double[] inside = inside(bounds);
        for (int i = 0; i < inside.length; i++) {
            // The program is a maximisation, so a positive multiplier belongs to an upper limit.
            double limit = bounds.side(i, -multiplier.applyAsDouble(i));
            if (Double.isFinite(limit) && multiplier.applyAsDouble(i) * (limit - inside[i]) > LEAST_WEIGHT) {
                limits.add(kind + " " + names.get(i));
            }
        }
    }

    private static double[] inside(Bounds bounds) {
        return InteriorPoint.inside(bounds, 1);
    }

    /** +1 if only the lower limit is finite, −1 if only the upper one is, and otherwise 0. */
    private static int openSide(Bounds bounds, int index) {
        return (bounds.hasLower(index) ? 1 : 0) - (bounds.hasUpper(index) ? 1 : 0);
    }

    private static Problem maximising(Problem problem, double[] costs) {
        return Problem.draft(problem.matrix())
                .sense(Sense.MAXIMIZE)
                .costs(costs)
                .rowBounds(problem.rowBounds())
                .bounds(problem.bounds())
                .variableNames(problem.variableNames())
                .constraintNames(problem.constraintNames())
                .build();
    }
}
