package org.centerpath.model.edit.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.centerpath.model.Numbers;
import org.centerpath.model.edit.AttributeText;
import org.centerpath.model.edit.Edits;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.model.problem.Variable;

/** The variables, with their bounds, costs and start values. */
public final class VariableSheet extends ListSheet<Variable> {
    public VariableSheet(ProblemDocument document) {
        super(
                document.model().getVariables(),
                List.of(
                        ListColumn.name(),
                        ListColumn.number("Lower", Literals.BOUNDED__LOWER),
                        ListColumn.number("Upper", Literals.BOUNDED__UPPER),
                        cost(document),
                        ListColumn.number("Start", Literals.VARIABLE__START),
                        ListColumn.description()));
    }

    private static ListColumn<Variable> cost(ProblemDocument document) {
        ProblemModel model = document.model();
        ToDoubleFunction<Variable> cost = variable -> document.index().coefficient(model.getObjective(), variable);
        return new ListColumn<>(
                ListColumn.numbers("Objective"),
                variable -> Numbers.format(cost.applyAsDouble(variable)),
                (edits, variable, text) ->
                        edits.setCoefficient(model.getObjective(), variable, AttributeText.coefficient(text)),
                Comparator.comparingDouble(cost),
                Set.of());
    }

    @Override
    Variable add(Edits edits) {
        return edits.addVariable();
    }

    @Override
    Variable named(Edits edits, String name) throws InputException {
        return edits.variable(name);
    }

    @Override
    public String prompt(CellAddress cell) {
        return cell.equals(new CellAddress(rows() - 1, 0)) ? "Type a new name" : "";
    }
}
