package org.centerpath.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;

/** A problem as arrays, which keep every bit of it. So an executor needs neither the model's files nor their readers. */
record ProblemCopy(
        String name,
        String objectiveName,
        Sense sense,
        double[] costs,
        double constant,
        Columns hessian,
        Columns matrix,
        Limits variables,
        Limits constraints)
        implements Shared.Recipe<Problem> {
    /** A matrix in compressed columns. */
    record Columns(int height, int[] ends, int[] rows, double[] values) implements Serializable {
        static Columns of(SparseMatrix a) {
            return new Columns(
                    a.rows(),
                    IntStream.range(0, a.columns()).map(a::end).toArray(),
                    IntStream.range(0, a.nonzeros()).map(a::row).toArray(),
                    IntStream.range(0, a.nonzeros()).mapToDouble(a::value).toArray());
        }

        SparseMatrix toMatrix() {
            var entries = new Triplets(values.length);
            for (int j = 0, k = 0; j < ends.length; j++) {
                for (; k < ends[j]; k++) {
                    entries.add(rows[k], j, values[k]);
                }
            }
            return entries.toMatrix(height, ends.length);
        }
    }

    /** The variables or the constraints, with their bounds. */
    record Limits(List<String> names, double[] lower, double[] upper) implements Serializable {
        static Limits of(List<String> names, Bounds bounds) {
            return new Limits(List.copyOf(names), bounds.lowers(), bounds.uppers());
        }
    }

    static ProblemCopy of(Problem problem) {
        return new ProblemCopy(
                problem.name(),
                problem.objectiveName(),
                problem.sense(),
                problem.costs(),
                problem.constant(),
                Columns.of(problem.hessian()),
                Columns.of(problem.matrix()),
                Limits.of(problem.variableNames(), problem.bounds()),
                Limits.of(problem.constraintNames(), problem.rowBounds()));
    }

    @Override
    public Problem build() {
        return Problem.draft(matrix.toMatrix())
                .name(name)
                .objectiveName(objectiveName)
                .sense(sense)
                .costs(costs)
                .constant(constant)
                .hessian(hessian.toMatrix())
                .bounds(Bounds.of(variables.lower(), variables.upper()))
                .variableNames(variables.names())
                .rowBounds(Bounds.of(constraints.lower(), constraints.upper()))
                .constraintNames(constraints.names())
                .build();
    }
}
