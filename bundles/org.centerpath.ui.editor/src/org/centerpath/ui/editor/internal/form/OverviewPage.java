package org.centerpath.ui.editor.internal.form;

import java.util.function.Supplier;
import org.centerpath.model.edit.AttributeText;
import org.centerpath.model.edit.algebra.AlgebraPrinter;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.Objective;
import org.centerpath.model.problem.ObjectiveSense;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.ui.editor.internal.Links;
import org.centerpath.ui.editor.internal.grid.BoundTextField;
import org.centerpath.ui.editor.internal.grid.EditorContext;
import org.centerpath.ui.results.Help;
import org.centerpath.ui.results.Widgets;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPartSite;

/** The objective, the problem's name and description, and how to solve it. */
final class OverviewPage extends ScrolledComposite {
    private static final int FIELD_WIDTH = 120;
    private static final int TERMS_SHOWN = 40;

    private final EditorContext context;

    private final Combo sense;
    private final Text algebra;
    private final Label hint;
    private final SolveSection solve;

    OverviewPage(Composite parent, EditorContext context, IWorkbenchPartSite site, Runnable onChoice) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        this.context = context;

        Composite body = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .equalWidth(true)
                .margins(8, 0)
                .spacing(14, 2)
                .applyTo(body);
        Composite objectiveSection = section(body, "Objective", 5);
        sense = new Combo(objectiveSection, SWT.READ_ONLY);
        algebra = lines(objectiveSection, 3);
        fillObjectiveSection(objectiveSection);
        Composite below = new Composite(objectiveSection, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(below);
        GridDataFactory.fillDefaults().span(4, 1).applyTo(below);
        hint = Widgets.stretch(Widgets.label(below, ""));
        Links.toAlgebraSyntax(below);
        Help.attach(algebra, Links.ALGEBRA);
        fillProblemSection(section(body, "Problem", 2));
        solve = new SolveSection(section(body, "Solve", 3), context, site, onChoice);
        refresh();
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        setShowFocusedControl(true);
        setMinSize(body.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    }

    SolveSection solve() {
        return solve;
    }

    /** Shows the model's current values in the widgets that are not bound text fields. */
    void refresh() {
        sense.select(objective().getSense().getValue());
        algebra.setEditable(isEditable());
        hint.setText(
                isEditable()
                        ? "Type a sum such as 2 bread + 3.5 milk. New names become variables."
                        : "This objective is too long to type. Edit its coefficients on the Variables page.");
        solve.refresh();
    }

    @Override
    public boolean setFocus() {
        return algebra.setFocus();
    }

    private void fillObjectiveSection(Composite client) {
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(6, 2).applyTo(client);
        sense.setItems("Minimise", "Maximise");
        sense.addListener(
                SWT.Selection,
                event -> context.edit(
                        "Change sense",
                        edits -> edits.set(
                                objective(),
                                Literals.OBJECTIVE__SENSE,
                                ObjectiveSense.get(sense.getSelectionIndex()).getLiteral())));
        GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.CENTER).applyTo(sense);

        BoundTextField.bind(
                context, algebra, "Objective", this::objectiveText, text -> edits -> edits.setObjective(text), true);
        Widgets.label(client, "Nam&e");
        Text name = new Text(client, SWT.BORDER);
        GridDataFactory.swtDefaults().hint(FIELD_WIDTH * 2 / 3, SWT.DEFAULT).applyTo(name);
        bind(name, "Name of the objective", this::objective, Literals.NAMED__NAME);
    }

    private Objective objective() {
        return context.document().model().getObjective();
    }

    private String objectiveText() {
        return AlgebraPrinter.size(objective()) == 0 && objective().getConstant() == 0
                ? ""
                : AlgebraPrinter.objective(objective(), isEditable() ? AlgebraPrinter.ALL : TERMS_SHOWN);
    }

    private void fillProblemSection(Composite client) {
        ProblemModel model = context.document().model();
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(0, 0, 0, 2)
                .spacing(6, 3)
                .applyTo(client);
        Widgets.label(client, "&Name");
        Text name = new Text(client, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(name);
        bind(name, "Name of the problem", () -> model, Literals.NAMED__NAME);
        GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).applyTo(Widgets.label(client, "Descr&iption"));
        bind(lines(client, 2), "Description", () -> model, Literals.NAMED__DESCRIPTION);
    }

    private boolean isEditable() {
        return AlgebraPrinter.size(objective()) <= AlgebraPrinter.MOST_EDITABLE;
    }

    private void bind(Text text, String place, Supplier<Named> element, EAttribute attribute) {
        BoundTextField.bind(
                context,
                text,
                place,
                () -> AttributeText.of(element.get(), attribute),
                value -> edits -> edits.set(element.get(), attribute, value),
                false);
    }

    private static Text lines(Composite client, int count) {
        Text text = new Text(client, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(FIELD_WIDTH, count * text.getLineHeight())
                .applyTo(text);
        text.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        return text;
    }

    private static Composite section(Composite body, String title, int span) {
        Composite section = Widgets.column(body);
        GridDataFactory.fillDefaults().span(span, 1).grab(true, true).applyTo(section);
        Widgets.label(section, title).setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));

        var client = new Composite(section, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).indent(0, 2).applyTo(client);
        return client;
    }
}
