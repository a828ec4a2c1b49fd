package org.centerpath.io.internal.sheet;

import java.io.IOException;
import org.centerpath.io.ModelException;

/** Rows of text that can be gone through any number of times. */
interface Table {
    /** Hands the rows that are not empty to a visitor, until it has had enough. */
    void scan(Visitor visitor) throws ModelException, IOException;

    /** The decimal mark that goes with this kind of file, where its numbers show none. */
    char usualDecimalMark();

    /** Whether numbers are stored as such, and so always show with a decimal point. */
    boolean isTyped();

    /** Looks at rows. */
    @FunctionalInterface
    interface Visitor {
        /** Tells whether to go on. */
        boolean visit(Row row) throws ModelException, IOException;
    }
}
