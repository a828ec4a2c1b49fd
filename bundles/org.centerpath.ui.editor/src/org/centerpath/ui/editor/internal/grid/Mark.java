package org.centerpath.ui.editor.internal.grid;

/** Why a cell is tinted. */
public enum Mark {
    NONE,
    WARNING,
    ERROR,
    CONFLICT
}
