package org.centerpath.ui.results.internal;

import java.util.List;

/** Remembers what a view last showed, so that it can skip a refresh that would change nothing. */
final class Latest {
    private List<Object> inputs = List.of();

    /** Whether these differ from the inputs of the previous call. */
    boolean differs(Object... now) {
        boolean differs = !inputs.equals(List.of(now));
        inputs = List.of(now);
        return differs;
    }
}
