package org.centerpath.analysis.internal;

import org.centerpath.core.Status;

/** Tells a fault of the model from a cancellation, a limit or a lack of memory. */
public final class Refusals {
    private Refusals() {}

    public static boolean isRefusal(Status status) {
        return status == Status.INVALID || status == Status.UNSUPPORTED;
    }
}
