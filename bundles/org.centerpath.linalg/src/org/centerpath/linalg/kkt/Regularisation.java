package org.centerpath.linalg.kkt;

/**
 * What is added to the diagonal of a scaled KKT matrix. Too little lets a pivot break down, and too much leaves an
 * error that refinement cannot take out, so the amounts follow what the factorisations show.
 */
final class Regularisation {
    // The amounts at strength 1. An eliminated column gets ρ, and a row a share of its own diagonal. Where the pivot
    // order mixes the two blocks, kept columns and rows need much more.
    private static final double COLUMN = 1e-18;
    private static final double ROW_SHARE = 1e-15;
    private static final double MIXED = 1e-10;

    /** The strength grows by this factor after a factorisation in which a pivot broke down. */
    private static final double GROWTH = 10;

    private static final double MAX_STRENGTH = 1e4;

    /** What a trial of less leaves of the mixed amount: still some hundred times the rounding error of a pivot. */
    private static final double RELIEF = 1e-3;

    /** The floor on ρ rises no higher, since refinement could not take it out again. */
    private static final double HIGHEST_FLOOR = 1e-8;

    private double floor;
    private double strength = 1;
    private double relief = 1;

    /** The error that led to the trial of less, or NaN before it. */
    private double errorBeforeTrial = Double.NaN;

    double column() {
        return Math.max(floor, COLUMN * strength * strength);
    }

    double rowShare() {
        return ROW_SHARE * strength;
    }

    double mixed() {
        return MIXED * strength * relief;
    }

    /**
     * Raises ρ until the largest Θ has fallen by more than the given error. The rounding error of the normal equations
     * is in proportion to that Θ.
     *
     * @return whether ρ changed
     */
    boolean limit(double largestTheta, double error) {
        boolean helps = largestTheta * HIGHEST_FLOOR >= GROWTH;
        if (helps) {
            floor = Math.min(HIGHEST_FLOOR, GROWTH * error / largestTheta);
        }
        return helps;
    }

    boolean canGrow() {
        return strength < MAX_STRENGTH;
    }

    void grow() {
        strength = Math.min(MAX_STRENGTH, GROWTH * strength);
    }

    /**
     * Answers an error that no breakdown explains. The first time it tries a smaller mixed amount, and it takes that
     * back if the error is later no smaller.
     *
     * @return whether the amount changed
     */
    boolean adaptTo(double error) {
        double before = relief;
        if (Double.isNaN(errorBeforeTrial)) {
            errorBeforeTrial = error;
            relief = RELIEF;
        } else if (!(error < errorBeforeTrial)) {
            relief = 1;
        }
        return relief != before;
    }
}
