package org.centerpath.simplex;

import org.centerpath.core.Status;
import org.centerpath.core.StopException;

/**
 * Finds what blocks a step, by Harris's two passes: the longest step that leaves no candidate more than a tolerance
 * beyond its limit, and then the largest pivot among those that block within that step.
 */
final class RatioTest {
    private final Tableau tableau;
    private final int[] variables;
    private final double[] slacks;
    private final double[] rates;
    private int count;
    private double step;

    RatioTest(Tableau tableau) {
        this.tableau = tableau;
        variables = new int[tableau.size()];
        slacks = new double[tableau.size()];
        rates = new double[tableau.size()];
    }

    /** Gathers the basic variables that approach a bound as the loaded column's variable moves in a direction, ±1. */
    RatioTest primal(double direction, double leastPivot) {
        count = 0;
        for (int p = tableau.column.first(); p >= 0; p = tableau.column.next(p)) {
            int k = tableau.basic(p);
            double fall = direction * tableau.column.get(p);
            double slack = fall > 0 ? tableau.x[k] - tableau.lower[k] : tableau.upper[k] - tableau.x[k];
            if (Math.abs(fall) > leastPivot && slack < Double.POSITIVE_INFINITY) {
                offer(k, slack, fall);
            }
        }
        return this;
    }

    /** Gathers the reduced costs that approach a forbidden sign as the loaded row times a direction, ±1, is subtracted. */
    RatioTest dual(double direction, double leastPivot) {
        count = 0;
        for (int k = tableau.row.first(); k >= 0; k = tableau.row.next(k)) {
            double fall = direction * tableau.row.get(k);
            if (Math.abs(fall) > leastPivot && (fall > 0 ? tableau.canRise(k) : tableau.canFall(k))) {
                offer(k, Math.signum(fall) * tableau.d[k], fall);
            }
        }
        return this;
    }

    private void offer(int k, double slack, double rate) {
        variables[count] = k;
        slacks[count] = Math.max(0, slack);
        rates[count++] = Math.abs(rate);
    }

    /** The longest step that takes no candidate more than the tolerance beyond its limit. */
    double reach(double tolerance) {
        double reach = Double.POSITIVE_INFINITY;
        for (int c = 0; c < count; c++) {
            reach = Math.min(reach, (slacks[c] + tolerance) / rates[c]);
        }
        return reach;
    }

    /** The variable that blocks, or −1 if the whole of the wanted step can be taken. */
    int choose(double wanted, double tolerance) {
        double reach = reach(tolerance);
        step = wanted;
        if (reach >= wanted) {
            return -1;
        }
        int best = -1;
        for (int c = 0; c < count; c++) {
            if (slacks[c] / rates[c] <= reach && (best < 0 || rates[c] > rates[best])) {
                best = c;
            }
        }
        if (best < 0) {
            throw new StopException(Status.FAILED, "The simplex method overflowed.");
        }
        step = slacks[best] / rates[best];
        return variables[best];
    }

    /** The length of the step last chosen. */
    double step() {
        return step;
    }
}
