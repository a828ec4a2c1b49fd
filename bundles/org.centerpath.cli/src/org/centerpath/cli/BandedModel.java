package org.centerpath.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.centerpath.core.Expression;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemBuilder;
import org.centerpath.core.Variable;

/**
 * A random model for {@link WarmUp}, with each column's entries in a band of rows. It has the short rows and columns
 * and the kinds of bounds that presolve looks for. The point x = 1 is feasible, and only a variable that is bounded below has a cost.
 */
final class BandedModel {
    private static final int COLUMNS_PER_ROW = 2;
    private static final int LONGEST_COLUMN = 5;

    private final Random random;
    private final ProblemBuilder builder = Problem.builder("banded");
    private final List<List<Expression>> rows;
    private final double[] activities;
    private final int bandwidth;

    BandedModel(Random random, int rows, int bandwidth) {
        this.random = random;
        this.rows =
                Stream.<List<Expression>>generate(ArrayList::new).limit(rows).toList();
        this.bandwidth = bandwidth;
        activities = new double[rows];
    }

    Problem build(boolean isQuadratic) {
        var objective = new ArrayList<Expression>();
        for (int j = 0; j < COLUMNS_PER_ROW * rows.size(); j++) {
            Variable x = addColumn(j, objective);
            if (isQuadratic && random.nextBoolean()) {
                objective.add(x.squared());
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            ProblemBuilder.Relation row = builder.constraint("row_" + i, Expression.sum(rows.get(i)));
            switch (random.nextInt(8)) {
                case 0, 1 -> row.atMost(activities[i] + random.nextInt(3));
                case 2 -> row.atLeast(activities[i] - random.nextInt(3));
                case 3 -> row.between(activities[i] - 1, activities[i] + 1);
                default -> row.equalTo(activities[i]);
            }
        }
        return builder.minimize(Expression.sum(objective)).build();
    }

    private Variable addColumn(int j, List<Expression> objective) {
        String name = "x" + j;
        int kind = random.nextInt(20);
        Variable x =
                switch (kind) {
                    case 0 -> builder.freeVariable(name);
                    case 1 -> builder.variable(name, 1, 1);
                    case 2, 3, 4, 5 -> builder.variable(name, 0, 2 + random.nextInt(100));
                    default -> builder.variable(name);
                };
        objective.add(x.times(kind == 0 ? 0 : random.nextInt(50)));
        for (int left = 1 + random.nextInt(LONGEST_COLUMN); left > 0; left--) {
            int i = (j / COLUMNS_PER_ROW + random.nextInt(bandwidth)) % rows.size();
            double size = random.nextBoolean() ? 1 : (1 + random.nextInt(400)) / 16.0;
            double coefficient = random.nextBoolean() ? size : -size;
            rows.get(i).add(x.times(coefficient));
            activities[i] += coefficient;
        }
        return x;
    }
}
