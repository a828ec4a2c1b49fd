package org.centerpath.core;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes a {@link Problem} as algebra.
 *
 * <pre>{@code
 * var model = Problem.builder("diet");
 * var bread = model.variable("bread");
 * var milk = model.variable("milk", 0, 1);
 * model.constraint("protein", bread.times(4).plus(8, milk)).atLeast(10);
 * Problem diet = model.minimize(bread.times(2).plus(3.5, milk)).build();
 * }</pre>
 */
public final class ProblemBuilder {
    private record Row(ExpandedExpression body, double lower, double upper) {}

    private final String name;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final Set<String> unfinished = new LinkedHashSet<>();
    private Sense sense = Sense.MINIMIZE;
    private ExpandedExpression objective = new ExpandedExpression(Expression.of(0));

    ProblemBuilder(String name) {
        this.name = name;
    }

    /** Adds a variable that is at least 0. */
    public Variable variable(String variableName) {
        return variable(variableName, 0, Double.POSITIVE_INFINITY);
    }

    /** Adds a variable with no bounds. */
    public Variable freeVariable(String variableName) {
        return variable(variableName, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Adds a variable between two bounds, which may be infinite. */
    public Variable variable(String variableName, double lower, double upper) {
        requireBounds(variableName, lower, upper);
        var variable = new Variable(this, variables.size(), variableName, lower, upper);
        if (variables.containsKey(variableName)) {
            throw new IllegalArgumentException("There is already a variable called " + variableName);
        }
        variables.put(variableName, variable);
        return variable;
    }

    /** Starts a constraint on a linear expression. One call on the returned object completes it. */
    public Relation constraint(String constraintName, Expression expression) {
        ExpandedExpression body = expand(expression);
        if (body.degree() > 1) {
            throw new IllegalArgumentException("Constraint " + constraintName + " is quadratic, but must be linear");
        }
        if (rows.containsKey(constraintName) || !unfinished.add(constraintName)) {
            throw new IllegalArgumentException("There is already a constraint called " + constraintName);
        }
        return new Relation(constraintName, body);
    }

    public ProblemBuilder minimize(Expression expression) {
        objective = expand(expression);
        sense = Sense.MINIMIZE;
        return this;
    }

    public ProblemBuilder maximize(Expression expression) {
        objective = expand(expression);
        sense = Sense.MAXIMIZE;
        return this;
    }

    /** Takes a snapshot. The builder stays usable. */
    public Problem build() {
        if (!unfinished.isEmpty()) {
            throw new IllegalStateException(
                    "Constraint " + unfinished.iterator().next() + " needs atLeast, atMost, equalTo or between");
        }
        var entries = new Triplets();
        var lower = new double[rows.size()];
        var upper = new double[rows.size()];
        int i = 0;
        for (Row row : rows.values()) {
            for (ExpandedExpression.Linear term : row.body().linear) {
                entries.add(i, term.variable().index(), term.factor());
            }
            lower[i] = row.lower();
            upper[i++] = row.upper();
        }
        var costs = new double[variables.size()];
        for (ExpandedExpression.Linear term : objective.linear) {
            costs[term.variable().index()] += term.factor();
        }
        return Problem.draft(entries.toMatrix(rows.size(), variables.size()))
                .name(name)
                .sense(sense)
                .costs(costs)
                .hessian(hessian())
                .constant(objective.constant)
                .rowBounds(Bounds.of(lower, upper))
                .bounds(Bounds.of(
                        variables.values().stream().mapToDouble(x -> x.lower).toArray(),
                        variables.values().stream().mapToDouble(x -> x.upper).toArray()))
                .variableNames(List.copyOf(variables.keySet()))
                .constraintNames(List.copyOf(rows.keySet()))
                .build();
    }

    /** The term a·xᵢxⱼ is ½xᵀQx with a in both Qᵢⱼ and Qⱼᵢ. */
    private SparseMatrix hessian() {
        var entries = new Triplets();
        for (ExpandedExpression.Quadratic term : objective.quadratic) {
            entries.add(term.first().index(), term.second().index(), term.factor());
            entries.add(term.second().index(), term.first().index(), term.factor());
        }
        return entries.toMatrix(variables.size(), variables.size());
    }

    /** Every variable of a product is also among the linear terms, if only with the factor 0. */
    private ExpandedExpression expand(Expression expression) {
        var polynomial = new ExpandedExpression(expression);
        for (ExpandedExpression.Linear term : polynomial.linear) {
            if (term.variable().owner != this) {
                throw new IllegalArgumentException("Variable " + term.variable() + " belongs to another problem");
            }
        }
        return polynomial;
    }

    private static void requireBounds(String owner, double lower, double upper) {
        if (!Bounds.admits(lower, upper)) {
            throw new IllegalArgumentException(
                    "No number lies in [" + lower + ", " + upper + "], the bounds of " + owner);
        }
    }

    /** The right-hand side that a constraint still needs. */
    public final class Relation {
        private final String rowName;
        private final ExpandedExpression body;

        private Relation(String rowName, ExpandedExpression body) {
            this.rowName = rowName;
            this.body = body;
        }

        public Constraint atLeast(double lower) {
            return between(lower, Double.POSITIVE_INFINITY);
        }

        public Constraint atMost(double upper) {
            return between(Double.NEGATIVE_INFINITY, upper);
        }

        public Constraint equalTo(double value) {
            return between(value, value);
        }

        public Constraint between(double lower, double upper) {
            var row = new Row(body, lower - body.constant, upper - body.constant);
            requireBounds(rowName, row.lower(), row.upper());
            if (!unfinished.remove(rowName)) {
                throw new IllegalStateException("Constraint " + rowName + " is complete: use between for two sides");
            }
            rows.put(rowName, row);
            return new Constraint(rows.size() - 1, rowName);
        }
    }
}
