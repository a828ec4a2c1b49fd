package org.centerpath.ui.editor.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ModelFiles;
import org.centerpath.io.ReadOptions;
import org.centerpath.model.edit.DoubtfulVariable;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.text.Dialect;
import org.centerpath.model.edit.text.NameLocations;
import org.centerpath.model.edit.text.Span;
import org.centerpath.model.edit.text.TextLimits;
import org.centerpath.model.edit.text.TextOutline;
import org.centerpath.model.edit.text.TextTypo;
import org.centerpath.model.internal.check.ConvexityCheck;
import org.centerpath.ui.editor.internal.MessageLine;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.ProblemEntry;
import org.centerpath.ui.editor.internal.ProblemsView;
import org.centerpath.ui.editor.internal.SharedSnapshot;
import org.centerpath.ui.editor.internal.WorkbenchRemedies;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.DebouncedJob;
import org.centerpath.ui.results.Help;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** Edits LP or MPS as text, and reads it again after each pause in typing to mark its errors. */
public final class ModelTextEditor extends SourceEditor {
    public static final String ID = "org.centerpath.ui.editor.text";

    private final DebouncedJob check = new DebouncedJob(
            "Checking the model",
            this::prepareCheck,
            reason -> show(false, List.of(new Diagnostic("The check of the text did not finish.", reason)), ""));
    private Optional<SharedSnapshot> snapshot = Optional.empty();
    private Optional<MessageLine> messageLine = Optional.empty();
    private Optional<Button> relaxBox = Optional.empty();
    private boolean relax;

    /** The likely typos of the text as it stands. An edit empties the list, since their places may have moved. */
    private List<TextTypo> typos = List.of();

    public ModelTextEditor() {
        super(file -> Optional.empty());
        setSourceViewerConfiguration(new Colouring(getPreferenceStore(), this::dialect));
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        createTextBelow(parent, column -> {
            var line = new MessageLine(column, 2);
            Button box = WorkbenchRemedies.relaxBox(line.row(), () -> {
                relax = relaxBox.orElseThrow().getSelection();
                textChanged();
            });
            Widgets.setShown(box, false);
            Help.link(
                    line.row(), "Syntax", dialect() == Dialect.MPS ? "formats.md#mps-and-qps" : "formats.md#cplex-lp");
            messageLine = Optional.of(line);
            relaxBox = Optional.of(box);
        });
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return type == IContentOutlinePage.class
                ? type.cast(new SourceOutline(this, this::outline))
                : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        check.cancel();
        super.dispose();
    }

    @Override
    protected boolean isInWord(int character) {
        return !Character.isWhitespace(character);
    }

    @Override
    protected Optional<Path> askWhereToSave() {
        Optional<Path> target = askForTarget("Save As", file());
        if (target.isPresent() && !Dialect.of(target.get().toString()).equals(Optional.of(dialect()))) {
            MessageDialog.openError(
                    getSite().getShell(),
                    "Not Saved",
                    "This text is " + dialect() + ". To write another format, use File > Export Model.");
            return Optional.empty();
        }
        return target;
    }

    @Override
    public SharedSnapshot snapshot() {
        if (snapshot.isEmpty()) {
            String name = getEditorInput().getName();
            String text = text();
            Dialect dialect = dialect();
            boolean relaxed = relax;
            snapshot = Optional.of(new SharedSnapshot(
                    options -> read(
                            name, dialect, text, new ReadOptions(relaxed || options.relax(), options.checkpoint())),
                    new ConvexityCheck()));
        }
        return snapshot.get();
    }

    @Override
    public boolean reveal(Element element) {
        var places = new NameLocations(dialect(), text(), Set.of(element.name()));
        Optional<Span> span =
                element.kind() == Kind.VARIABLE ? places.variable(element.name()) : places.constraint(element.name());
        span.ifPresent(this::select);
        return span.isPresent();
    }

    @Override
    public void highlight(List<Limit> limits) {
        var places = new NameLocations(
                dialect(),
                limits.isEmpty() ? "" : text(),
                limits.stream().map(limit -> limit.element().name()).collect(Collectors.toSet()));
        var marks = new ArrayList<Mark>();
        for (Limit limit : limits) {
            String name = limit.element().name();
            if (limit.element().kind() == Kind.CONSTRAINT) {
                places.constraint(name)
                        .ifPresent(span ->
                                marks.add(new Mark("The constraint " + name + " is part of the conflict.", span)));
            } else {
                Stream.of(Side.LOWER, Side.UPPER)
                        .filter(side -> limit.side() == side || limit.side() == Side.BOTH)
                        .flatMap(side -> places.bound(name, side == Side.LOWER).stream())
                        .distinct()
                        .forEach(span -> marks.add(new Mark("A bound of " + name + " is part of the conflict.", span)));
            }
        }
        markConflict(marks);
    }

    @Override
    public Optional<String> apply(String label, List<Change> changes) {
        try {
            replaceText(TextLimits.apply(dialect(), text(), ModelEditor.limitChanges(changes)));
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Replaces only the stretch that differs, which keeps the scroll position and the annotations elsewhere. */
    private void replaceText(String after) {
        String before = text();
        int head = Arrays.mismatch(before.toCharArray(), after.toCharArray());
        if (head < 0) {
            return;
        }
        int tail = 0;
        while (head + tail < Math.min(before.length(), after.length())
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        IRewriteTarget edit = getAdapter(IRewriteTarget.class);
        edit.beginCompoundChange();
        try {
            edit.getDocument()
                    .replace(head, before.length() - head - tail, after.substring(head, after.length() - tail));
        } catch (BadLocationException e) {
            throw new IllegalStateException("The stretch lies outside the document", e);
        } finally {
            edit.endCompoundChange();
        }
    }

    @Override
    protected void textChanged() {
        snapshot = Optional.empty();
        typos = List.of();
        check.request();
        notifyChangeListeners();
    }

    @Override
    protected Optional<ProblemEntry.QuickFix> fixFor(Diagnostic diagnostic) {
        return typos.stream()
                .filter(typo -> typo.warning().equals(diagnostic))
                .findFirst()
                .flatMap(typo -> typo.intended()
                        .map(meant ->
                                new ProblemEntry.QuickFix(DoubtfulVariable.replacement(typo.name(), meant), () -> {
                                    if (typos.contains(typo)) {
                                        replaceText(typo.mend(text()));
                                        setFocus();
                                    }
                                })));
    }

    /** The model warns of likely typos, so that they stand beside the answer too. */
    private static Model read(String name, Dialect dialect, String text, ReadOptions options) throws ModelException {
        try {
            Model model = ModelFiles.read(name, text, options);
            var warnings = new ArrayList<>(model.warnings());
            for (TextTypo typo : TextTypo.in(dialect, text, model.problem())) {
                warnings.removeIf(typo::repeats);
                warnings.add(typo.warning());
            }
            return SharedSnapshot.withWarnings(model, warnings);
        } catch (ModelException e) {
            throw WorkbenchRemedies.reword(e);
        }
    }

    private Function<Checkpoint, List<TextOutline.Entry>> outline() {
        Dialect dialect = dialect();
        String text = text();
        return checkpoint -> TextOutline.of(dialect, text, checkpoint);
    }

    private BackgroundJob.Work prepareCheck() {
        SharedSnapshot current = snapshot();
        Dialect dialect = dialect();
        String text = text();
        return checkpoint -> {
            try {
                Model model = current.read(new ReadOptions(false, checkpoint));
                var warnings = new ArrayList<>(model.warnings());
                current.convexityWarning(model.problem(), checkpoint)
                        .ifPresent(warning -> warnings.add(new Diagnostic(warning, "")));
                List<TextTypo> found = TextTypo.in(dialect, text, model.problem());
                return () -> {
                    typos = found;
                    show(
                            false,
                            warnings,
                            ModelEditor.size(
                                    model.problem().variables(), model.problem().constraints()));
                };
            } catch (ModelException e) {
                return () -> {
                    relaxBox.filter(box -> WorkbenchRemedies.canRelax(e)).ifPresent(box -> Widgets.setShown(box, true));
                    show(true, List.of(e.diagnostic()), "");
                };
            }
        };
    }

    private void show(boolean areErrors, List<Diagnostic> diagnostics, String size) {
        showProblems(areErrors, diagnostics, List.of());
        String count = diagnostics.isEmpty() ? "" : "  ·  " + ProblemsView.count(problems()) + " in Problems";
        messageLine.ifPresent(line -> line.setState(size + count, problems()));
    }

    private Dialect dialect() {
        return Dialect.of(getEditorInput().getName()).orElse(Dialect.MPS);
    }
}
