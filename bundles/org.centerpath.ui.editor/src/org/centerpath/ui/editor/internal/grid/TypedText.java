package org.centerpath.ui.editor.internal.grid;

import java.util.Optional;

/** A place where the user types something that is to go into the model. */
public interface TypedText {
    /** Whether the text differs from what the model holds. */
    boolean isChanged();

    boolean hasFocus();

    /** Names the place for a message, such as "Objective". */
    String place();

    /** Why the text cannot be entered, or empty if it can. */
    Optional<String> fault();

    /** Enters the text in the model, and tells whether the text was accepted. */
    boolean commit();

    /** Gives the text up. */
    void cancel();

    /** Brings the place into sight, and puts the cursor at the fault. */
    void reveal();

    /** Shows the model's current text, unless the user is typing here. */
    void refresh();
}
