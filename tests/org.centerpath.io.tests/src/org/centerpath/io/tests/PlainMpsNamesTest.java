package org.centerpath.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.io.ModelException;
import org.centerpath.io.StandardFormat;
import org.junit.jupiter.api.Test;

/** The MPS writer skips its rules for names if all names are plain. That shortcut must never change a file. */
final class PlainMpsNamesTest {
    @Test
    void aNameIsWrittenAlikeWithAndWithoutTheShortcut() throws IOException, ModelException {
        var names = new ArrayList<>(
                List.of("", "rhs", "ENDATA", "a'marker'", "a\uD800", "é", "a".repeat(159), "a".repeat(160)));
        for (char c = 0; c < 128; c++) {
            names.addAll(List.of(String.valueOf(c), c + "a", "a" + c));
        }
        for (String name : names) {
            // No rule changes the long name with a quote, but it is not plain.
            assertEquals(
                    written(name, "objective_s"),
                    written(name, "objective's").replace("objective's", "objective_s"),
                    name);
        }
    }

    private static String written(String name, String objective) throws IOException, ModelException {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {1}))
                .variableNames(List.of(name))
                .constraintNames(List.of(name))
                .objectiveName(objective)
                .build();
        var out = new ByteArrayOutputStream();
        StandardFormat.MPS.write(problem, "a.mps", out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
