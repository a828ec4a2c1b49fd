package org.centerpath.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Transformation;
import org.centerpath.core.Triplets;
import org.centerpath.presolve.internal.KeptIndices;

/**
 * Rewrites a minimisation in the form that the papers assume:
 *
 * <pre>
 *   min cᵀv + ½vᵀQv + c₀   subject to  Av = b,  v ≥ 0
 * </pre>
 *
 * Each v is the distance of a variable or a row's activity from one of its limits, or one of the two parts of a free
 * variable. Where there are two limits, a further row says that the two distances add up to the width. Fixed variables
 * and free rows are dropped. The other rows keep their order, dependent ones too, and the further rows follow them.
 */
public final class StandardForm implements Transformation {
    /** The relative error with which a start may meet an equation. It allows for values written to eight digits. */
    private static final double START_TOLERANCE = 1e-7;

    private final Problem source;
    private final List<Origin> origins = new ArrayList<>();

    /** The variables and rows that have two finite limits. */
    private final List<Range> ranges = new ArrayList<>();

    private final KeptIndices rows;

    /** x = offset + Pv. */
    private final double[] offset;

    private final SparseMatrix substitution;
    private final Problem problem;

    /** The slack of the limit that is farther from 0, the index of the nearer limit's slack, and the sum of the two. */
    private record Range(Origin far, int near, double width) {}

    public StandardForm(Problem source) {
        this.source = source;
        rows = KeptIndices.of(source.constraints(), i -> !source.rowBounds().isFree(i));
        offset = new double[source.variables()];
        Arrays.setAll(offset, j -> anchor(source.bounds(), j));
        for (int j = 0; j < offset.length; j++) {
            addVariable(j);
        }
        int structural = origins.size();
        for (int i : rows.indices()) {
            addSlacks(source.rowBounds(), i, Origin.Kind.ROW_LOWER, Origin.Kind.ROW_UPPER, source.constraintNames());
        }
        ranges.forEach(range -> origins.add(range.far()));
        var entries = new Triplets();
        for (int k = 0; k < structural; k++) {
            entries.add(origins.get(k).index(), k, origins.get(k).sign());
        }
        substitution = entries.toMatrix(offset.length, origins.size());
        problem = rewritten();
    }

    @Override
    public Problem problem() {
        return problem;
    }

    /** What a standard variable stands for. */
    public Origin origin(int variable) {
        return origins.get(variable);
    }

    @Override
    public Point restorePoint(Point point) {
        double[] x = offset.clone();
        substitution.addTimes(1, point.x(), x);
        return new Point(x, restoreFarkas(point.y()));
    }

    @Override
    public double[] restoreFarkas(double[] y) {
        return rows.scatter(y, new double[source.constraints()]);
    }

    @Override
    public double[] restoreRay(double[] ray) {
        return substitution.times(ray);
    }

    /**
     * The positive v that stands for x.
     *
     * @throws StopException with status invalid, naming the row or bound, if x is not strictly interior
     */
    @Override
    public Optional<double[]> transformStart(double[] x) {
        double[] activities = source.matrix().times(x);
        var v = new double[origins.size()];
        Arrays.setAll(v, k -> startValue(origins.get(k), origins.get(k).isRow() ? activities : x));
        requireEquations(source.bounds(), x, "fixed variable ", source.variableNames());
        requireEquations(source.rowBounds(), activities, "equality constraint ", source.constraintNames());
        return Optional.of(v);
    }

    private double startValue(Origin origin, double[] values) {
        double value = values[origin.index()];
        if (!origin.isSlack()) {
            return Math.max(1, Math.abs(value)) + Math.max(0, origin.sign() * value);
        }
        Bounds limits = origin.isRow() ? source.rowBounds() : source.bounds();
        double distance = origin.sign() * (value - limits.side(origin.index(), origin.sign()));
        if (distance > 0) {
            return distance;
        }
        throw refusal((distance == 0 ? "lies on " : "violates ") + origin.description());
    }

    private static void requireEquations(Bounds limits, double[] values, String kind, List<String> names) {
        for (int i = 0; i < values.length; i++) {
            if (limits.isFixed(i)
                    && Math.abs(values[i] - limits.lower(i)) > START_TOLERANCE * (1 + Math.abs(limits.lower(i)))) {
                throw refusal("violates " + kind + names.get(i));
            }
        }
    }

    private static StopException refusal(String fault) {
        return new StopException(Status.INVALID, "The start is not strictly interior: it " + fault + ".");
    }

    /** The limit from which distances are taken: the one nearer to 0, which costs the fewest digits. */
    private static double anchor(Bounds limits, int index) {
        if (limits.isFree(index)) {
            return 0;
        }
        return Math.abs(limits.lower(index)) <= Math.abs(limits.upper(index))
                ? limits.lower(index)
                : limits.upper(index);
    }

    private void addVariable(int j) {
        List<String> names = source.variableNames();
        if (source.bounds().isFree(j)) {
            origins.add(new Origin(Origin.Kind.POSITIVE_PART, j, names.get(j)));
            origins.add(new Origin(Origin.Kind.NEGATIVE_PART, j, names.get(j)));
        } else {
            addSlacks(source.bounds(), j, Origin.Kind.LOWER_BOUND, Origin.Kind.UPPER_BOUND, names);
        }
    }

    private void addSlacks(Bounds limits, int index, Origin.Kind lower, Origin.Kind upper, List<String> names) {
        if (limits.isFixed(index)) {
            return;
        }
        boolean isFromBelow = anchor(limits, index) == limits.lower(index);
        double width = limits.upper(index) - limits.lower(index);
        if (Double.isFinite(width)) {
            ranges.add(
                    new Range(new Origin(isFromBelow ? upper : lower, index, names.get(index)), origins.size(), width));
        }
        origins.add(new Origin(isFromBelow ? lower : upper, index, names.get(index)));
    }

    private Problem rewritten() {
        double[] gradient = source.costs();
        source.hessian().addTimes(1, offset, gradient);
        var costs = new double[origins.size()];
        substitution.addTransposeTimes(1, gradient, costs);
        int n = costs.length;
        SparseMatrix qp = substituted(source.hessian(), i -> i).toMatrix(offset.length, n);
        double[] b = rightHandSide();
        return Problem.draft(matrix())
                .name(source.name())
                .costs(costs)
                .hessian(substituted(qp.transpose(), i -> i).toMatrix(n, n))
                .constant(source.objective(offset))
                .rowBounds(Bounds.of(b, b))
                .variableNames(
                        origins.stream().map(origin -> origin.variableName()).toList())
                .constraintNames(Stream.concat(
                                rows.gather(source.constraintNames()).stream(),
                                ranges.stream().map(range -> range.far().name() + ".range"))
                        .toList())
                .build();
    }

    private SparseMatrix matrix() {
        int[] places = rows.places();
        Triplets entries = substituted(source.matrix(), i -> places[i]);
        int firstFar = origins.size() - ranges.size();
        for (int k = 0; k < firstFar; k++) {
            Origin origin = origins.get(k);
            if (origin.isRow()) {
                entries.add(places[origin.index()], k, -origin.sign());
            }
        }
        for (int r = 0; r < ranges.size(); r++) {
            entries.add(rows.size() + r, ranges.get(r).near(), 1).add(rows.size() + r, firstFar + r, 1);
        }
        return entries.toMatrix(rows.size() + ranges.size(), origins.size());
    }

    private double[] rightHandSide() {
        double[] activities = source.matrix().times(offset);
        return DoubleStream.concat(
                        Arrays.stream(rows.indices()).mapToDouble(i -> anchor(source.rowBounds(), i) - activities[i]),
                        ranges.stream().mapToDouble(range -> range.width()))
                .toArray();
    }

    /** The entries of MP, with each row moved to its place, or dropped if that is negative. */
    private Triplets substituted(SparseMatrix m, IntUnaryOperator place) {
        var entries = new Triplets(m.nonzeros());
        for (int column = 0; column < origins.size(); column++) {
            if (substitution.count(column) > 0) {
                Origin origin = origins.get(column);
                for (int k = m.begin(origin.index()); k < m.end(origin.index()); k++) {
                    int row = place.applyAsInt(m.row(k));
                    if (row >= 0) {
                        entries.add(row, column, origin.sign() * m.value(k));
                    }
                }
            }
        }
        return entries;
    }
}
