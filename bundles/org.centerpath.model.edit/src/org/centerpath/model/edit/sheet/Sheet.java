package org.centerpath.model.edit.sheet;

import java.util.List;
import java.util.Optional;
import org.centerpath.model.edit.Edits;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.problem.Named;
import org.eclipse.emf.ecore.EAttribute;

/**
 * A model as a table. Cells are worked out when asked for, so a sheet costs nothing to show. Its last row is blank, and
 * typing there adds an element. Sorting and filtering change the view, never the model.
 */
public interface Sheet {
    int rows();

    int columns();

    Column column(int column);

    /** The whole text of a cell, for copying and editing. */
    String text(Cell cell);

    /** The text to draw, which may be cut short. */
    default String shown(Cell cell) {
        return text(cell);
    }

    /** What an empty cell invites the user to do, if anything. */
    String prompt(Cell cell);

    /** Why a cell cannot be edited in place. */
    Optional<String> objection(Cell cell);

    /** The variable, constraint or objective that a cell is about. */
    Optional<Named> element(Cell cell);

    /** Whether a cell states its element's lower or upper limit. */
    boolean states(Cell cell, EAttribute limit);

    Optional<Cell> find(Named element);

    /** Enters a block of texts with this top left corner, adding rows as needed. */
    void write(Edits edits, Cell corner, List<List<String>> texts) throws InputException;

    /** The elements that have their rows in a block. */
    List<? extends Named> rowsIn(Block block);

    /** Sorts by a column: up, then down, then as in the model. */
    void sort(int column);

    /** 1 or −1 if the rows go up or down by this column, else 0. */
    int direction(int column);

    void filter(String text);

    /** Catches up with the model after an edit. */
    void refresh();

    /** Deletes the rows of a block that takes in their names or algebra, and otherwise empties its cells. */
    void clear(Edits edits, Block block) throws InputException;
}
