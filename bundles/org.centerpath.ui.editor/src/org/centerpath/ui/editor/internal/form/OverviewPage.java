package org.centerpath.ui.editor.internal.form;

import org.centerpath.model.edit.AttributeText;
import org.centerpath.model.edit.algebra.Printer;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.Objective;
import org.centerpath.model.problem.ObjectiveSense;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.ui.editor.internal.grid.Desk;
import org.centerpath.ui.editor.internal.grid.TypedField;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;

/** The objective, the problem's name and description, and how to solve it. */
final class OverviewPage extends ScrolledComposite {
    private static final int FIELD_WIDTH = 120;
    private static final int TERMS_SHOWN = 40;

    private final Desk desk;
    private final FormToolkit toolkit = new FormToolkit(getDisplay());
    private final Text algebra;
    private final SolveSection solve;

    OverviewPage(Composite parent, Desk desk, IWorkbenchPartSite site, Runnable onChoice) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        this.desk = desk;
        addListener(SWT.Dispose, event -> toolkit.dispose());
        Composite body = toolkit.createComposite(this);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .margins(8, 4)
                .spacing(14, 8)
                .applyTo(body);
        algebra = objective(section(body, "Objective", 2));
        problem(section(body, "Problem", 1));
        solve = new SolveSection(section(body, "Solve", 1), toolkit, desk, site, onChoice);
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        setShowFocusedControl(true);
        setMinSize(body.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    }

    SolveSection solve() {
        return solve;
    }

    @Override
    public boolean setFocus() {
        return algebra.setFocus();
    }

    private Text objective(Composite client) {
        Objective objective = desk.document().model().getObjective();
        GridLayoutFactory.fillDefaults().numColumns(2).margins(0, 4).applyTo(client);
        var sense = new Combo(client, SWT.READ_ONLY);
        sense.setItems("Minimise", "Maximise");
        sense.addListener(
                SWT.Selection,
                event -> desk.edit(
                        "Change sense",
                        edits -> edits.set(
                                objective,
                                Literals.OBJECTIVE__SENSE,
                                ObjectiveSense.get(sense.getSelectionIndex()).getLiteral())));
        Text sum = lines(client, 2);
        ((GridData) sum.getLayoutData()).verticalSpan = 2;

        TypedField.bind(
                desk,
                sum,
                "Edit objective",
                () -> Printer.size(objective) == 0 && objective.getConstant() == 0
                        ? ""
                        : Printer.objective(objective, isEditable(objective) ? Printer.ALL : TERMS_SHOWN),
                text -> edits -> edits.setObjective(text),
                true);
        Text name = toolkit.createText(client, "", SWT.BORDER);
        name.setToolTipText("The objective's name");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.TOP)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(name);
        bind(name, objective, Literals.NAMED__NAME);
        Label hint = toolkit.createLabel(client, "");
        hint.setEnabled(false);
        GridDataFactory.fillDefaults().span(2, 1).hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(hint);
        Runnable refresh = () -> {
            sense.select(objective.getSense().getValue());
            sum.setEditable(isEditable(objective));
            hint.setText(
                    isEditable(objective)
                            ? "Type a sum such as 2 bread + 3.5 milk. New names become variables. Then go on to the Constraints page below."
                            : "This objective is too long to type. Edit its coefficients on the Variables page.");
        };
        refresh.run();
        desk.document().addListener(refresh);
        return sum;
    }

    private void problem(Composite client) {
        ProblemModel model = desk.document().model();
        GridLayoutFactory.fillDefaults().numColumns(2).margins(0, 4).applyTo(client);
        toolkit.createLabel(client, "&Name");
        Text name = toolkit.createText(client, "", SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(name);
        bind(name, model, Literals.NAMED__NAME);
        GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).applyTo(toolkit.createLabel(client, "Descr&iption"));
        bind(lines(client, 2), model, Literals.NAMED__DESCRIPTION);
    }

    private static boolean isEditable(Objective objective) {
        return Printer.size(objective) <= Printer.MOST_EDITABLE;
    }

    private void bind(Text text, Named element, EAttribute attribute) {
        TypedField.bind(
                desk,
                text,
                "Edit " + attribute.getName(),
                () -> AttributeText.of(element, attribute),
                value -> edits -> edits.set(element, attribute, value),
                false);
    }

    private Text lines(Composite client, int count) {
        Text text = toolkit.createText(client, "", SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(FIELD_WIDTH, count * text.getLineHeight())
                .applyTo(text);
        text.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        return text;
    }

    private Composite section(Composite body, String title, int span) {
        Section section = toolkit.createSection(body, ExpandableComposite.TITLE_BAR);
        section.setText(title);
        GridDataFactory.fillDefaults().span(span, 1).grab(true, true).applyTo(section);
        Composite client = toolkit.createComposite(section);
        section.setClient(client);
        return client;
    }
}
