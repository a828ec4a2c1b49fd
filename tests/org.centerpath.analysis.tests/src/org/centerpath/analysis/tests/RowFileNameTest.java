package org.centerpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.centerpath.analysis.Parameter;
import org.centerpath.analysis.runner.SweepRunner;
import org.centerpath.analysis.sweep.Scenarios;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.StopException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class RowFileNameTest {
    @Test
    void aMessageCallsTheFileByTheUsersNameAndNeverByItsPath(@TempDir Path folder) throws IOException {
        Problem problem = Problem.draft(SparseMatrix.zero(0, 1)).build();
        var sweep =
                new Sweep(problem, Scenarios.range(Parameter.of(problem, Parameter.Kind.COST, 0), 0, 1, 2), List.of());
        Path foreign = Files.writeString(folder.resolve("other.csv"), "other\n");

        for (Path file : List.of(foreign, folder, folder.resolve("missing/rows.csv"), foreign.resolve("rows.csv"))) {
            var runner = new SweepRunner(sweep, Optional.of(file), "mine.csv", "barrier", Map.of(), false);

            String reason = assertThrows(StopException.class, () -> runner.run((isDone, sink) -> {}, () -> {}))
                    .reason();

            assertTrue(reason.startsWith("mine.csv could not be written. "), reason);
            assertFalse(reason.contains(folder.toString()) || reason.endsWith("null"), reason);
        }
    }
}
