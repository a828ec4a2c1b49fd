package org.centerpath.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Bounds;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.StopException;
import org.centerpath.linalg.convexity.Convexity;
import org.centerpath.model.problem.Bounded;
import org.centerpath.model.problem.Constraint;
import org.centerpath.model.problem.Linear;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.Objective;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.Product;
import org.centerpath.model.problem.Term;
import org.centerpath.model.problem.Variable;

/** Finds duplicate names, crossed bounds, numbers that are not finite and an objective that is not convex. */
public final class Validation {
    private final List<Issue> issues = new ArrayList<>();
    private final Checkpoint checkpoint;

    private Validation(Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
    }

    /** Everything but convexity, in time linear in the model. */
    public static List<Issue> of(ProblemModel model, Checkpoint checkpoint) {
        var validation = new Validation(checkpoint);
        validation.checkNames("variable", model.getVariables());
        validation.checkNames("constraint", model.getConstraints());
        validation.checkNames("run configuration", model.getConfigurations());
        model.getVariables().forEach(validation::checkVariable);
        validation.checkObjective(model.getObjective());
        for (Constraint constraint : model.getConstraints()) {
            validation.checkLimits(constraint);
            validation.checkTerms(constraint);
        }
        return validation.issues;
    }

    /** The warning for an objective that is not convex. This factorises Q. */
    public static Optional<String> convexity(Problem snapshot) {
        try {
            if (Convexity.of(snapshot, Checkpoint.NONE) != Convexity.NONCONVEX) {
                return Optional.empty();
            }
        } catch (StopException e) {
            return Optional.of("The objective could not be tested for convexity. " + e.reason());
        }
        String shape = snapshot.sense() == Sense.MINIMIZE ? "minimised but not convex" : "maximised but not concave";
        return Optional.of("The objective is " + shape + ", so a local optimum may not be the best.");
    }

    private void checkNames(String kind, List<? extends Named> elements) {
        var seen = new HashSet<String>(2 * elements.size());
        for (Named element : elements) {
            checkpoint.check();
            if (element.getName().isEmpty()) {
                error(element, "A " + kind + " has no name.");
            } else if (!seen.add(element.getName())) {
                error(element, "Another " + kind + " is also called " + quoted(element) + ". Rename one of them.");
            }
        }
    }

    private void checkVariable(Variable variable) {
        checkLimits(variable);
        Double start = variable.getStart();
        if (start != null && !Numbers.isFinite(start)) {
            notFinite(variable, "The start value of " + quoted(variable), start);
        }
    }

    private void checkLimits(Bounded element) {
        checkpoint.check();
        double lower = element.getLower();
        double upper = element.getUpper();
        if (lower > upper || !Bounds.admits(lower, upper)) {
            String limits = "The limits of " + quoted(element) + " are " + Numbers.format(lower) + " and "
                    + Numbers.format(upper);
            // Crossed limits are only a warning: the problem is well defined, and infeasible.
            issues.add(
                    Bounds.admits(lower, upper)
                            ? new Issue(false, element, limits + ", which cross. The problem is infeasible.")
                            : new Issue(true, element, limits + ", and no number lies between them."));
        }
    }

    private void checkObjective(Objective objective) {
        checkTerms(objective);
        if (!Numbers.isFinite(objective.getConstant())) {
            notFinite(objective, "The objective's constant", objective.getConstant());
        }
        for (Product product : objective.getProducts()) {
            if (!Numbers.isFinite(product.getCoefficient())) {
                String factors = quoted(product.getFirst()) + " times " + quoted(product.getSecond());
                notFinite(objective, "The coefficient of " + factors, product.getCoefficient());
            }
        }
    }

    private void checkTerms(Linear sum) {
        for (Term term : sum.getTerms()) {
            if (!Numbers.isFinite(term.getCoefficient())) {
                notFinite(
                        sum,
                        "The coefficient of " + quoted(term.getVariable()) + " in " + quoted(sum),
                        term.getCoefficient());
            }
        }
    }

    private void notFinite(Named element, String what, double value) {
        error(element, what + " is " + Numbers.format(value) + ". It must be a number below 1e20 in magnitude.");
    }

    private void error(Named element, String message) {
        issues.add(new Issue(true, element, message));
    }

    private static String quoted(Named element) {
        return "'" + element.getName() + "'";
    }
}
