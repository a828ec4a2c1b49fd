package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.centerpath.ui.results.FileDialogs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rule for a name that is typed without an extension. The system's own dialog cannot be driven from a test. */
class FileDialogsTest {
    private static final String TITLE = "Export Test";

    @TempDir
    Path folder = Path.of("");

    @Test
    void aFreeNameIsCompletedWithoutAQuestion() {
        assertEquals(Optional.of(folder.resolve("plan.v2.csv")), complete("plan.v2"));
    }

    @Test
    void aCompletedNameReplacesAFileOnlyIfTheUserAgrees() throws IOException {
        Path existing = Files.createFile(folder.resolve("plan.csv"));
        User.willAnswer(TITLE, "Cancel");
        assertEquals(Optional.empty(), complete("plan"));
        User.willAnswer(
                TITLE, dialog -> User.click(dialog, dialog.getDefaultButton().getText()));
        assertEquals(Optional.empty(), complete("plan"));
        BooleanSupplier asked = User.willAnswer(TITLE, "Replace");
        assertEquals(Optional.of(existing), complete("plan"));
        assertTrue(asked.getAsBoolean());
    }

    private Optional<Path> complete(String name) {
        return FileDialogs.addExtension(
                Workbench.window().getShell(), TITLE, folder.resolve(name).toString(), "csv");
    }
}
