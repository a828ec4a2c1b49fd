package org.centerpath.experiments;

import java.util.function.Consumer;
import org.centerpath.service.SolverService;

/** A seeded measurement whose tables stand in a solver's page of the manual. */
@FunctionalInterface
interface Experiment {
    /** Runs it and hands over each table as it is finished. */
    void run(SolverService service, Consumer<MarkdownTable> output);
}
