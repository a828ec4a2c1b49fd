package org.centerpath.cli;

import java.util.Optional;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.core.IterationListener;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.StopException;
import org.centerpath.service.SolverDescriptor;

/** Shows the iterations and the result of each solve on standard output. */
interface SolvePrinter {
    static SolvePrinter of(boolean json, Environment environment) {
        return json ? new JsonPrinter(environment) : new TextPrinter(environment);
    }

    /** Announces a solve, and returns the listener for its iterations. */
    IterationListener begin(String file, Problem problem, SolverDescriptor solver);

    /** Shows the result of a solve, with its ranges if they were found. */
    void end(String file, Result result, Optional<Sensitivity> ranges);

    /** Reports a file that never reached a solver. */
    void refuse(String file, String solver, StopException reason);
}
