package org.centerpath.presolve;

import java.util.SplittableRandom;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;

/**
 * A seeded problem full of what presolve looks for: short rows and columns, parallel ones, dependent equations and
 * limits that are met exactly. It may be optimal, infeasible or unbounded.
 */
final class Tangle {
    private static final double INF = Double.POSITIVE_INFINITY;

    private final SplittableRandom random;
    private final int m;
    private final int n;
    private final double[][] a;
    private final double[] costs;

    private Tangle(long seed) {
        random = new SplittableRandom(seed);
        m = 1 + random.nextInt(14);
        n = 2 + random.nextInt(16);
        a = new double[m][n];
        costs = new double[n];
    }

    /** Rows and columns are scaled by up to this power of ten, by factors that bring rounding in unless it is 0. */
    static Problem of(long seed, boolean quadratic, double decades) {
        var tangle = new Tangle(seed);
        tangle.drawRows();
        tangle.drawColumns();
        return tangle.problem(quadratic, decades);
    }

    private void drawRows() {
        for (int i = 0; i < m; i++) {
            if (i > 0 && chance(0.2)) {
                for (int k = random.nextInt(2); k >= 0; k--) {
                    Vectors.add(nonzero(), a[random.nextInt(i)], a[i]);
                }
            } else {
                for (int k = random.nextInt(5); k >= 0; k--) {
                    a[i][random.nextInt(n)] = nonzero();
                }
            }
        }
    }

    private void drawColumns() {
        for (int j = 0; j < n; j++) {
            costs[j] = chance(0.3) ? 0 : random.nextInt(-2, 6);
            if (j > 0 && chance(0.15)) {
                int twin = random.nextInt(j);
                double lambda = nonzero();
                for (double[] row : a) {
                    row[j] = lambda * row[twin];
                }
                costs[j] = lambda * costs[twin] + random.nextInt(2);
            }
        }
    }

    private Problem problem(boolean quadratic, double decades) {
        double[] rowUnits = units(m, decades);
        double[] columnUnits = units(n, decades);
        double[] x = random.ints(n, -1, 4).asDoubleStream().toArray();
        SparseMatrix matrix = SparseMatrix.of(a);
        double[] levels = matrix.times(x);
        if (chance(0.4)) {
            levels[random.nextInt(m)] += 3 * nonzero();
        }
        double[] inverses = new double[n];
        for (int j = 0; j < n; j++) {
            inverses[j] = 1 / columnUnits[j];
        }
        return Problem.draft(matrix.scaled(rowUnits, columnUnits))
                .costs(Vectors.product(costs, columnUnits))
                .hessian(hessian(quadratic ? 1 + n / 5 : 0).scaled(columnUnits, columnUnits))
                .constant(1)
                .rowBounds(around(levels, rowUnits, 0.4, 0.45))
                .bounds(around(x, inverses, 0.05, 0.15))
                .build();
    }

    /** A sum of squares of one or two variables. */
    private SparseMatrix hessian(int squares) {
        var entries = new Triplets();
        for (int k = 0; k < squares; k++) {
            int i = random.nextInt(n);
            int j = random.nextInt(n);
            double v = random.nextInt(-1, 2);
            entries.add(i, i, 1).add(i, j, v).add(j, i, v).add(j, j, v * v);
        }
        return entries.toMatrix(n, n);
    }

    private Bounds around(double[] levels, double[] units, double fixed, double openBelow) {
        var lower = new double[levels.length];
        var upper = new double[levels.length];
        for (int k = 0; k < levels.length; k++) {
            boolean isFixed = chance(fixed);
            lower[k] = units[k] * (levels[k] - (isFixed ? 0 : room(openBelow)));
            upper[k] = units[k] * (levels[k] + (isFixed ? 0 : room(0.55)));
        }
        return Bounds.of(lower, upper);
    }

    private double[] units(int count, double decades) {
        return random.doubles(count, -1, 1)
                .map(e -> StrictMath.pow(10, decades * e))
                .toArray();
    }

    private double room(double open) {
        return chance(open) ? INF : random.nextInt(4);
    }

    private double nonzero() {
        return random.nextInt(1, 4) * (random.nextBoolean() ? 1 : -1);
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
