package org.centerpath.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.core.Verifier;

/** A model file and its right answer. */
record Reference(Path file, String status, double objective) {
    private static final double TOLERANCE = 1e-6;

    /** The rows of a folder's reference.csv, which has the columns file, status and objective. */
    static List<Reference> in(Path folder) throws IOException {
        List<String[]> rows = Files.readAllLines(folder.resolve("reference.csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
        List<String> header = List.of(rows.get(0));
        return rows.stream()
                .skip(1)
                .map(row -> {
                    String objective = row[header.indexOf("objective")];
                    return new Reference(
                            folder.resolve(row[header.indexOf("file")]),
                            row[header.indexOf("status")],
                            objective.isEmpty() ? Double.NaN : Double.parseDouble(objective));
                })
                .toList();
    }

    String name() {
        return file.getFileName().toString().replaceFirst("\\..*", "");
    }

    /** The same status, and for an optimum the objective and the rows within 1e-6. */
    boolean accepts(Problem problem, Answer answer) {
        if (answer.status() != Status.OPTIMAL || !"optimal".equals(status)) {
            return answer.status().id().equals(status);
        }
        var point = new Point(answer.x(), new double[problem.constraints()]);
        return new Verifier(problem, TOLERANCE).measure(point).primalResidual() <= TOLERANCE
                && hasObjective(problem.objective(answer.x()));
    }

    boolean hasObjective(double value) {
        return Math.abs(value - objective) <= TOLERANCE * (1 + Math.abs(objective));
    }
}
