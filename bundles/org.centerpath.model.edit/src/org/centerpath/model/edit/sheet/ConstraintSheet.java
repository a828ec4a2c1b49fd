package org.centerpath.model.edit.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.centerpath.model.edit.Edits;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.edit.algebra.AlgebraPrinter;
import org.centerpath.model.edit.sheet.SheetColumn.Content;
import org.centerpath.model.problem.Constraint;
import org.centerpath.model.problem.ProblemPackage.Literals;

/** The constraints, as algebra. */
public final class ConstraintSheet extends ListSheet<Constraint> {
    private static final int ALGEBRA = 1;
    private static final int ALGEBRA_WIDTH = 30;
    private static final int TERMS_SHOWN = 24;
    private static final Pattern RELATION = Pattern.compile("[<>=≤≥]");

    public ConstraintSheet(ProblemDocument document) {
        super(
                document.model().getConstraints(),
                List.of(
                        ListColumn.name(),
                        new ListColumn<>(
                                new SheetColumn("Constraint", Content.ALGEBRA, ALGEBRA_WIDTH),
                                constraint -> AlgebraPrinter.constraint(constraint, AlgebraPrinter.ALL),
                                Edits::setConstraint,
                                Comparator.comparingInt(
                                        constraint -> constraint.getTerms().size()),
                                Set.of(Literals.BOUNDED__LOWER, Literals.BOUNDED__UPPER)),
                        ListColumn.description()));
    }

    @Override
    Constraint add(Edits edits) {
        return edits.addConstraint();
    }

    @Override
    Constraint named(Edits edits, String name) throws InputException {
        return edits.constraint(name);
    }

    /** Algebra that is typed into the first cell of the blank row is entered as algebra, not as a name. */
    @Override
    void set(Edits edits, Constraint constraint, int column, String text, boolean isNew) throws InputException {
        super.set(
                edits,
                constraint,
                isNew && column == 0 && RELATION.matcher(text).find() ? ALGEBRA : column,
                text,
                isNew);
    }

    @Override
    boolean matches(Constraint constraint, String filter) {
        return super.matches(constraint, filter)
                || constraint.getTerms().stream()
                        .anyMatch(term ->
                                VisibleElements.mentions(term.getVariable().getName(), filter));
    }

    @Override
    public String shown(CellAddress cell) {
        return cell.column() == ALGEBRA
                ? at(cell.row())
                        .map(each -> AlgebraPrinter.constraint(each, TERMS_SHOWN))
                        .orElse("")
                : text(cell);
    }

    @Override
    public String prompt(CellAddress cell) {
        return cell.equals(new CellAddress(rows() - 1, ALGEBRA))
                ? "Type a constraint, like 3 bread + 2 milk >= 10"
                : "";
    }

    @Override
    public Optional<String> whyReadOnly(CellAddress cell) {
        return at(cell.row())
                .filter(constraint ->
                        cell.column() == ALGEBRA && constraint.getTerms().size() > AlgebraPrinter.MOST_EDITABLE)
                .map(constraint -> "This constraint is too long to type. Edit it on the Matrix page.");
    }
}
