package org.centerpath.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;

/** The same problem with its rows and columns shuffled, and each in other units by a factor from 0.1 to 10. */
final class Disguise {
    private Disguise() {}

    static Problem of(Problem problem, long seed) {
        var random = new Random(seed);
        var rows = new Axis(problem.constraints(), random);
        var columns = new Axis(problem.variables(), random);
        double[] inverse =
                Arrays.stream(columns.factors).map(factor -> 1 / factor).toArray();
        return Problem.draft(moved(problem.matrix(), rows, columns))
                .sense(problem.sense())
                .constant(problem.constant())
                .costs(columns.moved(problem.costs(), columns.factors))
                .hessian(moved(problem.hessian(), columns, columns))
                .rowBounds(Bounds.of(
                        rows.moved(problem.rowBounds().lowers(), rows.factors),
                        rows.moved(problem.rowBounds().uppers(), rows.factors)))
                .bounds(Bounds.of(
                        columns.moved(problem.bounds().lowers(), inverse),
                        columns.moved(problem.bounds().uppers(), inverse)))
                .build();
    }

    private static SparseMatrix moved(SparseMatrix matrix, Axis rows, Axis columns) {
        SparseMatrix a = matrix.scaled(rows.factors, columns.factors);
        var entries = new Triplets(a.nonzeros());
        for (int j = 0; j < a.columns(); j++) {
            for (int k = a.begin(j); k < a.end(j); k++) {
                entries.add(rows.places.get(a.row(k)), columns.places.get(j), a.value(k));
            }
        }
        return entries.toMatrix(a.rows(), a.columns());
    }

    private static final class Axis {
        private final List<Integer> places;
        private final double[] factors;

        Axis(int size, Random random) {
            places = new ArrayList<>(IntStream.range(0, size).boxed().toList());
            Collections.shuffle(places, random);
            factors = random.doubles(size, -1, 1)
                    .map(exponent -> Math.pow(10, exponent))
                    .toArray();
        }

        double[] moved(double[] values, double[] by) {
            var moved = new double[values.length];
            for (int i = 0; i < values.length; i++) {
                moved[places.get(i)] = values[i] * by[i];
            }
            return moved;
        }
    }
}
