package org.centerpath.solver.monteiroadler.internal;

/** The papers' bounds for a run on n variables that starts from μ₀. */
record Theory(int n, PathParameters parameters, double mu0) {
    /** Corollary 4.1 (c): the gap after k iterations. */
    double gapBound(int k) {
        return (1 + parameters.theta()) * n * mu0 * Math.pow(parameters.reduction(n), k);
    }

    /** Proposition 4.1: the iterations that bring the gap down to ε. */
    double iterationBound(double epsilon) {
        return Math.max(0, Math.ceil(Math.log(gapBound(0) / epsilon) * Math.sqrt(n) / parameters.delta()));
    }

    double updateBound(int k) {
        return Math.floor(parameters.updateRate() * Math.sqrt(n) * k);
    }
}
