package org.centerpath.io.internal.sheet;

import java.io.IOException;
import org.centerpath.io.ModelException;

/** The rows of a table, which can be scanned any number of times. */
interface RowSource {
    /** Hands the rows that are not empty to a visitor, until the visitor returns false. */
    void scan(Visitor visitor) throws ModelException, IOException;

    /** Looks at one row at a time. */
    @FunctionalInterface
    interface Visitor {
        boolean visit(Row row) throws ModelException, IOException;
    }
}
