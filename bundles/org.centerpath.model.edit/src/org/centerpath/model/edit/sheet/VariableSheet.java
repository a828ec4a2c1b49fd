package org.centerpath.model.edit.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.centerpath.model.Numbers;
import org.centerpath.model.edit.AttributeText;
import org.centerpath.model.edit.Edits;
import org.centerpath.model.edit.Index;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.problem.Objective;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.model.problem.Variable;

/** The variables, with their bounds, costs and start values. */
public final class VariableSheet extends ListSheet<Variable> {
    public VariableSheet(ProblemDocument document) {
        super(
                document.model().getVariables(),
                List.of(
                        Field.name(),
                        Field.number("Lower", Literals.BOUNDED__LOWER),
                        Field.number("Upper", Literals.BOUNDED__UPPER),
                        cost(document.model().getObjective(), document.index()),
                        Field.number("Start", Literals.VARIABLE__START),
                        Field.description()));
    }

    private static Field<Variable> cost(Objective objective, Index index) {
        return new Field<>(
                Field.numbers("Objective"),
                variable -> Numbers.format(index.coefficient(objective, variable)),
                (edits, variable, text) -> edits.setCoefficient(objective, variable, AttributeText.coefficient(text)),
                Comparator.comparingDouble(variable -> index.coefficient(objective, variable)),
                Set.of());
    }

    @Override
    Variable add(Edits edits) {
        return edits.addVariable();
    }

    @Override
    public String prompt(Cell cell) {
        return cell.equals(new Cell(rows() - 1, 0)) ? "Type a new name" : "";
    }
}
