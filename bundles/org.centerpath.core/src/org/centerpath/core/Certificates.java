package org.centerpath.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.centerpath.core.precision.PreciseVector;
import org.centerpath.core.precision.Sums;

/**
 * Checks certificates of infeasibility and unboundedness. Each test of a sum is relative to the terms of that sum,
 * so no test depends on how the model is scaled: a certificate that passes is exact for a model whose
 * coefficients differ from the user's by at most {@link #SLIP} of their size.
 */
record Certificates(Problem problem, double[] rowNorms) {
    /** How much of its terms' magnitude may remain of a sum that should vanish. */
    private static final double SLIP = 1e-12;

    /** The share of its terms that rounding the data and the certificate to doubles can leave of such a sum. */
    private static final double ROUNDING_SLIP = 1e-15;

    /** The sum that proves the claim must keep a share of its terms that is this many times the slip. */
    private static final double MARGIN_PER_SLIP = 10;

    /** That sum must also keep this share of its terms, which is about a thousand times the unit roundoff. */
    private static final double LEAST_MARGIN = 1e-13;

    /** A sum of doubles that keeps this share of its terms has the right sign, and does not vanish. */
    private static final double PLAINLY_NONZERO = 1e-8;

    /** Interior points carry noise where a certificate has zeros. Elements below each of these shares are zeroed in turn. */
    private static final double[] CUTS = {1e-9, 0, 1e-6, 1e-12, 1e-3, 1e-15};

    /** The multipliers, with wrong signs and noise removed, if they prove infeasibility. */
    Optional<double[]> farkas(double[] multipliers) {
        double[] y = multipliers.clone();
        var weights = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            y[i] = Double.isFinite(problem.rowBounds().side(i, y[i])) ? y[i] : 0;
            weights[i] = rowNorms[i] == 0 ? 1 : rowNorms[i];
        }
        return cleaned(y, weights, candidate -> !needsAbsentBound(candidate) && margin(candidate) > 0);
    }

    /** The direction, with wrong signs and noise removed, if the objective improves along it for ever. */
    Optional<double[]> ray(double[] direction) {
        SparseMatrix a = problem.matrix();
        double[] d = direction.clone();
        var weights = new double[d.length];
        for (int j = 0; j < d.length; j++) {
            d[j] = Double.isFinite(problem.bounds().side(j, -d[j])) ? 0 : d[j];
            weights[j] = Math.abs(problem.cost(j));
            for (int k = a.begin(j); k < a.end(j); k++) {
                weights[j] = Math.max(weights[j], Math.abs(a.value(k)));
            }
            weights[j] = weights[j] == 0 ? 1 : weights[j];
        }
        return cleaned(d, weights, candidate -> isRay(candidate));
    }

    private static Optional<double[]> cleaned(double[] v, double[] weights, Predicate<double[]> isProof) {
        double largest = Vectors.normInf(Vectors.product(v, weights));
        double norm = Vectors.normInf(v);
        double[] previous = {};
        for (double cut : CUTS) {
            var candidate = new double[v.length];
            for (int i = 0; i < v.length; i++) {
                candidate[i] = Math.abs(v[i] * weights[i]) > cut * largest ? v[i] / norm : 0;
            }
            if (!Arrays.equals(candidate, previous) && isProof.test(candidate)) {
                return Optional.of(candidate);
            }
            previous = candidate;
        }
        return Optional.empty();
    }

    /** Most multipliers that prove nothing fail this test within a few columns, which spares the precise sums. */
    private boolean needsAbsentBound(double[] y) {
        SparseMatrix a = problem.matrix();
        for (int j = 0; j < a.columns(); j++) {
            double sum = 0;
            double terms = 0;
            for (int k = a.begin(j), end = a.end(j); k < end; k++) {
                double term = a.value(k) * y[a.row(k)];
                sum += term;
                terms += Math.abs(term);
            }
            if (Math.abs(sum) > PLAINLY_NONZERO * terms
                    && Double.isInfinite(problem.bounds().side(j, -sum))) {
                return true;
            }
        }
        return false;
    }

    /**
     * The rows demand yᵀAx ≥ Σ yᵢ·(Lᵢ or Uᵢ). With r = Aᵀy, the bounds allow at most Σ rⱼ·(uⱼ or lⱼ).
     *
     * @return the excess of the demand as a share of its terms, or 0 if it proves nothing
     */
    double margin(double[] y) {
        var limits = new double[y.length];
        double magnitude = 0;
        for (int i = 0; i < y.length; i++) {
            limits[i] = y[i] == 0 ? 0 : problem.rowBounds().side(i, y[i]);
            magnitude += Math.abs(y[i] * limits[i]);
        }
        Sums r = Sums.ofTranspose(problem.matrix(), y);
        var bounds = new double[problem.variables()];
        for (int j = 0; j < bounds.length; j++) {
            bounds[j] = r.vanishes(j, SLIP) ? 0 : problem.bounds().side(j, -r.value(j));
            magnitude += r.magnitude(j) * Math.abs(bounds[j]);
        }
        if (!Double.isFinite(magnitude)) {
            return 0;
        }
        double excess = new Sums(limits).dot(0, PreciseVector.of(y)) - r.dot(0, PreciseVector.of(bounds));
        return excess > neededMargin(slip(r)) * magnitude ? excess / magnitude : 0;
    }

    /** Ad moves no row towards a bound that it has, and the objective improves along d. */
    private boolean isRay(double[] d) {
        Sums ad = Sums.of(problem.matrix(), d);
        for (int i = 0; i < problem.constraints(); i++) {
            if (!ad.vanishes(i, SLIP) && Double.isFinite(problem.rowBounds().side(i, -ad.value(i)))) {
                return false;
            }
        }
        return improves(d, slip(ad));
    }

    /** When minimising: dᵀQd < 0, or else Qd = 0 and cᵀd < 0. */
    private boolean improves(double[] d, double rowSlip) {
        Sums qd = Sums.of(problem.hessian(), d);
        double slopeMagnitude = 0;
        double curvatureMagnitude = 0;
        boolean flat = true;
        for (int j = 0; j < d.length; j++) {
            slopeMagnitude += Math.abs(problem.cost(j) * d[j]);
            curvatureMagnitude += qd.magnitude(j) * Math.abs(d[j]);
            flat &= qd.vanishes(j, SLIP);
        }
        double sign = problem.sense().sign();
        double margin = neededMargin(Math.max(rowSlip, slip(qd)));
        return flat
                ? sign * new Sums(problem.costs()).dot(0, PreciseVector.of(d)) < -margin * slopeMagnitude
                : sign * qd.dot(0, PreciseVector.of(d)) < -neededMargin(SLIP) * curvatureMagnitude;
    }

    /** Whether more than the rounding of doubles remains of a sum that a verdict's certificate takes for 0. */
    boolean slips(Status status, double[] certificate) {
        double slip = status == Status.INFEASIBLE
                ? slip(Sums.ofTranspose(problem.matrix(), certificate))
                : Math.max(slip(Sums.of(problem.matrix(), certificate)), slip(Sums.of(problem.hessian(), certificate)));
        return slip > ROUNDING_SLIP;
    }

    /** The largest share of its terms that remains of a sum that counts as 0. */
    private static double slip(Sums sums) {
        double slip = 0;
        for (int k = 0; k < sums.size(); k++) {
            if (sums.value(k) != 0 && sums.vanishes(k, SLIP)) {
                slip = Math.max(slip, Math.abs(sums.value(k)) / sums.magnitude(k));
            }
        }
        return slip;
    }

    private static double neededMargin(double slip) {
        return Math.max(LEAST_MARGIN, MARGIN_PER_SLIP * slip);
    }
}
