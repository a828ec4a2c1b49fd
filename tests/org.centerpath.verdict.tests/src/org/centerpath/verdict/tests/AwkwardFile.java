package org.centerpath.verdict.tests;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.centerpath.core.Problem;
import org.centerpath.io.ModelException;
import org.centerpath.io.ModelFiles;
import org.centerpath.io.ReadOptions;

/**
 * A small model in the folder {@code awkward}, with its right result.
 *
 * @param objective NaN unless the status is optimal
 * @param alsoRight a regular expression for other statuses that are honest
 */
record AwkwardFile(String name, String status, double objective, String alsoRight) {
    static List<AwkwardFile> all() {
        return text("reference.csv")
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .map(cells -> new AwkwardFile(
                        cells[0], cells[1], cells[2].isEmpty() ? Double.NaN : Double.parseDouble(cells[2]), cells[4]))
                .toList();
    }

    static Problem read(String name) {
        try {
            return ModelFiles.read(name, text(name), ReadOptions.DEFAULT).problem();
        } catch (ModelException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String text(String name) {
        try (InputStream in = AwkwardFile.class.getResourceAsStream("awkward/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
