package org.centerpath.analysis.bench;

import java.util.List;
import org.centerpath.analysis.internal.rows.Fingerprint;
import org.centerpath.core.Status;
import org.centerpath.report.Field;
import org.centerpath.report.Style;

/**
 * The result of one task.
 *
 * @param objective NaN if there is no optimum
 * @param seconds from the problem to the verified result
 * @param message why there is no optimum, and any warnings
 * @param fingerprint that of the problem as it was read, or empty if reading broke down
 */
public record BenchRow(
        BenchTask task,
        Status status,
        double objective,
        int iterations,
        double seconds,
        String message,
        String fingerprint) {
    /** The columns of a table of rows. */
    public static final List<Field<BenchRow>> FIELDS = List.of(
            Field.text("file", "model", "", row -> row.task().model().name()),
            Field.text("label", "run", "", row -> row.task().variant().label()),
            Field.text("solver", "solver", "", row -> row.task().variant().solver()),
            Field.text(
                    "grade",
                    "grade",
                    "How the answer counts.",
                    row -> row.grade().id()),
            Field.number(
                    "reference",
                    "reference",
                    Style.VALUE,
                    "The known optimum.",
                    row -> row.task().model().reference().objective()),
            Field.text(
                    "status",
                    "status",
                    "How the solve ended.",
                    row -> row.status().id()),
            Field.number("objective", "objective", Style.VALUE, "At the optimum.", row -> row.objective()),
            Field.number("iterations", "iterations", Style.COUNT, "", row -> row.iterations()),
            Field.number("seconds", "seconds", Style.FRACTION, "Without reading.", row -> row.seconds()),
            Field.text("message", "message", "Why there is no optimum, and any warnings.", row -> row.message()));

    /** A stand-in for a task's row, with long words in its cells, by which a table can be laid out in advance. */
    public static BenchRow standIn(BenchTask task) {
        return new BenchRow(task, Status.UNSUPPORTED, 0, 0, 0, "", Fingerprint.NO_PROBLEM);
    }

    /** The grade is never read from a file, so a resumed benchmark is judged by the reference of today. */
    public Grade grade() {
        Grade grade = task.model().reference().grade(status, objective, message);
        return grade == Grade.UNSOLVED && isUnreadable() ? Grade.UNREADABLE : grade;
    }

    boolean isUnreadable() {
        return fingerprint.equals(Fingerprint.NO_PROBLEM);
    }
}
