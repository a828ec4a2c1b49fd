package org.centerpath.simplex;

import java.util.function.IntPredicate;

/** The dual simplex method: it shifts costs until the reduced costs have the right signs, and makes x feasible. */
final class DualSimplex extends Simplex {
    DualSimplex(Tableau tableau, double tolerance) {
        super(tableau, tolerance);
    }

    /**
     * Runs to the end.
     *
     * @param isProof whether the row of a basic variable, which nothing can bring within its bounds, is accepted as
     *     proof of infeasibility
     */
    Termination run(IntPredicate isProof) {
        barred.clear();
        for (int k = 0; k < tableau.size(); k++) {
            if (tableau.gain(k) > 0) {
                tableau.shiftCost(k, 0);
            }
        }
        for (long steps = stepLimit(); steps > 0; steps--) {
            int leaving = price();
            if (leaving < 0) {
                return barred.isEmpty() ? Termination.SOLVED : Termination.UNDECIDED;
            }
            double direction = tableau.x[leaving] > tableau.upper[leaving] ? 1 : -1;
            tableau.loadRow(leaving);
            int entering = test.dual(direction, LEAST_PIVOT).choose(Double.POSITIVE_INFINITY, tolerance);
            if (entering < 0) {
                if (isProof.test(leaving)) {
                    return Termination.CERTIFIED;
                }
                entering = test.dual(direction, LAST_RESORT).choose(Double.POSITIVE_INFINITY, tolerance);
            }
            step(leaving, entering, direction);
        }
        return Termination.UNDECIDED;
    }

    /** Replaces the costs by ones that charge about 1 for each unit that a nonbasic variable leaves its bound. */
    void useRandomDualFeasibleCosts() {
        for (int k = 0; k < tableau.size(); k++) {
            tableau.cost[k] = tableau.isBasic(k) ? 0 : allowedSign(k) * jitter();
            tableau.d[k] = tableau.cost[k];
        }
    }

    private int price() {
        int best = -1;
        double highest = 0;
        for (int p = 0; p < tableau.rows(); p++) {
            int k = tableau.basic(p);
            double violation = tableau.violation(k);
            if (violation > tolerance && devex.score(k, violation) > highest && !barred.get(k)) {
                highest = devex.score(k, violation);
                best = k;
            }
        }
        return best;
    }

    private void step(int leaving, int entering, double direction) {
        if (entering >= 0) {
            tableau.loadColumn(entering);
        }
        if (entering < 0 || !pivotsAgree(leaving, entering)) {
            reject(leaving);
            return;
        }
        double pivot = tableau.pivot(leaving);
        double bound = direction > 0 ? tableau.upper[leaving] : tableau.lower[leaving];
        tableau.moveDual(leaving, direction * test.step());
        tableau.shiftCost(entering, 0);
        tableau.movePrimal(entering, (tableau.x[leaving] - bound) / pivot);
        tableau.x[leaving] = bound;
        for (int p = tableau.column.first(); p >= 0; p = tableau.column.next(p)) {
            if (tableau.basic(p) != leaving) {
                devex.update(tableau.basic(p), tableau.column.get(p) / pivot, leaving);
            }
        }
        devex.transfer(leaving, entering, pivot);
        exchange(leaving, entering);
    }

    @Override
    void perturb() {
        for (int k = 0; k < tableau.size(); k++) {
            if (!tableau.isBasic(k)) {
                double sign = allowedSign(k);
                double kept = sign * Math.max(0, sign * tableau.d[k]);
                tableau.shiftCost(k, sign == 0 ? tableau.d[k] : kept + sign * perturbation(tableau.cost[k]));
            }
        }
    }

    /** 1 at a lower bound, −1 at an upper bound, and 0 if the variable is fixed or at neither. */
    private int allowedSign(int k) {
        return Boolean.compare(tableau.canRise(k), tableau.canFall(k));
    }
}
