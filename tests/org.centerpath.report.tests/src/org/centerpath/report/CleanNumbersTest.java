package org.centerpath.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Verifier;
import org.centerpath.report.indexed.Nonzeros;
import org.junit.jupiter.api.Test;

class CleanNumbersTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** Minimise 0.3x + y + 4z with 0.1x + 0.2y + z = 1, and every variable at least 0. The costs and the row are scaled. */
    private static Problem problem(double scale) {
        return Problem.draft(SparseMatrix.of(new double[] {0.1 * scale, 0.2 * scale, scale}))
                .costs(0.3 * scale, scale, 4 * scale)
                .bounds(Bounds.of(new double[3], new double[] {NONE, NONE, NONE}))
                .rowBounds(Bounds.of(new double[] {scale}, new double[] {scale}))
                .build();
    }

    private static Slacks at(Problem problem, double dual, double... x) {
        return new Slacks(
                problem,
                new Verifier(problem, 0)
                        .solution(new Point(x, new double[] {dual}))
                        .orElseThrow());
    }

    @Test
    void roundingErrorsShowAsZeroInAnyUnitsAndExportsKeepThem() throws IOException {
        for (double scale : new double[] {1e-30, 1, 1e30}) {
            Slacks slacks = at(problem(scale), 3 + 0x1p-50, 10 + 0x1p-48, 1e-16, 0);
            Table variables = slacks.variables();

            assertEquals(List.of("10", "0", "0"), Samples.column(variables, "value"));
            assertEquals("0", Samples.column(variables, "reducedCost").get(0));
            assertNotEquals(0, slacks.solution().reducedCost(0));
            assertEquals(List.of("0"), Samples.column(slacks.constraints(), "slack"));
            var csv = new ByteArrayOutputStream();
            Csv.write(variables, csv);
            assertTrue(csv.toString(StandardCharsets.UTF_8).contains("1.0E-16"));
        }
    }

    @Test
    void aValueThatIsReallySmallIsKept() {
        Problem tiny = problem(1)
                .toDraft()
                .costs(3e-21, 1e-20, 4e-20)
                .rowBounds(Bounds.of(new double[] {1e-20}, new double[] {1e-20}))
                .build();
        Slacks slacks = at(tiny, 3e-20, 1e-19, 0, 0);

        assertEquals(List.of("1e-19", "0", "0"), Samples.column(slacks.variables(), "value"));
        assertEquals(List.of("0", "4e-21", "1e-20"), Samples.column(slacks.variables(), "reducedCost"));
        assertEquals(List.of("3e-20"), Samples.column(slacks.constraints(), "dual"));
        assertTrue(new Nonzeros(slacks.variables()).inRow(0));
        assertTrue(new Nonzeros(slacks.constraints()).inCell(0, Nonzeros.MULTIPLIER));
    }

    @Test
    void aValueOnATinyBoundIsKept() {
        Problem bounded = problem(1)
                .toDraft()
                .bounds(Bounds.of(new double[] {0, 1e-18, 0}, new double[] {NONE, NONE, 1e-18}))
                .build();
        Table variables = at(bounded, 3, 10, 1e-18, 1e-18).variables();

        assertEquals(List.of("10", "1e-18", "1e-18"), Samples.column(variables, "value"));
        assertTrue(new Nonzeros(variables).firstNearZero().isEmpty());
    }

    @Test
    void anInteriorPointsTinyValuesAreShownButStandForZero() {
        Table variables = at(problem(1), 3 - 1e-8, 10, 3e-7, 0).variables();
        var nonzeros = new Nonzeros(variables);

        assertEquals("3e-07", variables.display(1, Nonzeros.VALUE));
        assertEquals(1, nonzeros.firstNearZero().orElseThrow());
        assertFalse(nonzeros.inCell(0, Nonzeros.MULTIPLIER));
        assertTrue(nonzeros.inCell(1, Nonzeros.MULTIPLIER));
    }
}
