package org.centerpath.analysis.sweep;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.centerpath.analysis.Change;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.Parameter;
import org.centerpath.analysis.internal.Tabulation;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Solution;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.linalg.Workers;
import org.centerpath.report.Column;
import org.centerpath.report.Style;
import org.centerpath.report.Table;

/**
 * A model, the scenarios to solve it under, and what to report of each. Every scenario is an independent task, and
 * nothing of it is kept once its row is handed on.
 */
public record Sweep(Problem problem, Scenarios scenarios, List<Reading> readings) {
    public Sweep {
        readings = List.copyOf(readings);
    }

    /** Solves one scenario. A failure of any kind is a row like any other. */
    public SweepRow solve(Scenario scenario, Function<Problem, Result> solve) {
        Problem changed;
        try {
            changed = Change.apply(problem, scenario.changes());
        } catch (IllegalArgumentException e) {
            return failure(scenario, Status.INVALID, String.valueOf(e.getMessage()));
        }
        try {
            Result result = solve.apply(changed);
            if (result.status() != Status.OPTIMAL && result.status() != Status.LOCALLY_OPTIMAL) {
                return failure(scenario, result.status(), result.message());
            }
            Solution solution = result.solution().orElseThrow();
            List<Double> values =
                    readings.stream().map(reading -> reading.in(solution)).toList();
            return new SweepRow(scenario, result.status(), solution.objective(), values, "");
        } catch (StopException e) {
            return failure(scenario, e.status(), e.reason());
        } catch (RuntimeException | OutOfMemoryError e) {
            return failure(scenario, Status.FAILED, "The solve failed: " + e);
        }
    }

    private SweepRow failure(Scenario scenario, Status status, String message) {
        return new SweepRow(scenario, status, Double.NaN, Collections.nCopies(readings.size(), Double.NaN), message);
    }

    /**
     * Solves the scenarios in parallel, and hands on each row as it is finished. A cancelled scenario gives no row.
     *
     * @param solve is called from several threads at once, and should use one thread itself
     * @param isDone tells by its number whether a scenario is to be skipped
     * @param sink is called from any of the threads, but by one at a time, as is the monitor's {@code progress}
     * @throws StopException if the monitor stops the sweep, once the running scenarios have ended
     */
    public void run(
            Function<Problem, Result> solve,
            int threads,
            IntPredicate isDone,
            Consumer<SweepRow> sink,
            Monitor monitor) {
        Iterator<Scenario> waiting = scenarios.iterator();
        var finished = new AtomicInteger();
        try (var workers = new Workers(threads)) {
            workers.forEach(scenarios.size(), (turn, worker) -> {
                monitor.check();
                Scenario scenario;
                boolean skipped;
                synchronized (waiting) {
                    scenario = waiting.next();
                    skipped = isDone.test(scenario.number());
                }
                Optional<SweepRow> row = skipped ? Optional.empty() : Optional.of(solve(scenario, solve));
                if (row.isPresent() && row.get().status() == Status.CANCELLED) {
                    throw new StopException(Status.CANCELLED, row.get().message());
                }
                synchronized (waiting) {
                    row.ifPresent(sink);
                    monitor.progress("Sweep", finished.incrementAndGet(), scenarios.size());
                }
            });
        }
    }

    /** A table over rows of this sweep. It follows the list as that changes. */
    public Table table(List<SweepRow> rows) {
        var table = new Tabulation<>("Scenarios", rows)
                .number(
                        new Column("scenario", "scenario", Style.COUNT, "Its place in the sweep."),
                        row -> row.scenario().number());
        if (scenarios.areNamed()) {
            table.text(
                    "name",
                    "name",
                    "The scenario's name.",
                    row -> row.scenario().name());
        }
        List<Parameter> parameters = scenarios.parameters();
        IntStream.range(0, parameters.size())
                .forEach(k -> table.number(
                        parameters.get(k).id(),
                        parameters.get(k).id(),
                        "The " + parameters.get(k).label() + ".",
                        row -> row.scenario().changes().get(k).value()));
        table.text(
                        "status",
                        "status",
                        "How the solve ended.",
                        row -> row.status().id())
                .number("objective", "objective", "The optimal objective.", row -> row.objective());
        IntStream.range(0, readings.size())
                .forEach(k -> table.number(
                        readings.get(k).id(),
                        readings.get(k).label(),
                        "Its value at the optimum.",
                        row -> row.readings().get(k)));
        return table.text("message", "message", "Why there is no optimum.", row -> row.message())
                .build();
    }
}
