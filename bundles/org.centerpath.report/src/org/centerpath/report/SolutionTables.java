package org.centerpath.report;

import java.util.List;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;

/** The variables and constraints of a solution, in the model's order. Column ids are the keys of the JSON. */
public final class SolutionTables {
    private SolutionTables() {}

    public static Table variables(Problem problem, Solution solution) {
        var noise = new RoundingNoise(problem, solution);
        Field<Integer> name = Field.text(
                "name",
                "variable",
                "The variable's name.",
                j -> problem.variableNames().get(j));
        Field<Integer> value =
                Field.number("value", "value", Style.VALUE, "Its value in the solution.", j -> solution.value(j));
        Field<Integer> reducedCost = Field.number(
                "reducedCost",
                "reduced cost",
                Style.VALUE,
                "The change in the objective per unit that it is forced up.",
                j -> solution.reducedCost(j));
        return Tables.indexed(
                "Variables",
                problem.variables(),
                List.of(
                        name,
                        value.noiseWhere(j -> noise.isValue(j)),
                        reducedCost.noiseWhere(j -> noise.isReducedCost(j))));
    }

    public static Table constraints(Problem problem, Solution solution) {
        return constraints(problem, solution, new RoundingNoise(problem, solution));
    }

    static Table constraints(Problem problem, Solution solution, RoundingNoise noise) {
        Field<Integer> name = Field.text(
                "name",
                "constraint",
                "The constraint's name.",
                i -> problem.constraintNames().get(i));
        Field<Integer> activity = Field.number(
                "activity", "activity", Style.VALUE, "The value of its left-hand side.", i -> solution.activity(i));
        Field<Integer> dual = Field.number(
                "dual",
                "dual",
                Style.VALUE,
                "The change in the objective per unit increase of its right-hand side.",
                i -> solution.dual(i));
        return Tables.indexed(
                "Constraints",
                problem.constraints(),
                List.of(name, activity.noiseWhere(i -> noise.isActivity(i)), dual.noiseWhere(i -> noise.isDual(i))));
    }
}
