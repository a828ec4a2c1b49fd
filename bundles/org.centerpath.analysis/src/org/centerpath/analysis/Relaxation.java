package org.centerpath.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.centerpath.analysis.internal.ElasticForm;
import org.centerpath.analysis.internal.ModelText;
import org.centerpath.analysis.internal.Subsystem;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Verifier;
import org.centerpath.core.precision.Sums;
import org.centerpath.core.text.Plurals;
import org.centerpath.report.Field;
import org.centerpath.report.Style;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;

/**
 * Changes to right-hand sides and bounds that make a model feasible, with the least sum of their sizes in the model's
 * own units. A lower bound of 0 is kept, since a negative quantity is seldom an answer.
 *
 * @param problem the model before the changes
 */
public record Relaxation(Problem problem, List<Change> changes) {
    /** The shares by which the changes may be enlarged, since the least changes leave no room for rounding errors. */
    private static final double[] MARGINS = {0, 1e-9, 1e-6, 1e-4};

    public Relaxation {
        changes = List.copyOf(changes);
    }

    /**
     * Solves the elastic form of a model, and crosses over to a vertex so that few things change. A feasible point of
     * the changed model is verified, and the changes grow by up to 0.01% if the solver needs that room.
     *
     * @param solve any solver of linear programs
     * @throws StopException if the monitor stops it, or the solver finds no optimum
     */
    public static Relaxation find(Problem problem, Function<Problem, Result> solve, Monitor monitor) {
        monitor.check();
        monitor.progress("Relaxation", 0, 1);
        var elastic = new ElasticForm(problem);
        Vertex vertex = Vertex.of(solve.apply(elastic.problem()), monitor);
        Result result = vertex.result();
        if (vertex.basis().isEmpty()) {
            monitor.check();
        }
        if (result.status() != Status.OPTIMAL) {
            throw new StopException(result.status().isVerdict() ? Status.FAILED : result.status(), result.message());
        }
        double[] x = elastic.values(result.optimum());
        var relaxation = new Relaxation(problem, changes(problem, x, elastic.stretchedRows(result.optimum())));
        var verifier = new Verifier(relaxation.relaxed(), Vertex.DEFAULT_TOLERANCE);
        if (verifier.measure(new Point(x, new double[problem.constraints()])).primalResidual()
                > Vertex.DEFAULT_TOLERANCE) {
            throw new StopException(Status.INACCURATE, "The relaxed model could not be verified as feasible.");
        }
        // Rows that the point misses only by rounding can still conflict with each other. Then they are moved too.
        var allRows = new BitSet();
        allRows.set(0, problem.constraints());
        return relaxation
                .withMargin(solve)
                .or(() -> new Relaxation(problem, changes(problem, x, allRows)).withMargin(solve))
                .orElseThrow(() ->
                        new StopException(Status.INACCURATE, "Rounding errors keep the relaxed model infeasible."));
    }

    /**
     * Enlarges the changes by the least margin with which the solver finds a feasible point. If no margin gives one,
     * takes the least with which the solver does not prove the model infeasible.
     */
    private Optional<Relaxation> withMargin(Function<Problem, Result> solve) {
        var undecided = new ArrayList<Relaxation>();
        for (double margin : MARGINS) {
            var candidate = new Relaxation(
                    problem,
                    changes.stream()
                            .map(change -> new Change(change.parameter(), change.value() + margin * step(change)))
                            .toList());
            Status status =
                    solve.apply(Subsystem.whole(candidate.relaxed()).problem()).status();
            if (status == Status.OPTIMAL) {
                return Optional.of(candidate);
            }
            if (status != Status.INFEASIBLE) {
                undecided.add(candidate);
            }
        }
        return undecided.stream().findFirst();
    }

    /** Moves each limit that the point violates to where the point is. */
    private static List<Change> changes(Problem problem, double[] x, BitSet rows) {
        var changes = new ArrayList<Change>();
        Sums activities = Sums.of(problem.matrix(), x);
        for (int i : rows.stream().toArray()) {
            double activity = activities.value(i);
            if (activity < problem.rowBounds().lower(i)) {
                changes.add(new Change(Parameter.limit(problem, i, true), activity));
            }
            if (activity > problem.rowBounds().upper(i)) {
                changes.add(new Change(Parameter.limit(problem, i, false), activity));
            }
        }
        for (int j = 0; j < x.length; j++) {
            if (x[j] < problem.bounds().lower(j)) {
                changes.add(new Change(Parameter.of(problem, Parameter.Kind.LOWER, j), x[j]));
            }
            if (x[j] > problem.bounds().upper(j)) {
                changes.add(new Change(Parameter.of(problem, Parameter.Kind.UPPER, j), x[j]));
            }
        }
        return changes;
    }

    /** The model after the changes. */
    public Problem relaxed() {
        return Change.apply(problem, changes);
    }

    /** The sum of the sizes of the changes. */
    public double total() {
        return changes.stream().mapToDouble(change -> Math.abs(step(change))).sum();
    }

    public String summary() {
        return "The model becomes feasible with " + Plurals.count(changes.size(), "change")
                + (changes.size() == 1 ? ", whose size is " : ", whose sizes add up to ") + ModelText.number(total())
                + ".";
    }

    /** A row for each change. */
    public Table table() {
        return Tables.of(
                "Smallest relaxation",
                changes,
                List.of(
                        Field.text(
                                "kind",
                                "change the",
                                "Which of its numbers changes.",
                                change -> change.parameter().kind().label()),
                        Field.text(
                                "name",
                                "of",
                                "The constraint's or variable's name.",
                                change -> change.parameter().name()),
                        Field.number(
                                "from",
                                "from",
                                Style.VALUE,
                                "The value in the model.",
                                change -> change.parameter().valueIn(problem)),
                        Field.number(
                                "to", "to", Style.VALUE, "The value that makes it feasible.", change -> change.value()),
                        Field.number("by", "by", Style.VALUE, "The difference.", change -> step(change))));
    }

    private double step(Change change) {
        return change.value() - change.parameter().valueIn(problem);
    }
}
