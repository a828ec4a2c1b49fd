package org.centerpath.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.core.precision.PreciseVector;
import org.centerpath.core.precision.Sums;
import org.junit.jupiter.api.Test;

/** Arithmetic in twice the precision, against exact decimals. */
class PrecisionTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void aSumKeepsWhatItsTermsCancelTo() {
        for (int trial = 0; trial < 200; trial++) {
            double[] a = random.doubles(20, -1e9, 1e9).toArray();
            double[] x = random.doubles(20, -1e9, 1e9).toArray();
            double plain = Vectors.dot(a, x);
            BigDecimal exact = IntStream.range(0, a.length)
                    .mapToObj(j -> new BigDecimal(a[j]).multiply(new BigDecimal(x[j])))
                    .reduce(new BigDecimal(-plain), BigDecimal::add);
            Sums sum = Sums.of(SparseMatrix.of(a), x);
            assertEquals(exact.doubleValue(), sum.minus(0, plain), 1e-30 * sum.magnitude(0));
        }
    }

    @Test
    void aQuotientTimesItsDivisorIsTheDividend() {
        for (int trial = 0; trial < 200; trial++) {
            var v = PreciseVector.of(random.doubles(3, 1, 2).toArray());
            v.add(0, 1e-17 * random.nextDouble());
            v.add(1, 1e-17 * random.nextDouble());
            v.setQuotient(2, v, 0, v, 1);
            v.subtractProduct(0, v, 2, v, 1);
            assertEquals(0, v.rounded()[0], 1e-30);
        }
    }

    @Test
    void anObjectiveSurvivesTheCancellingOfItsConstant() {
        var model = Problem.builder("square");
        model.minimize(model.variable("x").minus(3e7).squared());
        assertEquals(0x1p-20, model.build().objective(new double[] {3e7 + 0x1p-10}));
    }
}
