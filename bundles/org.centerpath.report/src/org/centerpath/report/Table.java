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
        Style style = columns().get(column).style();
        Cell cell = cell(row, column);
        return cell instanceof Cell.Numeric number && number.isNoise() ? style.format(0) : style.format(cell);
    }
}
