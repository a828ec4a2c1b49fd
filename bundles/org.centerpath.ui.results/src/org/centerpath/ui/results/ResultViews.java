package org.centerpath.ui.results;

/** The ids of this bundle's views. */
public final class ResultViews {
    public static final String RUNS = "org.centerpath.ui.results.runs";
    public static final String CONVERGENCE = "org.centerpath.ui.results.convergence";
    public static final String CHART = "org.centerpath.ui.results.chart";
    public static final String SOLUTION = "org.centerpath.ui.results.solution";
    public static final String COMPARISON = "org.centerpath.ui.results.comparison";
    public static final String GEOMETRY = "org.centerpath.ui.results.geometry";

    private ResultViews() {}
}
