package org.centerpath.solver.ellipsoid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BallMinimumTest {
    /** H = PΛP for a random reflection P, so its least eigenvalue is known, and so is the part of h along it. */
    @ParameterizedTest
    @CsvSource({"0.5,1,1,1", "0.5,1,1,100", "-2,1,1,1", "-2,0,1,30", "0,0,1,100", "-2,1,1e-20,1e8", "-2,0,1e20,1e-8"})
    void theConditionsOfAGlobalMinimumHold(double least, double share, double unit, double radius) {
        for (int seed = 0; seed < 20; seed++) {
            var random = new Random(seed);
            int n = 1 + seed % 7;
            double[] v = random.doubles(n, 0.1, 1).toArray();
            double[] lambda = Vectors.scaled(unit, random.doubles(n, 1, 5).toArray());
            double[] parts = Vectors.scaled(unit, random.doubles(n, -3, 3).toArray());
            lambda[0] = unit * least;
            parts[0] *= share;
            var rows = new double[n][n];
            for (int i = 0; i < n; i++) {
                rows[i][i] = 1;
                rows[i] = reflected(v, Vectors.product(lambda, reflected(v, rows[i])));
            }
            SparseMatrix hessian = SparseMatrix.of(rows);
            double[] h = reflected(v, parts);

            BallMinimum minimum = BallMinimum.of(hessian, h, radius);

            double mu = minimum.multiplier();
            double[] residual = hessian.times(minimum.x());
            Vectors.add(mu, minimum.x(), residual);
            Vectors.add(1, h, residual);
            double length = Vectors.norm(minimum.x());
            assertEquals(0, Vectors.norm(residual), 1e-9 * unit * (1 + radius), "(3.6.1)");
            assertTrue(
                    length <= radius * (1 + 1e-12) && (mu < 1e-12 * unit || length > radius * (1 - 1e-8)), "(3.6.2)");
            assertTrue(mu >= Math.max(0, -least * unit * (1 - 1e-12)), "(3.6.3)");
        }
    }

    private static double[] reflected(double[] v, double[] x) {
        double[] image = x.clone();
        Vectors.add(-2 * Vectors.dot(v, x) / Vectors.dot(v, v), v, image);
        return image;
    }

    @Test
    void solvesTheManualsExample() {
        var hessian = SparseMatrix.of(new double[] {-2, 0}, new double[] {0, 2});
        BallMinimum minimum = BallMinimum.of(hessian, new double[] {-3, -20}, 5);
        assertArrayEquals(new double[] {3, 4}, minimum.x(), 1e-10);
        assertEquals(-82, minimum.value(), 1e-10);
        assertEquals(3, minimum.multiplier(), 1e-10);
    }

    @Test
    void onlyTheSymmetricPartCounts() {
        var hessian = SparseMatrix.of(new double[] {0, 4}, new double[] {0, 0});
        assertEquals(-1, BallMinimum.of(hessian, new double[2], 1).value(), 1e-12);
        assertEquals(
                0, BallMinimum.of(SparseMatrix.zero(2, 2), new double[2], 1).value());
    }

    @Test
    void refusesDataThatDoNotFit() {
        SparseMatrix one = SparseMatrix.of(new double[] {1});
        assertThrows(IllegalArgumentException.class, () -> BallMinimum.of(one, new double[2], 1));
        assertThrows(IllegalArgumentException.class, () -> BallMinimum.of(one, new double[1], 0));
        assertThrows(IllegalArgumentException.class, () -> BallMinimum.of(one, new double[] {Double.NaN}, 1));
    }
}
