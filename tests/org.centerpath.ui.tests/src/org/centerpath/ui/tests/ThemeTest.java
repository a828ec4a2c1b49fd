package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.centerpath.ui.results.ResultViews;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.Test;

final class ThemeTest extends Journey {
    /** The least ratio of contrast that the accessibility guidelines WCAG allow for text. */
    private static final double READABLE = 4.5;

    /** The form is opened in the second theme, and so has never had the colours of the first. */
    @Test
    void openEditorsAndViewsStayReadableBothWays() throws CommandException, IOException {
        Workbench.run("org.centerpath.app.welcome");
        IEditorPart welcome = Workbench.page().getActiveEditor();
        IEditorPart text = open(FURNITURE);
        Workbench.solve();
        Table table = Views.table(ResultViews.SOLUTION);
        Color before = table.getBackground();
        boolean wasDark = isDark(before);

        IEditorPart form;
        switchTheme();
        try {
            form = User.openForm(User.example("bakery.problem", folder));
            assertReadable(List.of(welcome, text, form), !wasDark);
        } finally {
            switchTheme();
        }

        assertReadable(List.of(welcome, text, form), wasDark);
        assertEquals(before, table.getBackground());
    }

    @Test
    void bothStyleSheetsSetTheSameProperties() throws IOException {
        assertEquals(rules("light.css"), rules("dark.css"));
    }

    private static void switchTheme() throws CommandException {
        Workbench.run("org.centerpath.app.theme");
        Workbench.settle();
    }

    private static void assertReadable(List<IEditorPart> editors, boolean dark) {
        for (IEditorPart editor : editors) {
            Workbench.page().activate(editor);
            Workbench.settle();
            List<Control> controls = User.visible(Workbench.window().getShell(), Control.class).stream()
                    .filter(control -> Stream.of(
                                    Label.class,
                                    CLabel.class,
                                    Text.class,
                                    StyledText.class,
                                    Table.class,
                                    Hyperlink.class)
                            .anyMatch(type -> type.isInstance(control)))
                    .toList();
            assertTrue(controls.size() > 3);
            for (Control control : controls) {
                String place = control + " with " + editor.getTitle();
                assertEquals(dark, isDark(control.getBackground()), place);
                double ratio =
                        (luminance(control.getForeground()) + 0.05) / (luminance(control.getBackground()) + 0.05);
                assertTrue(Math.max(ratio, 1 / ratio) >= READABLE, place);
            }
        }
    }

    private static boolean isDark(Color colour) {
        return luminance(colour) < 0.2;
    }

    /** The relative luminance of a colour in sRGB, with its curve taken as the power 2.2. */
    private static double luminance(Color colour) {
        return 0.2126 * Math.pow(colour.getRed() / 255.0, 2.2)
                + 0.7152 * Math.pow(colour.getGreen() / 255.0, 2.2)
                + 0.0722 * Math.pow(colour.getBlue() / 255.0, 2.2);
    }

    /** A style sheet without its comments and colours. */
    private static String rules(String name) throws IOException {
        Path file = Path.of(System.getProperty("centerpath.root"), "bundles/org.centerpath.app/css", name);
        return Files.readString(file).replaceAll("(?s)/\\*.*?\\*/|#\\p{XDigit}{6}\\b|\\d+,\\d+,\\d+", "");
    }
}
