package org.centerpath.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.centerpath.analysis.runner.Variant;
import org.centerpath.core.StopException;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.tabular.UserText;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that pick several solvers, or several variants of one, and say how to run them. */
final class VariantOptions {
    @Option(
            names = "--run",
            paramLabel = "'LABEL: SOLVER KEY=VALUE...'",
            description = "A solver with settings of its own, under a label; repeat it.")
    private List<String> runs = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "ID",
            description = "An algorithm; repeat it (default, with no --run: all).")
    private List<String> solvers = new ArrayList<>();

    @Mixin
    private final RunOptions run = new RunOptions();

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    /** Whether the user chose the solvers, as opposed to taking all. */
    boolean areChosen() {
        return !runs.isEmpty() || !solvers.isEmpty();
    }

    /**
     * The variants as they were typed: those of {@code --solver}, and then those of {@code --run}.
     *
     * @throws StopException with status {@code invalid}
     */
    List<Variant> typed(SolverService service) {
        Stream<String> ids = areChosen()
                ? solvers.stream().distinct()
                : service.solvers().stream().map(solver -> solver.id());
        return Stream.concat(ids.map(Variant::of), runs.stream().map(VariantOptions::parse))
                .toList();
    }

    /**
     * The variants with the settings of {@code --set}, all checked. Warns of flags that were repeated in vain.
     *
     * @throws StopException with status {@code invalid}
     */
    List<Variant> checked(SolverService service, Environment environment) {
        List<Variant> typed = typed(service);
        if (typed.isEmpty()) {
            throw UsageError.of("No solver is installed.");
        }
        var labels = new HashSet<String>();
        var variants = new ArrayList<Variant>();
        for (Variant own : typed) {
            // A setting goes to the solvers that declare its option. If none does, it goes to all, to be refused.
            Predicate<String> isWanted =
                    key -> declares(service, own, key) || typed.stream().noneMatch(any -> declares(service, any, key));
            SolveRequest request =
                    run.applyTo(SolveRequest.of(own.solver()), isWanted).with(own.settings());
            String place = own.name().isEmpty() ? "" : "--run " + UserText.quote(own.name()) + ": ";
            UsageError.throwIfPresent(service.objection(request).map(objection -> place + objection));
            var variant = new Variant(own.name(), own.solver(), request.settings());
            if (!labels.add(variant.label())) {
                throw UsageError.of(
                        "Two runs are called " + UserText.quote(variant.label()) + ". Give each a label of its own.");
            }
            variants.add(variant);
        }
        warnOfRepeats(environment);
        return variants;
    }

    /** The request for a checked variant, with the time limit and the threads. */
    SolveRequest request(Variant variant) {
        return run.applyTo(SolveRequest.of(variant.solver()), key -> false).with(variant.settings());
    }

    private void warnOfRepeats(Environment environment) {
        for (String id : repeated(solvers.stream())) {
            environment.complain("warning: --solver " + id + " is repeated, but makes one run. For variants of it, give"
                    + " --run 'LABEL: " + id + " KEY=VALUE' for each.");
        }
        List<String> settings =
                Objects.requireNonNull(command).findOption("--set").originalStringValues();
        for (String key : repeated(settings.stream().map(setting -> setting.split("=", 2)[0].strip()))) {
            environment.complain(
                    "warning: --set " + key + " is repeated, and only its last value counts. To compare the"
                            + " values, give --run 'LABEL: SOLVER " + key + "=VALUE' for each.");
        }
    }

    private static List<String> repeated(Stream<String> words) {
        var seen = new HashSet<String>();
        return words.filter(word -> !seen.add(word)).distinct().toList();
    }

    private static Variant parse(String text) {
        try {
            return Variant.parse(text);
        } catch (IllegalArgumentException e) {
            throw UsageError.of("--run " + UserText.quote(text) + ": " + e.getMessage());
        }
    }

    private static boolean declares(SolverService service, Variant variant, String key) {
        return service.solver(variant.solver()).stream()
                .flatMap(solver -> solver.options().stream())
                .anyMatch(option -> option.key().equals(key));
    }
}
