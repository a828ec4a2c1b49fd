package org.centerpath.io.workbook.internal;

import org.centerpath.io.internal.Place;

/** A cell as the place of an error or a warning. */
record CellPlace(SheetCell cell) implements Place {
    @Override
    public int line() {
        return cell.row() + 1;
    }

    @Override
    public int column() {
        return cell.column() + 1;
    }

    @Override
    public String prefix() {
        return "Cell " + cell + ": ";
    }
}
