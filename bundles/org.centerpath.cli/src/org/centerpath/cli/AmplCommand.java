package org.centerpath.cli;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.centerpath.core.Result;
import org.centerpath.core.StopException;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.internal.nl.NlHeader;

/**
 * {@code centerpath STUB -AMPL}, which solves {@code STUB.nl} and answers in {@code STUB.sol}. Callers read the answer
 * only after the exit code 0, so that is the code whenever an answer is written, even a refusal.
 */
final class AmplCommand {
    private static final String FLAG = "-AMPL";
    private static final String EXTENSION = ".nl";

    private final Environment environment;

    AmplCommand(Environment environment) {
        this.environment = environment;
    }

    static boolean isCalledBy(List<String> arguments) {
        return arguments.size() >= 2 && arguments.get(1).equals(FLAG);
    }

    /** Takes the stub, the flag, and then options. */
    int call(List<String> arguments) {
        return answer(arguments.get(0), options -> options.parse(arguments.subList(2, arguments.size())));
    }

    /** Answers for a stub, which may end in {@code .nl}. The caller adds its options to those of the environment. */
    int answer(String stub, Consumer<ClientOptions> addOptions) {
        try {
            String model = ModelReading.attempt(stub, () -> modelOf(stub));
            NamedFile answer = environment.file(model.substring(0, model.length() - EXTENSION.length()) + ".sol");
            ClientSolve.discard(answer);
            NlHeader header = ModelReading.attempt(
                    model, () -> NlHeader.of(environment.file(model).source()));
            SolFile sol = solve(model, header, addOptions);
            return new OutputFile(FLAG, answer, List.of()).write(environment, sol::write);
        } catch (StopException e) {
            environment.complain(e.reason());
            return ExitCode.of(e.status());
        }
    }

    private String modelOf(String stub) {
        boolean hasExtension =
                stub.regionMatches(true, stub.length() - EXTENSION.length(), EXTENSION, 0, EXTENSION.length());
        return Files.exists(environment.file(stub + EXTENSION).path()) || !hasExtension ? stub + EXTENSION : stub;
    }

    private SolFile solve(String model, NlHeader header, Consumer<ClientOptions> addOptions) {
        try {
            ClientOptions options = ClientOptions.of(environment);
            addOptions.accept(options);
            Result result = ClientSolve.run(model, Optional.empty(), options, environment);
            return SolFile.of(header, result);
        } catch (StopException e) {
            environment.complain(e.reason());
            return SolFile.of(header, e);
        }
    }
}
