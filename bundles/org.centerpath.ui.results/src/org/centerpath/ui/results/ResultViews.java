package org.centerpath.ui.results;

/** The ids of this bundle's views. */
public final class ResultViews {
    public static final String CONVERGENCE = "org.centerpath.ui.results.convergence";

    private ResultViews() {}
}
