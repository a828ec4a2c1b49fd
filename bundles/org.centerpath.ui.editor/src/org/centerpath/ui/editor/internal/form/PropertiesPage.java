package org.centerpath.ui.editor.internal.form;

import org.centerpath.model.problem.Named;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.views.properties.PropertySheetPage;

/** The editor's page in the Properties view. */
final class PropertiesPage extends PropertySheetPage {
    private final ProblemEditor editor;
    private final Runnable onEdit = this::refresh;

    PropertiesPage(ProblemEditor editor) {
        this.editor = editor;
        editor.addChangeListener(onEdit);
        setPropertySourceProvider(object -> object instanceof Named named
                        && editor.pages().isPresent()
                        && EcoreUtil.getRootContainer(named)
                                == editor.pages().get().document().model()
                ? new ElementProperties(named, editor.pages().get().context())
                : null);
    }

    @Override
    public void dispose() {
        editor.removeChangeListener(onEdit);
        super.dispose();
    }
}
