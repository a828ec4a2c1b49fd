package org.centerpath.experiments;

import java.util.Arrays;
import java.util.Random;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;

/**
 * A seeded program in standard form, built around a strictly feasible primal and dual point so that it has an optimum.
 * A has n/2 rows of ±1.
 */
record InteriorProgram(Problem problem, Point interior) {
    /** A linear program whose interior point has products xⱼsⱼ from 1 to the spread. */
    static InteriorProgram linear(int n, double spread) {
        var random = new Random(n);
        SparseMatrix a = signs(random, n / 2, n);
        double[] products =
                random.doubles(n).map(share -> Math.pow(spread, share)).toArray();
        products[0] = 1;
        products[1] = spread;
        double[] c = random.doubles(n, 1, 2).toArray();
        var interior = new Point(new double[n], random.doubles(n / 2, -1, 1).toArray());
        Arrays.setAll(interior.x(), j -> products[j] / c[j]);
        a.addTransposeTimes(1, interior.y(), c);
        double[] b = a.times(interior.x());
        return new InteriorProgram(
                Problem.draft(a).costs(c).rowBounds(Bounds.of(b, b)).build(), interior);
    }

    /** The linear program with Σ(xⱼ − xⱼ₊₁)²/2 added, which is convex and singular. */
    static Problem quadratic(int n) {
        var q = new Triplets();
        for (int j = 1; j < n; j++) {
            q.add(j, j, 1).add(j - 1, j - 1, 1).add(j, j - 1, -1).add(j - 1, j, -1);
        }
        return linear(n, 1).problem().toDraft().hessian(q.toMatrix(n, n)).build();
    }

    private static SparseMatrix signs(Random random, int rows, int columns) {
        var entries = new Triplets();
        for (int k = 0; k < rows * columns; k++) {
            entries.add(k / columns, k % columns, random.nextBoolean() ? 1 : -1);
        }
        return entries.toMatrix(rows, columns);
    }
}
