package org.centerpath.ui.results;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.centerpath.core.OptionSpec;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.service.SolveRequest;

/**
 * Checks options of free text, such as a formula. Only the solver can read those, so it is started on a tiny problem. A
 * plug-in's solver is never tried, since its text may name a variable, or a file that it would write.
 */
final class TextOptions {
    private static final Set<String> TRIED = Set.of("darvay");

    private TextOptions() {}

    /** Why the solver refuses the texts among these settings, alone or together with the choices from lists. */
    static Optional<String> objection(SolverChoice choice) {
        Map<String, String> texts = settings(choice, OptionSpec.Type.TEXT);
        if (texts.isEmpty() || !TRIED.contains(choice.solver())) {
            return Optional.empty();
        }
        SolveRequest trial = SolveRequest.of(choice.solver())
                .with(texts)
                .with(settings(choice, OptionSpec.Type.CHOICE))
                .with(Map.of("presolve", "off", "max-iterations", "1"))
                .withThreads(1);
        Result result = Solvers.service().solve(tinyProblem(), trial);
        return result.status() == Status.INVALID ? Optional.of(result.message()) : Optional.empty();
    }

    private static Map<String, String> settings(SolverChoice choice, OptionSpec.Type type) {
        var settings = new HashMap<>(choice.settings());
        Solvers.options(choice.solver()).stream()
                .filter(option -> option.type() != type)
                .forEach(option -> settings.remove(option.key()));
        return settings;
    }

    private static Problem tinyProblem() {
        var builder = Problem.builder("trial");
        var x = builder.variable("x");
        builder.constraint("least", x).atLeast(1);
        return builder.minimize(x).build();
    }
}
