package org.centerpath.core;

/** Unwinds a solve that must end without a verdict. A solver may catch it to hand back its best point. */
public final class StopException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Status status;
    private final String reason;

    public StopException(Status status, String reason) {
        super(reason, null, false, false);
        this.status = status;
        this.reason = reason;
    }

    public Status status() {
        return status;
    }

    public String reason() {
        return reason;
    }
}
