package org.centerpath.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.Optional;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Sense;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.Formats;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;

/** What AMPL's protocol and cbc's command line share: the solve, its log, and the removal of an earlier answer. */
final class ClientSolve {
    private ClientSolve() {}

    /**
     * Reads a model and solves it as {@code solve} does.
     *
     * @param sense replaces the model's own
     * @throws StopException if the options or the model never reach a solver
     */
    static Result run(String file, Optional<Sense> sense, ClientOptions options, Environment environment) {
        SolverService service = environment.openService();
        SolveRequest request = options.request(service)
                .withPurpose(SolveRequest.Purpose.VALUES)
                .withCancellation(environment.cancelled());
        Model model = read(file, options.relax(), environment);
        Problem problem = sense.filter(wanted -> wanted != model.problem().sense())
                .map(wanted -> model.problem().toDraft().sense(wanted).build())
                .orElse(model.problem());
        var printer = new TextPrinter(environment);
        if (options.showsIterations()) {
            request = request.withListener(printer.begin(
                    file, problem, service.solver(request.solver()).orElseThrow()));
        }
        Result result = service.solve(problem, request).withWarnings(ModelReading.warnings(model));
        printer.summarize(result);
        return result;
    }

    /** A reader advises the flag of {@code solve}, which here is an option. */
    private static Model read(String file, boolean relax, Environment environment) {
        var options = new ReadOptions(relax, environment.budget("Reading", Optional.empty()));
        try {
            return ModelReading.attempt(
                    file, () -> Formats.STANDARD.read(environment.file(file).source(), options));
        } catch (StopException e) {
            throw new StopException(e.status(), e.reason().replace("(--relax)", "(the option relax=1)"));
        }
    }

    /**
     * Deletes the answer of an earlier call, which a caller could take for this call's if this one fails. A file behind
     * a link is emptied instead, so that the link stays.
     *
     * @throws StopException with status {@code invalid}
     */
    static void discard(NamedFile answer) {
        try {
            if (Files.isRegularFile(answer.path(), LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(answer.path());
            } else if (answer.isRegular()) {
                Files.write(answer.path(), new byte[0]);
            }
        } catch (IOException e) {
            throw new StopException(
                    Status.INVALID,
                    String.valueOf(ModelException.unwritable(answer.name(), e).getMessage()));
        }
    }
}
