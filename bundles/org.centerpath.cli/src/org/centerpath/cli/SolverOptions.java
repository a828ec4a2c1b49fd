package org.centerpath.cli;

import org.centerpath.core.StopException;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that pick one solver and say how to run it. */
final class SolverOptions {
    @Option(names = "--solver", paramLabel = "ID", description = "The algorithm (default: ${DEFAULT-VALUE}).")
    private String id = SolverService.DEFAULT_SOLVER;

    @Mixin
    private final RunOptions run = new RunOptions();

    String id() {
        return id;
    }

    /**
     * The request that the flags make.
     *
     * @throws StopException with status {@code invalid}
     */
    SolveRequest request(SolverService service, Environment environment) {
        SolveRequest request = run.applyTo(SolveRequest.of(id)).withCancellation(environment.cancelled());
        UsageError.throwIfPresent(service.objection(request));
        return request;
    }
}
