package org.centerpath.linalg;

import java.util.Random;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;

/** A seeded quasi-definite matrix for tests, with the signs of its pivots. */
record Sample(SymmetricPattern pattern, double[] values, boolean[] negative) {
    /** From a lower triangle, adding any diagonal entry that is missing. */
    static Sample of(SparseMatrix lower, boolean[] negative) {
        int n = lower.columns();
        var starts = new int[n + 1];
        var rows = new int[lower.nonzeros() + n];
        var values = new double[rows.length];
        int next = 0;
        for (int j = 0; j < n; j++) {
            rows[next] = j;
            values[next++] = lower.get(j, j);
            for (int k = lower.end(j) - 1; k >= lower.begin(j) && lower.row(k) > j; k--) {
                rows[next] = lower.row(k);
                values[next++] = lower.value(k);
            }
            starts[j + 1] = next;
        }
        return new Sample(new SymmetricPattern(starts, rows), values, negative);
    }

    /** About so many edges between random vertices. */
    static Sample random(int n, int edges, long seed) {
        var builder = new Builder(n, seed);
        var random = new Random(~seed);
        for (int k = 0; k < edges; k++) {
            builder.join(random.nextInt(n), random.nextInt(n));
        }
        return builder.build();
    }

    /** A grid with so many vertices, all joined, at each point. */
    static Sample grid(int nx, int ny, int nz, int perPoint) {
        var builder = new Builder(nx * ny * nz * perPoint, nx);
        for (int p = 0; p < nx * ny * nz; p++) {
            int[] others = {p, p % nx > 0 ? p - 1 : -1, p / nx % ny > 0 ? p - nx : -1, p - nx * ny};
            for (int q : others) {
                for (int k = 0; q >= 0 && k < perPoint * perPoint; k++) {
                    builder.join(p * perPoint + k / perPoint, q * perPoint + k % perPoint);
                }
            }
        }
        return builder.build();
    }

    /** A diagonal matrix but for its first so many rows and columns, which are full. */
    static Sample arrow(int n, int full) {
        var builder = new Builder(n, n);
        for (int j = 0; j < full; j++) {
            for (int i = j + 1; i < n; i++) {
                builder.join(i, j);
            }
        }
        return builder.build();
    }

    int size() {
        return pattern.size();
    }

    SymbolicFactor analyse(Ordering ordering) {
        return SymbolicFactor.analyse(pattern, ordering, Checkpoint.NONE);
    }

    double[] times(double[] x) {
        var y = new double[size()];
        for (int j = 0; j < size(); j++) {
            y[j] += values[pattern.begin(j)] * x[j];
            for (int k = pattern.begin(j) + 1; k < pattern.end(j); k++) {
                y[pattern.row(k)] += values[k] * x[j];
                y[j] += values[k] * x[pattern.row(k)];
            }
        }
        return y;
    }

    /** Gives edges random values, and vertices random signs and a dominant diagonal. */
    private static final class Builder {
        private final Triplets entries = new Triplets();
        private final Random random;
        private final double[] radii;

        Builder(int n, long seed) {
            random = new Random(seed);
            radii = new double[n];
        }

        void join(int i, int j) {
            if (i != j) {
                double value = random.nextGaussian();
                entries.add(Math.max(i, j), Math.min(i, j), value);
                radii[i] += Math.abs(value);
                radii[j] += Math.abs(value);
            }
        }

        Sample build() {
            int n = radii.length;
            var negative = new boolean[n];
            for (int j = 0; j < n; j++) {
                negative[j] = random.nextBoolean();
                entries.add(j, j, (negative[j] ? -1 : 1) * (radii[j] + 0.1));
            }
            return of(entries.toMatrix(n, n), negative);
        }
    }
}
