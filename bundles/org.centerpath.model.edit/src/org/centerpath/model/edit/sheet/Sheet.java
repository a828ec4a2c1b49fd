package org.centerpath.model.edit.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.model.edit.Edits;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.problem.Named;
import org.eclipse.emf.ecore.EAttribute;

/**
 * A model as a table. Cells are worked out when asked for, so a sheet costs nothing to show. The last row is blank, and
 * typing there adds an element. Sorting and filtering change the view, never the model.
 */
public interface Sheet {
    int rows();

    int columns();

    SheetColumn column(int column);

    /** The number of last columns that stay in view, as the first column does. */
    default int fixedColumns() {
        return 0;
    }

    /** The whole text of a cell, for copying and editing. */
    String text(CellAddress cell);

    /** The text to draw, which may be cut short. */
    default String shown(CellAddress cell) {
        return text(cell);
    }

    /** A cell's place in words, such as "Upper of bread". */
    default String nameOf(CellAddress cell) {
        String row = text(new CellAddress(cell.row(), 0));
        String heading = column(cell.column()).heading();
        return row.isEmpty() ? "New row" : heading + " of " + row;
    }

    /** The hint to show in an empty cell, or "". */
    String prompt(CellAddress cell);

    /** Why a cell cannot be edited in place, or empty if it can. */
    Optional<String> whyReadOnly(CellAddress cell);

    /** The variable, constraint or objective that a cell is about. */
    Optional<Named> element(CellAddress cell);

    /** Whether a cell states its element's lower or upper limit. */
    boolean states(CellAddress cell, EAttribute limit);

    Optional<CellAddress> find(Named element);

    /** Tells where a cell lies after edits have added or removed rows and columns, or that the cell is gone. */
    Supplier<Optional<CellAddress>> follow(CellAddress cell);

    /** Enters a table of texts with this top left corner, adding rows as needed. */
    void write(Edits edits, CellAddress corner, List<List<String>> texts) throws InputException;

    /** The elements whose rows lie in a range. */
    List<? extends Named> rowsIn(CellRange range);

    /** Sorts by a column. Repeated calls give ascending order, descending order and the model's order. */
    void sort(int column);

    /** 1 if the rows ascend by this column, −1 if they descend, and otherwise 0. */
    int direction(int column);

    void filter(String text);

    /** Takes in the elements that an edit has added or removed. */
    void refresh();

    /** Deletes the rows of a range that starts at their names or algebra, and otherwise empties the cells. */
    void clear(Edits edits, CellRange range) throws InputException;
}
