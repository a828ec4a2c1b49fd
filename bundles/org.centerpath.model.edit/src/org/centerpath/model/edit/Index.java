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
import org.centerpath.model.problem.ProblemPackage;
import org.centerpath.model.problem.Term;
import org.centerpath.model.problem.Variable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;

/** Finds names and costs in constant time. Each table is built on first use, and kept up or dropped by edits. */
public final class Index {
    private final ProblemModel model;
    private final Map<EReference, Map<String, Named>> names = new HashMap<>();
    private @Nullable Map<Variable, Term> costs;

    Index(ProblemModel model) {
        this.model = model;
    }

    public Optional<Variable> variable(String name) {
        return named(ProblemPackage.Literals.PROBLEM_MODEL__VARIABLES, name).map(Variable.class::cast);
    }

    public Optional<Constraint> constraint(String name) {
        return named(ProblemPackage.Literals.PROBLEM_MODEL__CONSTRAINTS, name).map(Constraint.class::cast);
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

    /** To be called after an element has joined the model or taken a new name. */
    void enter(EObject element) {
        Map<Variable, Term> known = costs;
        if (element instanceof Named named && names.containsKey(element.eContainmentFeature())) {
            names.get(element.eContainmentFeature()).putIfAbsent(named.getName(), named);
        } else if (known != null && element instanceof Term term && term.eContainer() instanceof Objective) {
            known.put(term.getVariable(), term);
        }
    }

    /** To be called before an element leaves the model or gives up its name. */
    void leave(EObject element) {
        Map<Variable, Term> known = costs;
        EReference list = element.eContainmentFeature();
        if (element instanceof Named named && names.containsKey(list)) {
            boolean distinct = names.get(list).size() == ((List<?>) model.eGet(list)).size();
            names.get(list).remove(named.getName());
            if (!distinct) {
                // Another element may have been hidden behind this name.
                names.remove(list);
            }
        } else if (known != null && element instanceof Term term && term.eContainer() instanceof Objective) {
            known.remove(term.getVariable());
        }
    }

    /** Drops what is known about one list. */
    void forget(EObject owner, EReference list) {
        names.remove(list);
        if (owner instanceof Objective) {
            costs = null;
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
