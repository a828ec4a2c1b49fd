package org.centerpath.ui.results;

import java.util.Optional;
import org.centerpath.analysis.runner.Variant;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Edits one variant: its label, its solver and the solver's options. */
final class VariantDialog extends FormDialog {
    private static final int OPTIONS_HEIGHT = 400;

    private final SolverChoice initial;
    private String label;
    private Optional<SolverChooser> chooser = Optional.empty();
    private Optional<String> accepted = Optional.empty();

    private VariantDialog(Shell parent, Variant variant) {
        super(parent, "Variant", "OK", "workbench.md#variants");
        initial = new SolverChoice(variant.solver(), variant.settings());
        label = variant.name();
    }

    /** The edited variant as {@link Variant#parse} reads it, or empty if the user cancels. */
    static Optional<String> ask(Shell parent, Variant variant) {
        var dialog = new VariantDialog(parent, variant);
        dialog.open();
        return dialog.accepted;
    }

    @Override
    protected void createFields(Composite form) {
        Composite row = Widgets.stretch(Widgets.group(form, 2));
        Widgets.label(row, "&Label");
        Text name = Widgets.stretch(new Text(row, SWT.BORDER));
        name.setText(label);
        name.setMessage("the solver and its options");
        name.addListener(SWT.Modify, event -> {
            label = name.getText().strip();
            validate();
        });
        var created = new SolverChooser(form);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, OPTIONS_HEIGHT).applyTo(created);
        created.setChoice(initial);
        created.onChange(this::validate);
        chooser = Optional.of(created);
    }

    @Override
    protected Optional<String> error() {
        return chooser.orElseThrow()
                .error()
                .or(() -> readsBack()
                        ? Optional.empty()
                        : Optional.of("A label cannot hold a colon before a blank, nor a value both kinds of quote."));
    }

    @Override
    protected void accept() {
        accepted = Optional.of(line());
    }

    private Variant variant() {
        SolverChoice choice = chooser.orElseThrow().choice();
        return new Variant(label, choice.solver(), choice.settings());
    }

    private String line() {
        return (label.isEmpty() ? "" : label + ": ") + variant().definition();
    }

    private boolean readsBack() {
        try {
            return Variant.parse(line()).equals(variant());
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
