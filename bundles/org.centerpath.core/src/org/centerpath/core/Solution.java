package org.centerpath.core;

/** An immutable point of the user's model with all that follows from it. Indices are those of the problem. */
public final class Solution {
    private final double[] values;
    private final double[] duals;
    private final double[] activities;
    private final double[] reducedCosts;
    private final double objective;
    private final Accuracy accuracy;

    Solution(Problem problem, Point point, Accuracy accuracy) {
        values = point.x();
        duals = point.y();
        activities = problem.matrix().times(values);
        reducedCosts = problem.reducedCosts(point);
        objective = problem.objective(values);
        this.accuracy = accuracy;
    }

    public double objective() {
        return objective;
    }

    public Accuracy accuracy() {
        return accuracy;
    }

    public double value(int variable) {
        return values[variable];
    }

    public double value(Variable variable) {
        return value(variable.index());
    }

    /** An element of c + Qx − Aᵀy. */
    public double reducedCost(int variable) {
        return reducedCosts[variable];
    }

    public double reducedCost(Variable variable) {
        return reducedCost(variable.index());
    }

    /** An element of Ax. */
    public double activity(int constraint) {
        return activities[constraint];
    }

    public double activity(Constraint constraint) {
        return activity(constraint.index());
    }

    /** The change in the objective per unit increase of the right-hand side, whatever the sense. */
    public double dual(int constraint) {
        return duals[constraint];
    }

    public double dual(Constraint constraint) {
        return dual(constraint.index());
    }

    /** A copy of the values and duals. */
    public Point point() {
        return new Point(values.clone(), duals.clone());
    }
}
