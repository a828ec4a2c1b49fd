package org.centerpath.ui.results.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.ProblemKind;
import org.centerpath.io.RunConfiguration;
import org.centerpath.report.RunLabel;
import org.centerpath.service.SolverDescriptor;
import org.centerpath.ui.results.Runs;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.Solvers;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;

/** The list of solvers on the toolbar. One that cannot take the open model is marked, and its tooltip says why. */
public final class SolverControl extends WorkbenchWindowControlContribution {
    private static final int WIDTH = 370;

    private final List<SolverDescriptor> solvers = Solvers.service().solvers();

    @Override
    @NonNullByDefault({})
    protected Control createControl(Composite parent) {
        var holder = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 0).applyTo(holder);
        var list = new Combo(holder, SWT.READ_ONLY);
        makeRoom(list);
        GridDataFactory.swtDefaults().grab(false, true).hint(WIDTH, SWT.DEFAULT).applyTo(list);
        list.addListener(SWT.Selection, event -> {
            if (list.getSelectionIndex() >= 0 && list.getSelectionIndex() < solvers.size()) {
                Solvers.choose(
                        Solvers.remembered(solvers.get(list.getSelectionIndex()).id()));
            }
        });
        Solvers.onChange(list, () -> refresh(list));
        Runs.onChange(list, () -> refresh(list));
        // An editor does not announce its choice of a run configuration, but the user makes it by selecting something.
        Listener anySelection = event -> ResultsContext.get().changed();
        list.getDisplay().addFilter(SWT.Selection, anySelection);
        list.addListener(SWT.Dispose, event -> list.getDisplay().removeFilter(SWT.Selection, anySelection));
        refresh(list);
        return holder;
    }

    /** On GTK a toolbar is as high as its buttons, which would cut the list off. Other platforms ignore the style. */
    private static void makeRoom(Combo list) {
        for (Composite outer = list.getParent(); outer != null; outer = outer.getParent()) {
            if (outer instanceof ToolBar) {
                outer.setData(
                        "org.eclipse.swt.internal.gtk.css",
                        "toolbar { min-height: " + list.computeSize(WIDTH, SWT.DEFAULT).y + "px; }");
            }
        }
    }

    private void refresh(Combo list) {
        OpenModels models = ResultsContext.get().models();
        Optional<ProblemKind> kind = models.activeKind();
        var items = new ArrayList<>(
                solvers.stream().map(solver -> label(solver, kind)).toList());
        Optional<SolverDescriptor> current =
                Solvers.service().solver(Solvers.current().solver());
        int index = current.map(solvers::indexOf).orElse(-1);
        String tip = current.map(solver ->
                        kind.flatMap(known -> Solvers.objection(solver, known)).orElse(solver.description()))
                .orElse("");
        Optional<RunConfiguration> configuration =
                models.active().flatMap(model -> model.solvable().configuration());
        if (configuration.isPresent()) {
            index = items.size();
            items.add(label(new SolverChoice(
                            configuration.get().solver(), configuration.get().options()))
                    .named(configuration.get().name() + ":")
                    .text());
            tip = "The run configuration that is chosen in the editor. Choose a solver to set it aside.";
        }
        if (!Arrays.asList(list.getItems()).equals(items)) {
            list.setItems(items.toArray(String[]::new));
        }
        if (list.getSelectionIndex() != index) {
            list.select(index);
        }
        if (!tip.equals(list.getToolTipText())) {
            list.setToolTipText(tip);
        }
    }

    private static RunLabel label(SolverChoice choice) {
        return choice.label().with(Solvers.limits().settings());
    }

    private static String options(SolverChoice choice) {
        String options = label(choice).optionsText();
        return options.isEmpty() ? "" : ": " + options;
    }

    private static String label(SolverDescriptor solver, Optional<ProblemKind> kind) {
        return solver.name()
                + options(Solvers.remembered(solver.id()))
                + kind.filter(known -> !solver.kinds().contains(known))
                        .map(known -> switch (known) {
                            case LINEAR -> " – no LP";
                            case CONVEX_QUADRATIC -> " – no convex QP";
                            case NONCONVEX_QUADRATIC -> " – no non-convex QP";
                        })
                        .orElse("");
    }
}
