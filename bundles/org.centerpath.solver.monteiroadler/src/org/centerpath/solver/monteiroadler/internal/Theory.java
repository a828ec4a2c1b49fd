package org.centerpath.solver.monteiroadler.internal;

/** The papers' constants, and the bounds that they give for a run on n variables that starts from μ₀. */
record Theory(int n, double theta, double mu0) {
    /** The radius of the neighbourhood ‖XZe − μe‖ ≤ θμ. */
    static final double THETA = 0.1;

    /** μ falls by δ/√n of itself in an iteration. */
    static final double DELTA = 0.1;

    /** The relative error allowed in the approximation (x̃, z̃). */
    static final double GAMMA = 0.1;

    /** The bound on ‖X⁻¹Δx‖ and ‖Z⁻¹Δz‖ in (4.5) and (4.6). */
    static final double STEP = 0.28;

    /** Rank-one updates in an iteration, in units of √n, by Proposition 5.2 of the paper on LP. */
    private static final double UPDATES = 4.5;

    /** μ̂/μ by (4.4). */
    static double reduction(int n) {
        return 1 - DELTA / Math.sqrt(n);
    }

    /** Corollary 4.1 (c): the gap after k iterations. */
    double gapBound(int k) {
        return (1 + theta) * n * mu0 * Math.pow(reduction(n), k);
    }

    /** Proposition 4.1: the iterations that bring the gap down to ε. */
    double iterationBound(double epsilon) {
        return Math.ceil(Math.log(gapBound(0) / epsilon) * Math.sqrt(n) / DELTA);
    }

    double updateBound(int k) {
        return Math.floor(UPDATES * Math.sqrt(n) * k);
    }
}
