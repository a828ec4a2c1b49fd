package org.centerpath.solver.monteiroadler.internal;

import java.util.Arrays;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;

/**
 * The units in which the Newton equations are solved: K becomes SKS for a diagonal S. This changes no direction, but the
 * factorisation's regularisation suits only entries near 1.
 *
 * @param columns the part of S for x
 * @param rows the part of S for y
 */
record KktUnits(double[] columns, double[] rows) {
    /** For a problem that is scaled already. */
    static KktUnits ones(Problem problem) {
        return new KktUnits(Vectors.filled(problem.variables(), 1), Vectors.filled(problem.constraints(), 1));
    }

    /** The units in which Q + X⁻¹Z has a unit diagonal at a point, and the largest entry of each row of A is 1. */
    static KktUnits at(Problem problem, PrimalDualPoint w) {
        SparseMatrix a = problem.matrix();
        var columns = new double[a.columns()];
        var rows = new double[a.rows()];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = 1 / Math.sqrt(Math.abs(problem.hessian().get(j, j)) + w.z()[j] / w.x()[j]);
            for (int k = a.begin(j); k < a.end(j); k++) {
                rows[a.row(k)] = Math.max(rows[a.row(k)], Math.abs(a.value(k)) * columns[j]);
            }
        }
        Arrays.setAll(rows, i -> rows[i] > 0 ? 1 / rows[i] : 1);
        return new KktUnits(columns, rows);
    }

    /** S times a vector that holds both blocks. */
    double[] times(double[] vector) {
        var product = new double[vector.length];
        Arrays.setAll(product, k -> vector[k] * (k < columns.length ? columns[k] : rows[k - columns.length]));
        return product;
    }

    /** The 2-norm of a vector, measured in one part of these units. */
    static double norm(double[] vector, double[] units) {
        double sum = 0;
        for (int k = 0; k < vector.length; k++) {
            double scaled = vector[k] / units[k];
            sum += scaled * scaled;
        }
        return Math.sqrt(sum);
    }
}
