package org.centerpath.ui.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.centerpath.core.ProblemKind;
import org.centerpath.service.SolverDescriptor;
import org.centerpath.service.SolverService;
import org.centerpath.ui.results.internal.Listeners;
import org.centerpath.ui.results.internal.OptionForm;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** A list of the solvers, above the form for the options that the chosen one declares. It changes no global state. */
public final class SolverChooser extends Composite {
    private static final int TEXT_WIDTH = 320;
    private static final Map<String, String> PAGES = Map.of(
            "barrier", "solvers/barrier.md",
            "darvay", "solvers/darvay.md",
            "ellipsoid", "solvers/ellipsoid.md",
            "imai", "solvers/imai.md",
            "monteiro-adler", "solvers/monteiro-adler.md");

    private final List<SolverDescriptor> solvers = Solvers.service().solvers();
    private final Listeners listeners = new Listeners();
    private final Combo list;
    private final Link manual;
    private final Label description;
    private final Label objection;
    private final OptionForm form;
    /** What was typed for each solver, so that looking at another loses nothing. */
    private final Map<String, SolverChoice> drafts = new HashMap<>();

    private String solver = SolverService.DEFAULT_SOLVER;
    private Optional<ProblemKind> kind = Optional.empty();

    /** Starts at the {@linkplain Solvers#current() current choice}. */
    public SolverChooser(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 8).applyTo(this);
        new Label(this, SWT.NONE).setText("&Solver");
        list = new Combo(this, SWT.READ_ONLY);
        list.setItems(solvers.stream().map(each -> each.name()).toArray(String[]::new));
        list.addListener(
                SWT.Selection,
                event -> switchTo(solvers.get(list.getSelectionIndex()).id()));
        manual = new Link(this, SWT.NONE);
        manual.setText("<a>The method, its options and its paper</a>");
        manual.addListener(SWT.Selection, event -> Help.open(page()));
        description = wrappingLabel();
        objection = wrappingLabel();
        objection.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        form = new OptionForm(this, "automatic", listeners::fire);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(form.control());
        setChoice(Solvers.current());
    }

    /** Shows a choice, and tells no listener. */
    public void setChoice(SolverChoice choice) {
        solver = choice.solver();
        Help.attach(this, page());
        list.deselectAll();
        descriptor().ifPresent(found -> list.select(solvers.indexOf(found)));
        form.show(
                Solvers.options(solver),
                choice.settings(),
                typed -> TextOptions.objection(new SolverChoice(solver, typed)));
        updateTexts();
    }

    /** The solver and the fields that differ from their defaults, whether or not they are {@linkplain #error valid}. */
    public SolverChoice choice() {
        return new SolverChoice(solver, form.settings());
    }

    /** What is wrong with the first field that is not valid. */
    public Optional<String> error() {
        return form.error();
    }

    /** Names the kind of the problem at hand, so that a solver that cannot take it says why. */
    public void setProblemKind(Optional<ProblemKind> value) {
        kind = value;
        updateTexts();
    }

    /** Calls a listener after each change by the user. */
    public void onChange(Runnable listener) {
        listeners.add(this, listener);
    }

    /** Puts the options back to the solver's defaults, as a change by the user. */
    public void restoreDefaults() {
        setChoice(new SolverChoice(solver, Map.of()));
        listeners.fire();
    }

    private void switchTo(String id) {
        drafts.put(solver, choice());
        setChoice(drafts.getOrDefault(id, Solvers.remembered(id)));
        listeners.fire();
    }

    private void updateTexts() {
        String about =
                descriptor().map(found -> found.description()).orElse("The solver " + solver + " is not installed.");
        String reason = descriptor()
                .flatMap(found -> kind.flatMap(known -> Solvers.objection(found, known)))
                .orElse("");
        manual.setVisible(PAGES.containsKey(solver));
        Widgets.setText(description, about);
        Widgets.setText(objection, reason);
        Widgets.setShown(objection, !reason.isEmpty());
        layout(true, true);
    }

    /** The manual's page on the solver, which names the paper that the options cite. A plug-in's solver has none. */
    private String page() {
        return PAGES.getOrDefault(solver, "plug-ins.md");
    }

    private Optional<SolverDescriptor> descriptor() {
        return Solvers.service().solver(solver);
    }

    private Label wrappingLabel() {
        var label = new Label(this, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(TEXT_WIDTH, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }
}
