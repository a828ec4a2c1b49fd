package org.centerpath.ui.results;

import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;

/** An editor that the Solve command works on. Its methods are called on the UI thread. */
public interface Solvable {
    /** Captures the model as it stands, unsaved changes included. This should be quick: reading comes later. */
    Snapshot snapshot();

    /** Shows the place of an error in a snapshot, if the editor can. */
    default void reveal(Diagnostic error) {}

    /** A model that later edits do not change. It is read on a background thread. */
    @FunctionalInterface
    interface Snapshot {
        Model read(ReadOptions options) throws ModelException;
    }
}
