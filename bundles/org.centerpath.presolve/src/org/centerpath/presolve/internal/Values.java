package org.centerpath.presolve.internal;

/**
 * Primal values x, duals y and reduced costs z = c + Qx − Aᵀy during postsolve, indexed as in the original problem.
 *
 * <p>A ray is a primal point, and a Farkas certificate a dual point, of the homogeneous problem, in which every cost
 * and finite limit is 0. So one {@link Undo} serves points, rays and certificates, provided that it reads costs and
 * limits through {@link #datum}.
 */
public final class Values {
    /** A few units in the last place. */
    private static final double NOISE = 2e-15;

    public final double[] x;
    public final double[] y;
    public final double[] z;

    private final boolean homogeneous;
    private final double reach;

    private Values(int rows, int columns, boolean homogeneous, double reach) {
        x = new double[columns];
        y = new double[rows];
        z = new double[columns];
        this.homogeneous = homogeneous;
        this.reach = reach;
    }

    /** Zeros for a point, with the distance beyond which a limit is too far to explain a multiplier. */
    static Values ofPoint(int rows, int columns, double reach) {
        return new Values(rows, columns, false, reach);
    }

    static Values ofCertificate(int rows, int columns) {
        return new Values(rows, columns, true, Double.POSITIVE_INFINITY);
    }

    /** A sum, or 0 if it is only the rounding of its terms, which must not pass for part of a certificate. */
    public static double cleaned(double sum, double terms) {
        return Math.abs(sum) <= NOISE * Math.abs(terms) ? 0 : sum;
    }

    /** A cost or limit, as it stands in the problem that these values belong to. */
    public double datum(double value) {
        return homogeneous && Double.isFinite(value) ? 0 : value;
    }

    /** The number within the limits that is nearest to a value. */
    public double clamp(double value, Interval limits) {
        return Math.max(datum(limits.lower()), Math.min(datum(limits.upper()), value));
    }

    /**
     * Whether a variable's reduced cost is the multiplier of one of these bounds. Its sign picks the bound. If that
     * bound is far away, the reduced cost is only a residual, and making it a row's dual would multiply it by that
     * distance in the duality gap.
     */
    public boolean presses(int column, Interval bounds) {
        double distance = Math.abs(x[column] - bounds.side(z[column]));
        return Double.isFinite(distance) && distance <= Math.max(reach, Math.abs(x[column]));
    }
}
