package org.centerpath.solver.imai.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Heap;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.interior.DualLine;
import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.linalg.interior.InteriorPoint;

/**
 * The basis form of §5, kept by pivots. The paper's basis I(x) is the n nearest inequalities that are independent: here
 * the nearer bounds of the nonbasic variables. The basic variables follow from those through Ax = b.
 *
 * <p>The quantities of the dense dictionary are the variables and then the rows' activities. The activities are fixed.
 * They are nonbasic, except for those of dependent rows.
 */
final class BasisForm {
    /** An entry below this share of the largest in its column, or of 1, may be rounding error and is never a pivot. */
    private static final double PIVOT = 1e-7;

    /** A vertex that passes a bound by more than this, relatively, is not worth measuring. */
    private static final double FEASIBLE = 1e-8;

    /** Rounding errors add up, so the dictionary is rebuilt after this many pivots plus one for each of its rows. */
    private static final int REBUILD = 100;

    private final InteriorPoint point;
    private final SparseMatrix a;
    private final Checkpoint checkpoint;
    private final int n;
    private final double[] norms;
    private final int[] basic;
    private final int[] nonbasic;
    private final double[][] columns;
    private final Dictionary dictionary;
    private int pivots;
    private int rebuiltAt;

    /** Starts in the canonical form, where the slack of each row that has one is basic. */
    BasisForm(InteriorPoint point, Checkpoint checkpoint) {
        this.point = point;
        this.checkpoint = checkpoint;
        a = point.problem().matrix();
        n = a.columns();
        Heap.require("The dense basis form", (long) Double.BYTES * n * a.rows());
        norms = norms(a);
        basic = new int[a.rows()];
        nonbasic = new int[n];
        columns = new double[n][a.rows()];
        dictionary = new Dictionary(columns);
        build(ordered(IntStream.range(0, n), j -> a.count(j) - (double) j / n));
    }

    int pivots() {
        return pivots;
    }

    /** Pivots to I(x). Each nonbasic variable, the farthest from its bound first, replaces a nearer basic one. */
    void pivotToNearest() {
        if (pivots - rebuiltAt > REBUILD + basic.length) {
            build(ordered(Arrays.stream(basic).filter(j -> j < n), j -> a.count(j)));
        }
        var distances = new double[n + basic.length];
        Arrays.setAll(distances, j -> j < n ? point.slack(j, point.nearSide(j)) / norms[j] : -1);
        for (int k : ordered(Arrays.stream(places()), k -> -distances[nonbasic[k]])) {
            double least = PIVOT * Math.max(1, Vectors.normInf(columns[k]));
            int leaving = -1;
            double nearest = distances[nonbasic[k]];
            for (int r = 0; r < basic.length; r++) {
                if (Math.abs(columns[k][r]) > least && distances[basic[r]] < nearest) {
                    nearest = distances[basic[r]];
                    leaving = r;
                }
            }
            if (leaving >= 0) {
                exchange(leaving, k);
                pivots++;
            }
        }
    }

    /** The basic solution with its dual one, if it is feasible. */
    Optional<Point> vertex() {
        Problem problem = point.problem();
        var values = new double[n];
        Arrays.setAll(
                values,
                k -> nonbasic[k] < n
                        ? problem.bounds().side(nonbasic[k], point.nearSide(nonbasic[k]))
                        : problem.rowBounds().lower(nonbasic[k] - n));
        double[] x = extend(values);
        boolean feasible = IntStream.range(0, n)
                .allMatch(j -> Math.abs(x[j] - problem.bounds().clamp(j, x[j])) <= FEASIBLE * (1 + Math.abs(x[j])));
        return feasible ? Optional.of(new Point(x, multipliers(problem.costs()))) : Optional.empty();
    }

    /** Theorem 2.4: the multipliers that leave each basic variable the reduced cost t·μ·gⱼ. */
    DualLine dualLine(double mu) {
        DualPoint origin = DualPoint.of(
                point.problem(), point.x(), multipliers(point.problem().costs()));
        double[] dy = multipliers(Vectors.scaled(-mu, point.repulsion()));
        var dz = new double[n];
        a.addTransposeTimes(-1, dy, dz);
        return new DualLine(origin, new DualPoint(new double[n], dy, dz));
    }

    /** The places in the dictionary of the nonbasic variables, one for each member of I(x). */
    int[] places() {
        return IntStream.range(0, n).filter(k -> nonbasic[k] < n).toArray();
    }

    int variable(int place) {
        return nonbasic[place];
    }

    /** The variables that follow from a value at each place. */
    double[] extend(double[] values) {
        var all = new double[n + basic.length];
        var dependent = new double[basic.length];
        for (int k = 0; k < n; k++) {
            all[nonbasic[k]] = values[k];
            if (values[k] != 0) {
                Vectors.add(values[k], columns[k], dependent);
            }
        }
        for (int r = 0; r < basic.length; r++) {
            all[basic[r]] = dependent[r];
        }
        return Arrays.copyOf(all, n);
    }

    /** The rate at each place of a linear function of the variables: the transpose of {@link #extend}. */
    double[] reduce(double[] gradient) {
        double[] ofBasic =
                Arrays.stream(basic).mapToDouble(j -> j < n ? gradient[j] : 0).toArray();
        var rates = new double[n];
        Arrays.setAll(rates, k -> (nonbasic[k] < n ? gradient[nonbasic[k]] : 0) + Vectors.dot(columns[k], ofBasic));
        return rates;
    }

    private double[] multipliers(double[] gradient) {
        double[] rates = reduce(gradient);
        var y = new double[basic.length];
        for (int k = 0; k < n; k++) {
            if (nonbasic[k] >= n) {
                y[nonbasic[k] - n] = rates[k];
            }
        }
        return y;
    }

    /** Starts from A, and makes these variables basic in turn while an activity is left to replace. */
    private void build(int[] order) {
        Arrays.setAll(basic, r -> n + r);
        Arrays.setAll(nonbasic, j -> j);
        for (int j = 0; j < n; j++) {
            Arrays.fill(columns[j], 0);
            for (int k = a.begin(j); k < a.end(j); k++) {
                columns[j][a.row(k)] = a.value(k);
            }
        }
        for (int j : order) {
            int leaving = -1;
            double largest = PIVOT * Math.max(1, Vectors.normInf(columns[j]));
            for (int r = 0; r < basic.length; r++) {
                if (basic[r] >= n && Math.abs(columns[j][r]) > largest) {
                    largest = Math.abs(columns[j][r]);
                    leaving = r;
                }
            }
            if (leaving >= 0) {
                exchange(leaving, j);
            }
        }
        rebuiltAt = pivots;
    }

    private void exchange(int r, int k) {
        checkpoint.check();
        dictionary.pivot(r, k);
        int leaving = basic[r];
        basic[r] = nonbasic[k];
        nonbasic[k] = leaving;
    }

    /** ‖aⁱ‖ for the bounds of each variable: 1, or for a row's slack the norm of the rest of its row. */
    private static double[] norms(SparseMatrix a) {
        var squares = new double[a.rows()];
        for (int k = 0; k < a.nonzeros(); k++) {
            squares[a.row(k)] += a.value(k) * a.value(k);
        }
        double[] norms = Vectors.filled(a.columns(), 1);
        for (int j = 0; j < norms.length; j++) {
            if (a.count(j) == 1) {
                double own = a.value(a.begin(j));
                double rest = squares[a.row(a.begin(j))] / (own * own) - 1;
                norms[j] = rest > 0 ? Math.sqrt(rest) : 1;
            }
        }
        return norms;
    }

    private static int[] ordered(IntStream indices, IntToDoubleFunction key) {
        return indices.boxed()
                .sorted(Comparator.comparingDouble(i -> key.applyAsDouble(i)))
                .mapToInt(i -> i)
                .toArray();
    }
}
