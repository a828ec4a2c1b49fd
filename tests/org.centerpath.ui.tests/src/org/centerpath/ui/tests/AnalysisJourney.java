package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.AfterEach;

/** What the tests of the Diagnosis, Sensitivity and Sweep views share. Each test gets a new view. */
abstract class AnalysisJourney extends Journey {
    private final String view;

    AnalysisJourney(String name) {
        view = "org.centerpath.ui.analysis." + name;
    }

    @AfterEach
    void closeTheView() {
        Workbench.page().hideView(Workbench.page().findView(view));
    }

    String view() {
        return view;
    }

    List<String> column(String heading) {
        return Views.column(view, heading);
    }

    /** Waits until a label in the view has these words. */
    void expectWords(String words) {
        Views.expect(words, () -> Views.words(view).contains(words) ? words : Views.words(view));
    }

    Optional<Button> button(String label) {
        return Views.widgets(view, Button.class).stream()
                .filter(button -> button.getText().equals(label) && button.isEnabled())
                .findFirst();
    }

    /** Waits until a button can be pressed, and presses it. */
    void press(String label) {
        Workbench.await(() -> button(label).isPresent());
        button(label).orElseThrow().notifyListeners(SWT.Selection, new Event());
    }

    /** Follows a link on the toolbar, which must bring up the view. */
    void follow(String question) {
        Pattern anchor = Pattern.compile("<a href=\"([^\"]+)\">" + Pattern.quote(question));
        Supplier<List<Link>> links = () -> Views.within(Workbench.window().getShell(), Link.class).stream()
                .filter(each -> anchor.matcher(each.getText()).find())
                .toList();
        Workbench.await(() -> !links.get().isEmpty());
        assertEquals(1, links.get().size(), "The toolbar shows each question once");
        Link link = links.get().get(0);
        var click = new Event();
        click.text = anchor.matcher(link.getText())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        link.notifyListeners(SWT.Selection, click);
        assertTrue(Workbench.page().isPartVisible(Workbench.page().findView(view)));
    }
}
