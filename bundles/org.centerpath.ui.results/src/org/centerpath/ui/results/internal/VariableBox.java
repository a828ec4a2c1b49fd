package org.centerpath.ui.results.internal;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Chooses a variable from a list of the first few hundred, or by typing any name. */
final class VariableBox {
    private static final int MOST_LISTED = 300;
    private static final int WIDTH = 80;

    private final Combo box;
    private final int preferred;
    private List<String> names = List.of();
    private int index;

    /** The variable with the preferred index is chosen until the user chooses another. */
    VariableBox(Composite parent, int preferred, String help) {
        this.preferred = preferred;
        box = new Combo(parent, SWT.DROP_DOWN);
        box.setToolTipText(help + ". Choose it, or type its name.");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(box);
        box.addListener(SWT.Modify, event -> {
            int typed = names.indexOf(box.getText());
            if (typed >= 0) {
                index = typed;
                ResultsContext.get().changed();
            }
        });
    }

    /** Takes a model's variables, of which there must be at least one, and keeps the choice if its name is among them. */
    void offer(List<String> variables) {
        int kept = variables.indexOf(box.getText());
        names = variables;
        box.setItems(names.stream().limit(MOST_LISTED).toArray(String[]::new));
        index = kept >= 0 ? kept : Math.min(preferred, names.size() - 1);
        box.setText(names.get(index));
    }

    int index() {
        return index;
    }
}
