package org.centerpath.cli;

import java.util.List;
import java.util.Optional;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.service.SolverService;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reports arguments that cannot be parsed or cannot be used. */
final class UsageError {
    private static final String JSON = "--json";
    private static final String SOLVER = "--solver";

    private UsageError() {}

    /** The refusal of arguments that cannot be used. */
    static StopException of(String reason) {
        return new StopException(Status.INVALID, reason);
    }

    /**
     * Refuses flags to which there is an objection.
     *
     * @throws StopException with status {@code invalid} and the objection as its reason
     */
    static void throwIfPresent(Optional<String> objection) {
        if (objection.isPresent()) {
            throw of(objection.get());
        }
    }

    /** Explains a parser's error on standard error. With {@code --json}, each file named also gets an object. */
    static int report(ParameterException error, List<String> args, Environment environment) {
        CommandSpec command = error.getCommandLine().getCommandSpec();
        String message = MathProgFiles.advice(command.name(), args, environment)
                .filter(advice -> error instanceof UnmatchedArgumentException unmatched && !unmatched.isUnknownOption())
                .orElse(String.valueOf(error.getMessage()));
        environment.complain(message);
        UnmatchedArgumentException.printSuggestions(error, environment.err());
        environment.err().println("See '" + command.qualifiedName() + " --help'.");
        if (args.contains(JSON)
                && command.optionsMap().containsKey(JSON)
                && !command.positionalParameters().isEmpty()) {
            List<String> files = command.positionalParameters().get(0).originalStringValues();
            List<String> solvers = command.optionsMap().containsKey(SOLVER)
                    ? command.findOption(SOLVER).originalStringValues()
                    : List.of();
            String solver = solvers.isEmpty() ? SolverService.DEFAULT_SOLVER : solvers.get(solvers.size() - 1);
            for (String file : files.isEmpty() ? List.of("") : files) {
                new JsonPrinter(environment).refuse(file, solver, of(message));
            }
        }
        return ExitCode.INVALID;
    }
}
