package org.centerpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.centerpath.analysis.Parameter;
import org.centerpath.analysis.runner.SweepRunner;
import org.centerpath.analysis.sweep.Scenarios;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepRunnerTest {
    private static final Problem PLANT = Models.plant();
    private static final Sweep SWEEP =
            new Sweep(PLANT, Scenarios.range(Parameter.parse(PLANT, "wood"), 1, 3, 3), List.of());

    /** Notes what is solved and heard, and cancels while it solves the scenario with a given limit on wood. */
    private static final class Probe implements SweepRunner.Listener {
        private final List<Double> solved = new ArrayList<>();
        private final List<Integer> heard = new ArrayList<>();
        private final double cancelAt;

        Probe(double cancelAt) {
            this.cancelAt = cancelAt;
        }

        Result solve(Problem problem) {
            solved.add(problem.rowBounds().upper(1));
            return Models.solve(problem);
        }

        @Override
        public void check() {
            if (solved.contains(cancelAt)) {
                throw new StopException(Status.CANCELLED, "Cancelled.");
            }
        }

        @Override
        public void add(SweepRow row) {
            heard.add(row.scenario().number());
        }
    }

    private static SweepRunner runner(Optional<Path> file) {
        return new SweepRunner(SWEEP, file, "barrier", Map.of(), true);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aScenarioThatEndsOptimalAfterAStopIsSolvedAgain(boolean isSaved, @TempDir Path folder) {
        SweepRunner runner = runner(Optional.of(folder.resolve("rows.csv")).filter(file -> isSaved));
        var first = new Probe(2);
        assertThrows(StopException.class, () -> runner.run(first::solve, 1, first));
        assertEquals(List.of(1), first.heard);

        var second = new Probe(-1);
        runner.run(second::solve, 1, second);
        assertEquals(List.of(2.0, 3.0), second.solved);
        assertEquals(List.of(2, 3), second.heard);
        assertEquals("3 scenarios: 3 optimal.", runner.digest().summary());
        assertEquals(0, runner.restored());
    }

    @Test
    void anotherRunnerTakesItsRowsFromTheFile(@TempDir Path folder) {
        Optional<Path> file = Optional.of(folder.resolve("rows.csv"));
        var first = new Probe(3);
        assertThrows(StopException.class, () -> runner(file).run(first::solve, 1, first));

        SweepRunner runner = runner(file);
        var second = new Probe(-1);
        runner.run(second::solve, 1, second);
        assertEquals(List.of(3.0), second.solved);
        assertEquals(List.of(1, 2, 3), second.heard);
        assertEquals(2, runner.restored());
    }

    @Test
    void aFileThatCannotBeWrittenIsNamedWithTheCause(@TempDir Path folder) {
        Path file = folder.resolve("absent").resolve("rows.csv");
        var probe = new Probe(-1);

        StopException refusal = assertThrows(
                StopException.class, () -> runner(Optional.of(file)).run(probe::solve, 1, probe));
        assertEquals(Status.INVALID, refusal.status());
        assertEquals(file + " could not be written. Its folder does not exist.", refusal.reason());
    }
}
