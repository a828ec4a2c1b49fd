package org.centerpath.io.internal.sheet;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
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
    /** The relation that people write before a bound, as in "<= 4". */
    private static final Pattern AT_MOST = Pattern.compile("^(<=|≤)(?=.*\\d)");

    private static final Pattern AT_LEAST = Pattern.compile("^(>=|≥)(?=.*\\d)");

    private final Header header;
    private final KnownNames known;
    private final ReadLog log;
    private final SheetNumbers numbers;
    private final Columns columns;
    private final RowRoles roles;
    private final Margins margins;
    private final Variables variables;
    private final Triplets entries = new Triplets();
    private final Rows rows;
    private final BitSet unnamed = new BitSet();
    private final BitSet keepingRhs = new BitSet();
    private final BitSet withLower = new BitSet();
    private final BitSet withUpper = new BitSet();
    private final Set<Role> seen = EnumSet.noneOf(Role.class);
    /** For each column of the table, its variable or −1. */
    private final int[] variableOf;

    private String objectiveName = "";
    private double constant;

    private SheetReader(RowSource table, Outline outline, KnownNames known, ReadLog log) {
        this.known = known;
        this.log = log;
        header = outline.header();
        numbers = new SheetNumbers(table, header, log);
        columns = new Columns(outline, known, numbers.judgedBy(outline), log);
        roles = new RowRoles(outline, columns, known, log);
        margins = new Margins(header, log);
        variables = new Variables(log);
        rows = new Rows(log);
        variableOf = new int[header.end()];
        Arrays.fill(variableOf, -1);
    }

    static Model read(RowSource table, Header header, ReadLog log) throws ModelException, IOException {
        SheetReader reader = scan(table, header, KnownNames.NONE, log);
        if (!reader.hasObjective()) {
            throw log.invalid(
                    reader.header.row().at(reader.header.relation()),
                    "The table has no objective.",
                    "Write min or max in this column, in the row of the costs.");
        }
        reader.variables.warnOfEmptyRanges();
        return reader.finish();
    }

    static TablePart readPart(RowSource table, Header header, KnownNames known, ReadLog log)
            throws ModelException, IOException {
        SheetReader reader = scan(table, header, known, log);
        return new TablePart(
                reader.finish(),
                reader.hasObjective(),
                reader.withLower,
                reader.withUpper,
                reader.unnamed,
                reader.keepingRhs);
    }

    private static SheetReader scan(RowSource table, Header header, KnownNames known, ReadLog log)
            throws ModelException, IOException {
        var reader = new SheetReader(table, Outline.of(table, header), known, log);
        reader.margins.checkHeader();
        table.scan(row -> {
            if (row.number() > reader.header.row().number()) {
                reader.readRow(row);
            }
            return true;
        });
        return reader;
    }

    static ModelException noHeader(ReadLog log) {
        return log.invalid(
                new Place.At(1, 0),
                "There is no header row.",
                "Start the table with a row such as: name, bread, milk, relation, rhs.");
    }

    private void readRow(Row row) throws ModelException, IOException {
        Role role = roles.of(row);
        if (role == Role.NONE) {
            return;
        }
        if (seen.isEmpty()) {
            margins.checkFirstRow(row, role);
            for (int column : header.middle().filter(columns::isVariable).toArray()) {
                declare(header.row(), column);
            }
        }
        margins.checkRow(row);
        switch (role) {
            case MINIMIZE, MAXIMIZE -> readObjective(row, role);
            case LOWER_BOUNDS, UPPER_BOUNDS -> readBounds(row, role);
            case KINDS -> forEachEntry(row, (j, column) -> readKind(j, row, column));
            default -> readConstraint(row, role);
        }
        seen.add(role);
    }

    private void declare(Row head, int column) throws ModelException {
        byte[] name = head.text(column).getBytes(StandardCharsets.UTF_8);
        int declared = variables.size();
        variableOf[column] = variables.names().intern(name, 0, name.length);
        String quoted = UserText.quote(head.text(column));
        log.slips().variableAt(variableOf[column], head.at(column));
        if (known.variables().contains(head.text(column))) {
            log.slips().markUsed(variableOf[column]);
        }
        if (variableOf[column] < declared) {
            throw log.invalid(head.at(column), "Two columns are called " + quoted + ".", "Rename one of them.");
        }
    }

    /** Hands over each filled cell under a variable. */
    private void forEachEntry(Row row, Entry entry) throws ModelException, IOException {
        for (int column = header.name() + 1; column < Math.min(header.end(), row.width()); column++) {
            if (row.text(column).isEmpty() || columns.isIgnored(column)) {
                continue;
            }
            if (variableOf[column] >= 0) {
                entry.accept(variableOf[column], column);
            } else if (!row.isVacant(column)) {
                throw log.invalid(row.at(column), "The column has no name.", "Name its variable in the header.");
            }
        }
    }

    private double coefficient(Row row, int column) throws ModelException, IOException {
        return log.finite(row.at(column), numbers.read(row, column));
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
        forEachEntry(row, (j, column) -> variables.addCost(j, coefficient(row, column)));
        readConstant(row, header.rhs());
    }

    /** People keep the objective's total in its rhs cell too, but only a formula tells a total from a constant. */
    private void readConstant(Row row, int column) throws ModelException, IOException {
        if (row.isTotal(column)) {
            log.warn(
                    "totals",
                    row.at(column),
                    "The formula is taken for the objective's total and is ignored.",
                    "To add a constant to the objective, write that number here.");
        } else if (Vocabulary.sense(row.text(column)) == Role.NONE) {
            constant = coefficient(row, column);
        }
        if (constant != 0) {
            log.warn(
                    "constants",
                    row.at(column),
                    UserText.quote(row.text(column)) + " is added to the objective as a constant.",
                    "Clear the cell if it holds the objective's total.");
        }
    }

    private void readConstraint(Row row, Role role) throws ModelException, IOException {
        int i = rows.size();
        forEachEntry(row, (j, column) -> entries.add(i, j, coefficient(row, column)));
        double rhs = numbers.read(row, header.rhs());
        if (row.isTotal(header.rhs())) {
            log.warn(
                    "totals as right-hand sides",
                    row.at(header.rhs()),
                    "The formula looks like the row's total, but its value is read as the right-hand side.",
                    "Put the totals before the relations, and the limits after them.");
        }
        double lower = role == Role.AT_MOST ? Double.NEGATIVE_INFINITY : rhs;
        double upper = role == Role.AT_LEAST ? Double.POSITIVE_INFINITY : rhs;
        log.requireAttainable(row.at(header.rhs()), lower, upper);
        unnamed.set(i, row.text(header.name()).isEmpty());
        keepingRhs.set(i, roles.keepsRhs(row));
        rows.add(row.text(header.name()), row.at(header.name()), lower, upper);
    }

    private void readBounds(Row row, Role role) throws ModelException, IOException {
        if (seen.contains(role)) {
            throw log.invalid(row.at(header.name()), "These bounds are given twice.", "Keep one of the rows.");
        }
        if (!row.isVacant(header.rhs())) {
            throw log.invalid(
                    row.at(header.rhs()), "A row of bounds has no right-hand side.", "Clear it, or add a relation.");
        }
        forEachEntry(row, (j, column) -> {
            if (role == Role.LOWER_BOUNDS) {
                withLower.set(j);
                readLower(j, row.text(column), row.at(column));
            } else {
                withUpper.set(j);
                readUpper(j, row.text(column), row.at(column));
            }
        });
    }

    private void readKind(int j, Row row, int column) throws ModelException {
        VariableKind kind = VariableKind.of(row, header.name(), column).orElseThrow();
        if (kind == VariableKind.FREE) {
            withLower.set(j);
            variables.setLower(j, Double.NEGATIVE_INFINITY, row.at(column));
        } else if (kind != VariableKind.ORDINARY) {
            log.discrete(row.at(column), "integer variables");
        }
        if (kind == VariableKind.BINARY) {
            variables.markBinary(j);
        }
    }

    private void readLower(int j, String text, Place at) throws ModelException, IOException {
        boolean free = !CellNumbers.isNumber(text) && Vocabulary.UNLIMITED.isIn(text);
        variables.setLower(
                j,
                free
                        ? Double.NEGATIVE_INFINITY
                        : numbers.read(AT_LEAST.matcher(text).replaceFirst(""), at),
                at);
    }

    private void readUpper(int j, String text, Place at) throws ModelException, IOException {
        if (CellNumbers.isVacant(text)) {
            log.warn("dashes as upper bounds", at, "The dash is read as no limit.", "Write 0 if that is meant.");
        } else if (CellNumbers.isNumber(text) || !Vocabulary.UNLIMITED.isIn(text) && !Vocabulary.NOT_GIVEN.isIn(text)) {
            variables.setUpper(j, numbers.read(AT_MOST.matcher(text).replaceFirst(""), at), at);
        }
    }

    private Model finish() {
        ProblemDraft draft = variables
                .draft(entries, rows.size())
                .sense(seen.contains(Role.MAXIMIZE) ? Sense.MAXIMIZE : Sense.MINIMIZE)
                .constant(constant);
        rows.addTo(draft);
        return log.finish(objectiveName.isEmpty() ? draft : draft.objectiveName(objectiveName), "");
    }

    @FunctionalInterface
    private interface Entry {
        void accept(int variable, int column) throws ModelException, IOException;
    }
}
