package org.centerpath.presolve.internal;

/** A row or column as it stood when a rule was applied. */
public record Line(int[] indices, double[] values) {
    /** A line with no entries. */
    public static final Line EMPTY = new Line(new int[0], new double[0]);

    public int size() {
        return indices.length;
    }

    /** start − this·v. */
    public double subtractedFrom(double start, double[] v) {
        double sum = start;
        double terms = 0;
        for (int k = 0; k < indices.length; k++) {
            double term = values[k] * v[indices[k]];
            sum -= term;
            terms += Math.abs(term);
        }
        return Values.cleaned(sum, terms);
    }

    /** this·v. */
    public double dot(double[] v) {
        return -subtractedFrom(0, v);
    }

    /** v ← v + α·this. */
    public void addTo(double alpha, double[] v) {
        for (int k = 0; k < indices.length; k++) {
            v[indices[k]] += alpha * values[k];
        }
    }
}
