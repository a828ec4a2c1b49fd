package org.centerpath.simplex;

import java.util.function.IntPredicate;

/** The primal simplex method: from feasible values, it removes the reduced costs of a wrong sign. */
final class PrimalSimplex extends Simplex {
    PrimalSimplex(Tableau tableau, double tolerance) {
        super(tableau, tolerance);
    }

    /**
     * Runs until the basis is optimal for the working bounds, which may have been widened.
     *
     * @param isProof whether the column of a nonbasic variable, which nothing blocks, is accepted as proof of
     *     unboundedness
     */
    Termination run(IntPredicate isProof) {
        for (long steps = stepLimit(); steps > 0; steps--) {
            int entering = price();
            if (entering < 0) {
                return barred.isEmpty() ? Termination.SOLVED : Termination.UNDECIDED;
            }
            double direction = -Math.signum(tableau.d[entering]);
            double bound = direction > 0 ? tableau.upper[entering] : tableau.lower[entering];
            tableau.loadColumn(entering);
            if (Double.isInfinite(bound)
                    && Double.isInfinite(test.primal(direction, LEAST_PIVOT).reach(tolerance))) {
                if (isProof.test(entering)) {
                    return Termination.CERTIFIED;
                }
                // The proof made solves of its own, and an exchange relies on the last solve being this column's.
                tableau.loadColumn(entering);
            }
            step(entering, direction, bound);
        }
        return Termination.UNDECIDED;
    }

    private int price() {
        int best = -1;
        double highest = 0;
        for (int k = 0; k < tableau.size(); k++) {
            double gain = tableau.gain(k);
            if (gain > tolerance && devex.score(k, gain) > highest && !barred.get(k)) {
                highest = devex.score(k, gain);
                best = k;
            }
        }
        return best;
    }

    private void step(int entering, double direction, double bound) {
        int leaving = test.primal(direction, LAST_RESORT).choose(Math.abs(bound - tableau.x[entering]), tolerance);
        if (leaving < 0 && Double.isFinite(bound)) {
            tableau.movePrimal(entering, direction * test.step());
            tableau.x[entering] = bound;
            return;
        }
        if (leaving >= 0) {
            tableau.loadRow(leaving);
        }
        if (leaving < 0 || !pivotsAgree(leaving, entering)) {
            reject(entering);
            return;
        }
        double pivot = tableau.pivot(leaving);
        tableau.movePrimal(entering, direction * test.step());
        // A variable that was already beyond its bound stays there, so that Mx = 0 still holds.
        tableau.x[leaving] = direction * pivot > 0
                ? Math.min(tableau.x[leaving], tableau.lower[leaving])
                : Math.max(tableau.x[leaving], tableau.upper[leaving]);
        tableau.moveDual(leaving, tableau.d[entering] / pivot);
        for (int k = tableau.row.first(); k >= 0; k = tableau.row.next(k)) {
            if (k != entering) {
                devex.update(k, tableau.row.get(k) / pivot, entering);
            }
        }
        devex.transfer(entering, leaving, pivot);
        exchange(leaving, entering);
    }

    @Override
    void perturb() {
        for (int p = 0; p < tableau.rows(); p++) {
            int k = tableau.basic(p);
            tableau.lower[k] -= perturbation(tableau.lower[k]);
            tableau.upper[k] += perturbation(tableau.upper[k]);
        }
    }
}
