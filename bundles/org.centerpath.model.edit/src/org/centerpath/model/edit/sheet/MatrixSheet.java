package org.centerpath.model.edit.sheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.centerpath.model.Numbers;
import org.centerpath.model.edit.AttributeText;
import org.centerpath.model.edit.Edits;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.edit.sheet.SheetColumn.Content;
import org.centerpath.model.problem.Constraint;
import org.centerpath.model.problem.Linear;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.Objective;
import org.centerpath.model.problem.ObjectiveSense;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.model.problem.Term;
import org.centerpath.model.problem.Variable;
import org.eclipse.emf.ecore.EAttribute;

/**
 * The whole linear model, laid out as in a table file. The columns are the name, the variables, the relation and the
 * right-hand side. The rows are the objective, the lower bounds, the upper bounds and the constraints.
 */
public final class MatrixSheet implements Sheet {
    private static final int OBJECTIVE = 0;
    private static final int LOWER = 1;
    private static final int UPPER = 2;
    private static final int FIRST_CONSTRAINT = 3;
    private static final int NAME_WIDTH = 14;
    private static final int WIDTH = 6;

    private final ProblemDocument document;
    private final VisibleElements<Variable> variables;
    private final VisibleElements<Constraint> constraints;

    public MatrixSheet(ProblemDocument document) {
        this.document = document;
        variables = new VisibleElements<>(document.model().getVariables());
        constraints = new VisibleElements<>(document.model().getConstraints());
    }

    @Override
    public int rows() {
        return FIRST_CONSTRAINT + constraints.size() + 1;
    }

    @Override
    public int columns() {
        return relationColumn() + 2;
    }

    @Override
    public SheetColumn column(int column) {
        if (column == 0) {
            return new SheetColumn("name", Content.NAME, NAME_WIDTH);
        }
        String heading = variable(column).map(Named::getName).orElse(column == relationColumn() ? "relation" : "rhs");
        return new SheetColumn(heading, Content.NUMBER, WIDTH);
    }

    @Override
    public int fixedColumns() {
        return columns() - relationColumn();
    }

    @Override
    public String text(CellAddress cell) {
        Optional<Variable> variable = variable(cell.column());
        if (isBound(cell.row())) {
            String label = cell.column() > 0 ? "" : cell.row() == LOWER ? "lower" : "upper";
            return variable.map(each -> AttributeText.of(each, bound(cell.row())))
                    .orElse(label);
        }
        return sum(cell.row())
                .map(sum -> variable.isPresent()
                        ? nonzero(document.index().coefficient(sum, variable.get()))
                        : margin(sum, cell.column()))
                .orElse("");
    }

    /** The text of a row's name, relation or right-hand side. */
    private String margin(Linear sum, int column) {
        if (column == 0) {
            return sum.getName();
        }
        if (sum instanceof Constraint constraint) {
            return column == relationColumn()
                    ? RowRelation.of(constraint).symbol()
                    : RowRelation.rightHandSide(constraint);
        }
        return column > relationColumn() ? "" : objective().getSense() == ObjectiveSense.MAXIMIZE ? "max" : "min";
    }

    @Override
    public String nameOf(CellAddress cell) {
        return cell.row() == rows() - 1
                ? "New row"
                : "Row " + text(new CellAddress(cell.row(), 0)) + ", column "
                        + column(cell.column()).heading();
    }

    @Override
    public String prompt(CellAddress cell) {
        return cell.equals(new CellAddress(rows() - 1, 0)) ? "New constraint" : "";
    }

    @Override
    public Optional<String> whyReadOnly(CellAddress cell) {
        boolean unused = isBound(cell.row())
                ? variable(cell.column()).isEmpty()
                : cell.row() == OBJECTIVE && cell.column() > relationColumn();
        return unused ? Optional.of("This cell takes no value.") : Optional.empty();
    }

    @Override
    public Optional<Named> element(CellAddress cell) {
        return isBound(cell.row())
                ? variable(cell.column()).map(Named.class::cast)
                : sum(cell.row()).map(Named.class::cast);
    }

    @Override
    public boolean states(CellAddress cell, EAttribute limit) {
        return !isBound(cell.row()) || limit == bound(cell.row());
    }

    @Override
    public Optional<CellAddress> find(Named element) {
        int index = element instanceof Variable ? variables.indexOf(element) : constraints.indexOf(element);
        if (index < 0) {
            return element == objective() ? Optional.of(new CellAddress(OBJECTIVE, 0)) : Optional.empty();
        }
        return Optional.of(
                element instanceof Variable
                        ? new CellAddress(LOWER, index + 1)
                        : new CellAddress(FIRST_CONSTRAINT + index, 0));
    }

    @Override
    public Supplier<Optional<CellAddress>> follow(CellAddress cell) {
        Optional<Constraint> constraint = constraints.at(cell.row() - FIRST_CONSTRAINT);
        Optional<Variable> variable = variable(cell.column());
        int fromTheRight = columns() - cell.column();
        return () -> {
            Optional<Integer> row = constraint.isPresent()
                    ? find(constraint.get()).map(CellAddress::row)
                    : Optional.of(cell.row() < FIRST_CONSTRAINT ? cell.row() : rows() - 1);
            Optional<Integer> column = variable.isPresent()
                    ? find(variable.get()).map(CellAddress::column)
                    : Optional.of(cell.column() == 0 ? 0 : columns() - fromTheRight);
            return row.flatMap(i -> column.map(j -> new CellAddress(i, j)));
        };
    }

    @Override
    public void write(Edits edits, CellAddress corner, List<List<String>> texts) throws InputException {
        if (PastedModel.hasHeader(texts)) {
            PastedModel.merge(texts, document.model(), edits);
            return;
        }
        int blankRow = rows() - 1;
        List<List<String>> lines = ClipboardText.settleNumbers(texts, this, j -> corner.column() + j);
        for (int i = 0; i < lines.size(); i++) {
            List<String> line = lines.get(i);
            int row = corner.row() + i;
            if (row >= blankRow && line.stream().allMatch(String::isBlank)) {
                continue;
            }
            Optional<Linear> sum = row >= blankRow ? Optional.of(edits.addConstraint()) : sum(row);
            for (int j = 0; j < line.size(); j++) {
                try {
                    set(edits, sum, new CellAddress(row, corner.column() + j), line.get(j));
                } catch (InputException e) {
                    throw ClipboardText.locate(e, texts, i, j);
                }
            }
        }
    }

    private void set(Edits edits, Optional<Linear> sum, CellAddress cell, String text) throws InputException {
        Optional<Variable> variable = variable(cell.column());
        if (cell.column() >= columns() || whyReadOnly(cell).isPresent()) {
            if (!text.isBlank() && (cell.column() > 0 || !text.equals(text(cell)))) {
                throw new InputException("There is no place for '" + text + "' here.");
            }
        } else if (sum.isEmpty()) {
            edits.set(variable.orElseThrow(), bound(cell.row()), text);
        } else if (variable.isPresent()) {
            edits.setCoefficient(sum.get(), variable.get(), AttributeText.coefficient(text));
        } else {
            setMargin(edits, sum.get(), cell.column(), text);
        }
    }

    private void setMargin(Edits edits, Linear sum, int column, String text) throws InputException {
        if (column == 0) {
            edits.rename(sum, text);
        } else if (sum instanceof Constraint constraint && column == relationColumn()) {
            RowRelation.setRelation(edits, constraint, text);
        } else if (sum instanceof Constraint constraint) {
            RowRelation.setRightHandSide(edits, constraint, text);
        } else if (text.strip().matches("(?i)(min|max)(imi[sz]e)?")) {
            edits.set(
                    objective(),
                    Literals.OBJECTIVE__SENSE,
                    text.strip().toLowerCase(Locale.ROOT).substring(0, 3) + "imize");
        } else if (!text.isBlank()) {
            throw new InputException("Write min or max.");
        }
    }

    @Override
    public List<Constraint> rowsIn(CellRange range) {
        return constraints.between(range.top() - FIRST_CONSTRAINT, range.bottom() - FIRST_CONSTRAINT);
    }

    @Override
    public void clear(Edits edits, CellRange range) throws InputException {
        if (range.left() == 0) {
            edits.delete(rowsIn(range));
        } else {
            List<String> blanks = Collections.nCopies(range.right() - range.left() + 1, "");
            ClipboardText.requireWithinLimit(range);
            write(
                    edits,
                    new CellAddress(range.top(), range.left()),
                    Collections.nCopies(range.bottom() - range.top() + 1, blanks));
        }
    }

    @Override
    public void sort(int column) {
        Optional<Variable> variable = variable(column);
        Comparator<Constraint> order;
        if (variable.isPresent()) {
            var keys = new HashMap<Constraint, Double>();
            order = Comparator.comparingDouble(row ->
                    keys.computeIfAbsent(row, key -> document.index().coefficient(key, variable.get())));
        } else if (column == 0) {
            order = ListColumn.byText(Named::getName);
        } else {
            order = column == relationColumn()
                    ? Comparator.comparing(RowRelation::of)
                    : Comparator.comparingDouble(RowRelation::value);
        }
        constraints.sort(column, order);
    }

    @Override
    public int direction(int column) {
        return constraints.direction(column);
    }

    /** Keeps the constraints whose names match. If none does, keeps the matching variables and the rows that use them. */
    @Override
    public void filter(String text) {
        Predicate<Named> matches = element -> VisibleElements.mentions(element.getName(), text);
        if (text.isBlank() || document.model().getConstraints().stream().anyMatch(matches)) {
            variables.filter(Optional.empty());
            constraints.filter(text.isBlank() ? Optional.empty() : Optional.of(matches::test));
        } else {
            variables.filter(Optional.of(matches::test));
            constraints.filter(Optional.of(
                    row -> row.getTerms().stream().map(Term::getVariable).anyMatch(matches)));
        }
    }

    @Override
    public void refresh() {
        variables.refresh();
        constraints.refresh();
    }

    private Objective objective() {
        return document.model().getObjective();
    }

    private int relationColumn() {
        return variables.size() + 1;
    }

    private Optional<Variable> variable(int column) {
        return variables.at(column - 1);
    }

    private Optional<Linear> sum(int row) {
        return row == OBJECTIVE
                ? Optional.of(objective())
                : constraints.at(row - FIRST_CONSTRAINT).map(Linear.class::cast);
    }

    private static boolean isBound(int row) {
        return row == LOWER || row == UPPER;
    }

    private static EAttribute bound(int row) {
        return row == LOWER ? Literals.BOUNDED__LOWER : Literals.BOUNDED__UPPER;
    }

    private static String nonzero(double value) {
        return value == 0 ? "" : Numbers.format(value);
    }
}
