package org.centerpath.ui.analysis.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.analysis.Parameter;
import org.centerpath.analysis.runner.SweepRunner;
import org.centerpath.analysis.sweep.ParametricModel;
import org.centerpath.analysis.sweep.Reading;
import org.centerpath.analysis.sweep.Scenarios;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.FileText;
import org.centerpath.io.ModelException;
import org.centerpath.report.indexed.CommaList;
import org.centerpath.service.SolveRequest;
import org.centerpath.tabular.CellNumbers;
import org.centerpath.tabular.TableException;

/**
 * The Sweep form as it was filled in, not yet checked.
 *
 * @param shown the names to report, between commas, or blank for the default ones
 * @param rowFile where the rows go as they finish, or blank
 * @param exact whether each scenario is taken to an exact vertex
 */
record SweepPlan(Source source, String shown, String rowFile, boolean exact) {
    /** Where the scenarios come from. */
    sealed interface Source {
        Scenarios read(Problem problem) throws ModelException;
    }

    /** One number over a range. */
    record Steps(Parameter.Kind kind, String name, String from, String to, String points) implements Source {
        @Override
        public Scenarios read(Problem problem) {
            Parameter parameter = parameter(problem);
            double first = number("The first value", from);
            double last = number("The last value", to);
            double count = number("The number of points", points);
            if (count != (int) count) {
                throw new IllegalArgumentException("There cannot be " + points.strip() + " points.");
            }
            return Scenarios.range(parameter, first, last, (int) count);
        }

        private Parameter parameter(Problem problem) {
            if (kind != Parameter.Kind.RHS) {
                return Parameter.parse(problem, kind.id() + ":" + name);
            }
            Parameter lower = Parameter.parse(problem, Parameter.Kind.RHS_LOWER.id() + ":" + name);
            try {
                return Parameter.of(problem, kind, lower.index());
            } catch (IllegalArgumentException e) {
                // The exception's own message advises the command line's syntax.
                throw new IllegalArgumentException(
                        lower.name() + " has no single right-hand side. Vary its lower limit or its upper limit.", e);
            }
        }

        private static double number(String what, String text) {
            try {
                return CellNumbers.ALONE.read(text);
            } catch (TableException e) {
                throw new IllegalArgumentException(what + ": " + e.getMessage(), e);
            }
        }
    }

    /** A table of scenarios in a file. */
    record TableFile(String path) implements Source {
        @Override
        public Scenarios read(Problem problem) throws ModelException {
            if (path.isBlank()) {
                throw new IllegalArgumentException("Choose a table of scenarios.");
            }
            return Scenarios.table(problem, path, FileText.read(Path.of(path)).text());
        }
    }

    /**
     * Reads and checks everything, off the UI thread.
     *
     * @param model is asked for only if the scenarios change the model's own parameters
     * @throws StopException with the first fault
     */
    SweepRun prepare(
            String title,
            Problem problem,
            Supplier<ParametricModel> model,
            SolveRequest chosen,
            Checkpoint checkpoint) {
        try {
            List<String> names = CommaList.split(shown).stream()
                    .filter(name -> !name.isEmpty())
                    .toList();
            Optional<Path> file = rowFile.isBlank() ? Optional.empty() : Optional.of(Path.of(rowFile));
            Scenarios scenarios = source.read(problem);
            Sweep sweep = scenarios.needTranslation()
                    ? Sweep.of(model.get(), translated -> scenarios, names, checkpoint)
                    : new Sweep(problem, scenarios, Reading.parseAll(problem, names));
            var runner = new SweepRunner(sweep, file, chosen.solver(), chosen.settings(), exact);
            SolveRequest request = chosen.withPurpose(exact ? SolveRequest.Purpose.BASIS : SolveRequest.Purpose.VALUES);
            return new SweepRun(title, sweep, request, runner, file.isPresent());
        } catch (IllegalArgumentException | ModelException e) {
            throw new StopException(Status.INVALID, String.valueOf(e.getMessage()));
        }
    }
}
