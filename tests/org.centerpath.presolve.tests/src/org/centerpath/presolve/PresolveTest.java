package org.centerpath.presolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.core.Verifier;
import org.junit.jupiter.api.Test;

class PresolveTest {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final Point NOTHING = new Point(new double[0], new double[0]);

    private static Problem irreducible() {
        return Problem.draft(SparseMatrix.of(new double[] {1, 2}, new double[] {2, 1}))
                .costs(1, 1)
                .rowBounds(Bounds.uniform(2, 3, INF))
                .build();
    }

    private static Presolve presolve(Problem problem) {
        return Presolve.of(problem, Checkpoint.NONE);
    }

    @Test
    void irreducibleProblemIsHandedOnAsItIs() {
        Problem problem = irreducible();
        assertSame(problem, presolve(problem).problem());
    }

    @Test
    void survivorsKeepTheirNames() {
        SparseMatrix a = SparseMatrix.of(new double[] {1, 0, 0}, new double[] {1, 1, 2}, new double[] {0, 2, 1});
        Problem problem = Problem.draft(a)
                .costs(5, 1, 1)
                .rowBounds(Bounds.of(new double[] {1, 4, 3}, new double[] {1, INF, INF}))
                .build();
        Problem reduced = presolve(problem).problem();
        assertEquals(List.of("x2", "x3"), reduced.variableNames());
        assertEquals(List.of("r2", "r3"), reduced.constraintNames());
        assertEquals(5, reduced.constant());
    }

    @Test
    void violatedEmptyRowIsAllThatRemainsOfAnInfeasibleProblem() {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {1, 0}, new double[] {0, 0}))
                .rowBounds(Bounds.uniform(2, 1, 1))
                .build();
        Presolve presolve = presolve(problem);
        assertEquals(0, presolve.problem().variables());
        assertEquals(List.of("r2"), presolve.problem().constraintNames());
        assertArrayEquals(new double[] {0, 1}, presolve.restoreFarkas(new double[] {1}), 0);
    }

    @Test
    void roundingIsNoEvidenceOfInfeasibility() {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {0.1, 0.2}))
                .bounds(Bounds.uniform(2, 1, 1))
                .rowBounds(Bounds.uniform(1, 0.3, 0.3))
                .build();
        assertEquals(0, presolve(problem).problem().constraints());
    }

    /** Each equation frees the next, and each changes the dense last row: a pass per change would never end. */
    @Test
    void longChainUnderADenseRowIsSolvedOutright() {
        int n = 100_000;
        var entries = new Triplets().add(0, 0, 1);
        for (int j = 0; j < n; j++) {
            entries.add(n, j, 1);
            if (j > 0) {
                entries.add(j, j, 1).add(j, j - 1, -1);
            }
        }
        double[] upper = Vectors.filled(n + 1, 1);
        upper[n] = INF;
        Problem problem = Problem.draft(entries.toMatrix(n + 1, n))
                .costs(Vectors.filled(n, 1))
                .rowBounds(Bounds.of(Vectors.filled(n + 1, 1), upper))
                .build();
        Presolve presolve = presolve(problem);
        assertEquals(n * (n + 1.0) / 2, presolve.problem().constant());
        Outcome outcome = presolve.restore(new Outcome.Optimal(NOTHING));
        assertEquals(Status.OPTIMAL, new Verifier(problem, 1e-12).judge(outcome).status());
    }

    @Test
    void reductionsRepeatAndLeaveNoCrossedBounds() {
        for (long seed = 0; seed < 500; seed++) {
            Problem problem = Tangle.of(seed, seed % 2 == 0, 3);
            Problem first = presolve(problem).problem();
            Problem second = presolve(problem).problem();
            assertEquals(first.matrix(), second.matrix());
            assertEquals(first.bounds(), second.bounds());
            assertTrue(new Verifier(first, 1e-7).crossedBounds().isEmpty(), "seed " + seed);
            assertTrue(first.variables() > 0 || violatesEveryRow(first), "seed " + seed);
        }
    }

    private static boolean violatesEveryRow(Problem problem) {
        for (int i = 0; i < problem.constraints(); i++) {
            if (problem.rowBounds().clamp(i, 0) == 0) {
                return false;
            }
        }
        return true;
    }

    @Test
    void restoringHasNoSideEffects() {
        for (long seed = 0; seed < 100; seed++) {
            Presolve presolve = presolve(Tangle.of(seed, true, 1));
            Problem reduced = presolve.problem();
            var point = new Point(Vectors.filled(reduced.variables(), 2), Vectors.filled(reduced.constraints(), -1));
            Point first = presolve.restorePoint(point);
            presolve.restoreFarkas(point.y());
            presolve.restoreRay(point.x());
            Point second = presolve.restorePoint(point);
            assertArrayEquals(first.x(), second.x());
            assertArrayEquals(first.y(), second.y());
            assertArrayEquals(Vectors.filled(reduced.variables(), 2), point.x());
            assertArrayEquals(Vectors.filled(reduced.constraints(), -1), point.y());
        }
    }

    @Test
    void unitsHardlyChangeHowMuchIsRemoved() {
        double plain = 0;
        double rescaled = 0;
        for (long seed = 0; seed < 500; seed++) {
            plain += presolve(Tangle.of(seed, false, 0)).problem().variables();
            rescaled += presolve(Tangle.of(seed, false, 5)).problem().variables();
        }
        assertEquals(1, rescaled / plain, 0.05);
    }

    @Test
    void extremeUnitsGiveAValidProblem() {
        for (long seed = 0; seed < 2000; seed++) {
            Problem reduced =
                    presolve(Tangle.of(seed, seed % 2 == 0, 5 + seed % 140)).problem();
            assertTrue(new Verifier(reduced, 1e-7).crossedBounds().isEmpty(), "seed " + seed);
        }
    }

    @Test
    void checkpointStopsTheWork() {
        Checkpoint stop = () -> {
            throw new IllegalStateException();
        };
        assertThrows(IllegalStateException.class, () -> Presolve.of(irreducible(), stop));
    }

    @Test
    void maximisationAndCrossedBoundsAreRefused() {
        Problem maximisation = irreducible().toDraft().sense(Sense.MAXIMIZE).build();
        Problem crossed =
                irreducible().toDraft().bounds(Bounds.uniform(2, 1, 0)).build();
        assertThrows(IllegalArgumentException.class, () -> presolve(maximisation));
        assertThrows(IllegalArgumentException.class, () -> presolve(crossed));
    }
}
