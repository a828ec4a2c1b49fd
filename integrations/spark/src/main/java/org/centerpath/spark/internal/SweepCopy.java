package org.centerpath.spark.internal;

import java.io.Serializable;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.centerpath.analysis.Change;
import org.centerpath.analysis.Parameter;
import org.centerpath.analysis.sweep.ParametricModel;
import org.centerpath.analysis.sweep.Reading;
import org.centerpath.analysis.sweep.Scenario;
import org.centerpath.analysis.sweep.Scenarios;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.service.SolveRequest;
import org.eclipse.jdt.annotation.Nullable;

/** What a sweep changes and reports, and how it solves. Its problem and its scenarios travel separately. */
record SweepCopy(
        List<Varied> parameters,
        List<Reported> readings,
        String solver,
        Map<String, String> options,
        @Nullable Duration timeLimit,
        SolveRequest.Purpose purpose)
        implements Shared.Recipe<SweepCopy> {
    /** A {@link Parameter}. */
    record Varied(Parameter.Kind kind, int index, String name) implements Serializable {}

    /** A {@link Reading}. */
    record Reported(boolean isDual, int index, String name) implements Serializable {}

    static SweepCopy of(Sweep sweep, SolveRequest request) {
        return new SweepCopy(
                sweep.scenarios().parameters().stream()
                        .map(parameter -> new Varied(parameter.kind(), parameter.index(), parameter.name()))
                        .toList(),
                sweep.readings().stream()
                        .map(reading -> new Reported(reading.isDual(), reading.index(), reading.name()))
                        .toList(),
                request.solver(),
                new HashMap<>(request.settings()),
                request.timeLimit().isPresent() ? request.timeLimit().get() : null,
                request.purpose());
    }

    @Override
    public SweepCopy build() {
        return this;
    }

    SolveRequest request() {
        SolveRequest request = SolveRequest.of(solver).with(options).withPurpose(purpose);
        Duration limit = timeLimit;
        return limit == null ? request : request.withTimeLimit(limit);
    }

    /** The scenario with a value for each parameter. Its number and name have no bearing on its answer. */
    Scenario scenario(double[] values) {
        return new Scenario(
                1,
                "",
                IntStream.range(0, values.length)
                        .mapToObj(k -> new Change(parameter(parameters.get(k)), values[k]))
                        .toList());
    }

    /** Solves a scenario as the driver's sweep would, given the sweep's problem or the scenario's own translation. */
    SweepRow solve(Scenario scenario, Problem problem, Function<Problem, Result> solve) {
        // To solve one scenario, a sweep asks of the others only whether they need a translation.
        boolean translates = parameters.stream().anyMatch(varied -> varied.kind() == Parameter.Kind.PARAM);
        var standIn = new Parameter(translates ? Parameter.Kind.PARAM : Parameter.Kind.COST, 0, "");
        ParametricModel translated = (values, checkpoint) -> problem;
        List<Reading> wanted = readings.stream()
                .map(reading -> new Reading(reading.isDual(), reading.index(), reading.name()))
                .toList();
        return new Sweep(problem, Scenarios.range(standIn, 0, 1, 2), wanted, Optional.of(translated))
                .solve(scenario, solve);
    }

    private static Parameter parameter(Varied varied) {
        return new Parameter(varied.kind(), varied.index(), varied.name());
    }
}
