package org.centerpath.ui.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.centerpath.analysis.Parameter;
import org.centerpath.core.Problem;
import org.centerpath.report.Style;
import org.centerpath.ui.results.FileDialogs;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Asks what to vary, what to report and where to keep the rows. */
final class SweepForm {
    private static final List<Parameter.Kind> KINDS = List.of(
            Parameter.Kind.RHS,
            Parameter.Kind.COST,
            Parameter.Kind.LOWER,
            Parameter.Kind.UPPER,
            Parameter.Kind.RHS_LOWER,
            Parameter.Kind.RHS_UPPER,
            Parameter.Kind.PARAM);
    /** A longer list is slow to fill and to search. Any name can be typed. */
    private static final int MOST_NAMES = 300;

    private static final int NUMBER_WIDTH = 52;
    private static final String DEFAULT_POINTS = "21";
    private static final double DEFAULT_END = 10;

    private final Combo kind;
    private final Composite range;
    private final Combo name;
    private final Text from;
    private final Text to;
    private final Text points;
    private final Text table;
    private final Text shown;
    private final Text rowFile;
    private final Button exact;
    private Optional<Problem> problem = Optional.empty();
    private Supplier<List<String>> declared = List::of;

    /** Adds two rows to a one-column grid. Enter in a field submits the form. */
    SweepForm(Composite parent, Runnable submit) {
        Composite first = Widgets.row(parent, 4);
        Widgets.label(first, "Vary");
        kind = new Combo(first, SWT.READ_ONLY);
        KINDS.forEach(each -> kind.add(each.label()));
        kind.add("by a table of scenarios");
        kind.select(0);
        kind.addListener(SWT.Selection, event -> showChosenKind());
        range = Widgets.stretch(Widgets.group(first, 8));
        Widgets.label(range, "of");
        name = Widgets.stretch(new Combo(range, SWT.DROP_DOWN));
        name.addListener(SWT.Modify, event -> suggestRange());
        from = number("from");
        to = number("to");
        points = number("points");
        points.setText(DEFAULT_POINTS);
        table = field(
                Widgets.stretch(Widgets.group(first, 2)), "a CSV file with headings such as rhs:NAME and cost:NAME");
        Widgets.browse(
                table, typed -> FileDialogs.open(parent.getShell(), "Table of Scenarios", typed, "csv", "tsv", "txt"));
        Widgets.setShown(table.getParent(), false);

        Composite second = Widgets.row(parent, 7);
        Widgets.label(second, "Report");
        shown = field(second, "variables, dual:CONSTRAINT");
        shown.setToolTipText("Names between commas. If this is blank, a model of up to 20 variables reports them all.");
        Widgets.label(second, "Save rows to");
        rowFile = field(second, "no file");
        rowFile.setToolTipText("A CSV file that takes each row as it finishes. The same sweep resumes from it.");
        Widgets.browse(
                rowFile,
                typed -> FileDialogs.append(
                        parent.getShell(), "Save Rows To", typed.isBlank() ? "sweep.csv" : typed, "csv"));
        Widgets.label(second, "Exact");
        exact = new Button(second, SWT.CHECK);
        exact.setToolTipText("Takes each scenario to an exact vertex, or polishes a QP.");
        exact.setSelection(true);
        for (Text text : List.of(from, to, points, table, shown, rowFile)) {
            text.addListener(SWT.DefaultSelection, event -> submit.run());
        }
    }

    /**
     * Offers a model's names. What was entered stays if the model still has that name.
     *
     * @param parameters gives the names of the model's own parameters
     */
    void setProblem(Problem next, Supplier<List<String>> parameters) {
        declared = parameters;
        if (!problem.equals(Optional.of(next))) {
            // With no problem set, restoring the name does not overwrite the range that was entered.
            problem = Optional.empty();
            listNames(next);
            problem = Optional.of(next);
            suggestName();
        }
    }

    SweepPlan plan() {
        SweepPlan.Source source = kind().<SweepPlan.Source>map(chosen ->
                        new SweepPlan.Steps(chosen, name.getText(), from.getText(), to.getText(), points.getText()))
                .orElseGet(() -> new SweepPlan.TableFile(table.getText()));
        return new SweepPlan(source, shown.getText(), rowFile.getText(), exact.getSelection());
    }

    /** Empty for a table of scenarios. */
    private Optional<Parameter.Kind> kind() {
        return KINDS.stream().skip(kind.getSelectionIndex()).findFirst();
    }

    private void showChosenKind() {
        Widgets.setShown(range, kind().isPresent());
        Widgets.setShown(table.getParent(), kind().isEmpty());
        if (kind().equals(Optional.of(Parameter.Kind.PARAM))) {
            // Any name has the form of a parameter's, so that of a variable or constraint would stay.
            name.setText("");
            name.setToolTipText("A parameter of a MathProg model, or one member such as cost[a,b].");
        }
        problem.ifPresent(this::listNames);
        suggestName();
    }

    private void listNames(Problem model) {
        String entered = name.getText();
        name.setItems(names(model).stream().limit(MOST_NAMES).toArray(String[]::new));
        name.setText(entered);
    }

    private List<String> names(Problem model) {
        return kind().map(chosen -> switch (chosen) {
                    case PARAM -> declared.get();
                    case RHS, RHS_LOWER, RHS_UPPER -> model.constraintNames();
                    case COST, LOWER, UPPER -> model.variableNames();
                })
                .orElse(List.of());
    }

    /** Replaces a name that the model lacks. An inequality is preferred, as the likelier target or budget. */
    private void suggestName() {
        problem.filter(model -> kind().isPresent() && parameter().isEmpty()).ifPresent(model -> {
            List<String> names = names(model);
            boolean isRow = kind().orElseThrow().isConstraint();
            int index = IntStream.range(0, names.size())
                    .filter(i -> !isRow
                            || model.rowBounds().hasLower(i)
                                    != model.rowBounds().hasUpper(i))
                    .findFirst()
                    .orElse(0);
            name.setText(names.isEmpty() ? "" : names.get(index));
        });
    }

    /** Suggests the model's value ± half its size, or 0 to {@link #DEFAULT_END} if that value is 0 or infinite. */
    private void suggestRange() {
        // The problem does not hold the value of a model's own parameter.
        parameter().filter(parameter -> !parameter.isDeclared()).ifPresent(parameter -> {
            double value = parameter.valueIn(problem.orElseThrow());
            boolean hasScale = Double.isFinite(value) && value != 0;
            from.setText(Style.VALUE.format(hasScale ? value - Math.abs(value) / 2 : 0));
            to.setText(Style.VALUE.format(hasScale ? value + Math.abs(value) / 2 : DEFAULT_END));
            name.setToolTipText("The " + LegacyActionTools.escapeMnemonics(parameter.label()) + " is "
                    + Style.VALUE.format(value) + " in the model.");
        });
    }

    /** The parameter that the form names, or empty if the model has none such. Run then reports the fault. */
    private Optional<Parameter> parameter() {
        try {
            return problem.flatMap(
                    model -> kind().map(chosen -> Parameter.parse(model, chosen.id() + ":" + name.getText())));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private Text number(String label) {
        Widgets.label(range, label);
        var text = new Text(range, SWT.BORDER | SWT.RIGHT);
        GridDataFactory.swtDefaults().hint(NUMBER_WIDTH, SWT.DEFAULT).applyTo(text);
        return text;
    }

    private static Text field(Composite row, String prompt) {
        Text text = Widgets.stretch(new Text(row, SWT.BORDER));
        text.setMessage(prompt);
        return text;
    }
}
