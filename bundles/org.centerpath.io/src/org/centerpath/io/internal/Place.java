package org.centerpath.io.internal;

import org.centerpath.io.Diagnostic;

/** Where in a file a reader is. */
public interface Place {
    /** The file as a whole. */
    Place WHOLE_FILE = new At(0, 0);

    int line();

    int column();

    /** What goes before a cause, such as the name of a cell. */
    default String prefix() {
        return "";
    }

    /** A message about this place. */
    default Diagnostic diagnostic(String cause, String remedy) {
        return new Diagnostic(line(), column(), prefix() + cause, remedy);
    }

    /** A copy of the place, for use after the reader has moved on. */
    default Place snapshot() {
        return new At(line(), column());
    }

    /** A place that does not move with the reader. */
    record At(int line, int column, String prefix) implements Place {
        public At(int line, int column) {
            this(line, column, "");
        }
    }
}
