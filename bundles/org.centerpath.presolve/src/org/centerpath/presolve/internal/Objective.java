package org.centerpath.presolve.internal;

import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;

/** The objective cᵀx + ½xᵀQx + c₀ during presolve. The only change to Q is the loss of variables that are fixed. */
public final class Objective {
    private final SparseMatrix hessian;
    private final ActiveLines columns;
    private final double[] costs;
    private final double[] terms;
    private final int[] hessianEntries;
    private double constant;

    Objective(Problem problem, ActiveLines columns) {
        this.columns = columns;
        hessian = problem.hessian();
        costs = problem.costs();
        constant = problem.constant();
        terms = new double[costs.length];
        hessianEntries = new int[costs.length];
        for (int j = 0; j < costs.length; j++) {
            terms[j] = Math.abs(costs[j]);
            hessianEntries[j] = hessian.count(j);
        }
    }

    public double cost(int column) {
        return costs[column];
    }

    /** Whether a variable is absent from Q. */
    public boolean isLinear(int column) {
        return hessianEntries[column] == 0;
    }

    /** Qⱼⱼ if that is all that remains of a variable's column of Q, else 0. */
    public double separableCurvature(int column) {
        return hessianEntries[column] == 1 ? hessian.get(column, column) : 0;
    }

    /** Moves a variable's terms into c and c₀, and returns what remained of its column of Q. */
    public Line fix(int column, double value) {
        constant += costs[column] * value;
        if (isLinear(column)) {
            return Line.EMPTY;
        }
        var line = new Line(new int[hessianEntries[column]], new double[hessianEntries[column]]);
        int size = 0;
        for (int k = hessian.begin(column); k < hessian.end(column); k++) {
            int other = hessian.row(k);
            if (other == column) {
                constant += 0.5 * hessian.value(k) * value * value;
            } else if (columns.has(other)) {
                add(other, hessian.value(k) * value, 0);
                hessianEntries[other]--;
            } else {
                continue;
            }
            line.indices()[size] = other;
            line.values()[size++] = hessian.value(k);
        }
        return line;
    }

    /** Replaces a linear variable by (rhs − row·x)/pivot. */
    public void substitute(int column, double pivot, Line row, double rhs) {
        if (costs[column] != 0) {
            constant += costs[column] * rhs / pivot;
            for (int k = 0; k < row.size(); k++) {
                double ratio = row.values()[k] / pivot;
                add(row.indices()[k], -ratio * costs[column], Math.abs(ratio) * terms[column]);
            }
        }
    }

    double[] costs() {
        return costs;
    }

    double constant() {
        return constant;
    }

    private void add(int column, double change, double changeTerms) {
        terms[column] = Math.max(terms[column], Math.max(Math.abs(change), changeTerms));
        costs[column] = RoundOff.cleaned(costs[column] + change, terms[column]);
        columns.markChanged(column);
    }
}
