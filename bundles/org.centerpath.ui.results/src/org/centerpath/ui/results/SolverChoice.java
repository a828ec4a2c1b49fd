package org.centerpath.ui.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.centerpath.report.RunLabel;
import org.centerpath.service.SolveRequest;

/**
 * A solver and how it is set.
 *
 * @param solver its id
 * @param settings the options that differ from its defaults
 */
public record SolverChoice(String solver, Map<String, String> settings) {
    public SolverChoice {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }

    public SolveRequest request() {
        return SolveRequest.of(solver).with(settings);
    }

    /** The label of a run with this choice, before it has a number. */
    public RunLabel label() {
        return RunLabel.of(solver, Solvers.options(solver), settings);
    }
}
