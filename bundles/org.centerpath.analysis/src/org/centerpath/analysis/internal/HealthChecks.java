package org.centerpath.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.centerpath.analysis.Health;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.text.Typo;

/** Looks for each {@link Health.Kind} of oddity in a model. A line is a row or a column of the matrix. */
public final class HealthChecks {
    /** Coefficients this far apart in one line, or all this far from 1, cost a solver six of its sixteen digits. */
    private static final double WIDE = 1e6;

    /** A limit this large, or costs this far apart, leave fewer digits than the default tolerance asks for. */
    private static final double HUGE = 1e9;

    private final Problem problem;
    private final SparseMatrix columns;
    private final SparseMatrix rows;
    private final List<Health.Remark> remarks = new ArrayList<>();

    public HealthChecks(Problem problem) {
        this.problem = problem;
        columns = problem.matrix();
        rows = columns.transpose();
    }

    public List<Health.Remark> remarks() {
        Bounds limits = problem.rowBounds();
        Bounds bounds = problem.bounds();
        note(
                Health.Kind.CROSSED_LIMITS,
                where(rows, i -> limits.lower(i) > limits.upper(i)),
                where(columns, j -> bounds.lower(j) > bounds.upper(j)));
        note(Health.Kind.WIDE_CONSTRAINTS, worstFirst(rows, i -> spread(rows, i)), List.of());
        note(Health.Kind.WIDE_VARIABLES, List.of(), worstFirst(columns, j -> spread(columns, j)));
        note(Health.Kind.EXTREME_CONSTRAINTS, worstFirst(rows, i -> distanceFromOne(rows, i)), List.of());
        note(Health.Kind.EXTREME_VARIABLES, List.of(), worstFirst(columns, j -> distanceFromOne(columns, j)));
        note(Health.Kind.WIDE_COSTS, List.of(), dominantCosts());
        note(Health.Kind.HUGE_LIMITS, where(rows, i -> isHuge(limits, i)), where(columns, j -> isHuge(bounds, j)));
        noteGroups(Health.Kind.DUPLICATE_CONSTRAINTS, true, ParallelColumns.among(rows, i -> true));
        noteGroups(
                Health.Kind.DUPLICATE_VARIABLES,
                false,
                ParallelColumns.among(
                        columns, j -> columns.count(j) > 1 && problem.hessian().count(j) == 0));
        note(Health.Kind.EMPTY_CONSTRAINTS, where(rows, i -> rows.count(i) == 0), List.of());
        note(Health.Kind.UNUSED_CONSTRAINTS, where(rows, i -> rows.count(i) > 0 && alwaysHolds(i)), List.of());
        note(Health.Kind.EMPTY_VARIABLES, List.of(), where(columns, j -> columns.count(j) == 0 && isInObjective(j)));
        note(Health.Kind.UNUSED_VARIABLES, List.of(), where(columns, j -> columns.count(j) == 0 && !isInObjective(j)));
        noteTypos(Typo.in(problem));
        return remarks;
    }

    /** A variable that is used nowhere and resembles no other has its remark already. */
    private void noteTypos(List<Typo> typos) {
        List<String> names = problem.variableNames();
        List<Typo> misspelt =
                typos.stream().filter(typo -> typo.intended().isPresent()).toList();
        if (!misspelt.isEmpty()) {
            remarks.add(new Health.Remark(
                    Health.Kind.MISSPELT_VARIABLES,
                    List.of(),
                    misspelt.stream().map(Typo::variable).toList(),
                    ModelText.list(misspelt.stream()
                            .map(typo -> names.get(typo.variable()) + " (for "
                                    + names.get(typo.intended().getAsInt()) + "?)")
                            .toList())));
        }
        note(
                Health.Kind.COSTLESS_VARIABLES,
                List.of(),
                typos.stream()
                        .filter(typo -> typo.intended().isEmpty() && columns.count(typo.variable()) > 0)
                        .map(Typo::variable)
                        .toList());
    }

    private void note(Health.Kind kind, List<Integer> constraints, List<Integer> variables) {
        var names = new ArrayList<>(names(true, constraints));
        names.addAll(names(false, variables));
        if (!names.isEmpty()) {
            remarks.add(new Health.Remark(kind, constraints, variables, ModelText.list(names)));
        }
    }

    private void noteGroups(Health.Kind kind, boolean areRows, List<List<Integer>> groups) {
        List<Integer> all = groups.stream().flatMap(group -> group.stream()).toList();
        List<String> texts = groups.stream()
                .map(group -> "(" + ModelText.list(names(areRows, group)) + ")")
                .toList();
        if (!all.isEmpty()) {
            remarks.add(new Health.Remark(
                    kind, areRows ? all : List.of(), areRows ? List.of() : all, ModelText.list(texts)));
        }
    }

    private List<String> names(boolean areRows, List<Integer> indices) {
        List<String> names = areRows ? problem.constraintNames() : problem.variableNames();
        return indices.stream().map(k -> names.get(k)).toList();
    }

    private static List<Integer> where(SparseMatrix lines, IntPredicate test) {
        return IntStream.range(0, lines.columns()).filter(test).boxed().toList();
    }

    private static List<Integer> worstFirst(SparseMatrix lines, IntToDoubleFunction measure) {
        double[] sizes = IntStream.range(0, lines.columns())
                .mapToDouble(k -> lines.count(k) == 0 ? 0 : measure.applyAsDouble(k))
                .toArray();
        return where(lines, k -> sizes[k] >= WIDE).stream()
                .sorted((a, b) -> Double.compare(sizes[b], sizes[a]))
                .toList();
    }

    /** The largest magnitude in a line over the smallest. */
    private static double spread(SparseMatrix lines, int line) {
        return magnitudes(lines, line).max().orElseThrow()
                / magnitudes(lines, line).min().orElseThrow();
    }

    /** The factor between 1 and a line's nearest magnitude, if all its magnitudes lie on one side of 1. */
    private static double distanceFromOne(SparseMatrix lines, int line) {
        return Math.max(
                magnitudes(lines, line).min().orElseThrow(),
                1 / magnitudes(lines, line).max().orElseThrow());
    }

    private static DoubleStream magnitudes(SparseMatrix lines, int line) {
        return IntStream.range(lines.begin(line), lines.end(line)).mapToDouble(k -> Math.abs(lines.value(k)));
    }

    private List<Integer> dominantCosts() {
        double least = Arrays.stream(problem.costs())
                .map(Math::abs)
                .filter(size -> size > 0)
                .min()
                .orElse(1);
        return where(columns, j -> Math.abs(problem.cost(j)) >= HUGE * least);
    }

    private static boolean isHuge(Bounds bounds, int k) {
        return bounds.hasLower(k) && Math.abs(bounds.lower(k)) >= HUGE
                || bounds.hasUpper(k) && Math.abs(bounds.upper(k)) >= HUGE;
    }

    private boolean alwaysHolds(int i) {
        double least = 0;
        double most = 0;
        for (int k = rows.begin(i); k < rows.end(i); k++) {
            least += rows.value(k) * problem.bounds().side(rows.row(k), rows.value(k));
            most += rows.value(k) * problem.bounds().side(rows.row(k), -rows.value(k));
        }
        return least >= problem.rowBounds().lower(i)
                && most <= problem.rowBounds().upper(i);
    }

    private boolean isInObjective(int j) {
        return problem.cost(j) != 0 || problem.hessian().count(j) > 0;
    }
}
