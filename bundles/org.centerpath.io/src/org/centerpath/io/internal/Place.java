package org.centerpath.io.internal;

/** Where in a file a reader is. */
public interface Place {
    int line();

    int column();

    /** What goes before a cause, such as the name of a cell. */
    default String prefix() {
        return "";
    }

    /** A place that stays put. */
    record At(int line, int column) implements Place {}
}
