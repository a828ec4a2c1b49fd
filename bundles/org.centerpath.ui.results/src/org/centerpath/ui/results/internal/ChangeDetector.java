package org.centerpath.ui.results.internal;

import java.util.List;

/** Remembers what a view last showed, so that it can skip a refresh that would change nothing. */
final class ChangeDetector {
    private List<Object> inputs = List.of();

    /** Remembers these inputs, and tells whether they differ from those of the previous call. */
    boolean update(Object... now) {
        boolean differs = !inputs.equals(List.of(now));
        inputs = List.of(now);
        return differs;
    }
}
