package org.centerpath.io.internal.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.centerpath.io.ModelException;
import org.centerpath.tabular.Decimals;

/**
 * The row that names the variables, and the columns that hold the rest.
 *
 * @param name the column of the rows' names; the variables lie between it and the relation
 */
record Header(Row row, int name, int relation, int rhs) {
    /** How many rows may stand above the header, empty ones aside. */
    private static final int DEEPEST = 100;

    private static final Set<String> RELATION =
            Set.of("relation", "rel", "sense", "sign", "operator", "op", "direction", "type");
    private static final Set<String> RHS = Set.of("rhs", "righthandside", "limit", "bound");

    /** Finds the row headed "relation" and "rhs" or, failing that, the one above the first relation. */
    static Optional<Header> find(Table table) throws ModelException, IOException {
        var rows = new ArrayList<Row>();
        table.scan(row -> rows.add(row)
                && rows.size() <= DEEPEST
                && (rows.size() < 2 || headed(rows).isEmpty()));
        rows.add(new Row("", 0, List.of(), new BitSet()));
        for (int k = 2; k <= rows.size(); k++) {
            Optional<Header> header = headed(rows.subList(0, k));
            if (header.isPresent()) {
                return header;
            }
        }
        for (int k = 1; k < rows.size(); k++) {
            Row row = rows.get(k);
            for (int column = row.width() - 1; column > row.firstFilled(); column--) {
                if (Role.ofRelation(row.word(column)) != Role.NONE) {
                    return Optional.of(of(rows.get(k - 1), row, column, column + 1));
                }
            }
        }
        return Optional.empty();
    }

    /** The last row but one, if it has the headings. A variable may be called "rhs", so the last pair counts. */
    private static Optional<Header> headed(List<Row> rows) {
        Row row = rows.get(rows.size() - 2);
        for (int column = row.width() - 2; column >= 0; column--) {
            String left = row.word(column);
            String right = row.word(column + 1);
            boolean usual = RELATION.contains(left) && RHS.contains(right);
            if (usual || RHS.contains(left) && RELATION.contains(right)) {
                Row below = rows.get(rows.size() - 1);
                return Optional.of(usual ? of(row, below, column, column + 1) : of(row, below, column + 1, column));
            }
        }
        return Optional.empty();
    }

    /** The corner cell may be empty, so the row below helps to place the names. */
    private static Header of(Row row, Row below, int relation, int rhs) {
        int first = row.firstFilled();
        boolean unnamed = below.firstFilled() == first && !Double.isNaN(Decimals.parse(below.text(first)));
        int name = unnamed && first > 0 && !isCorner(row.word(first)) ? first - 1 : first;
        return new Header(row, below.isEmpty() ? name : Math.min(name, below.firstFilled()), relation, rhs);
    }

    /** Whether a heading says that its column holds names. */
    static boolean isCorner(String word) {
        return Set.of("", "name", "names", "row", "constraint", "constraints", "label", "id")
                .contains(word);
    }

    /** The column after the last variable. */
    int end() {
        return Math.min(relation, rhs);
    }
}
