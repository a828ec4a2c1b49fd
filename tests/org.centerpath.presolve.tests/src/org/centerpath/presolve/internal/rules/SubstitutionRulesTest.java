package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.rules.Example.INF;
import static org.centerpath.presolve.internal.rules.Example.minimise;
import static org.centerpath.presolve.internal.rules.Example.of;
import static org.centerpath.presolve.internal.rules.Example.pivots;

import org.centerpath.presolve.internal.WorkingProblem;
import org.junit.jupiter.api.Test;

class SubstitutionRulesTest {
    private static void doubleton(WorkingProblem model) {
        int pivot = model.find(0, 0);
        DoubletonEquation.eliminate(model, pivots(model), pivot, model.sides(0), model.bounds(0));
    }

    private static void free(WorkingProblem model) {
        FreeColumn.apply(model, pivots(model), 0);
    }

    @Test
    void doubletonPassesTheReducedCostToTheVariableWhoseBoundBinds() {
        minimise(1, -1)
                .row(8, 1, 2, 8)
                .bounds(0, 2, 9)
                .after(SubstitutionRulesTest::doubleton)
                .hasSize(0, 1)
                .restoresOptimum(of(3), of(), of(2, 3), of(-0.5));
    }

    @Test
    void doubletonLeavesTheReducedCostOfTheSurvivorsOwnBound() {
        minimise(1, 3)
                .row(8, 1, 2, 8)
                .bounds(0, 2, 9)
                .after(SubstitutionRulesTest::doubleton)
                .restoresOptimum(of(0), of(), of(8, 0), of(1));
    }

    @Test
    void doubletonMaySurviveAsAVariableOfTheHessian() {
        minimise(1, 0)
                .hessian(of(0, 0), of(0, 1))
                .row(8, 1, 2, 8)
                .after(SubstitutionRulesTest::doubleton)
                .restoresOptimum(of(2), of(), of(4, 2), of(1));
    }

    @Test
    void doubletonKeepsAVariableOfTheHessian() {
        minimise(1, 0)
                .hessian(of(1, 0), of(0, 0))
                .row(8, 1, 2, 8)
                .after(SubstitutionRulesTest::doubleton)
                .isUntouched();
    }

    @Test
    void doubletonJoinsACertificate() {
        minimise(0, 0)
                .row(8, 1, 2, 8)
                .row(5, 0, 1, INF)
                .after(SubstitutionRulesTest::doubleton)
                .restoresFarkas(of(1), of(-0.5, 1));
    }

    @Test
    void doubletonFollowsARay() {
        minimise(-1, 0).row(8, 1, -2, 8).after(SubstitutionRulesTest::doubleton).restoresRay(of(0), of(1), of(2, 1));
    }

    @Test
    void freeSingletonTakesItsEquationWithIt() {
        minimise(2, 3, 5)
                .row(4, 1, 1, 1, 4)
                .bounds(0, -INF, INF)
                .after(SubstitutionRulesTest::free)
                .hasSize(0, 2)
                .restoresOptimum(of(0, 0), of(), of(4, 0, 0), of(2));
    }

    @Test
    void freeSingletonBindsTheSideThatItsCostPressesOn() {
        minimise(-2, 3, 5)
                .row(1, 1, 1, 1, 4)
                .bounds(0, -INF, INF)
                .after(SubstitutionRulesTest::free)
                .hasSize(0, 2)
                .restoresOptimum(of(0, 0), of(), of(4, 0, 0), of(-2));
    }

    @Test
    void impliedFreeColumnIsSubstitutedIntoItsOtherRows() {
        minimise(1, 1, 3)
                .row(1, 1, -1, -1, 1)
                .row(5, 2, 1, 0, INF)
                .after(SubstitutionRulesTest::free)
                .hasSize(1, 2)
                .restoresOptimum(of(1, 0), of(2.0 / 3), of(2, 1, 0), of(-1.0 / 3, 2.0 / 3));
    }

    @Test
    void substitutedEquationJoinsACertificate() {
        minimise(1, 1, 3)
                .row(1, 1, -1, -1, 1)
                .row(-INF, 2, 1, 0, 1)
                .after(SubstitutionRulesTest::free)
                .restoresFarkas(of(-1), of(2, -1));
    }

    @Test
    void substitutedColumnFollowsARay() {
        minimise(-1, 0, 3)
                .row(1, 1, -2, -1, 1)
                .row(1, 2, 1, 0, INF)
                .after(SubstitutionRulesTest::free)
                .restoresRay(of(0, 0), of(1, 0), of(2, 1, 0));
    }

    @Test
    void onlyLockOfACostlyColumnBinds() {
        minimise(2, 1, 1)
                .row(1, 1, -1, -1, INF)
                .row(-INF, 1, 1, 0, 9)
                .after(SubstitutionRulesTest::free)
                .hasSize(1, 2)
                .restoresOptimum(of(0, 0), of(0), of(1, 0, 0), of(2, 0));
    }

    @Test
    void columnWhoseBoundMattersStays() {
        minimise(1, 1, 3).row(1, 1, 1, -1, 1).after(SubstitutionRulesTest::free).isUntouched();
    }

    @Test
    void hugeBoundOfItsOwnDoesNotMakeAColumnLookFree() {
        minimise(1, 0, 0)
                .row(1, 1, 1, 1, 1)
                .bounds(0, 0, 1e14)
                .bounds(1, 0, 1)
                .bounds(2, 0, 1)
                .after(SubstitutionRulesTest::free)
                .isUntouched();
    }

    @Test
    void substitutionThatNearlyCancelsAnEntryIsRefused() {
        minimise(1, 1)
                .row(1, 1, 1, 1)
                .row(1, 1, 1 + 1e-9, INF)
                .after(SubstitutionRulesTest::doubleton)
                .isUntouched();
    }

    @Test
    void substitutionThatFillsIsRefused() {
        minimise(1, 1, 1, 1, 1)
                .row(1, 1, -1, -1, -1, -1, 1)
                .row(-INF, 1, 0, 0, 0, 0, 5)
                .row(-INF, 1, 0, 0, 0, 0, 6)
                .row(-INF, 1, 0, 0, 0, 0, 7)
                .row(2, 1, 0, 0, 0, 0, INF)
                .after(SubstitutionRulesTest::free)
                .isUntouched();
    }
}
