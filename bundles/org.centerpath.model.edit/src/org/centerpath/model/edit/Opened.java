package org.centerpath.model.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.centerpath.core.Problem;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.model.Imported;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.problem.Configuration;
import org.centerpath.model.problem.Linear;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.Term;
import org.centerpath.model.problem.Variable;

/**
 * A file in any format, made ready for editing.
 *
 * @param warnings what the reader had to choose or change
 */
public record Opened(ProblemDocument document, List<Diagnostic> warnings) {
    /** An editable model takes some 50 bytes for each of these, and an edit walks over all of them. */
    private static final int MOST_ENTRIES = 5_000_000;

    public static Opened of(Source source, ReadOptions options) throws ModelException {
        if (ProblemFiles.isProblem(source.name())) {
            ProblemModel model = ProblemFiles.load(source, options.checkpoint());
            mergeRepeats(model.getObjective());
            model.getConstraints().forEach(Opened::mergeRepeats);
            return ready(model, List.of());
        }
        Model read = ProblemFiles.FORMATS.read(source, options);
        Problem problem = read.problem();
        if ((long) problem.matrix().nonzeros() + problem.hessian().nonzeros() + problem.variables() > MOST_ENTRIES) {
            throw ModelException.invalid(
                    source.name(),
                    new Diagnostic(
                            "The model has more than 5 million variables and coefficients, which is too many to edit.",
                            "Solve still works on it."));
        }
        Imported copy = Imported.of(problem);
        return ready(
                copy.model(),
                Stream.concat(read.warnings().stream(), copy.warnings().stream())
                        .toList());
    }

    /** EMF makes a list on first use, which two threads must not do at once. */
    private static Opened ready(ProblemModel model, List<Diagnostic> warnings) {
        model.getConfigurations().forEach(Configuration::getSettings);
        model.getObjective().getProducts();
        model.getObjective().getTerms();
        model.getVariables();
        return new Opened(new ProblemDocument(model), warnings);
    }

    /** Editing takes it that a sum has one term for each variable. */
    private static void mergeRepeats(Linear sum) {
        var first = new LinkedHashMap<Variable, Term>();
        for (Term term : sum.getTerms()) {
            first.merge(term.getVariable(), term, (kept, repeat) -> {
                kept.setCoefficient(kept.getCoefficient() + repeat.getCoefficient());
                return kept;
            });
        }
        if (first.size() < sum.getTerms().size()) {
            sum.getTerms().clear();
            sum.getTerms().addAll(first.values());
        }
    }
}
