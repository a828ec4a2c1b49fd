package org.centerpath.io.internal.sheet;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.centerpath.core.ProblemDraft;
import org.centerpath.core.Sense;
import org.centerpath.core.Triplets;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.internal.Rows;
import org.centerpath.io.internal.Variables;
import org.centerpath.tabular.CellNumbers;
import org.centerpath.tabular.UserText;

/** Reads the rows below a table's header as objective, constraints and bounds. */
final class SheetReader {
    private static final Set<String> TOTALS = Set.of("total", "totals", "lhs", "used", "sumproduct");

    private final Header header;
    private final ReadLog log;
    private final SheetNumbers numbers;
    private final Variables variables;
    private final Triplets entries = new Triplets();
    private final Rows rows;
    private final Set<Role> seen = EnumSet.noneOf(Role.class);
    /** For each column of the table, its variable or −1. */
    private final int[] variableOf;

    private int totalsColumn = -1;
    private String objectiveName = "";
    private double constant;

    private SheetReader(RowSource table, Header header, ReadLog log) {
        this.header = header;
        this.log = log;
        numbers = new SheetNumbers(table, header, log);
        variables = new Variables(log);
        rows = new Rows(log);
        variableOf = new int[header.end()];
        Arrays.fill(variableOf, -1);
    }

    static Model read(RowSource table, Header header, ReadLog log) throws ModelException, IOException {
        var reader = new SheetReader(table, header, log);
        table.scan(row -> {
            if (row.number() > header.row().number()) {
                reader.readRow(row);
            }
            return true;
        });
        return reader.finish();
    }

    static ModelException noHeader(ReadLog log) {
        return log.invalid(
                new Place.At(1, 0),
                "There is no header row.",
                "Start the table with a row such as: name, bread, milk, relation, rhs.");
    }

    private void readRow(Row row) throws ModelException, IOException {
        Role role = role(row);
        if (role == Role.NONE || role == Role.VALUES) {
            log.warn("ignored rows", row.at(row.firstFilled()), "The row has no relation and is ignored.", "");
            return;
        }
        if (seen.isEmpty()) {
            declareVariables(row);
        }
        checkMargins(row);
        switch (role) {
            case MINIMIZE, MAXIMIZE -> readObjective(row, role);
            case LOWER_BOUNDS, UPPER_BOUNDS -> readBounds(row, role);
            default -> readConstraint(row, role);
        }
        seen.add(role);
    }

    private Role role(Row row) throws ModelException {
        String relation = row.text(header.relation());
        Role role = relation.isEmpty()
                ? Role.ofName(row.word(header.name()))
                : Role.ofRelation(row.word(header.relation()));
        boolean hasData = role == Role.NONE
                && IntStream.range(header.name() + 1, row.width())
                        .anyMatch(k -> CellNumbers.isNumber(row.text(k)) || Role.ofRelation(row.word(k)) != Role.NONE);
        if (role == Role.NONE && (hasData || !relation.isEmpty())) {
            throw log.invalid(
                    row.at(header.relation()),
                    relation.isEmpty() ? "The row has no relation." : UserText.quote(relation) + " is not a relation.",
                    relation.contains("?")
                            ? "The file's encoding lost a sign: write <= or >=, or save as UTF-8."
                            : "Write <=, >=, =, min or max here, or name the row lower or upper.");
        }
        return role;
    }

    /** Names the variables. The first row of data shows which columns hold names or totals instead. */
    private void declareVariables(Row first) throws ModelException {
        Row head = header.row();
        checkOrder(first);
        if (!Header.isCorner(head.word(header.name())) && CellNumbers.isNumber(first.text(header.name()))) {
            throw log.invalid(
                    first.at(header.name()),
                    "The first column is for the rows' names, but this is a number.",
                    "Add a column headed name before the variables.");
        }
        for (int column = header.name() + 1; column < header.end(); column++) {
            if (column == header.end() - 1 && first.totals().get(column)) {
                totalsColumn = column;
                log.warn("totals", first.at(column), "The column holds SUMPRODUCT totals and is ignored.", "");
            } else if (!head.text(column).isEmpty()) {
                declare(head, column);
            }
        }
    }

    /** Refuses costs or right-hand sides to the right of the table, which would otherwise be ignored as remarks. */
    private void checkOrder(Row first) throws ModelException {
        Row head = header.row();
        boolean objective = Role.ofRelation(first.word(header.relation())).isObjective();
        for (int column = header.end() + 2; column < head.width(); column++) {
            boolean cost = objective && !head.text(column).isEmpty() && CellNumbers.isNumber(first.text(column));
            if (cost || head.word(column).equals("rhs")) {
                throw log.invalid(
                        head.at(column),
                        UserText.quote(head.text(column)) + " is out of place.",
                        "Order the columns as name, the variables, relation, rhs.");
            }
        }
    }

    private void declare(Row head, int column) throws ModelException {
        byte[] name = head.text(column).getBytes(StandardCharsets.UTF_8);
        int known = variables.size();
        variableOf[column] = variables.names().intern(name, 0, name.length);
        String quoted = UserText.quote(head.text(column));
        if (variableOf[column] < known) {
            throw log.invalid(head.at(column), "Two columns are called " + quoted + ".", "Rename one of them.");
        }
        if (column == header.end() - 1 && TOTALS.contains(head.word(column))) {
            log.warn(
                    "totals",
                    head.at(column),
                    quoted + " is read as a variable.",
                    "Delete the column if it holds the rows' totals.");
        }
    }

    /** Remarks may stand beside the table, but a number there suggests that cells have slipped. */
    private void checkMargins(Row row) throws ModelException {
        for (int column = 0; column < row.width(); column++) {
            boolean inside = column >= header.name() && column <= header.end() + 1;
            if (inside || row.text(column).isEmpty()) {
                continue;
            }
            if (header.row().text(column).isEmpty() && CellNumbers.isNumber(row.text(column))) {
                throw log.invalid(
                        row.at(column),
                        "This number stands outside the table.",
                        "Remove it, or check the row for a stray separator or decimal comma.");
            }
            log.warn("cells outside the table", row.at(column), "The cell is outside the table and is ignored.", "");
        }
    }

    /** Hands over the number in each filled cell under a variable. */
    private void forEachNumber(Row row, Entry entry) throws ModelException, IOException {
        for (int column = header.name() + 1; column < Math.min(header.end(), row.width()); column++) {
            if (row.text(column).isEmpty() || column == totalsColumn) {
                continue;
            }
            if (variableOf[column] < 0) {
                throw log.invalid(row.at(column), "The column has no name.", "Name its variable in the header.");
            }
            entry.accept(variableOf[column], numbers.read(row, column), column);
        }
    }

    private boolean hasObjective() {
        return seen.contains(Role.MINIMIZE) || seen.contains(Role.MAXIMIZE);
    }

    private void readObjective(Row row, Role role) throws ModelException, IOException {
        if (hasObjective()) {
            throw log.invalid(
                    row.at(header.relation()),
                    "This is a second objective.",
                    "Keep one; write " + (role == Role.MINIMIZE ? ">=" : "<=") + " if this is a constraint.");
        }
        objectiveName = row.text(header.name());
        forEachNumber(row, (j, value, column) -> variables.addCost(j, log.finite(row.at(column), value)));
        constant = log.finite(row.at(header.rhs()), numbers.read(row, header.rhs()));
    }

    private void readConstraint(Row row, Role role) throws ModelException, IOException {
        int i = rows.size();
        forEachNumber(row, (j, value, column) -> entries.add(i, j, log.finite(row.at(column), value)));
        double rhs = numbers.read(row, header.rhs());
        double lower = role == Role.AT_MOST ? Double.NEGATIVE_INFINITY : rhs;
        double upper = role == Role.AT_LEAST ? Double.POSITIVE_INFINITY : rhs;
        log.requireAttainable(row.at(header.rhs()), lower, upper);
        rows.add(row.text(header.name()), row.at(header.name()), lower, upper);
    }

    private void readBounds(Row row, Role role) throws ModelException, IOException {
        if (seen.contains(role)) {
            throw log.invalid(row.at(header.name()), "These bounds are given twice.", "Keep one of the rows.");
        }
        if (!row.text(header.rhs()).isEmpty()) {
            throw log.invalid(
                    row.at(header.rhs()), "A row of bounds has no right-hand side.", "Clear it, or add a relation.");
        }
        forEachNumber(row, (j, value, column) -> {
            Place place = row.at(column);
            if (role == Role.LOWER_BOUNDS) {
                variables.setLower(j, value, place);
            } else if (row.text(column).equals(SheetNumbers.DASH)) {
                log.warn("dashes as upper bounds", place, "The dash is read as no limit.", "Write 0 if that is meant.");
            } else {
                variables.setUpper(j, value, place);
            }
        });
    }

    private Model finish() throws ModelException {
        if (!hasObjective()) {
            throw log.invalid(
                    header.row().at(header.relation()),
                    "The table has no objective.",
                    "Write min or max in this column, in the row of the costs.");
        }
        variables.warnOfEmptyRanges();
        ProblemDraft draft = variables
                .draft(entries, rows.size())
                .sense(seen.contains(Role.MAXIMIZE) ? Sense.MAXIMIZE : Sense.MINIMIZE)
                .constant(constant);
        rows.addTo(draft);
        return log.finish(objectiveName.isEmpty() ? draft : draft.objectiveName(objectiveName), "");
    }

    @FunctionalInterface
    private interface Entry {
        void accept(int variable, double value, int column) throws ModelException;
    }
}
