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
import org.centerpath.analysis.internal.Refusals;
import org.centerpath.analysis.internal.rows.Fingerprint;
import org.centerpath.core.Checkpoint;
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
 *
 * @param model is translated for each scenario, if the scenarios change its own parameters. The problem is then only one of its translations.
 */
public record Sweep(Problem problem, Scenarios scenarios, List<Reading> readings, Optional<ParametricModel> model) {
    /** More lines than this cannot be told apart in a chart. */
    private static final int MOST_SERIES = 8;

    /**
     * Checks that the scenarios can be applied.
     *
     * @throws IllegalArgumentException if they change a model's own parameter, and there is no such model
     */
    public Sweep {
        readings = List.copyOf(readings);
        if (scenarios.needTranslation() && model.isEmpty()) {
            throw new IllegalArgumentException("Only a MathProg model has parameters of its own."
                    + " Vary a right-hand side, a cost or a bound instead.");
        }
    }

    /** A sweep that changes only the numbers of one problem. */
    public Sweep(Problem problem, Scenarios scenarios, List<Reading> readings) {
        this(problem, scenarios, readings, Optional.empty());
    }

    /**
     * A sweep of a model that may have parameters of its own. It is translated here at least once.
     *
     * @param scenarios reads the scenarios, given a problem in which to look up names
     * @param shown what to {@linkplain Reading#parse report}, or nothing for the {@linkplain Reading#defaults default}
     * @throws StopException if the model gives no problem, or every scenario is refused for the same reason
     * @throws IllegalArgumentException for a fault in the scenarios or in a name to report
     */
    public static Sweep of(
            ParametricModel model, Function<Problem, Scenarios> scenarios, List<String> shown, Checkpoint checkpoint) {
        return new ParametricSetup(model, checkpoint).sweep(scenarios, shown);
    }

    /** Solves one scenario. A failure of any kind is a row like any other. */
    public SweepRow solve(Scenario scenario, Function<Problem, Result> solve) {
        return solve(scenario, solve, Checkpoint.NONE);
    }

    private SweepRow solve(Scenario scenario, Function<Problem, Result> solve, Checkpoint checkpoint) {
        if (!scenarios.needTranslation()) {
            return changeAndSolve(scenario, problem, solve);
        }
        try {
            Problem translated = model.orElseThrow().translate(scenario, checkpoint);
            return changeAndSolve(scenario, translated, solve).withFingerprint(Fingerprint.of(translated));
        } catch (StopException e) {
            return failure(scenario, e.status(), e.reason())
                    .withFingerprint(Refusals.isRefusal(e.status()) ? Fingerprint.NO_PROBLEM : "");
        } catch (RuntimeException | OutOfMemoryError e) {
            return failure(scenario, Status.FAILED, "The translation failed: " + e);
        }
    }

    private SweepRow changeAndSolve(Scenario scenario, Problem unchanged, Function<Problem, Result> solve) {
        Problem changed;
        try {
            changed = Change.apply(
                    unchanged, scenarios.needTranslation() ? scenario.changesIn(unchanged) : scenario.changes());
        } catch (IllegalArgumentException e) {
            return failure(scenario, Status.INVALID, String.valueOf(e.getMessage()));
        }
        try {
            Result result = solve.apply(changed);
            boolean hasOptimum = result.status() == Status.OPTIMAL || result.status() == Status.LOCALLY_OPTIMAL;
            return hasOptimum
                    ? optimum(scenario, changed, result)
                    : failure(scenario, result.status(), result.message());
        } catch (StopException e) {
            return failure(scenario, e.status(), e.reason());
        } catch (RuntimeException | OutOfMemoryError e) {
            return failure(scenario, Status.FAILED, "The solve failed: " + e);
        }
    }

    private SweepRow optimum(Scenario scenario, Problem solved, Result result) {
        Solution solution = result.solution().orElseThrow();
        var values = new ArrayList<Double>();
        var remarks = new ArrayList<>(result.warnings());
        for (Reading reading : readings) {
            Optional<Reading> found = scenarios.needTranslation() ? reading.in(solved) : Optional.of(reading);
            values.add(found.isPresent() ? found.get().in(solution) : Double.NaN);
            if (found.isEmpty()) {
                remarks.add(Scenario.lacks(reading.isDual(), reading.name()));
            }
        }
        return new SweepRow(scenario, result.status(), solution.objective(), values, String.join(" ", remarks));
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
                Optional<SweepRow> row = skipped ? Optional.empty() : Optional.of(solve(scenario, solve, monitor));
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
