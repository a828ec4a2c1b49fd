package org.centerpath.ui.results.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.centerpath.core.ProblemKind;
import org.centerpath.ui.results.Solvable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The models in the open editors, from which it follows which runs are stale. Use it on the UI thread. */
public final class OpenModels {
    private final Runnable changed;
    private final Consumer<OpenModel> activated;
    private final Map<IEditorPart, OpenModel> open = new LinkedHashMap<>();
    /** The files' stamps, which are looked up anew when the user comes back to a part or a window. */
    private final Map<String, String> stamps = new HashMap<>();

    OpenModels(Runnable changed, Consumer<OpenModel> activated) {
        this.changed = changed;
        this.activated = activated;
    }

    void install() {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            window.getPartService().addPartListener(new PartListener());
            window.getShell().addListener(SWT.Activate, event -> refresh());
            Arrays.stream(window.getPages())
                    .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                    .forEach(reference -> watch(reference.getEditor(false)));
        }
        active().ifPresent(activated);
    }

    /** Starts to follow a part, if it is an editor with a model. */
    Optional<OpenModel> watch(@Nullable IWorkbenchPart part) {
        return part instanceof IEditorPart editor && editor instanceof Solvable solvable
                ? Optional.of(open.computeIfAbsent(editor, key -> new OpenModel(editor, solvable, this::refresh)))
                : Optional.empty();
    }

    /** The active model if it owns a run, and else the open model that the run was started on. */
    Optional<OpenModel> of(RunEntry run) {
        return active().filter(model -> model.owns(run)).or(() -> at(run.setup().location()));
    }

    Stream<String> locations() {
        return open.values().stream().map(model -> model.location());
    }

    /** The kind of the active editor's problem, if it is known. */
    Optional<ProblemKind> activeKind() {
        return active().flatMap(model -> model.signature()).flatMap(signature -> signature.kind());
    }

    /** The model in the active editor. */
    Optional<OpenModel> active() {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.ofNullable(window.getActivePage()))
                .flatMap(page -> Stream.ofNullable(open.get(page.getActiveEditor())))
                .findFirst();
    }

    public Optional<String> activeName() {
        return active().map(model -> model.name());
    }

    /** Asks the run's open model, or else compares the stamps of its file. */
    boolean hasChanged(RunEntry run) {
        return of(run).map(model -> model.differsFrom(run, this::stampAt))
                .orElseGet(() -> !run.setup().stamp().equals(stampAt(run.setup().location())));
    }

    private String stampAt(String location) {
        return stamps.computeIfAbsent(location, ModelSource::stamp);
    }

    private Optional<OpenModel> at(String location) {
        return open.values().stream()
                .filter(model -> model.location().equals(location))
                .findFirst();
    }

    private void refresh() {
        stamps.clear();
        changed.run();
    }

    @NonNullByDefault({})
    private final class PartListener implements IPartListener2 {
        @Override
        public void partVisible(IWorkbenchPartReference reference) {
            watch(reference.getPart(false));
            refresh();
        }

        @Override
        public void partActivated(IWorkbenchPartReference reference) {
            watch(reference.getPart(false)).ifPresent(activated);
            refresh();
        }

        @Override
        public void partClosed(IWorkbenchPartReference reference) {
            if (reference.getPart(false) instanceof IEditorPart editor && open.containsKey(editor)) {
                open.remove(editor).close();
                refresh();
            }
        }
    }
}
