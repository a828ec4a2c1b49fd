package org.centerpath.ui.editor.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.centerpath.core.Checkpoint;
import org.centerpath.model.edit.text.TextOutline.Entry;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.DebouncedJob;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** Lists the parts of a text in the Outline view. The list and the editor follow each other's selection. */
public final class SourceOutline extends ContentOutlinePage {
    /** The entries of a section start hidden if there are more than this. */
    private static final int MOST_EXPANDED = 20;

    private final SourceEditor editor;
    private final Supplier<Function<Checkpoint, List<Entry>>> scanner;
    private final DebouncedJob scan =
            new DebouncedJob("Making the outline", this::prepareScan, reason -> show(List.of()));
    private final Runnable onEdit = scan::request;
    private final ISelectionListener follower = (part, selection) -> followCursor();

    /** @param scanner captures the editor's text on the UI thread, and returns the work that finds its parts */
    public SourceOutline(SourceEditor editor, Supplier<Function<Checkpoint, List<Entry>>> scanner) {
        this.editor = editor;
        this.scanner = scanner;
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        super.createControl(parent);
        Tree tree = getTreeViewer().getTree();
        tree.addListener(SWT.Selection, event -> {
            if (event.item instanceof TreeItem item) {
                editor.select(entryOf(item).name());
            }
        });
        tree.addListener(SWT.DefaultSelection, event -> getSite().getPage().activate(editor));
        editor.addChangeListener(onEdit);
        getSite().getPage().addPostSelectionListener(follower);
        scan.start();
    }

    @Override
    public void dispose() {
        scan.cancel();
        editor.removeChangeListener(onEdit);
        getSite().getPage().removePostSelectionListener(follower);
        super.dispose();
    }

    private BackgroundJob.Work prepareScan() {
        Function<Checkpoint, List<Entry>> work = scanner.get();
        return cancellation -> {
            List<Entry> found = work.apply(cancellation);
            return () -> show(found);
        };
    }

    private void show(List<Entry> entries) {
        Tree tree = getTreeViewer().getTree();
        if (!tree.isDisposed()) {
            tree.setItemCount(entries.size());
            fill(tree.getItems(), entries);
            followCursor();
        }
    }

    /** Most edits only move the entries, so the rows are kept and only the labels that differ are set. */
    private static void fill(TreeItem[] items, List<Entry> entries) {
        for (int k = 0; k < items.length; k++) {
            Entry entry = entries.get(k);
            items[k].setData(Entry.class.getName(), entry);
            items[k].setItemCount(entry.children().size());
            fill(items[k].getItems(), entry.children());
            if (!items[k].getText().equals(entry.label())) {
                items[k].setText(entry.label());
                items[k].setExpanded(entry.children().size() <= MOST_EXPANDED);
            }
        }
    }

    /** A section that the user has closed stays closed. */
    private void followCursor() {
        Tree tree = getTreeViewer().getTree();
        if (!tree.isDisposed()
                && getSite().getPage().getActivePart() == editor
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection cursor) {
            lastBefore(tree.getItems(), cursor.getOffset())
                    .map(item -> item.getExpanded()
                            ? lastBefore(item.getItems(), cursor.getOffset()).orElse(item)
                            : item)
                    .ifPresent(tree::setSelection);
        }
    }

    private static Optional<TreeItem> lastBefore(TreeItem[] items, int offset) {
        return Arrays.stream(items)
                .filter(item -> entryOf(item).start() <= offset)
                .reduce((earlier, later) -> later);
    }

    private static Entry entryOf(TreeItem item) {
        return (Entry) item.getData(Entry.class.getName());
    }
}
