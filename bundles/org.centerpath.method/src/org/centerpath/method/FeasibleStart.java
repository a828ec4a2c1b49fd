package org.centerpath.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.core.DualStart;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.presolve.StandardForm;

/**
 * A strictly feasible primal and dual point of a model's standard form, made from the user's start:
 *
 * <pre>
 *   Ax = b,  x > 0      Aᵀy + z = c + Qx,  z > 0
 * </pre>
 *
 * This is the start that the papers assume, so a method needs no embedding or augmentation to run from it.
 */
public record FeasibleStart(StandardForm form, double[] x, double[] y, double[] z) {
    /** A start in the middle of every range suggests an infinite μ. This floor keeps it in proportion to the costs. */
    private static final double LEAST_SHARES = 1e-3;

    /**
     * The start of a minimisation, if it has duals and they are strictly feasible. If they are not, a warning says why.
     *
     * @throws StopException with status invalid, if the start has duals and its values are not strictly interior
     */
    public static Optional<FeasibleStart> of(Problem problem, SolveContext context) {
        if (context.start().isEmpty() || context.dualStart().isEmpty()) {
            return Optional.empty();
        }
        double[] values = context.start().orElseThrow();
        DualStart duals = context.dualStart().orElseThrow();
        var form = new StandardForm(problem);
        double[] x = form.transformStart(values).orElseThrow();
        double sense = Math.signum(context.userObjective(1) - context.userObjective(0));
        Optional<String> fault = new DualFeasibility(problem, values, duals, sense).fault();
        if (fault.isPresent()) {
            context.warn(
                    "The start's duals are not strictly feasible, so only its values were used: " + fault.get() + ".");
            return Optional.empty();
        }
        if (x.length == 0) {
            // Every variable is fixed, so there is no path to follow.
            return Optional.empty();
        }
        double[] kept = IntStream.range(0, problem.constraints())
                .filter(i -> !problem.rowBounds().isFree(i))
                .mapToDouble(i -> duals.duals()[i])
                .toArray();
        double[] y = Arrays.copyOf(kept, form.problem().constraints());
        var start = new FeasibleStart(form, x, y, form.problem().reducedCosts(new Point(x, y)));
        start.splitRanges(kept.length);
        return Optional.of(start);
    }

    /**
     * A variable or row with two limits has two dual slacks, and the start gives only their difference r. They are
     * chosen to minimise Σ(xz − μ ln z), which recovers them exactly if the start is on the central path.
     */
    private void splitRanges(int firstRangeRow) {
        SparseMatrix rows = form.problem().matrix().transpose();
        List<Range> ranges = IntStream.range(firstRangeRow, y.length)
                .mapToObj(i -> new Range(i, rows.row(rows.begin(i)), rows.row(rows.begin(i) + 1)))
                .toList();
        double mu = centralMu(ranges);
        for (Range range : ranges) {
            double r = z[range.first()];
            double h = mu / (x[range.first()] + x[range.second()]);
            double smaller = h + h * h / (Math.hypot(h, r / 2) + Math.abs(r) / 2);
            z[range.first()] = smaller + Math.max(0, r);
            z[range.second()] = smaller + Math.max(0, -r);
            y[range.row()] = -z[range.second()];
        }
    }

    /**
     * The μ that the start suggests. On the central path xz = μ for a single limit, and |r|·near = μ(1 − near/far) for
     * the distances from two.
     */
    private double centralMu(List<Range> ranges) {
        double[] products = Vectors.product(x, z);
        double shares = x.length - 2.0 * ranges.size();
        for (Range range : ranges) {
            double near = Math.min(x[range.first()], x[range.second()]);
            double far = Math.max(x[range.first()], x[range.second()]);
            products[range.first()] = Math.abs(z[range.first()]) * near;
            shares += 1 - near / far;
        }
        double sum = Arrays.stream(products).sum();
        return sum > 0 ? sum / Math.max(shares, LEAST_SHARES) : 1;
    }

    /** The row that adds up the distances from two limits, and those two variables. */
    private record Range(int row, int first, int second) {}
}
