package org.centerpath.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.analysis.internal.SensitivityTables;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.report.Page;
import org.centerpath.report.Table;
import org.centerpath.simplex.Ranging;

/**
 * The range over which each cost and each right-hand side, changed alone, keeps a basis optimal. Within a cost's range
 * the solution stays as it is. Within a right-hand side's range the dual values do. A QP has statuses but no ranges.
 *
 * @param variables a line for each, in the model's order
 * @param constraints likewise
 */
public record Sensitivity(List<Line> variables, List<Line> constraints) {
    /**
     * One variable or constraint.
     *
     * @param value the variable's value or the constraint's activity
     * @param marginal its reduced cost or dual value
     * @param datum its cost or right-hand side. Of a constraint's two limits, this is the one that binds or else the
     *     nearer. It is NaN if there is none.
     * @param range the values of the datum for which the basis stays optimal
     * @param degenerate whether it is basic though at a limit, or nonbasic though moving it costs nothing
     */
    public record Line(
            String name,
            BasisStatus status,
            double value,
            double marginal,
            double datum,
            Optional<Range> range,
            boolean degenerate) {}

    public Sensitivity {
        variables = List.copyOf(variables);
        constraints = List.copyOf(constraints);
    }

    /**
     * Computes every range, at the cost of two solves with the basis for each constraint.
     *
     * @throws StopException if the monitor stops it
     */
    public static Sensitivity of(Basis basis, Monitor monitor) {
        Problem problem = basis.problem();
        Optional<Ranging> ranging = problem.isLinear()
                ? Optional.of(new Ranging(problem, basis.solution(), basis.basic(), monitor))
                : Optional.empty();
        int n = problem.variables();
        var lines = new ArrayList<Line>();
        int size = n + problem.constraints();
        for (int k = 0; k < size; k++) {
            monitor.progress("Sensitivity", k, size);
            lines.add(k < n ? variable(basis, k, ranging) : constraint(basis, k - n, ranging));
        }
        return new Sensitivity(lines.subList(0, n), lines.subList(n, lines.size()));
    }

    private static Line variable(Basis basis, int j, Optional<Ranging> ranging) {
        double cost = basis.problem().cost(j);
        boolean tied = ranging.isPresent() && ranging.get().isTied(j);
        return new Line(
                basis.problem().variableNames().get(j),
                basis.variable(j),
                basis.solution().value(j),
                basis.variable(j) == BasisStatus.BASIC ? 0 : basis.solution().reducedCost(j),
                cost,
                ranging.map(ranges -> range(cost, ranges.costChanges(j))),
                tied);
    }

    private static Line constraint(Basis basis, int i, Optional<Ranging> ranging) {
        Bounds bounds = basis.problem().rowBounds();
        BasisStatus status = basis.constraint(i);
        double activity = basis.solution().activity(i);
        boolean binds = status == BasisStatus.LOWER || status == BasisStatus.UPPER;
        boolean isLower = binds ? status == BasisStatus.LOWER : activity - bounds.lower(i) < bounds.upper(i) - activity;
        double limit = isLower ? bounds.lower(i) : bounds.upper(i);
        return new Line(
                basis.problem().constraintNames().get(i),
                status,
                activity,
                basis.solution().dual(i),
                bounds.isFree(i) ? Double.NaN : limit,
                ranging.map(ranges -> binds
                        ? range(limit, ranges.limitChanges(i))
                        : slackRange(bounds, i, isLower, bounds.clamp(i, activity))),
                ranging.isPresent() && ranging.get().isTied(basis.problem().variables() + i));
    }

    private static Range range(double datum, Ranging.Changes changes) {
        return new Range(datum + changes.low(), datum + changes.high());
    }

    /** A limit that does not bind may tighten as far as the activity, and may loosen without end. */
    private static Range slackRange(Bounds bounds, int i, boolean isLower, double activity) {
        if (bounds.isFree(i)) {
            return Range.ALL;
        }
        if (bounds.isFixed(i)) {
            return new Range(activity, activity);
        }
        return isLower ? new Range(Double.NEGATIVE_INFINITY, activity) : new Range(activity, Double.POSITIVE_INFINITY);
    }

    /** Whether a basic variable or constraint is at a limit, so that other dual values may be optimal too. */
    public boolean isPrimalDegenerate() {
        return lines().anyMatch(line -> line.degenerate() && line.status() == BasisStatus.BASIC);
    }

    /** Whether a nonbasic one could move at no cost, so that other solutions may be optimal too. */
    public boolean isDualDegenerate() {
        return lines().anyMatch(line -> line.degenerate() && line.status() != BasisStatus.BASIC);
    }

    /** What a reader of the tables should know, in a sentence or two each. */
    public List<String> notes() {
        var notes = new ArrayList<String>();
        if (isPrimalDegenerate()) {
            notes.add("The vertex is degenerate: other shadow prices may be optimal too, a price may hold in one"
                    + " direction only, and the solution may last beyond a cost's range.");
        }
        if (isDualDegenerate()) {
            notes.add(
                    "There is a tie: other solutions may be optimal too, and a shadow price may last beyond its range.");
        }
        if (lines().anyMatch(line -> line.range().isEmpty())) {
            notes.add("A quadratic program has no ranges: its solution and prices move with every change.");
        }
        return List.copyOf(notes);
    }

    /** The variables, in the columns of Excel's Sensitivity Report. */
    public Table variableTable() {
        return SensitivityTables.variables(variables);
    }

    /** The constraints, likewise. */
    public Table constraintTable() {
        return SensitivityTables.constraints(constraints);
    }

    /** Adds the notes and both tables to a page, under a heading. */
    public void addTo(Page page) {
        page.heading("Sensitivity");
        notes().forEach(note -> page.paragraph(note));
        page.table(variableTable()).table(constraintTable());
    }

    private Stream<Line> lines() {
        return Stream.concat(variables.stream(), constraints.stream());
    }
}
