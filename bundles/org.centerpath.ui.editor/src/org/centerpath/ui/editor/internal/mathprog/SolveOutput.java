package org.centerpath.ui.editor.internal.mathprog;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.centerpath.io.mathprog.editing.OutputTail;
import org.centerpath.ui.results.Run;
import org.centerpath.ui.results.UiThread;
import org.eclipse.swt.widgets.Display;

/** What one solve of a model prints. The text may come from any thread. */
final class SolveOutput implements Consumer<String> {
    /** The view is filled at most once in this time, however fast the model prints. */
    private static final int DELAY_MILLISECONDS = 200;

    /** The output of this many solves is kept. */
    private static final int MOST_KEPT = 20;

    /** Newest first. Use it on the UI thread. */
    private static final Deque<SolveOutput> KEPT = new ArrayDeque<>();

    private final String title;
    private final List<Run> runs;
    private final OutputTail tail = new OutputTail();
    private final AtomicBoolean isUpdateDue = new AtomicBoolean();
    private boolean hasAppeared;

    private SolveOutput(String title, List<Run> runs) {
        this.title = title;
        this.runs = runs;
    }

    /** Begins the output of runs that share one reading of the model. */
    static SolveOutput begin(ModelSetup setup, List<Run> runs) {
        var output = new SolveOutput(
                setup.files().stream()
                        .map(file -> file.getFileName().toString())
                        .collect(Collectors.joining(", ")),
                runs);
        UiThread.post(() -> {
            KEPT.addFirst(output);
            if (KEPT.size() > MOST_KEPT) {
                KEPT.removeLast();
            }
            OutputView.refreshAll();
        });
        return output;
    }

    static Optional<SolveOutput> of(Run run) {
        return KEPT.stream().filter(output -> output.runs.contains(run)).findFirst();
    }

    @Override
    public void accept(String text) {
        tail.append(text);
        if (!text.isEmpty() && !isUpdateDue.getAndSet(true)) {
            UiThread.post(this::scheduleUpdate);
        }
    }

    /** The names of the model and its data files. Of several runs, only one has its values printed. */
    String title() {
        return runs.size() > 1 ? title + " (for the first run with an optimum)" : title;
    }

    OutputTail tail() {
        return tail;
    }

    /** Only the first text brings up the view, so that the user can put it away again. */
    private void scheduleUpdate() {
        if (!hasAppeared) {
            hasAppeared = true;
            OutputView.appear();
        }
        Display.getCurrent().timerExec(DELAY_MILLISECONDS, () -> {
            isUpdateDue.set(false);
            OutputView.refreshAll();
        });
    }
}
