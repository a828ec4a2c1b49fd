package org.centerpath.solver.monteiroadler.internal;

import java.util.OptionalDouble;
import org.centerpath.core.Options;
import org.centerpath.method.Digits;
import org.centerpath.method.Modes;

/**
 * The constants of Algorithm 3.1.
 *
 * @param theta θ, the radius of the neighbourhood ‖XZe − μe‖ ≤ θμ
 * @param delta δ, where μ falls by δ/√n of itself in an iteration
 * @param gamma γ, the relative error allowed in the approximation (x̃, z̃)
 * @param isGiven whether the user set any of them
 */
record PathParameters(double theta, double delta, double gamma, boolean isGiven) {
    static final PathParameters PUBLISHED = new PathParameters(0.1, 0.1, 0.1, false);
    /** The bound on ‖X⁻¹Δx‖ and ‖Z⁻¹Δz‖ in (4.5) and (4.6). */
    static final double STEP = 0.28;
    /** Lemma 4.3 lets exact Newton steps keep any θ up to ⅔. */
    private static final double PRACTICAL_THETA = 0.5;
    /** Changes to the approximation in an iteration, in units of √n, by Proposition 5.2 of the paper on LP. */
    private static final double PUBLISHED_UPDATES = 4.5;

    /** @param isExact whether the approximation is the iterate itself, so that γ is 0 */
    static PathParameters of(Options options, boolean isExact) {
        OptionalDouble theta = options.optionalNumber("theta");
        OptionalDouble delta = options.optionalNumber("delta");
        OptionalDouble gamma = options.optionalNumber("gamma");
        return new PathParameters(
                theta.orElse(Modes.isPaper(options) ? PUBLISHED.theta : PRACTICAL_THETA),
                delta.orElse(PUBLISHED.delta),
                isExact ? 0 : gamma.orElse(PUBLISHED.gamma),
                theta.isPresent() || delta.isPresent() || gamma.isPresent());
    }

    /** μ̂/μ by (4.4). */
    double reduction(int n) {
        return 1 - delta / Math.sqrt(n);
    }

    /** The proximity after a full step, as the proof of Theorem 4.1 (b) bounds it. The proof needs it to be at most θ. */
    double provedProximity() {
        double q = (1 + theta) / Math.pow(1 - gamma, 2);
        double reach = theta + delta;
        return delta < 1
                ? (reach * reach / (2 * p()) + 2 * gamma * reach * Math.sqrt(q / p())) / (1 - delta)
                : Double.POSITIVE_INFINITY;
    }

    /** Whether the user chose values for which the proof of Theorem 4.1 fails. */
    boolean isBeyondProof() {
        return isGiven && provedProximity() > theta;
    }

    /**
     * The changes to the approximation in an iteration, in units of √n. For the user's own values it is Proposition
     * 5.2's ρ/((1 − ρ)·ln(1 + γ)), with the bound ρ on the steps from the proof of Theorem 4.1 (a), or NaN if ρ ≥ 1.
     */
    double updateRate() {
        if (!isGiven || equals(new PathParameters(PUBLISHED.theta, PUBLISHED.delta, PUBLISHED.gamma, true))) {
            return PUBLISHED_UPDATES;
        }
        double rho = Math.max(STEP, (theta + delta) * Math.sqrt((1 + gamma) / ((1 - gamma) * (1 - theta) * p())));
        return rho < 1 && gamma > 0 ? rho / ((1 - rho) * Math.log1p(gamma)) : Double.NaN;
    }

    /** The p of (4.10), with x̃ᵢz̃ᵢ ≥ pμ. */
    private double p() {
        return (1 - theta) / Math.pow(1 + gamma, 2);
    }

    @Override
    public String toString() {
        return "θ = " + Digits.brief(theta) + ", δ = " + Digits.brief(delta) + " and γ = " + Digits.brief(gamma);
    }
}
