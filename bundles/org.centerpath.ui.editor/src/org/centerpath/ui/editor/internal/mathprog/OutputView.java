package org.centerpath.ui.editor.internal.mathprog;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.ui.results.RunHeading;
import org.centerpath.ui.results.Runs;
import org.centerpath.ui.results.Widgets;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;

/** Shows what a MathProg model's {@code printf} and {@code display} statements wrote in the selected run. */
public final class OutputView extends ViewPart {
    private static final String ID = "org.centerpath.ui.editor.output";
    private static final int MARGIN = 4;

    private Optional<StyledText> widget = Optional.empty();

    /** Brings the view into sight, and leaves the focus where it is. */
    static void appear() {
        pages().findFirst().ifPresent(page -> {
            try {
                page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
            } catch (PartInitException e) {
                ILog.of(OutputView.class).log(e.getStatus());
            }
        });
    }

    static void refreshAll() {
        pages().forEach(page -> {
            if (page.findView(ID) instanceof OutputView view) {
                view.refresh();
            }
        });
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Composite column = Widgets.column(parent);
        var heading = new RunHeading(column);
        var text = new StyledText(column, SWT.READ_ONLY | SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(text);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setAlwaysShowScrollBars(false);
        widget = Optional.of(text);
        Runnable followRun = () -> {
            heading.show(Runs.selected().stream().toList());
            refresh();
        };
        followRun.run();
        Runs.onChange(text, followRun);
    }

    @Override
    public void setFocus() {
        widget.ifPresent(StyledText::setFocus);
    }

    private static Stream<IWorkbenchPage> pages() {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()));
    }

    private void refresh() {
        widget.filter(text -> !text.isDisposed()).ifPresent(text -> {
            Optional<SolveOutput> output = Runs.selected().flatMap(SolveOutput::of);
            String printed = output.map(shown -> shown.tail().text()).orElse("");
            if (!printed.equals(text.getText())) {
                text.setText(printed);
                text.setTopIndex(text.getLineCount() - 1);
            }
            setContentDescription(output.map(shown -> describe(shown, printed))
                    .orElse("What a MathProg model prints during Solve appears here."));
        });
    }

    private static String describe(SolveOutput output, String printed) {
        if (output.tail().isCut()) {
            return output.title() + ": only the end of the output is kept";
        }
        return printed.isEmpty() ? output.title() + ": nothing printed" : output.title();
    }
}
