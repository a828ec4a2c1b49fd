package org.centerpath.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** An {@link Expression} multiplied out into a constant, linear terms and products of two variables. */
final class ExpandedExpression {
    record Linear(double factor, Variable variable) {}

    record Quadratic(double factor, Variable first, Variable second) {}

    final List<Linear> linear = new ArrayList<>();
    final List<Quadratic> quadratic = new ArrayList<>();
    double constant;

    /** Expands with an explicit stack, since a sum built in a loop is as deep as it is long. */
    ExpandedExpression(Expression expression) {
        var pending = new ArrayDeque<Terms.Scaled>();
        pending.push(new Terms.Scaled(1, expression));
        while (!pending.isEmpty()) {
            Terms.Scaled next = pending.pop();
            double factor = next.factor();
            if (next.term() instanceof Variable variable) {
                linear.add(new Linear(factor, variable));
            } else if (next.term() instanceof Terms.Constant number) {
                constant += factor * number.value();
            } else if (next.term() instanceof Terms.Scaled scaled) {
                pending.push(new Terms.Scaled(factor * scaled.factor(), scaled.term()));
            } else if (next.term() instanceof Terms.Sum sum) {
                pending.push(new Terms.Scaled(factor, sum.right()));
                pending.push(new Terms.Scaled(factor, sum.left()));
            } else if (next.term() instanceof Terms.Product product) {
                addProduct(factor, new ExpandedExpression(product.left()), new ExpandedExpression(product.right()));
            }
        }
    }

    private void addProduct(double factor, ExpandedExpression p, ExpandedExpression q) {
        if (p.degree() + q.degree() > 2) {
            throw new IllegalArgumentException("A product has a degree above two");
        }
        constant += factor * p.constant * q.constant;
        addVariableTerms(factor * p.constant, q);
        addVariableTerms(factor * q.constant, p);
        for (Linear a : p.linear) {
            for (Linear b : q.linear) {
                quadratic.add(new Quadratic(factor * a.factor() * b.factor(), a.variable(), b.variable()));
            }
        }
    }

    private void addVariableTerms(double factor, ExpandedExpression p) {
        for (Linear term : p.linear) {
            linear.add(new Linear(factor * term.factor(), term.variable()));
        }
        for (Quadratic term : p.quadratic) {
            quadratic.add(new Quadratic(factor * term.factor(), term.first(), term.second()));
        }
    }

    int degree() {
        return quadratic.isEmpty() ? Math.min(linear.size(), 1) : 2;
    }
}
