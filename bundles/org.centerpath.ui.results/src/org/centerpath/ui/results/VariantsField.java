package org.centerpath.ui.results;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.centerpath.analysis.runner.Variant;
import org.centerpath.tabular.UserText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The user's variants, one a line as {@code --run} takes them. Comparisons and benchmarks share the list, which is kept. */
public final class VariantsField {
    private final LinesField field;
    private final Shell shell;

    /** Takes two rows of a one-column grid. */
    public VariantsField(Composite form, Runnable onChange) {
        shell = form.getShell();
        field = new LinesField(
                form,
                "&Variants, one a line, such as  rough: barrier tolerance=1e-4 presolve=off",
                String.join(Text.DELIMITER, Solvers.variants()),
                onChange);
        field.addButton("&Add...", this::add);
        field.addButton("&Edit...", this::edit);
    }

    /** What is wrong with the first line that is not valid. */
    public Optional<String> error() {
        var labels = new HashSet<String>();
        List<String> lines = field.lines();
        for (int k = 0; k < lines.size(); k++) {
            Optional<String> fault = lines.get(k).isEmpty() ? Optional.empty() : fault(lines.get(k), labels);
            if (fault.isPresent()) {
                return Optional.of("Variants, line " + (k + 1) + ": " + fault.get());
            }
        }
        return labels.isEmpty() ? Optional.of("Add a variant.") : Optional.empty();
    }

    /** Remembers the variants and returns them. There must be no {@link #error}. */
    public List<Variant> accept() {
        Solvers.setVariants(field.items());
        return field.items().stream().map(Variant::parse).toList();
    }

    private static Optional<String> fault(String line, Set<String> labels) {
        try {
            Variant variant = Variant.parse(line);
            if (!labels.add(variant.label())) {
                return Optional.of(
                        "Two runs are called " + UserText.quote(variant.label()) + ". Give each a label of its own.");
            }
            var choice = new SolverChoice(variant.solver(), variant.settings());
            return Solvers.service().objection(choice.request()).or(() -> TextOptions.objection(choice));
        } catch (IllegalArgumentException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private void add() {
        SolverChoice current = Solvers.current();
        VariantDialog.ask(shell, new Variant("", current.solver(), current.settings()))
                .ifPresent(field::add);
    }

    /** Edits the line with the cursor. If that names no variant, a new one is added. */
    private void edit() {
        int line = field.currentLine();
        try {
            Variant variant =
                    Variant.parse(field.lines().stream().skip(line).findFirst().orElse(""));
            VariantDialog.ask(shell, variant).ifPresent(edited -> field.replace(line, edited));
        } catch (IllegalArgumentException noVariant) {
            add();
        }
    }
}
