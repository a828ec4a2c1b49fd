package org.centerpath.solver.imai.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.linalg.interior.InteriorPoint;
import org.centerpath.linalg.interior.LowerBound;

/**
 * Problem (2.7): the best bound among the affine combinations of the last p dual solutions. Each reduced cost must keep
 * the sign that it has in the best solution so far, which makes the problem a linear program in p unknowns. The simplex
 * method solves it, starting from that best solution.
 */
final class DualCombination {
    /** Each pivot gives a valid bound, so the simplex method may be cut short, which also ends any cycling. */
    private static final int PIVOTS_PER_UNKNOWN = 4;

    /** Directions are scaled to change the gap's terms by 1 in all. Smaller gains and entries than this are noise. */
    private static final double NEGLIGIBLE = 1e-9;

    /** Larger weights would magnify the rounding errors of the solutions. */
    private static final double LARGEST_WEIGHT = 1e4;

    /** The combination stops this share short of the optimum, so that rounding leaves it feasible. */
    private static final double SHORTFALL = 1e-6;

    private final InteriorPoint point;
    private final int p;
    private final Deque<DualPoint> recent = new ArrayDeque<>();

    DualCombination(InteriorPoint point, int p) {
        this.point = point;
        this.p = p;
    }

    /** Remembers a solution in place of the oldest, if it is new and gives a finite bound, and says whether it did. */
    boolean add(DualPoint dual) {
        boolean isRepeated = !recent.isEmpty() && Arrays.equals(recent.getLast().y(), dual.y());
        if (isRepeated || !Double.isFinite(LowerBound.gap(point, dual))) {
            return false;
        }
        if (recent.size() == p) {
            recent.removeFirst();
        }
        recent.addLast(dual);
        return true;
    }

    /** A combination of the remembered solutions and the best one, with a bound at least as high as the best one's. */
    DualPoint improve(DualPoint best) {
        if (p == 1 || !Double.isFinite(LowerBound.gap(point, best))) {
            return best;
        }
        List<DualPoint> directions =
                recent.stream().map(dual -> dual.plus(-1, best)).toList();
        double[] weights = solve(best, directions);
        double share = Math.min(1 - SHORTFALL, LARGEST_WEIGHT / Vectors.normInf(weights));
        DualPoint combination = best;
        for (int k = 0; k < weights.length; k++) {
            combination = combination.plus(share * weights[k], directions.get(k));
        }
        return combination;
    }

    /**
     * The rows of the dictionary are the n terms |zⱼ|·slack of the gap, which must stay non-negative, then the weights,
     * and last the gap. Its columns are the weights at first, and last the constant.
     */
    private double[] solve(DualPoint best, List<DualPoint> directions) {
        int n = best.z().length;
        int unknowns = directions.size();
        var columns = new double[unknowns + 1][];
        for (int k = 0; k < unknowns; k++) {
            columns[k] = terms(best, directions.get(k).z(), unknowns);
            columns[k][n + k] = 1;
            double size = Arrays.stream(columns[k], 0, n).map(Math::abs).sum();
            columns[k] = Vectors.scaled(size > 0 ? 1 / size : 0, columns[k]);
        }
        columns[unknowns] = terms(best, best.z(), unknowns);
        var dictionary = new Dictionary(columns);
        var isTerm = new boolean[unknowns];
        var isWeight = new boolean[n];
        for (int count = 0; count < PIVOTS_PER_UNKNOWN * unknowns; count++) {
            int k = entering(columns, isTerm);
            int r = k < 0 ? -1 : leaving(columns[k], columns[unknowns], isWeight);
            if (r < 0) {
                break;
            }
            dictionary.pivot(r, k);
            // The row now holds the quantity that entered. A weight has no limit, so its row never leaves again.
            isWeight[r] = !isTerm[k];
            isTerm[k] = true;
        }
        return Arrays.copyOfRange(columns[unknowns], n, n + unknowns);
    }

    private double[] terms(DualPoint best, double[] z, int unknowns) {
        var terms = new double[z.length + unknowns + 1];
        for (int j = 0; j < z.length; j++) {
            // A reduced cost belongs to the nearer bound, unless it has the other sign by more than noise.
            int side = point.nearSide(j);
            if (best.z()[j] * side < 0 && Math.abs(best.z()[j]) > NEGLIGIBLE * spread(j)) {
                side = -side;
            }
            terms[j] = side * z[j] * point.slack(j, side);
            terms[terms.length - 1] += terms[j];
        }
        return terms;
    }

    private double spread(int variable) {
        double largest = 0;
        for (DualPoint dual : recent) {
            largest = Math.max(largest, Math.abs(dual.z()[variable]));
        }
        return largest;
    }

    /** The column that lowers the gap fastest. A weight may move either way, and a term only up. */
    private static int entering(double[][] columns, boolean[] isTerm) {
        int best = -1;
        double largest = NEGLIGIBLE;
        for (int k = 0; k < isTerm.length; k++) {
            double slope = columns[k][columns[k].length - 1];
            double gain = isTerm[k] ? -slope : Math.abs(slope);
            if (gain > largest) {
                largest = gain;
                best = k;
            }
        }
        return best;
    }

    /** The term that first falls to zero as the column moves downhill. */
    private static int leaving(double[] column, double[] values, boolean[] isWeight) {
        double downhill = -Math.signum(column[column.length - 1]);
        int first = -1;
        double nearest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < isWeight.length; j++) {
            double rate = -downhill * column[j];
            if (!isWeight[j] && rate > NEGLIGIBLE && Math.max(0, values[j]) / rate < nearest) {
                nearest = Math.max(0, values[j]) / rate;
                first = j;
            }
        }
        return first;
    }
}
