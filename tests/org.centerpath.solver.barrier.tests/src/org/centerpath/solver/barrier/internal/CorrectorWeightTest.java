package org.centerpath.solver.barrier.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.linalg.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectorWeightTest {
    /** The larger size is shared between two threads. */
    @ParameterizedTest
    @CsvSource({"1, 5", "2, 5", "3, 5", "4, 50", "5, 50", "6, 1000", "7, 70000", "8, 70000"})
    void noOtherWeightGivesLongerSteps(int seed, int n) {
        try (var workers = new Workers(2)) {
            var data = new BarrierProblem(Problem.draft(SparseMatrix.zero(1, n)).build(), workers);
            var at = new Iterate(data);
            var random = new Random(seed);
            Arrays.setAll(at.w, k -> 0.1 + random.nextDouble());
            Arrays.setAll(at.z, k -> 0.1 + random.nextDouble());
            Direction base = direction(data, -seed);
            double weight = CorrectorWeight.best(at, base, direction(data, 100 + seed), data.byTerm);
            double most = DoubleStream.of(0.25, 0.5, 0.75, 1, 1.25, 1.5, 2)
                    .map(other -> productOfSteps(at, base, direction(data, 100 + seed), other))
                    .max()
                    .orElseThrow();
            assertEquals(most, productOfSteps(at, base, direction(data, 100 + seed), weight), 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 2"})
    void weightsZeroAndOneGiveTheTwoDirections(double weight, int seedOfExpected) {
        try (var workers = new Workers(1)) {
            var data = new BarrierProblem(Problem.draft(SparseMatrix.zero(2, 3)).build(), workers);
            Direction scaled = direction(data, 2);
            scaled.scaleFrom(direction(data, 1), weight);
            double[][] expected = parts(direction(data, seedOfExpected));
            for (int k = 0; k < expected.length; k++) {
                assertArrayEquals(expected[k], parts(scaled)[k], 1e-14);
            }
        }
    }

    private static double productOfSteps(Iterate at, Direction base, Direction corrected, double weight) {
        corrected.scaleFrom(base, weight);
        corrected.findLimits(at);
        return corrected.longest().primal() * corrected.longest().dual();
    }

    private static Direction direction(BarrierProblem data, int seed) {
        var random = new Random(seed);
        var direction = new Direction(data);
        for (double[] part : parts(direction)) {
            Arrays.setAll(part, k -> random.nextGaussian());
        }
        return direction;
    }

    private static double[][] parts(Direction direction) {
        return new double[][] {direction.target, direction.rhs, direction.xy, direction.w, direction.z};
    }
}
