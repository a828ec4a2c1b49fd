package org.centerpath.model.internal.check;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.centerpath.core.Bounds;
import org.centerpath.model.Numbers;
import org.centerpath.model.problem.Bounded;
import org.centerpath.model.problem.Configuration;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.Objective;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.model.problem.Product;
import org.centerpath.model.problem.Term;
import org.centerpath.model.problem.Variable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Checks the elements of a model one at a time, each without its children. An instance remembers which names repeat, so
 * that checking every element takes linear time. It must therefore not be used again after the model has changed.
 */
public final class ElementChecks {
    private final Map<List<?>, Set<Named>> repeatsByList = new IdentityHashMap<>();

    /** A fault in one feature of an element. An error keeps the model from being solved, and a warning does not. */
    public record Finding(boolean isError, EObject element, EStructuralFeature feature, String message) {}

    /** Checks that a variable, constraint or run configuration has a name that no earlier one of its kind has. */
    public void checkName(EObject element, Consumer<Finding> report) {
        if (!(element instanceof Bounded || element instanceof Configuration)) {
            return;
        }
        var named = (Named) element;
        String kind = element instanceof Variable
                ? "variable"
                : element instanceof Configuration ? "run configuration" : "constraint";
        if (named.getName() == null || named.getName().isEmpty()) {
            report.accept(new Finding(true, element, Literals.NAMED__NAME, "A " + kind + " has no name."));
        } else if (isRepeat(named)) {
            String message = "Another " + kind + " is also called " + quoted(named) + ". Rename one of them.";
            report.accept(new Finding(true, element, Literals.NAMED__NAME, message));
        }
    }

    /** Checks an element's numbers and references. */
    public static void checkValues(EObject element, Consumer<Finding> report) {
        if (element instanceof Term term) {
            checkTerm(term, report);
        } else if (element instanceof Product product) {
            checkReference(product, Literals.PRODUCT__FIRST, product.getFirst(), report);
            checkReference(product, Literals.PRODUCT__SECOND, product.getSecond(), report);
            checkFinite(product, Literals.PRODUCT__COEFFICIENT, product.getCoefficient(), report);
        } else if (element instanceof Bounded bounded) {
            checkLimits(bounded, report);
            if (bounded instanceof Variable variable && variable.getStart() != null) {
                checkFinite(variable, Literals.VARIABLE__START, variable.getStart(), report);
            }
        } else if (element instanceof Objective objective) {
            checkFinite(objective, Literals.OBJECTIVE__CONSTANT, objective.getConstant(), report);
        } else if (element instanceof ProblemModel model && model.getObjective() == null) {
            report.accept(new Finding(true, model, Literals.PROBLEM_MODEL__OBJECTIVE, "There is no objective."));
        }
    }

    public static void checkTerm(Term term, Consumer<Finding> report) {
        checkReference(term, Literals.TERM__VARIABLE, term.getVariable(), report);
        checkFinite(term, Literals.TERM__COEFFICIENT, term.getCoefficient(), report);
    }

    private boolean isRepeat(Named element) {
        if (element.eContainer() != null
                && element.eContainer().eGet(element.eContainmentFeature()) instanceof List<?> siblings) {
            Set<Named> repeats = repeatsByList.computeIfAbsent(siblings, ElementChecks::repeats);
            return !repeats.isEmpty() && repeats.contains(element);
        }
        return false;
    }

    private static Set<Named> repeats(List<?> elements) {
        var names = new HashSet<String>(2 * elements.size());
        var repeats = new HashSet<Named>();
        for (Object element : elements) {
            if (element instanceof Named named && !names.add(named.getName())) {
                repeats.add(named);
            }
        }
        return repeats;
    }

    private static void checkLimits(Bounded element, Consumer<Finding> report) {
        double lower = element.getLower();
        double upper = element.getUpper();
        // Crossed limits are only a warning: the problem is well defined, and infeasible.
        boolean isError = !Bounds.admits(lower, upper);
        if (isError || lower > upper) {
            boolean upperAtFault = isError && Bounds.admits(lower, Double.POSITIVE_INFINITY);
            report.accept(new Finding(
                    isError,
                    element,
                    upperAtFault ? Literals.BOUNDED__UPPER : Literals.BOUNDED__LOWER,
                    "The limits of " + quoted(element) + " are " + Numbers.format(lower) + " and "
                            + Numbers.format(upper)
                            + (isError
                                    ? ", and no number lies between them."
                                    : ", which cross. The problem is infeasible.")));
        }
    }

    /** A term whose sum is in no model yet may refer to any variable. */
    private static void checkReference(
            EObject term, EStructuralFeature feature, @Nullable Variable variable, Consumer<Finding> report) {
        EObject sum = term.eContainer();
        EObject model = sum == null ? null : sum.eContainer();
        if (variable == null || model != null && variable.eContainer() != model) {
            String cause =
                    variable == null ? "has no variable" : "uses " + quoted(variable) + ", which is not in the model";
            report.accept(new Finding(true, term, feature, "A term of " + quoted(sum) + " " + cause + "."));
        }
    }

    private static void checkFinite(
            EObject element, EStructuralFeature feature, double value, Consumer<Finding> report) {
        if (!Numbers.isFinite(value)) {
            String message = numberOf(element) + " is " + Numbers.format(value)
                    + ". It must be a number below 1e20 in magnitude.";
            report.accept(new Finding(true, element, feature, message));
        }
    }

    private static String numberOf(EObject element) {
        if (element instanceof Term term) {
            return "The coefficient of " + quoted(term.getVariable()) + " in " + quoted(term.eContainer());
        }
        if (element instanceof Product product) {
            return "The coefficient of " + quoted(product.getFirst()) + " times " + quoted(product.getSecond());
        }
        return element instanceof Variable ? "The start value of " + quoted(element) : "The objective's constant";
    }

    private static String quoted(@Nullable EObject element) {
        return element instanceof Named named ? "'" + named.getName() + "'" : "?";
    }
}
