package org.centerpath.io.internal.lp;

import java.util.Arrays;
import org.centerpath.core.Triplets;
import org.centerpath.io.internal.Slips;
import org.centerpath.io.internal.Variables;

/** The linear terms of one statement, held until its end shows what kind of statement it is. */
final class LpTerms {
    private int[] variables = new int[16];
    private double[] coefficients = new double[16];
    private int size;

    int size() {
        return size;
    }

    int variable(int k) {
        return variables[k];
    }

    double coefficient(int k) {
        return coefficients[k];
    }

    void clear() {
        size = 0;
    }

    void add(int variable, double coefficient) {
        if (size == variables.length) {
            variables = Arrays.copyOf(variables, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        variables[size] = variable;
        coefficients[size++] = coefficient;
    }

    void markUsed(Slips slips) {
        for (int k = 0; k < size; k++) {
            slips.markUsed(variables[k]);
        }
    }

    /** Makes the terms a row of A. */
    void addTo(Triplets entries, int row) {
        for (int k = 0; k < size; k++) {
            entries.add(row, variables[k], coefficients[k]);
        }
    }

    /** Makes the terms the costs. */
    void addTo(Variables costs) {
        for (int k = 0; k < size; k++) {
            costs.addCost(variables[k], coefficients[k]);
        }
    }
}
