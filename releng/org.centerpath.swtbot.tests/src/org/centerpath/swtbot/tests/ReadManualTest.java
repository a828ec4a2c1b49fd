package org.centerpath.swtbot.tests;

import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.syncExec;
import static org.eclipse.swtbot.swt.finder.matchers.WidgetMatcherFactory.widgetOfType;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.centerpath.ui.help.internal.PageCanvas;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotShell;
import org.junit.jupiter.api.Test;

final class ReadManualTest extends Journey {
    @Test
    void goesFromTheTutorialThroughASearchAndBack() {
        window.menu("Help", "Tutorial");
        SWTBotShell manual = window.dialog("Tutorial – Centerpath Manual");
        manual.bot().tree().getTreeItem("Tutorial").getNode("Ask what if").select();
        expectAtTop(manual, "Ask what if");

        manual.bot().textWithMessage("Search the manual").setText("numbers in cells");
        manual.bot().tree().getTreeItem("Tables").getNode("Numbers in cells").select();
        expectAtTop(manual, "Numbers in cells");

        manual.bot().toolbarButton("Back").click();
        expectAtTop(manual, "Ask what if");
        assertTrue(manual.bot().toolbarButton("Forward").isEnabled());
    }

    @Test
    void theMenuLeadsToTheAlgebrasSyntax() {
        window.menu("Help", "Syntax of the Algebra");

        expectAtTop(window.dialog("Editing models – Centerpath Manual"), "Algebra");
    }

    @Test
    void theActiveEditorHasItsOwnPage() throws IOException {
        open("furniture.lp", FURNITURE).setFocus();

        window.menu("Help", "Help on the Active View");

        expectAtTop(window.dialog("Editing models – Centerpath Manual"), "The text editor");
    }

    private void expectAtTop(SWTBotShell manual, String heading) {
        PageCanvas page = manual.bot().widget(widgetOfType(PageCanvas.class));
        window.expect(
                heading,
                () -> syncExec(() ->
                        page.text().substring(page.top()).lines().findFirst().orElseThrow()));
    }
}
