package org.centerpath.report;

import java.util.List;
import java.util.stream.IntStream;

/** Rows and columns, computed on demand, so that a million rows cost nothing until they are shown. */
public interface Table {
    String title();

    List<Column> columns();

    int rows();

    Cell cell(int row, int column);

    default List<Cell> row(int row) {
        return IntStream.range(0, columns().size())
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    /** The index of the column with this id, or −1. */
    default int indexOf(String columnId) {
        return columns().stream().map(column -> column.id()).toList().indexOf(columnId);
    }

    /** A cell as people see it. */
    default String display(int row, int column) {
        return columns().get(column).style().format(cell(row, column));
    }
}
