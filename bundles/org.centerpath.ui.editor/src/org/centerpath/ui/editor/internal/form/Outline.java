package org.centerpath.ui.editor.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.centerpath.model.edit.ProblemDocument;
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

/** The editor's page in the Outline view. The two follow each other's selection. */
final class Outline extends ContentOutlinePage {
    private static final int DELAY_MILLISECONDS = 150;

    private final Shared shared;
    private final OutlineTree tree = new OutlineTree();
    private final Runnable catchUp = this::catchUp;
    private final ISelectionChangedListener follower = event -> later();
    private boolean stale = true;

    /** What outlasts a page, which the view makes anew each time that it is opened. */
    static final class Shared {
        private final Selection selection;
        private final Consumer<Named> show;
        private final List<Outline> pages = new ArrayList<>();
        private Optional<ProblemDocument> document = Optional.empty();

        Shared(Selection selection, Consumer<Named> show) {
            this.selection = selection;
            this.show = show;
        }

        Outline newPage() {
            return new Outline(this);
        }

        void refresh(Optional<ProblemDocument> current) {
            document = current;
            for (Outline page : pages) {
                page.stale = true;
                page.later();
            }
        }
    }

    private Outline(Shared shared) {
        this.shared = shared;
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
                shared.show.accept(element);
            }
        });
        shared.pages.add(this);
        shared.selection.addSelectionChangedListener(follower);
        catchUp();
    }

    @Override
    public void dispose() {
        shared.pages.remove(this);
        shared.selection.removeSelectionChangedListener(follower);
        super.dispose();
    }

    private void later() {
        Display.getCurrent().timerExec(DELAY_MILLISECONDS, catchUp);
    }

    private void catchUp() {
        TreeViewer viewer = getTreeViewer();
        if (viewer.getTree().isDisposed()) {
            return;
        }
        Optional<ProblemModel> model = shared.document.map(ProblemDocument::model);
        if (!model.equals(Optional.ofNullable(viewer.getInput()))) {
            model.ifPresentOrElse(viewer::setInput, () -> viewer.setInput(null));
        } else if (stale) {
            viewer.refresh();
        }
        stale = false;
        if (((IStructuredSelection) shared.selection.getSelection()).getFirstElement() instanceof Named element) {
            viewer.setSelection(new TreeSelection(tree.pathTo(element)), true);
        }
    }
}
