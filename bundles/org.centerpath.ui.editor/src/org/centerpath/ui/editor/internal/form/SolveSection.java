package org.centerpath.ui.editor.internal.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.io.RunConfiguration;
import org.centerpath.model.Snapshots;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.problem.Configuration;
import org.centerpath.model.problem.Named;
import org.centerpath.service.SolverDescriptor;
import org.centerpath.ui.editor.internal.grid.EditorContext;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.Solvers;
import org.centerpath.ui.results.Widgets;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;

/** Chooses what Solve uses: the workbench's current solver, or one of the model's run configurations. */
final class SolveSection {
    private static final int LIST_WIDTH = 100;

    private final EditorContext context;

    private final Runnable onChoice;
    private final List<SolverDescriptor> solvers = Solvers.service().solvers();
    private final List<Configuration> configurations;
    private final Combo solverList;
    private final Combo configurationList;
    private final Button delete;
    private Optional<Configuration> chosen = Optional.empty();

    SolveSection(Composite client, EditorContext context, IWorkbenchPartSite site, Runnable onChoice) {
        this.context = context;

        this.onChoice = onChoice;
        configurations = context.document().model().getConfigurations();
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(0, 0, 0, 2)
                .spacing(6, 3)
                .applyTo(client);
        configurationList = list(client, "&Configuration");
        configurationList.addListener(
                SWT.Selection,
                event -> choose(Optional.of(configurationList.getSelectionIndex() - 1)
                        .filter(index -> index >= 0)
                        .map(configurations::get)));
        button(client, "&Options…", "Set the solver's options", () -> editOptions(site));
        solverList = list(client, "So&lver");
        solverList.setItems(solvers.stream().map(SolverDescriptor::name).toArray(String[]::new));
        solverList.addListener(
                SWT.Selection,
                event -> Solvers.choose(Solvers.remembered(
                        solvers.get(solverList.getSelectionIndex()).id())));

        button(client, "&Solve", "Solve the model", () -> execute(site, "org.centerpath.ui.results.solve"));
        Composite buttons = new Composite(client, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(buttons);
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(buttons);
        button(
                buttons,
                "&Add Configuration…",
                "Keep a solver and its options in this file, under a name",
                () -> configure(Optional.empty()));
        delete = button(
                buttons,
                "&Delete Configuration",
                "Delete the run configuration",
                () -> context.edit(
                        "Delete run configuration",
                        edits -> edits.delete(chosen.stream().toList())));

        Solvers.onChange(client, () -> choose(Optional.empty()));
        refresh();
    }

    Optional<Configuration> chosen() {
        return chosen.filter(configurations::contains);
    }

    void choose(Optional<Configuration> configuration) {
        chosen = configuration;
        refresh();
        onChoice.run();
    }

    void refresh() {
        configurationList.setItems(
                Stream.concat(Stream.of("None"), configurations.stream().map(Named::getName))
                        .toArray(String[]::new));
        configurationList.select(chosen().map(configurations::indexOf).orElse(-1) + 1);
        solverList.deselectAll();
        Solvers.service().solver(choice().solver()).ifPresent(solver -> solverList.select(solvers.indexOf(solver)));
        solverList.setEnabled(chosen().isEmpty());
        delete.setEnabled(chosen().isPresent());
    }

    private SolverChoice choice() {
        return chosen().map(Snapshots::of)
                .map(values -> new SolverChoice(values.solver(), values.options()))
                .orElseGet(Solvers::current);
    }

    private void editOptions(IWorkbenchPartSite site) {
        if (chosen().isPresent()) {
            configure(chosen());
        } else {
            execute(site, "org.centerpath.ui.results.options");
        }
    }

    private void configure(Optional<Configuration> old) {
        SolverChoice choice = choice();
        RunConfiguration initial =
                old.map(Snapshots::of).orElse(new RunConfiguration("", choice.solver(), choice.settings(), false));
        ConfigurationDialog.ask(solverList.getShell(), initial, values -> refusal(old, values))
                .ifPresent(values -> {
                    if (context.edit("Edit run configuration", edits -> edits.configure(old, values))) {
                        choose(old.or(() -> Optional.of(configurations.get(configurations.size() - 1))));
                    }
                });
    }

    private Optional<String> refusal(Optional<Configuration> old, RunConfiguration values) {
        if (values.usesStart()
                && context.document().model().getVariables().stream()
                        .allMatch(variable -> variable.getStart() == null)) {
            return Optional.of("No variable has a start value. Give them on the Variables page.");
        }
        try {
            context.document().dryRun(edits -> edits.configure(old, values));
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.describe());
        }
    }

    private void execute(IWorkbenchPartSite site, String command) {
        try {
            site.getService(IHandlerService.class).executeCommand(command, null);
        } catch (CommandException e) {
            context.showError("The command is not available: " + e.getMessage());
        }
    }

    private static Combo list(Composite client, String label) {
        Widgets.label(client, label);
        var list = new Combo(client, SWT.READ_ONLY);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(LIST_WIDTH, SWT.DEFAULT)
                .applyTo(list);
        return list;
    }

    private static Button button(Composite parent, String label, String tip, Runnable action) {
        Button button = Widgets.button(parent, SWT.PUSH, label, action);
        button.setToolTipText(tip);
        GridDataFactory.fillDefaults().applyTo(button);

        return button;
    }
}
