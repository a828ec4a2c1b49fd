package org.centerpath.model.edit;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.centerpath.model.Elements;
import org.centerpath.model.problem.Linear;
import org.centerpath.model.problem.Objective;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.model.problem.Product;
import org.centerpath.model.problem.Term;
import org.centerpath.model.problem.Variable;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Establishes what the sheets rely on, after a file has been read or a plain EMF command has run: the model has an
 * objective, each term's variable is in the model, and a sum has at most one term for each variable.
 */
final class RepairCommand extends Transaction {
    private final ProblemModel model;

    RepairCommand(ProblemModel model, EditingDomain domain) {
        super("Repair", domain);
        this.model = model;
    }

    @Override
    public void execute() {
        if (model.getObjective() == null) {
            set(model, Literals.PROBLEM_MODEL__OBJECTIVE, Elements.problem("").getObjective());
        }
        Objective objective = model.getObjective();
        var lastSums =
                new IdentityHashMap<Variable, Linear>(model.getVariables().size());
        repairTerms(objective, lastSums);
        model.getConstraints().forEach(constraint -> repairTerms(constraint, lastSums));
        List<Product> products = objective.getProducts().stream()
                .filter(product -> isInModel(product.getFirst()) && isInModel(product.getSecond()))
                .toList();
        if (products.size() < objective.getProducts().size()) {
            replace(objective.getProducts(), products);
        }
    }

    /** @param lastSums the sum in which each variable was last seen, which reveals a second term in the same sum */
    private void repairTerms(Linear sum, Map<Variable, Linear> lastSums) {
        boolean isSound = true;
        for (Term term : sum.getTerms()) {
            isSound &= isInModel(term.getVariable()) && lastSums.put(term.getVariable(), sum) != sum;
        }
        if (!isSound) {
            var merged = new LinkedHashMap<Variable, Term>();
            sum.getTerms().stream()
                    .filter(term -> isInModel(term.getVariable()))
                    .forEach(term -> merged.merge(
                            term.getVariable(),
                            term,
                            (a, b) -> Elements.term(a.getCoefficient() + b.getCoefficient(), a.getVariable())));
            replace(sum.getTerms(), List.copyOf(merged.values()));
        }
    }

    private boolean isInModel(@Nullable Variable variable) {
        return variable != null && variable.eContainer() == model;
    }
}
