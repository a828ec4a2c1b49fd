package org.centerpath.io.internal.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.io.ModelException;

/**
 * A first look at a table, from which the meaning of its rows and columns is judged.
 *
 * @param constraints the rows with a relation; of a large table, only the first ones
 * @param others the remaining rows that hold numbers
 * @param isComplete whether every row was looked at
 */
record Outline(
        Header header, Optional<ObjectiveRow> objective, List<Row> constraints, List<Row> others, boolean isComplete) {
    /** Once this many cells are held, further constraints are passed over. */
    private static final int MOST_CELLS = 1 << 18;

    private static final int MOST_OTHERS = 200;
    /** How many earlier rows of names are tried as the header. */
    private static final int MOST_RAISES = 3;

    /**
     * Looks below the header. If the objective is not there, the table may start at an earlier row of names. With no
     * objective anywhere, the row that names the most columns is the header, so that the error is about the objective.
     */
    static Outline of(RowSource table, Header header) throws ModelException, IOException {
        Outline outline = below(table, header);
        if (outline.objective.isPresent() && !header.namesNoVariables()) {
            return outline;
        }
        Outline best = outline;
        Optional<Header> raised = header.raised();
        for (int k = 0; k < MOST_RAISES && raised.isPresent(); k++) {
            Outline wider = below(table, raised.get());
            if (wider.objective.isPresent()) {
                return wider;
            }
            if (best.objective.isEmpty() && wider.unnamedColumns() < best.unnamedColumns()) {
                best = wider;
            }
            raised = raised.get().raised();
        }
        return best;
    }

    /** The number of columns that have coefficients and no heading. */
    private long unnamedColumns() {
        return header.middle()
                .filter(column -> header.heading(column).isEmpty())
                .filter(column -> constraints.stream().anyMatch(row -> row.isNumber(column)))
                .count();
    }

    private static Outline below(RowSource table, Header found) throws ModelException, IOException {
        List<Row> rows = sample(table, found);
        Header header = found.withNamesOf(rows.stream()
                .filter(row -> Role.ofRelation(row.word(found.relation())) != Role.NONE)
                .toList());
        Optional<ObjectiveRow> objective = ObjectiveRow.find(header, rows);
        var constraints = new ArrayList<Row>();
        var others = new ArrayList<Row>();
        for (Row row : rows) {
            if (objective.filter(chosen -> chosen.row() == row).isPresent()) {
                continue;
            }
            if (isConstraint(header, row) && !(row.isVacant(header.rhs()) && namesBounds(header, row))) {
                constraints.add(row);
            } else if (row.hasNumber(header.name() + 1, header.end())) {
                others.add(row);
            }
        }
        return new Outline(
                header,
                objective,
                constraints,
                others,
                rows.stream().mapToLong(Row::width).sum() < MOST_CELLS);
    }

    /** A large table is read on only as far as its objective. */
    private static List<Row> sample(RowSource table, Header header) throws ModelException, IOException {
        var rows = new ArrayList<Row>();
        table.scan(new RowSource.Visitor() {
            private long cells;
            private int others;
            private boolean hasObjective;

            @Override
            public boolean visit(Row row) {
                if (row.number() <= header.row().number()) {
                    return true;
                }
                hasObjective |= Role.ofRelation(row.word(header.relation())).isObjective();
                if (cells < MOST_CELLS || !isConstraint(header, row) && others++ < MOST_OTHERS) {
                    rows.add(row);
                    cells += row.width();
                }
                return cells < MOST_CELLS || !hasObjective;
            }
        });
        return rows;
    }

    private static boolean isConstraint(Header header, Row row) {
        return Role.ofRelation(row.word(header.relation())).isConstraint();
    }

    private static boolean namesBounds(Header header, Row row) {
        return Vocabulary.bounds(row.text(header.name()), Role.ofRelation(row.word(header.relation()))) != Role.NONE;
    }

    /** The objective and the constraints. */
    Stream<Row> sums() {
        return Stream.concat(objective.map(ObjectiveRow::row).stream(), constraints.stream());
    }

    Stream<Row> bounds() {
        return others.stream().filter(row -> namesBounds(header, row));
    }

    /** The rows that may hold the variables' current values. */
    Stream<Row> possibleValues() {
        return others.stream()
                .filter(row -> row.isVacant(header.relation())
                        && !namesBounds(header, row)
                        && Vocabulary.sense(row.text(header.name())) == Role.NONE)
                .limit(MOST_OTHERS);
    }
}
