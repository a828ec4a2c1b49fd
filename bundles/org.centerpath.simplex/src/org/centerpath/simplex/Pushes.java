package org.centerpath.simplex;

/**
 * Leads from a complementary pair of solutions to a basis and keeps both optimal all the way (Megiddo, 1991). Each push
 * takes at most one exchange. What the interior point lacked in accuracy is left for the simplex methods.
 */
final class Pushes {
    // Both are larger than in the simplex methods, which soon correct an error but not an ill-conditioned basis.
    private static final double LEAST_PIVOT = 1e-5;
    private static final double TOLERANCE = 1e-8;

    private final Tableau tableau;
    private final RatioTest test;

    Pushes(Tableau tableau) {
        this.tableau = tableau;
        test = new RatioTest(tableau);
    }

    /** Takes a basic variable's reduced cost to 0, or else the variable out of the basis. */
    void dual(int k) {
        if (!tableau.isBasic(k) || tableau.d[k] == 0) {
            return;
        }
        double direction = Math.signum(tableau.d[k]);
        tableau.loadRow(k);
        int entering = test.dual(direction, LEAST_PIVOT).choose(Math.abs(tableau.d[k]), TOLERANCE);
        tableau.moveDual(k, direction * test.step());
        if (entering >= 0) {
            tableau.d[entering] = 0;
            tableau.loadColumn(entering);
            tableau.exchange(k, entering);
        }
    }

    /** Takes a nonbasic variable to its nearer bound, or else into the basis. A free one that nothing blocks goes to 0. */
    void primal(int k) {
        if (tableau.isBasic(k) || !tableau.canRise(k) || !tableau.canFall(k)) {
            return;
        }
        double value = tableau.x[k];
        double target = value - tableau.lower[k] <= tableau.upper[k] - value ? tableau.lower[k] : tableau.upper[k];
        tableau.loadColumn(k);
        if (Double.isInfinite(target)) {
            double down = test.primal(-1, LEAST_PIVOT).reach(TOLERANCE);
            double up = test.primal(1, LEAST_PIVOT).reach(TOLERANCE);
            target = down == up && Double.isInfinite(up) ? 0 : Math.copySign(target, down - up);
        }
        double direction = Math.signum(target - value);
        int leaving = test.primal(direction, LEAST_PIVOT).choose(Math.abs(target - value), TOLERANCE);
        tableau.movePrimal(k, direction * test.step());
        if (leaving < 0) {
            tableau.x[k] = target;
        } else {
            tableau.x[leaving] =
                    direction * tableau.pivot(leaving) > 0 ? tableau.lower[leaving] : tableau.upper[leaving];
            tableau.exchange(leaving, k);
        }
    }
}
