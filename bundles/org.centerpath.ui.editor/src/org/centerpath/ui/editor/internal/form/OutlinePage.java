package org.centerpath.ui.editor.internal.form;

import java.util.Optional;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.ProblemModel;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The editor's page in the Outline view. The page and the editor follow each other's selection. */
final class OutlinePage extends ContentOutlinePage {
    /** Longer than the repeat of a held arrow key, so that the tree follows the cursor only when it rests. */
    private static final int DELAY_MILLISECONDS = 150;

    private final ProblemEditor editor;
    private final ElementSelection selection;
    private final OutlineTree tree = new OutlineTree();
    private final Runnable refresh = this::refresh;
    private final ISelectionChangedListener follower = event -> scheduleRefresh();
    private final Runnable onEdit = this::markStale;
    private boolean stale = true;

    OutlinePage(ProblemEditor editor, ElementSelection selection) {
        this.editor = editor;
        this.selection = selection;
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        super.createControl(parent);
        TreeViewer viewer = getTreeViewer();
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(tree);
        viewer.setLabelProvider(LabelProvider.createTextProvider(tree::label));
        viewer.getTree().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Named element) {
                editor.pages().ifPresent(open -> open.show(element));
            }
        });
        editor.addChangeListener(onEdit);
        selection.addSelectionChangedListener(follower);
        refresh();
    }

    @Override
    public void dispose() {
        editor.removeChangeListener(onEdit);
        selection.removeSelectionChangedListener(follower);
        super.dispose();
    }

    private void markStale() {
        stale = true;
        scheduleRefresh();
    }

    private void scheduleRefresh() {
        Display.getCurrent().timerExec(DELAY_MILLISECONDS, refresh);
    }

    private void refresh() {
        TreeViewer viewer = getTreeViewer();
        if (viewer.getTree().isDisposed()) {
            return;
        }
        Optional<ProblemModel> model =
                editor.pages().map(open -> open.document().model());
        if (!model.equals(Optional.ofNullable(viewer.getInput()))) {
            model.ifPresentOrElse(viewer::setInput, () -> viewer.setInput(null));
        } else if (stale) {
            viewer.refresh();
        }
        stale = false;
        if (((IStructuredSelection) selection.getSelection()).getFirstElement() instanceof Named element) {
            viewer.setSelection(new TreeSelection(tree.pathTo(element)), true);
        }
    }
}
