package org.centerpath.ui.help.internal;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Optional;

/** The place in the manual that explains each view and editor. */
public final class HelpTopics {
    private static final Map<String, String> BY_PART = Map.ofEntries(
            entry("org.centerpath.app.welcome", "tutorial.md"),
            entry("org.centerpath.ui.analysis.bench", "bench.md#in-the-workbench"),
            entry("org.centerpath.ui.analysis.conflict", "analysis.md#infeasible-models"),
            entry("org.centerpath.ui.analysis.sensitivity", "analysis.md#sensitivity"),
            entry("org.centerpath.ui.analysis.sweep", "analysis.md#sweeps"),
            entry("org.centerpath.ui.editor.form", "editing.md#the-form-editor"),
            entry("org.centerpath.ui.editor.mathprog", "workbench.md#mathprog-models"),
            entry("org.centerpath.ui.editor.output", "workbench.md#output-and-files"),
            entry("org.centerpath.ui.editor.problems", "editing.md#the-form-editor"),
            entry("org.centerpath.ui.editor.text", "editing.md#the-text-editor"),
            entry("org.centerpath.ui.results.chart", "charts.md#chart"),
            entry("org.centerpath.ui.results.comparison", "workbench.md#views"),
            entry("org.centerpath.ui.results.convergence", "workbench.md#views"),
            entry("org.centerpath.ui.results.geometry", "charts.md#geometry"),
            entry("org.centerpath.ui.results.runs", "workbench.md#runs"),
            entry("org.centerpath.ui.results.solution", "workbench.md#views"),
            entry("org.eclipse.ui.views.ContentOutline", "editing.md#the-form-editor"),
            entry("org.eclipse.ui.views.PropertySheet", "editing.md#the-form-editor"));

    private HelpTopics() {}

    /** The address for the view or editor with this id. */
    public static Optional<String> of(String partId) {
        return Optional.ofNullable(BY_PART.get(partId));
    }
}
