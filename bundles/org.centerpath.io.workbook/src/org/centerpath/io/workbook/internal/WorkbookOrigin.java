package org.centerpath.io.workbook.internal;

import java.util.List;
import java.util.Optional;
import org.centerpath.io.Origin;
import org.centerpath.io.Source;
import org.centerpath.tabular.CellRelation;

/**
 * The cells that a problem was read from. A saved value is the one that the cell has at the saved decisions.
 *
 * @param sheet the sheet whose model was read
 * @param sheets all the sheets that have a model
 * @param objective absent if the model names no objective cell
 * @param variables one for each variable of the problem, in its order
 * @param constraints one for each constraint of the problem, in its order; the row is the left side less the right
 *     side, with the constants of both moved to its limit
 */
public record WorkbookOrigin(
        Source source,
        String sheet,
        List<String> sheets,
        Optional<SavedCell> objective,
        List<SavedCell> variables,
        List<Condition> constraints)
        implements Origin {
    public WorkbookOrigin {
        sheets = List.copyOf(sheets);
        variables = List.copyOf(variables);
        constraints = List.copyOf(constraints);
    }

    /** A cell and its saved value. A blank cell has the value 0. */
    public record SavedCell(SheetCell cell, double value) {}

    /**
     * One cell's part of a constraint in Solver's dialog. A "value of" objective is a condition too.
     *
     * @param right absent if the right side is a number or a formula
     * @param rightValue the saved value of the right side
     */
    public record Condition(SavedCell left, CellRelation relation, Optional<SheetCell> right, double rightValue) {}

    @Override
    public String ofVariable(int variable) {
        return variables.get(variable).cell().toString();
    }

    @Override
    public String ofConstraint(int constraint) {
        return constraints.get(constraint).left().cell().toString();
    }
}
