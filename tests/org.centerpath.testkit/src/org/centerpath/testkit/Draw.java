package org.centerpath.testkit;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.centerpath.core.Bounds;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;

/** The random parts of a {@link Planted} problem. */
final class Draw {
    private static final int LARGEST = 5;
    private static final int ENTRIES_PER_ROW = 4;

    private final Random random;
    private final Planted.Shape shape;

    Draw(long seed, Planted.Shape shape) {
        // Neighbouring seeds would give Random alike first values.
        random = new Random(new SplittableRandom(seed).nextLong());
        this.shape = shape;
    }

    /** Whole numbers, about half of them zero. */
    double[] vector(int length) {
        var values = new double[length];
        Arrays.setAll(values, i -> random.nextBoolean() ? 0 : nonzero());
        return values;
    }

    /** Sparse rows in which every column has an entry. */
    Triplets matrix(int rows) {
        var entries = new Triplets();
        for (int i = 0; i < rows; i++) {
            for (int k = random.nextInt(ENTRIES_PER_ROW); k >= 0; k--) {
                entries.add(i, random.nextInt(shape.columns()), nonzero());
            }
        }
        for (int j = 0; rows > 0 && j < shape.columns(); j++) {
            entries.add(random.nextInt(rows), j, nonzero());
        }
        return entries;
    }

    /** Σ vvᵀ over sparse vectors v that are orthogonal to the given one. */
    SparseMatrix hessian(double[] flat) {
        var entries = new Triplets();
        int n = shape.columns();
        for (int k = 0; shape.quadratic() && k <= n / 2; k++) {
            int i = random.nextInt(n);
            int j = random.nextInt(n);
            boolean isOpen = flat[i] == 0 && flat[j] == 0;
            double u = isOpen ? nonzero() : flat[j];
            double v = isOpen ? nonzero() : -flat[i];
            entries.add(i, i, u * u).add(i, j, u * v).add(j, i, u * v).add(j, j, v * v);
        }
        return entries.toMatrix(n, n);
    }

    /** Limits that hold at the levels, and touch them on the side that each nonzero multiplier presses on. */
    Bounds around(double[] levels, double[] multipliers) {
        var lower = new double[levels.length];
        var upper = new double[levels.length];
        for (int i = 0; i < levels.length; i++) {
            lower[i] = levels[i] - (multipliers[i] > 0 ? 0 : room());
            upper[i] = levels[i] + (multipliers[i] < 0 ? 0 : room());
        }
        return Bounds.of(lower, upper);
    }

    private double room() {
        return random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(LARGEST);
    }

    private double nonzero() {
        return (1 + random.nextInt(LARGEST)) * (random.nextBoolean() ? 1 : -1);
    }
}
