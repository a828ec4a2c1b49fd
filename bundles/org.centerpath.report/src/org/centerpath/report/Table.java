package org.centerpath.report;

import java.util.List;

/** Rows and columns, computed on demand, so that a million rows cost nothing until they are shown. */
public interface Table {
    String title();

    List<Column> columns();

    int rows();

    Cell cell(int row, int column);

    /** A cell as people see it. */
    default String display(int row, int column) {
        return columns().get(column).style().format(cell(row, column));
    }
}
