package org.centerpath.app.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.centerpath.io.AtomicFiles;
import org.centerpath.ui.editor.ExampleFolder;
import org.centerpath.ui.editor.ModelEditors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;

/**
 * A model that comes with the product. The build copies these models from the checkout's examples.
 *
 * @param data the names of the files that the model reads
 */
record Example(String fileName, String title, String summary, List<String> data) {
    static final List<Example> ALL = List.of(
            new Example("bakery.problem", "Bakery", "plan a morning's baking"),
            new Example("workshop.problem", "Workshop", "two variables, so that the problem can be drawn"),
            new Example("diet.problem", "Diet", "the cheapest food that still nourishes"),
            new Example("transport.problem", "Transport", "ship from three plants to four cities"),
            new Example("blending.problem", "Blending", "mix three streams into two petrols"),
            new Example("portfolio.problem", "Portfolio", "the least risk for a return: a quadratic program"),
            new Example(
                    "transport.mod",
                    "Transport in MathProg",
                    "an indexed model, with its data in a second file",
                    List.of("transport.dat")),
            new Example(
                    "production.mod",
                    "Production in MathProg",
                    "a six-month plan that reads and writes CSV",
                    List.of("production-products.csv", "production-orders.csv")),
            new Example("portfolio.mod", "Portfolio in MathProg", "an indexed model with a quadratic objective"));

    Example(String fileName, String title, String summary) {
        this(fileName, title, summary, List.of());
    }

    /** Opens the user's own copy, which is made on first use and keeps their saved edits. */
    void open(IWorkbenchPage page) {
        try {
            Path folder = Files.createDirectories(ExampleFolder.path());
            for (String name : data) {
                copy(name, folder);
            }
            ModelEditors.open(page, copy(fileName, folder));
        } catch (IOException e) {
            MessageDialog.openError(
                    page.getWorkbenchWindow().getShell(),
                    "Cannot Open",
                    "The example could not be copied: " + e.getMessage());
        }
    }

    private static Path copy(String name, Path folder) throws IOException {
        Path copy = folder.resolve(name);
        if (!Files.exists(copy)) {
            try (InputStream in = original(name)) {
                AtomicFiles.<IOException>write(copy, in::transferTo);
            }
        }
        return copy;
    }

    /** A copy in the former folder comes first, since it may hold the user's edits. */
    private static InputStream original(String name) throws IOException {
        Path former = ExampleFolder.formerPath().resolve(name);
        return Files.exists(former)
                ? Files.newInputStream(former)
                : Objects.requireNonNull(Example.class.getResourceAsStream("/examples/" + name));
    }
}
