package org.centerpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.centerpath.analysis.Health;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.junit.jupiter.api.Test;

class HealthTest {
    @Test
    void aSoundModelHasRangesAndNoRemarks() {
        Health health = Health.of(Models.plant());
        assertEquals(
                List.of(
                        new Health.Span("matrix", 1, "doors in metal", 3, "doors in glass"),
                        new Health.Span("costs", 3, "doors", 5, "windows"),
                        new Health.Span("rhs", 4, "metal", 18, "glass")),
                health.spans());
        assertEquals(List.of(), health.remarks());
    }

    @Test
    void findsEachKindOfOddity() {
        double inf = Models.INF;
        Problem problem = Problem.draft(SparseMatrix.of(
                        new double[] {0.1, 0.2, 0.7, 0, 0, 0, 0},
                        new double[] {-0.3, -0.6, -2.1, 0, 0, 0, 0},
                        new double[] {0, 0, 0, 0, 0, 0, 0},
                        new double[] {0, 0, 1, 0, 0, 0, 0},
                        new double[] {0, 0, 1, 1e7, 0, 0, 0},
                        new double[] {0, 0, 0, 1e-8, 0, 0, 1e-7}))
                .costs(1, 1, 1, 1e10, 1, 0, 1)
                .rowBounds(Bounds.of(new double[] {1, -5, 0, -1, 2, 1}, new double[] {inf, inf, 0, inf, 1e12, inf}))
                .bounds(Bounds.of(new double[] {0, 0, 0, 0, 2, 0, 0}, new double[] {inf, inf, inf, inf, 1, inf, inf}))
                .build();
        assertEquals(
                List.of(
                        "crossed-limits x5",
                        "wide-constraints r5",
                        "wide-variables x4",
                        "extreme-constraints r6",
                        "extreme-variables x7",
                        "wide-costs x4",
                        "huge-limits r5",
                        "duplicate-constraints (r1, r2)",
                        "duplicate-variables (x1, x2)",
                        "empty-constraints r3",
                        "unused-constraints r4",
                        "empty-variables x5",
                        "unused-variables x6"),
                Health.of(problem).remarks().stream()
                        .map(remark -> remark.kind().id() + " " + remark.text())
                        .toList());
    }

    @Test
    void rowsThatOnlyLookAlikeAreNoDuplicates() {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {1, 2}, new double[] {1, 2 + 1e-9}))
                .build();
        assertEquals(List.of(), Health.of(problem).remarks());
    }

    @Test
    void takesAnEmptyModel() {
        assertEquals(
                new Health(List.of(), List.of()),
                Health.of(Problem.draft(SparseMatrix.zero(0, 0)).build()));
    }

    @Test
    void namesLikelyTypos() {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {4, 8, 0, 1}, new double[] {3, 0, 2, 0}))
                .variableNames(List.of("bread", "milk", "Milk", "jam"))
                .costs(2, 3.5, 0, 0)
                .rowBounds(Bounds.uniform(2, 10, Models.INF))
                .build();
        assertEquals(
                List.of("misspelt-variables Milk (for milk?)", "costless-variables jam"),
                Health.of(problem).remarks().stream()
                        .map(remark -> remark.kind().id() + " " + remark.text())
                        .toList());
    }
}
