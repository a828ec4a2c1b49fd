package org.centerpath.analysis.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.centerpath.analysis.Change;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.Parameter;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Solution;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.linalg.Workers;
import org.centerpath.report.Axis;
import org.centerpath.report.Chart;
import org.centerpath.report.Field;
import org.centerpath.report.Series;
import org.centerpath.report.Style;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;

/**
 * A model, the scenarios to solve it under, and what to report of each. Every scenario is an independent task, and
 * nothing of it is kept once its row is handed on.
 */
public record Sweep(Problem problem, Scenarios scenarios, List<Reading> readings) {
    /** More lines than this cannot be told apart in a chart. */
    private static final int MOST_SERIES = 8;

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
            return new SweepRow(
                    scenario, result.status(), solution.objective(), values, String.join(" ", result.warnings()));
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

    /** A table of these rows. */
    public Table table(List<SweepRow> rows) {
        return Tables.of("Scenarios", rows, fields());
    }

    /** The columns of that table. */
    public List<Field<SweepRow>> fields() {
        var fields = new ArrayList<Field<SweepRow>>();
        fields.add(Field.number(
                "scenario",
                "scenario",
                Style.COUNT,
                "Its place in the sweep.",
                row -> row.scenario().number()));
        if (scenarios.areNamed()) {
            fields.add(Field.text(
                    "name",
                    "name",
                    "The scenario's name.",
                    row -> row.scenario().name()));
        }
        IntStream.range(0, scenarios.parameters().size()).forEach(k -> {
            Parameter parameter = scenarios.parameters().get(k);
            fields.add(Field.number(
                    parameter.id(),
                    parameter.id(),
                    Style.VALUE,
                    "The " + parameter.label() + ".",
                    row -> row.scenario().changes().get(k).value()));
        });
        fields.add(Field.text(
                "status", "status", "How the solve ended.", row -> row.status().id()));
        fields.add(
                Field.number("objective", "objective", Style.VALUE, "The optimal objective.", row -> row.objective()));
        IntStream.range(0, readings.size())
                .forEach(k -> fields.add(Field.number(
                        readings.get(k).id(),
                        readings.get(k).label(),
                        Style.VALUE,
                        "Its value at the optimum.",
                        row -> row.readings().get(k))));
        fields.add(Field.text("message", "message", "Why there is no optimum, or any warnings.", row -> row.message()));
        return fields;
    }

    /**
     * The objective, and then the readings, against the parameter. If the scenarios change several, they are drawn by
     * their numbers. The rows may come in any order.
     */
    public List<Chart> charts(List<SweepRow> rows) {
        boolean single = scenarios.parameters().size() == 1;
        ToDoubleFunction<SweepRow> abscissa = row -> single
                ? row.scenario().changes().get(0).value()
                : row.scenario().number();
        List<SweepRow> sorted = rows.stream()
                .sorted((a, b) -> Double.compare(abscissa.applyAsDouble(a), abscissa.applyAsDouble(b)))
                .toList();
        double[] x = sorted.stream().mapToDouble(abscissa).toArray();
        Axis across = single ? Axis.linear(scenarios.parameters().get(0).label()) : Axis.count("scenario");
        Series.Mark mark = single ? Series.Mark.TRACE : Series.Mark.POINTS;
        var objective = new Series(
                "",
                mark,
                0,
                x,
                sorted.stream().mapToDouble(row -> row.objective()).toArray());
        List<Series> values = IntStream.range(0, Math.min(readings.size(), MOST_SERIES))
                .mapToObj(k -> new Series(
                        readings.get(k).label(),
                        mark,
                        k,
                        x,
                        sorted.stream()
                                .mapToDouble(row -> row.readings().get(k))
                                .toArray()))
                .toList();
        return List.of(
                new Chart("Optimal objective", across, Axis.linear(problem.objectiveName()), List.of(objective)),
                new Chart("Solution", across, Axis.linear("value"), values));
    }
}
