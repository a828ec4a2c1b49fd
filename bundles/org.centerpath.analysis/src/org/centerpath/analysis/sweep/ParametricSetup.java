package org.centerpath.analysis.sweep;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.centerpath.analysis.internal.Refusals;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.StopException;

/** Checks the sweep of a {@link ParametricModel} before anything is solved, with as few translations as will do. */
record ParametricSetup(ParametricModel model, Checkpoint checkpoint) {
    /** A name to report is sought in about this many scenarios, evenly spaced, before it is taken for a mistake. */
    private static final int SCENARIOS_SEARCHED = 20;

    Sweep sweep(Function<Problem, Scenarios> reader, List<String> shown) {
        Problem usual;
        try {
            usual = model.translate(Map.of(), checkpoint);
        } catch (StopException e) {
            // A parameter that the scenarios set needs no value in the model.
            Scenarios scenarios = declaredOnly(reader)
                    .filter(found -> Refusals.isRefusal(e.status()))
                    .orElseThrow(() -> e);
            return sweep(firstTranslation(scenarios).orElseThrow(() -> e), scenarios, shown);
        }
        Scenarios scenarios = reader.apply(usual);
        if (!scenarios.needTranslation()) {
            return new Sweep(usual, scenarios, Reading.parseAll(usual, shown));
        }
        // This refuses a sweep whose rows would all hold the same error.
        firstTranslation(scenarios);
        return sweep(usual, scenarios, shown);
    }

    private Sweep sweep(Problem problem, Scenarios scenarios, List<String> shown) {
        var readings = new LinkedHashMap<String, Reading>();
        for (String name : shown) {
            Reading reading = reading(name, problem, scenarios);
            readings.putIfAbsent(reading.id(), reading);
        }
        return new Sweep(
                problem,
                scenarios,
                shown.isEmpty() ? Reading.defaults(problem) : List.copyOf(readings.values()),
                Optional.of(model));
    }

    /** The scenarios, if they name no variable or constraint. */
    private static Optional<Scenarios> declaredOnly(Function<Problem, Scenarios> reader) {
        try {
            return Optional.of(
                    reader.apply(Problem.draft(SparseMatrix.zero(0, 0)).build()));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /**
     * The problem of the first scenario that has one.
     *
     * @throws StopException if every scenario is refused for one reason, such as a misspelt parameter
     */
    private Optional<Problem> firstTranslation(Scenarios scenarios) {
        var refusals = new HashMap<String, StopException>();
        for (Scenario scenario : scenarios) {
            try {
                return Optional.of(model.translate(scenario, checkpoint));
            } catch (StopException e) {
                if (!Refusals.isRefusal(e.status())) {
                    throw e;
                }
                refusals.putIfAbsent(e.reason(), e);
            }
        }
        if (refusals.size() == 1) {
            throw refusals.values().iterator().next();
        }
        return Optional.empty();
    }

    /** A parameter may decide which variables there are, so a name that one problem lacks is sought in others. */
    private Reading reading(String name, Problem problem, Scenarios scenarios) {
        int stride = scenarios.size() / SCENARIOS_SEARCHED + 1;
        return find(name, () -> problem)
                .or(() -> StreamSupport.stream(scenarios.spliterator(), false)
                        .filter(scenario -> (scenarios.size() - scenario.number()) % stride == 0)
                        .flatMap(scenario -> find(name, () -> model.translate(scenario, checkpoint)).stream())
                        .findFirst())
                .orElseGet(() -> Reading.parse(problem, name));
    }

    private Optional<Reading> find(String name, Supplier<Problem> problem) {
        try {
            return Optional.of(Reading.parse(problem.get(), name));
        } catch (IllegalArgumentException | StopException e) {
            checkpoint.check();
            return Optional.empty();
        }
    }
}
