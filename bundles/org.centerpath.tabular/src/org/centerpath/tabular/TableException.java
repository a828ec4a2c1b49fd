package org.centerpath.tabular;

/** A cell or a row that cannot be read. The message is the reason and then the remedy; the caller adds the place. */
public final class TableException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;
    private final String reason;
    private final String remedy;

    TableException(int line, int column, String reason, String remedy) {
        super(reason + " " + remedy);
        this.line = line;
        this.column = column;
        this.reason = reason;
        this.remedy = remedy;
    }

    /** The line on which the faulty row starts, from 1. It is 0 for a fault in a number, whose place the caller knows. */
    public int line() {
        return line;
    }

    /** The faulty cell of the row, from 1, or 0 if that is not known. */
    public int column() {
        return column;
    }

    public String reason() {
        return reason;
    }

    public String remedy() {
        return remedy;
    }
}
