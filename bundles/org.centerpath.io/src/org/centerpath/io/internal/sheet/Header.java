package org.centerpath.io.internal.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.centerpath.io.ModelException;
import org.centerpath.tabular.Decimals;
import org.centerpath.tabular.Labels;

/**
 * The row that names the variables, and the columns that hold the rest.
 *
 * @param above the rows before the header, such as titles
 * @param first the table's first column
 * @param name the column of the rows' names; the variables lie between that column and the relation
 */
record Header(List<Row> above, Row row, int first, int name, int relation, int rhs) {
    /** How many rows may stand above the header, empty ones aside. */
    private static final int DEEPEST = 100;

    private static final Set<String> RELATION =
            Set.of("relation", "rel", "sense", "sign", "operator", "op", "direction", "type");
    private static final Set<String> RHS = Set.of("rhs", "righthandside", "limit", "bound");
    private static final Set<String> NAMES = Set.of("name", "names", "constraint", "constraints", "label");

    /** Finds the row headed "relation" and "rhs" or, failing that, the one above the first relation. */
    static Optional<Header> find(RowSource table) throws ModelException, IOException {
        var rows = new ArrayList<Row>();
        table.scan(row -> rows.add(row)
                && rows.size() <= DEEPEST
                && (rows.size() < 3 || headed(rows, rows.size() - 3).isEmpty()));
        rows.add(new Row("", 0, List.of(), Map.of())); // The header may be the last row.
        return IntStream.range(0, rows.size() - 1)
                .mapToObj(k -> headed(rows, k))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> aboveFirstRelation(rows));
    }

    /** A row as the header, if it has the two headings. A variable may be called "rhs", so the last pair counts. */
    private static Optional<Header> headed(List<Row> rows, int k) {
        Row row = rows.get(k);
        for (int column = row.width() - 2; column >= 0; column--) {
            String left = row.word(column);
            String right = row.word(column + 1);
            boolean usual = RELATION.contains(left) && RHS.contains(right);
            if (usual || RHS.contains(left) && RELATION.contains(right)) {
                return Optional.of(usual ? of(rows, k, column, column + 1) : of(rows, k, column + 1, column));
            }
        }
        return Optional.empty();
    }

    /** A relation counts only after a number, since a title may say "max" too. */
    private static Optional<Header> aboveFirstRelation(List<Row> rows) {
        for (int k = 1; k < rows.size(); k++) {
            Row row = rows.get(k);
            for (int column = row.width() - 1; column > row.firstFilled(); column--) {
                if (Role.ofRelation(row.word(column)) != Role.NONE && row.hasNumber(0, column)) {
                    int after = column + (precedesLimits(rows.get(k - 1), column + 1) ? 2 : 1);
                    boolean rhsFirst = Vocabulary.LIMITS.isIn(rows.get(k - 1).text(column - 1))
                            && rows.stream().noneMatch(each -> each.isNumber(after));
                    return Optional.of(of(rows, k - 1, column, rhsFirst ? column - 1 : after));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a column after the relations holds units or totals, and the next one the right-hand sides. */
    private static boolean precedesLimits(Row row, int column) {
        String heading = row.text(column);
        return (Labels.isNote(heading) || Vocabulary.USAGE.isIn(heading))
                        && Vocabulary.LIMITS.isIn(row.text(column + 1))
                || Vocabulary.TOTALS.isIn(heading) && row.word(column + 1).equals("rhs");
    }

    /** The corner cell may be empty, so the row below helps to place the names. */
    private static Header of(List<Row> rows, int k, int relation, int rhs) {
        Row row = rows.get(k);
        Row below = rows.get(k + 1);
        int first = row.firstFilled();
        boolean unnamed = below.firstFilled() == first && !Double.isNaN(Decimals.parse(below.text(first)));
        int name = unnamed && first > 0 && !isCorner(row, first) ? first - 1 : first;
        name = below.isEmpty() ? name : Math.min(name, below.firstFilled());
        if (name == first && name > 0 && !isCorner(row, first) && !below.hasNumber(0, below.width())) {
            // A second line of headings, such as units, shows nothing about the names.
            name = rows.get(Math.min(k + 2, rows.size() - 1)).text(name - 1).isEmpty() ? name : name - 1;
        }
        return new Header(List.copyOf(rows.subList(0, k)), row, name, name, relation, rhs);
    }

    private static boolean isCorner(Row row, int column) {
        return row.word(column).isEmpty() || NAMES.contains(row.word(column)) || Labels.isIndex(row.text(column));
    }

    /** Whether a heading says that its column holds the rows' names or numbers. */
    boolean isCorner(int column) {
        return isCorner(row, column);
    }

    /** Whether a row has a heading for the relations, as a header does that is repeated above the constraints. */
    boolean isRepeatedBy(Row other) {
        return RELATION.contains(other.word(relation))
                || !row.word(relation).isEmpty() && row.word(relation).equals(other.word(relation));
    }

    /** The column after the last variable. */
    int end() {
        return Math.min(relation, rhs);
    }

    /** The table's last column. */
    int last() {
        return Math.max(relation, rhs);
    }

    String heading(int column) {
        return row.text(column);
    }

    /** The columns that may hold variables. */
    IntStream middle() {
        return IntStream.range(name + 1, end());
    }

    /** Gives a column before the relations back to the variables, if it is one of these and was taken for the limits. */
    Header withVariables(Set<String> variables) {
        return rhs < relation && variables.contains(heading(rhs))
                ? new Header(above, row, first, name, relation, relation + 1)
                : this;
    }

    /** Moves the names past an index or a column of groups, if the rows with a relation show one. */
    Header withNamesOf(List<Row> stated) {
        boolean numbered = hasIndex(stated) || countsUp(stated);
        for (int column = first + 1; column < end() - 1; column++) {
            int k = column;
            boolean text = stated.stream().noneMatch(each -> each.isNumber(k))
                    && stated.stream().anyMatch(each -> !each.isVacant(k));
            if (text && !Labels.isNote(heading(k)) && (numbered || NAMES.contains(row.word(k)))) {
                boolean named = !numbered && NAMES.contains(row.word(first));
                return named ? this : new Header(above, row, first, k, relation, rhs);
            }
            if (!text && !(numbered && isCorner(k))) {
                break;
            }
        }
        return this;
    }

    private boolean hasIndex(List<Row> rows) {
        return isCorner(first)
                && rows.stream().anyMatch(each -> each.isNumber(first))
                && rows.stream().allMatch(each -> each.isNumber(first) || each.isVacant(first));
    }

    /** Whether the first column counts three or more rows one by one, which shows an index under any heading. */
    private boolean countsUp(List<Row> rows) {
        double[] counts = rows.stream()
                .mapToDouble(each -> Decimals.parse(each.text(first)))
                .toArray();
        return counts.length > 2 && IntStream.range(1, counts.length).allMatch(i -> counts[i] == counts[i - 1] + 1);
    }

    /** Whether the row that was taken for the header holds numbers under a label such as "Value", or no names. */
    boolean namesNoVariables() {
        String label = heading(name);
        return middle().allMatch(row::isVacant)
                || row.hasNumber(name + 1, end())
                        && (Vocabulary.VALUES.isIn(label)
                                || Vocabulary.sense(label) != Role.NONE
                                || Vocabulary.bounds(label) != Role.NONE);
    }

    /**
     * The same table under an earlier row of names, for a sheet with the objective in a block of its own. Headings
     * that only this row has are kept. Two rows that name the variables differently do not belong to one table.
     */
    Optional<Header> raised() {
        for (int k = above.size() - 1; k >= 0; k--) {
            Row upper = above.get(k);
            if (upper.hasNumber(name + 1, end()) || middle().allMatch(upper::isVacant)) {
                continue;
            }
            int[] shared = middle().filter(column -> !upper.isVacant(column)).toArray();
            boolean bothName = IntStream.of(shared).noneMatch(column -> row.isVacant(column) || row.isNumber(column));
            if (bothName
                    && IntStream.of(shared)
                            .anyMatch(column -> !upper.word(column).equals(row.word(column)))) {
                continue;
            }
            List<String> headings = IntStream.range(0, Math.max(upper.width(), row.width()))
                    .mapToObj(c -> upper.isVacant(c) && c > name && !row.isNumber(c) ? row.text(c) : upper.text(c))
                    .toList();
            var merged = new Row(upper.sheet(), upper.number(), headings, Map.of());
            return Optional.of(new Header(above.subList(0, k), merged, first, first, relation, rhs));
        }
        return Optional.empty();
    }
}
