package org.centerpath.ui.editor.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.text.Plurals;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;

/** The errors and warnings of the active editor. Eclipse's own view needs files in a project. */
public final class ProblemsView extends ViewPart {
    /** The table is refilled after each pause in typing, and a generated model may have a fault in every row. */
    private static final int MOST_ROWS = 500;

    private static final int PLACE_WIDTH = 190;
    private static final int GAP = 12;
    private static final int FIX_COLUMN = 2;

    private final IPropertyListener problemListener = (source, property) -> {
        if (property == ModelEditor.PROP_PROBLEMS) {
            refresh();
        }
    };
    private final ISelectionListener selectionListener = (part, selection) -> select(selection);
    private final IPartListener2 partListener = new IPartListener2() {
        @Override
        public void partActivated(@Nullable IWorkbenchPartReference part) {
            followActiveEditor();
        }

        @Override
        public void partBroughtToTop(@Nullable IWorkbenchPartReference part) {
            followActiveEditor();
        }

        @Override
        public void partClosed(@Nullable IWorkbenchPartReference part) {
            Display.getCurrent().asyncExec(ProblemsView.this::followActiveEditor);
        }
    };

    private Optional<TableViewer> viewer = Optional.empty();
    private Optional<ModelEditor> editor = Optional.empty();
    private List<ProblemEntry> shown = List.of();

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        var layout = new TableColumnLayout();
        parent.setLayout(layout);
        var table = new TableViewer(parent, SWT.FULL_SELECTION | SWT.SINGLE);
        table.getTable().setHeaderVisible(true);
        table.setContentProvider(ArrayContentProvider.getInstance());
        layout.setColumnData(
                column(
                        table,
                        "Place",
                        ColumnLabelProvider.createTextImageProvider(
                                each -> ((ProblemEntry) each).place(), each -> icon(((ProblemEntry) each).isError()))),
                new ColumnPixelData(PLACE_WIDTH));
        layout.setColumnData(column(table, "Problem", new MessageLabels()), new ColumnWeightData(1));
        layout.setColumnData(column(table, "Quick fix", new FixLabels()), new ColumnPixelData(0));
        offerFixes(table);
        table.getTable().addListener(SWT.Selection, event -> {
            // A place in another file is shown only on a double click, since its editor replaces this list.
            if (event.item.getData() instanceof ProblemEntry entry
                    && entry.subject().isPresent()) {
                entry.show().run();
            }
        });
        table.addOpenListener(event -> {
            if (table.getStructuredSelection().getFirstElement() instanceof ProblemEntry entry) {
                entry.show().run();
            }
            editor.ifPresent(getSite().getPage()::activate);
        });
        viewer = Optional.of(table);
        getSite().getPage().addPartListener(partListener);
        getSite().getPage().addPostSelectionListener(selectionListener);
        followActiveEditor();
        refresh();
    }

    /** A fix is made by a click on it, from the context menu, or with Eclipse's Quick Fix command. */
    private void offerFixes(TableViewer table) {
        ColumnViewerToolTipSupport.enableFor(table);
        table.getTable().addListener(SWT.MouseDown, event -> {
            ViewerCell cell = table.getCell(new Point(event.x, event.y));
            if (event.button == 1 && event.count == 1 && cell != null && cell.getColumnIndex() == FIX_COLUMN) {
                fix(cell.getElement());
            }
        });
        Runnable fixSelected = () -> fix(table.getStructuredSelection().getFirstElement());
        var menu = new Menu(table.getTable());
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText("&Quick Fix\tCtrl+1");
        item.addListener(SWT.Selection, event -> fixSelected.run());
        menu.addListener(
                SWT.Show,
                event -> item.setEnabled(
                        fixOf(table.getStructuredSelection().getFirstElement()).isPresent()));
        table.getTable().setMenu(menu);
        getSite()
                .getService(IHandlerService.class)
                .activateHandler(ITextEditorActionDefinitionIds.QUICK_ASSIST, new AbstractHandler() {
                    @Override
                    public @Nullable Object execute(@Nullable ExecutionEvent event) {
                        fixSelected.run();
                        return null;
                    }
                });
    }

    /** The editor is activated, since Undo goes to the active part. */
    private void fix(@Nullable Object row) {
        fixOf(row).ifPresent(fix -> {
            editor.ifPresent(getSite().getPage()::activate);
            fix.apply().run();
        });
    }

    private static Optional<ProblemEntry.QuickFix> fixOf(@Nullable Object row) {
        return row instanceof ProblemEntry entry ? entry.fix() : Optional.empty();
    }

    /** The workbench's sign for an error or a warning. */
    public static Image icon(boolean isError) {
        return PlatformUI.getWorkbench()
                .getSharedImages()
                .getImage(isError ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK);
    }

    @Override
    public void setFocus() {
        viewer.map(TableViewer::getTable).ifPresent(table -> {
            // Otherwise GTK selects the first row as if the user had, which would move the editor's cursor.
            if (table.getSelectionCount() == 0) {
                table.setSelection(0);
            }
            table.setFocus();
        });
    }

    @Override
    public void dispose() {
        viewer = Optional.empty();
        editor.ifPresent(old -> old.removePropertyListener(problemListener));
        getSite().getPage().removePartListener(partListener);
        getSite().getPage().removePostSelectionListener(selectionListener);
        super.dispose();
    }

    private void followActiveEditor() {
        if (viewer.isEmpty()) {
            return;
        }
        Optional<ModelEditor> active = getSite().getPage().getActiveEditor() instanceof ModelEditor model
                ? Optional.of(model)
                : Optional.empty();
        if (!active.equals(editor)) {
            editor.ifPresent(old -> old.removePropertyListener(problemListener));
            editor = active;
            editor.ifPresent(model -> model.addPropertyListener(problemListener));
            refresh();
        }
    }

    private void refresh() {
        List<ProblemEntry> all = editor.map(ModelEditor::problems).orElse(List.of());
        shown = all.stream()
                .sorted(Comparator.comparing(entry -> !entry.isError()))
                .limit(MOST_ROWS)
                .toList();
        viewer.filter(table -> !table.getTable().isDisposed()).ifPresent(table -> {
            table.setInput(shown);
            fitColumns(table.getTable());
            String cut = all.size() > MOST_ROWS ? " (the first " + MOST_ROWS + " are listed)" : "";
            setContentDescription(editor.map(model -> model.getTitle() + ": " + count(all) + cut)
                    .orElse("No model is open."));
        });
    }

    /** The messages get the room that the places and the fixes do not need. */
    private void fitColumns(Table table) {
        var layout = (TableColumnLayout) table.getParent().getLayout();
        TableColumn places = table.getColumn(0);
        TableColumn fixes = table.getColumn(FIX_COLUMN);
        places.pack();
        fixes.pack();
        boolean hasFixes = shown.stream().anyMatch(entry -> entry.fix().isPresent());
        layout.setColumnData(places, new ColumnPixelData(Math.min(places.getWidth() + GAP, PLACE_WIDTH)));
        layout.setColumnData(fixes, new ColumnPixelData(hasFixes ? fixes.getWidth() + GAP : 0));
        table.getParent().layout();
    }

    /** Counts errors and warnings in words. */
    public static String count(List<ProblemEntry> problems) {
        int errors = (int) problems.stream().filter(ProblemEntry::isError).count();
        return Plurals.count(errors, "error") + ", " + Plurals.count(problems.size() - errors, "warning");
    }

    private void select(@Nullable ISelection selection) {
        Optional<Object> subject = selection instanceof IStructuredSelection elements
                ? Optional.ofNullable(elements.getFirstElement())
                : selection instanceof ITextSelection text ? Optional.of(text.getStartLine() + 1) : Optional.empty();
        if (subject.isPresent() && getSite().getPage().getActivePart() != this) {
            List<ProblemEntry> about = shown.stream()
                    .filter(entry -> entry.subject().equals(subject))
                    .limit(1)
                    .toList();
            viewer.ifPresent(table -> table.setSelection(new StructuredSelection(about), true));
        }
    }

    private static TableColumn column(TableViewer table, String heading, ColumnLabelProvider labels) {
        var column = new TableViewerColumn(table, SWT.NONE);
        column.getColumn().setText(heading);
        column.setLabelProvider(labels);
        return column.getColumn();
    }

    /** A long message is cut short in its cell, and is whole in its tooltip. */
    @NonNullByDefault({})
    private static final class MessageLabels extends ColumnLabelProvider {
        @Override
        public String getText(Object row) {
            return ((ProblemEntry) row).message();
        }

        @Override
        public String getToolTipText(Object row) {
            return getText(row).replace(". ", ".\n");
        }
    }

    /** Shows a fix as a link. */
    @NonNullByDefault({})
    private static final class FixLabels extends ColumnLabelProvider {
        @Override
        public String getText(Object row) {
            return fixOf(row).map(ProblemEntry.QuickFix::label).orElse("");
        }

        @Override
        public Color getForeground(Object row) {
            return JFaceColors.getHyperlinkText(Display.getCurrent());
        }
    }
}
