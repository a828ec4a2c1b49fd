package org.centerpath.linalg.interior;

import org.centerpath.core.Vectors;

/**
 * The potential Φ = q·ln(f − v) − Σ ln sᵢ around an interior point, where f − v = qμ. It is the logarithm of the
 * multiplicative penalty function. With an infinite q it is the barrier function f/μ − Σ ln sᵢ, which needs no bound v.
 *
 * @param costs the gradient of f at the point, less any combination of the rows
 */
public record Potential(InteriorPoint point, double[] costs, double q, double mu) {
    /** Enough bisections to find t to the precision of a double. */
    private static final int BISECTIONS = 60;

    /**
     * No step goes further than this share of the way to the edge of Φ's domain, so that every slack stays positive.
     */
    private static final double MARGIN = 0.9999;

    /** The line search ends here if nothing blocks it. */
    private static final double FARTHEST = 1e12;

    /** Φ, up to a constant that depends on μ alone if q is infinite. */
    public double value() {
        return (Double.isFinite(q) ? q * Math.log(q * mu) : point.objective() / mu) - point.logSlacks();
    }

    /** ∇Φ = ∇f/μ − g. */
    public double[] gradient() {
        double[] gradient = Vectors.scaled(1 / mu, costs);
        Vectors.add(-1, point.repulsion(), gradient);
        return gradient;
    }

    /** ∇²Φ·d, where ∇²Φ = N + Q/μ − ∇f∇fᵀ/(qμ²). */
    public double[] hessianTimes(double[] d) {
        double[] product = Vectors.product(point.weights(), d);
        point.problem().hessian().addTimes(1 / mu, d, product);
        Vectors.add(-Vectors.dot(costs, d) / (q * mu * mu), costs, product);
        return product;
    }

    /** Φ along x + t·d. */
    public Ray along(double[] d) {
        double curvature = Vectors.dot(d, point.problem().hessian().times(d));
        return new Ray(point.relativeChanges(d), Vectors.dot(costs, d) / mu, curvature / mu, q);
    }

    /** Φ on a ray, along which sᵢ grows by the share t·changeᵢ and f/μ by t·rate + ½t²·curvature. */
    public record Ray(double[] changes, double rate, double curvature, double q) {
        /** Φ(t) − Φ(0), which is NaN or infinite beyond a bound. */
        public double change(double t) {
            double change = Double.isFinite(q) ? q * Math.log1p(rise(t) / q) : rise(t);
            for (double share : changes) {
                change -= Math.log1p(t * share);
            }
            return change;
        }

        /** A t at which the derivative of Φ turns positive, by bisection. */
        public double minimiser() {
            double low = 0;
            double high = MARGIN * limit();
            for (int k = 0; k < BISECTIONS; k++) {
                double middle = (low + high) / 2;
                if (slope(middle) < 0) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        /** The first t at which a slack or f − v vanishes. */
        private double limit() {
            // The lesser root of q + t·rate + ½t²·curvature, inverted; NaN if there is none.
            double fastest = (Math.sqrt(rate * rate - 2 * q * curvature) - rate) / (2 * q);
            fastest = fastest > 1 / FARTHEST ? fastest : 1 / FARTHEST;
            for (double share : changes) {
                fastest = Math.max(fastest, -share);
            }
            return 1 / fastest;
        }

        private double rise(double t) {
            return t * (rate + t * curvature / 2);
        }

        private double slope(double t) {
            double slope = (rate + t * curvature) / (1 + rise(t) / q);
            for (double share : changes) {
                slope -= share / (1 + t * share);
            }
            return slope;
        }
    }
}
