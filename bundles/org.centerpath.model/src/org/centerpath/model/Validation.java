package org.centerpath.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.model.internal.check.ConvexityCheck;
import org.centerpath.model.internal.check.ElementChecks;
import org.centerpath.model.internal.check.ElementChecks.Finding;
import org.centerpath.model.problem.Linear;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.Objective;
import org.centerpath.model.problem.ProblemModel;
import org.eclipse.emf.ecore.EObject;

/**
 * Finds empty and duplicate names, crossed bounds, numbers that are not finite, terms whose variable is missing, and an
 * objective that is not convex. {@link ProblemValidator} offers the same checks, except convexity, to EMF's tools.
 */
public final class Validation {
    private Validation() {}

    /** Everything but convexity, in time linear in the model. A fault in a term is reported on the term's sum. */
    public static List<Issue> of(ProblemModel model, Checkpoint checkpoint) {
        var issues = new ArrayList<Issue>();
        Consumer<Finding> report = found -> issues.add(new Issue(
                found.isError(),
                found.element() instanceof Named named
                        ? named
                        : (Named) found.element().eContainer(),
                found.message()));
        var checks = new ElementChecks();
        Consumer<Named> checkName = element -> {
            checkpoint.check();
            checks.checkName(element, report);
        };
        model.getVariables().forEach(checkName);
        model.getConstraints().forEach(checkName);
        model.getConfigurations().forEach(checkName);
        checkValues(model, checkpoint, report);
        model.getVariables().forEach(variable -> checkValues(variable, checkpoint, report));
        if (model.getObjective() != null) {
            checkValues(model.getObjective(), checkpoint, report);
        }
        model.getConstraints().forEach(constraint -> checkValues(constraint, checkpoint, report));
        return issues;
    }

    /** The warning for an objective that is not convex. This may factorise Q. */
    public static Optional<String> convexity(Problem snapshot) {
        return new ConvexityCheck().warning(snapshot, Checkpoint.NONE);
    }

    private static void checkValues(EObject element, Checkpoint checkpoint, Consumer<Finding> report) {
        checkpoint.check();
        ElementChecks.checkValues(element, report);
        if (element instanceof Linear sum) {
            sum.getTerms().forEach(term -> ElementChecks.checkTerm(term, report));
        }
        if (element instanceof Objective objective) {
            objective.getProducts().forEach(product -> ElementChecks.checkValues(product, report));
        }
    }
}
