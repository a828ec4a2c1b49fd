package org.centerpath.ui.analysis.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.report.Cell;
import org.centerpath.report.Column;
import org.centerpath.report.Table;

/** A table of ranges with the notes moved beside the names, since a narrow view hides the last column. */
record NotesFirstTable(Table table, List<Integer> order) implements Table {
    /** Returns the table unchanged if no line has a note. */
    static Table of(Table table, List<Sensitivity.Line> lines) {
        if (lines.stream().noneMatch(line -> line.degenerate())) {
            return table;
        }
        IntStream all = IntStream.range(0, table.columns().size());
        return new NotesFirstTable(
                table,
                IntStream.concat(IntStream.of(0, table.indexOf("note")), all)
                        .distinct()
                        .boxed()
                        .toList());
    }

    @Override
    public String title() {
        return table.title();
    }

    @Override
    public List<Column> columns() {
        return order.stream().map(column -> table.columns().get(column)).toList();
    }

    @Override
    public int rows() {
        return table.rows();
    }

    @Override
    public Cell cell(int row, int column) {
        return table.cell(row, order.get(column));
    }
}
