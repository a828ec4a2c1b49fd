package org.centerpath.model.edit.algebra;

import org.centerpath.model.edit.InputException;

/**
 * A word of algebra.
 *
 * @param text for a name, without its quotes; for a symbol, in ASCII
 */
record AlgebraToken(Kind kind, String text, int offset) {
    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        RELATION,
        END
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    InputException error(String message) {
        return new InputException(message, offset);
    }
}
