package org.centerpath.io.internal.sheet;

import java.util.stream.IntStream;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.tabular.UserText;

/** Decides what each row below the header states. A row of numbers is never left out without a warning. */
record RowRoles(Outline outline, Columns columns, KnownNames known, ReadLog log) {
    /** The role of a row, which is {@link Role#NONE} for a row to ignore. */
    Role of(Row row) throws ModelException {
        Header header = outline.header();
        if (outline.objective().isPresent() && outline.objective().get().row().number() == row.number()) {
            return objective(outline.objective().get());
        }
        Role role = Role.ofRelation(row.word(header.relation()));
        if (role.isConstraint()) {
            return isNonzero(row, header.rhs()) || keepsRhs(row) ? role : withZeroRhs(row, role);
        }
        Role sense = ObjectiveRow.statedSense(header, row);
        if (sense != Role.NONE) {
            return sense;
        }
        if (row.isVacant(header.relation())) {
            return withoutRelation(row);
        }
        if (header.isRepeatedBy(row) && variables().allMatch(k -> repeatsHeading(row, k))) {
            return Role.NONE;
        }
        String relation = row.text(header.relation());
        throw mayBeObjective(row) && ObjectiveRow.hasTotalAsRelation(header, row)
                ? noSense(row)
                : noRelation(row, UserText.quote(relation) + " is not a relation.");
    }

    /** Whether a row restates a known constraint, and leaves its right-hand side out. */
    boolean keepsRhs(Row row) {
        return row.text(outline.header().rhs()).isEmpty() && known.constraints().contains(label(row));
    }

    private boolean repeatsHeading(Row row, int column) {
        return row.isVacant(column)
                || row.word(column).equals(outline.header().row().word(column));
    }

    private Role objective(ObjectiveRow objective) {
        Row row = objective.row();
        String label = label(row);
        String verb = objective.sense() == Role.MAXIMIZE ? "maximised" : "minimised";
        objective
                .guessedFrom()
                .ifPresent(place -> log.warn(
                        "objectives",
                        place,
                        "This is taken to mean that the row " + UserText.quote(label) + " is " + verb + ".",
                        "Write min or max as the relation of the objective."));
        if (ObjectiveRow.hasTotalAsRelation(outline.header(), row)) {
            log.warn(
                    "totals",
                    row.at(outline.header().relation()),
                    "The cell is taken for the objective's total and is ignored.",
                    "");
        }
        if (Vocabulary.statesObjective(label) && Vocabulary.sense(label) != objective.sense()) {
            log.warn(
                    "objectives",
                    row.at(outline.header().relation()),
                    "The row is " + verb + ", although it is called " + UserText.quote(label) + ".",
                    "Change the one that is wrong.");
        }
        return objective.sense();
    }

    /** An empty rhs is 0, but with coefficients of one sign aᵀx ≤ 0 is seldom meant. With both it is a balance. */
    private Role withZeroRhs(Row row, Role relation) {
        boolean empty = row.isVacant(outline.header().rhs());
        Role bounds = relation == Role.EQUAL ? Role.NONE : Vocabulary.bounds(label(row), empty ? relation : Role.NONE);
        if (!empty && (bounds == Role.NONE || !row.text(outline.header().rhs()).equals("0"))) {
            return relation;
        }
        boolean bothSigns = variables().anyMatch(k -> isNegative(row, k))
                && variables().anyMatch(k -> isNonzero(row, k) && !isNegative(row, k));
        if (bounds != Role.NONE && empty && !bothSigns) {
            log.warn(
                    "rows of bounds with a relation",
                    row.at(outline.header().relation()),
                    "The row " + UserText.quote(label(row)) + " is read as a bound on each variable.",
                    "Clear the relation, or write a right-hand side if this is a constraint.");
            return bounds;
        }
        if (bounds != Role.NONE || !bothSigns) {
            log.warn(
                    "empty right-hand sides",
                    row.at(outline.header().rhs()),
                    "The row " + UserText.quote(label(row)) + " is read as a constraint with a right-hand side of 0.",
                    "For bounds, name the row lower or upper, and clear its relation and right-hand side.");
        }
        return relation;
    }

    /** Whether a cell holds a finite number other than 0, whichever its decimal mark is. */
    private static boolean isNonzero(Row row, int column) {
        return row.isNumber(column) && row.text(column).chars().anyMatch(c -> c >= '1' && c <= '9');
    }

    private static boolean isNegative(Row row, int column) {
        return isNonzero(row, column) && row.text(column).matches("\\D*[-−–(].*");
    }

    private Role withoutRelation(Row row) throws ModelException {
        Header header = outline.header();
        String label = label(row);
        Role bounds = Vocabulary.bounds(label);
        boolean hasData = IntStream.range(header.name() + 1, row.width())
                .anyMatch(k -> row.isNumber(k) || Role.ofRelation(row.word(k)) != Role.NONE);
        if (bounds != Role.NONE) {
            return bounds;
        }
        if (statesKinds(row)) {
            return Role.KINDS;
        }
        if (!hasData) {
            log.warn("ignored rows", row.at(row.firstFilled()), "The row has no relation and is ignored.", "");
            return Role.NONE;
        }
        if (Vocabulary.SUMMARY.isIn(label) && !mayLackRelation(row) || repeatsObjectiveTotal(row)) {
            return ignore(row, "The row is taken for totals and is ignored.");
        }
        if (Vocabulary.sense(label) != Role.NONE && !row.isNumber(header.rhs())) {
            return Vocabulary.statesObjective(label) ? Vocabulary.sense(label) : limits(row);
        }
        if (holdsValues(row)) {
            return ignore(row, "The row is taken for the variables' current values and is ignored.");
        }
        throw mayBeObjective(row) ? noSense(row) : noRelation(row, "The row has no relation.");
    }

    private boolean statesKinds(Row row) {
        Header header = outline.header();
        return row.isVacant(header.rhs())
                && variables().anyMatch(k -> !row.isVacant(k))
                && variables()
                        .allMatch(k -> VariableKind.of(row, header.name(), k).isPresent());
    }

    /** A row such as "Total,1,1,,10" is a constraint that has lost its relation. */
    private boolean mayLackRelation(Row row) {
        return row.isNumber(outline.header().rhs())
                && variables().anyMatch(row::isNumber)
                && variables().allMatch(k -> row.isVacant(k) || row.text(k).matches("-?[01]"));
    }

    /** A row such as "Max profit,51.2" has one number, where costs have one for each variable. */
    private boolean repeatsObjectiveTotal(Row row) {
        return outline.objective().isPresent()
                && Vocabulary.GOAL.isIn(label(row))
                && IntStream.range(outline.header().name() + 1, row.width())
                                .filter(row::isNumber)
                                .count()
                        == 1;
    }

    /** Before a solve the values are all 0, which tells them under any label. */
    private boolean holdsValues(Row row) {
        Header header = outline.header();
        if (row.word(header.name()).matches("values?|solution")) {
            return true;
        }
        boolean zeros = variables().allMatch(k -> row.text(k).equals("0"));
        return columns.holdsValues(row) || !row.isNumber(header.rhs()) && (zeros || Vocabulary.VALUES.isIn(label(row)));
    }

    /** A row such as "Max demand", in a table that has its objective elsewhere. */
    private Role limits(Row row) {
        boolean upper = Vocabulary.sense(label(row)) == Role.MAXIMIZE;
        log.warn(
                "rows of bounds under another name",
                row.at(outline.header().name()),
                "The row " + UserText.quote(label(row)) + " is read as " + (upper ? "an upper" : "a lower")
                        + " bound on each variable.",
                "Name it " + (upper ? "upper" : "lower") + ", or add a relation and a right-hand side.");
        return upper ? Role.UPPER_BOUNDS : Role.LOWER_BOUNDS;
    }

    private Role ignore(Row row, String cause) {
        log.warn("ignored rows of numbers", row.at(row.firstFilled()), cause, "");
        return Role.NONE;
    }

    private ModelException noSense(Row row) {
        return log.invalid(
                row.at(outline.header().relation()),
                "The row " + UserText.quote(label(row)) + " has no relation, so it may be maximised or minimised.",
                "Write max or min in this cell, or at the start of the row's name.");
    }

    private boolean mayBeObjective(Row row) {
        return outline.objective().isEmpty()
                && Vocabulary.GOAL.isIn(label(row))
                && !row.isNumber(outline.header().rhs());
    }

    private ModelException noRelation(Row row, String cause) {
        int column = outline.header().relation();
        return log.invalid(
                row.at(column),
                cause,
                row.text(column).contains("?")
                        ? "The file's encoding lost a sign: write <= or >=, or save as UTF-8."
                        : "Write <=, >=, =, min or max here, or name the row lower, upper or value.");
    }

    private String label(Row row) {
        return row.text(outline.header().name());
    }

    private IntStream variables() {
        return outline.header().middle().filter(columns::isVariable);
    }
}
