package org.centerpath.model.edit;

/** Typed or pasted text that cannot be entered in the model. The message is for the user. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int offset;

    public InputException(String message) {
        this(message, -1);
    }

    public InputException(String message, int offset) {
        super(message);
        this.offset = offset;
    }

    /** Where in the text the fault lies, or −1 if the fault is in the text as a whole. */
    public int offset() {
        return offset;
    }

    /** The place, if any, and the cause. */
    public String describe() {
        return (offset < 0 ? "" : "Character " + (offset + 1) + ": ") + getMessage();
    }
}
