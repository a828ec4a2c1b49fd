package org.centerpath.solver.monteiroadler;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Triplets;
import org.centerpath.service.SolverService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearComplementarityTest {
    private static final int SIZE = 12;

    private final SolverService service = SolverService.create();

    /** M = GGᵀ + S − Sᵀ with G of the given rank, and q = w − Mx for a complementary pair. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5, SIZE})
    void solvesMonotoneProblemsThatAreNotSymmetric(int rank) {
        var random = new Random(rank);
        var entries = new Triplets();
        for (int k = 0; k < rank; k++) {
            int[] g = random.ints(SIZE, -2, 3).toArray();
            IntStream.range(0, SIZE * SIZE).forEach(p -> entries.add(p / SIZE, p % SIZE, g[p / SIZE] * g[p % SIZE]));
        }
        for (int k = 0; k < 3 * SIZE; k++) {
            int i = random.nextInt(SIZE);
            int j = random.nextInt(SIZE);
            entries.add(i, j, k % 5).add(j, i, -(k % 5));
        }
        SparseMatrix m = entries.toMatrix(SIZE, SIZE);
        double[] planted = random.ints(SIZE, -3, 4).asDoubleStream().toArray();
        double[] q = Arrays.stream(planted).map(value -> Math.max(0, -value)).toArray();
        m.addTimes(-1, Arrays.stream(planted).map(value -> Math.max(0, value)).toArray(), q);

        var answer = new LinearComplementarity(m, q).solve(service);

        assertEquals(Status.OPTIMAL, answer.status(), answer.message());
        m.addTimes(1, answer.x(), q);
        assertArrayEquals(q, answer.w(), 1e-12);
        for (int i = 0; i < SIZE; i++) {
            assertEquals(0, Math.min(answer.x()[i], q[i]), 1e-6);
        }
    }

    @Test
    void solvesTheManualsExample() {
        var m = SparseMatrix.of(new double[] {2, 1}, new double[] {-1, 2});
        var answer = new LinearComplementarity(m, -4, 3).solve(service);
        assertArrayEquals(new double[] {2, 0}, answer.x(), 1e-9);
        assertArrayEquals(new double[] {0, 1}, answer.w(), 1e-9);
    }

    @Test
    void provesThatThereIsNoSolution() {
        var m = SparseMatrix.of(new double[] {1, -1}, new double[] {-1, 1});
        assertEquals(
                Status.INFEASIBLE,
                new LinearComplementarity(m, -1, -1).solve(service).status());
    }

    @Test
    void refusesWhatIsNotMonotone() {
        var m = SparseMatrix.of(new double[] {1, 3}, new double[] {0, 1});
        var answer = new LinearComplementarity(m, -1, -1).solve(service);
        assertEquals(Status.UNSUPPORTED, answer.status());
        assertTrue(answer.message().contains("not monotone"));
    }

    @Test
    void refusesDataThatDoNotFit() {
        assertThrows(IllegalArgumentException.class, () -> new LinearComplementarity(SparseMatrix.zero(2, 2), 1));
        assertThrows(
                IllegalArgumentException.class, () -> new LinearComplementarity(SparseMatrix.zero(1, 1), Double.NaN));
    }
}
