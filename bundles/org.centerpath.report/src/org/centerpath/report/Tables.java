package org.centerpath.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;

/** Ways to make a table. All are views: they copy no cell. */
public final class Tables {
    private Tables() {}

    /** A row for each element of a list. */
    public static <R> Table of(String title, List<R> rows, List<Field<R>> fields) {
        return new Computed(
                title,
                Field.columns(fields),
                rows.size(),
                (row, c) -> fields.get(c).cell().apply(rows.get(row)));
    }

    /** A table whose fields compute each cell from the row's index. */
    public static Table indexed(String title, int rows, List<Field<Integer>> fields) {
        return new Computed(
                title,
                Field.columns(fields),
                rows,
                (row, c) -> fields.get(c).cell().apply(row));
    }

    /** Labelled lines as two columns. */
    public static Table of(String title, List<Summary.Line> lines) {
        return of(
                title,
                lines,
                List.of(
                        Field.text("fact", "fact", "", line -> line.label()),
                        Field.text("text", "text", "", line -> line.text())));
    }

    /** Some rows of a table, in this order. */
    public static Table select(Table table, int... rows) {
        return new Computed(table.title(), table.columns(), rows.length, (row, c) -> table.cell(rows[row], c));
    }

    /** The same cells, with those of style {@link Style#VALUE} shown {@link Style#ROUNDED}. */
    public static Table rounded(Table table) {
        List<Column> columns = table.columns().stream()
                .map(column -> column.style() == Style.VALUE
                        ? new Column(column.id(), column.label(), Style.ROUNDED, column.help())
                        : column)
                .toList();
        return new Computed(table.title(), columns, table.rows(), table::cell);
    }

    /** A table with more columns at its right. */
    public static Table extend(Table table, List<Field<Integer>> fields) {
        int own = table.columns().size();
        return new Computed(
                table.title(),
                Stream.concat(table.columns().stream(), Field.columns(fields).stream())
                        .toList(),
                table.rows(),
                (row, c) -> c < own
                        ? table.cell(row, c)
                        : fields.get(c - own).cell().apply(row));
    }

    /** One table above another. Columns with the same id are merged, and a first column {@code kind} tells them apart. */
    public static Table stack(String title, String upperKind, Table upper, String lowerKind, Table lower) {
        var merged = new LinkedHashMap<String, Column>();
        merged.put("kind", new Column("kind", "kind", Style.TEXT, ""));
        Stream.concat(upper.columns().stream(), lower.columns().stream())
                .forEach(column -> merged.putIfAbsent(column.id(), column));
        List<Column> columns = List.copyOf(merged.values());
        int[] inUpper =
                columns.stream().mapToInt(column -> upper.indexOf(column.id())).toArray();
        int[] inLower =
                columns.stream().mapToInt(column -> lower.indexOf(column.id())).toArray();
        int split = upper.rows();
        return new Computed(title, columns, split + lower.rows(), (row, c) -> {
            if (c == 0) {
                return new Cell.Text(row < split ? upperKind : lowerKind);
            }
            return row < split ? cellOrBlank(upper, row, inUpper[c]) : cellOrBlank(lower, row - split, inLower[c]);
        });
    }

    private static Cell cellOrBlank(Table table, int row, int column) {
        return column < 0 ? new Cell.Text("") : table.cell(row, column);
    }

    @FunctionalInterface
    private interface Cells {
        Cell at(int row, int column);
    }

    private record Computed(String title, List<Column> columns, int rows, Cells cells) implements Table {
        @Override
        public Cell cell(int row, int column) {
            return cells.at(row, column);
        }
    }
}
