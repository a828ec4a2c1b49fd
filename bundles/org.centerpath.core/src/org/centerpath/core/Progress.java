package org.centerpath.core;

import java.util.HashMap;
import java.util.Map;

/**
 * What a solver says of one iterate. A quantity that the method does not have is NaN. Residuals and μ are in the
 * solver's own terms, usually those of a scaled problem; the {@link Result} has the ones of the user's model.
 */
public final class Progress {
    private double primalObjective;
    private double dualObjective;
    private double primalResidual = Double.NaN;
    private double dualResidual = Double.NaN;
    private double mu = Double.NaN;
    private double primalStep = Double.NaN;
    private double dualStep = Double.NaN;
    private String phase = "";
    private Map<String, Double> columns = Map.of();

    private Progress() {}

    /** Starts from the two objective values. Each {@code with} method then gives a changed copy. */
    public static Progress of(double primalObjective, double dualObjective) {
        return new Progress().withObjectives(primalObjective, dualObjective);
    }

    public Progress withObjectives(double primal, double dual) {
        Progress copy = copy();
        copy.primalObjective = primal;
        copy.dualObjective = dual;
        return copy;
    }

    public Progress withResiduals(double primal, double dual) {
        Progress copy = copy();
        copy.primalResidual = primal;
        copy.dualResidual = dual;
        return copy;
    }

    public Progress withMu(double value) {
        Progress copy = copy();
        copy.mu = value;
        return copy;
    }

    /** Sets the lengths of the steps that led to this iterate. */
    public Progress withSteps(double primal, double dual) {
        Progress copy = copy();
        copy.primalStep = primal;
        copy.dualStep = dual;
        return copy;
    }

    /** Marks an iterate of an auxiliary problem, such as the search for a certificate. */
    public Progress withPhase(String name) {
        Progress copy = copy();
        copy.phase = name;
        return copy;
    }

    /** Sets one of the columns that the solver's extension declares. */
    public Progress withColumn(String id, double value) {
        var changed = new HashMap<>(columns);
        changed.put(id, value);
        Progress copy = copy();
        copy.columns = Map.copyOf(changed);
        return copy;
    }

    public double primalObjective() {
        return primalObjective;
    }

    public double dualObjective() {
        return dualObjective;
    }

    /** |primal − dual| / (1 + |primal|). */
    public double gap() {
        return Math.abs(primalObjective - dualObjective) / (1 + Math.abs(primalObjective));
    }

    public double primalResidual() {
        return primalResidual;
    }

    public double dualResidual() {
        return dualResidual;
    }

    public double mu() {
        return mu;
    }

    public double primalStep() {
        return primalStep;
    }

    public double dualStep() {
        return dualStep;
    }

    /** Empty while the solver works on the problem itself. */
    public String phase() {
        return phase;
    }

    /** The value of one of the solver's own columns, or NaN. */
    public double column(String id) {
        return columns.getOrDefault(id, Double.NaN);
    }

    private Progress copy() {
        var copy = new Progress();
        copy.primalObjective = primalObjective;
        copy.dualObjective = dualObjective;
        copy.primalResidual = primalResidual;
        copy.dualResidual = dualResidual;
        copy.mu = mu;
        copy.primalStep = primalStep;
        copy.dualStep = dualStep;
        copy.phase = phase;
        copy.columns = columns;
        return copy;
    }
}
