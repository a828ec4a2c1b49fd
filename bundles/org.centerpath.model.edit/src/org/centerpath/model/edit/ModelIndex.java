package org.centerpath.model.edit;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.centerpath.model.problem.Constraint;
import org.centerpath.model.problem.Linear;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.Objective;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.model.problem.Term;
import org.centerpath.model.problem.Variable;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;

/** Finds names and costs in constant time. Each table is built on first use, and follows the model's notifications. */
public final class ModelIndex {
    private final ProblemModel model;
    private final Map<EReference, Map<String, Named>> names = new HashMap<>();
    private @Nullable Map<Variable, Term> costs;

    ModelIndex(ProblemModel model) {
        this.model = model;
    }

    public Optional<Variable> variable(String name) {
        return named(Literals.PROBLEM_MODEL__VARIABLES, name).map(Variable.class::cast);
    }

    public Optional<Constraint> constraint(String name) {
        return named(Literals.PROBLEM_MODEL__CONSTRAINTS, name).map(Constraint.class::cast);
    }

    /** The coefficient of a variable in the objective or a constraint. */
    public double coefficient(Linear sum, Variable variable) {
        return term(sum, variable).map(Term::getCoefficient).orElse(0.0);
    }

    Optional<Term> term(Linear sum, Variable variable) {
        if (sum instanceof Objective) {
            return Optional.ofNullable(costs().get(variable));
        }
        for (Term term : sum.getTerms()) {
            if (term.getVariable() == variable) {
                return Optional.of(term);
            }
        }
        return Optional.empty();
    }

    /** The first element with this name in one of the model's lists. */
    Optional<Named> named(EReference list, String name) {
        return Optional.ofNullable(names.computeIfAbsent(list, this::tabulate).get(name));
    }

    /** Enters a single addition, removal or new name in its table. Any other change of a list drops the list's table. */
    void update(Notification change) {
        Object feature = change.getFeature();
        int type = change.getEventType();
        Map<Variable, Term> knownCosts = costs;
        if (feature == Literals.NAMED__NAME && change.getNotifier() instanceof Named element) {
            removeName(element.eContainmentFeature(), change.getOldStringValue(), 0);
            addName(element.eContainmentFeature(), element);
        } else if (feature instanceof EReference list && names.containsKey(list)) {
            switch (type) {
                case Notification.ADD -> addName(list, (Named) change.getNewValue());
                case Notification.REMOVE -> removeName(list, ((Named) change.getOldValue()).getName(), 1);
                default -> names.remove(list);
            }
        } else if (knownCosts != null
                && feature == Literals.LINEAR__TERMS
                && change.getNotifier() instanceof Objective) {
            switch (type) {
                case Notification.ADD ->
                    knownCosts.put(((Term) change.getNewValue()).getVariable(), (Term) change.getNewValue());
                case Notification.REMOVE -> knownCosts.remove(((Term) change.getOldValue()).getVariable());
                default -> costs = null;
            }
        } else if (feature == Literals.TERM__VARIABLE || feature == Literals.PROBLEM_MODEL__OBJECTIVE) {
            costs = null;
        }
    }

    private void addName(@Nullable EReference list, Named element) {
        if (list != null && names.containsKey(list)) {
            names.get(list).putIfAbsent(element.getName(), element);
        }
    }

    /** @param removed the number of elements by which the change has shortened the list */
    private void removeName(@Nullable EReference list, String name, int removed) {
        if (list != null && names.containsKey(list)) {
            if (names.get(list).size() == ((List<?>) model.eGet(list)).size() + removed) {
                names.get(list).remove(name);
            } else {
                // Some names repeat, so another element may be hidden behind this name.
                names.remove(list);
            }
        }
    }

    private Map<String, Named> tabulate(EReference list) {
        List<?> elements = (List<?>) model.eGet(list);
        var table = new HashMap<String, Named>(2 * elements.size());
        for (Object element : elements) {
            table.putIfAbsent(((Named) element).getName(), (Named) element);
        }
        return table;
    }

    private Map<Variable, Term> costs() {
        Map<Variable, Term> table = costs;
        if (table == null) {
            table = new IdentityHashMap<>(model.getObjective().getTerms().size());
            for (Term term : model.getObjective().getTerms()) {
                table.put(term.getVariable(), term);
            }
            costs = table;
        }
        return table;
    }
}
