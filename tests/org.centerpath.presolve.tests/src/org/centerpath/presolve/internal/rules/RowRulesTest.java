package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.rules.Example.INF;
import static org.centerpath.presolve.internal.rules.Example.minimise;
import static org.centerpath.presolve.internal.rules.Example.of;

import org.centerpath.core.Checkpoint;
import org.centerpath.presolve.internal.Equilibration;
import org.centerpath.presolve.internal.WorkingProblem;
import org.junit.jupiter.api.Test;

class RowRulesTest {
    private static void singleton(WorkingProblem model) {
        SingletonRow.apply(model, 0);
    }

    private static void redundant(WorkingProblem model) {
        RedundantRow.apply(model, 0, model.activities.range(0));
    }

    private static void forcing(WorkingProblem model) {
        ForcingRow.apply(model, 0, model.activities.range(0));
    }

    private static void dependent(WorkingProblem model) {
        DependentEquations.applyToAll(model, Equilibration.geometric(model.original.matrix()), Checkpoint.NONE);
    }

    @Test
    void singletonRowTakesTheReducedCostThatPressesOnIt() {
        minimise(3)
                .row(-10, -2, -4)
                .after(RowRulesTest::singleton)
                .hasSize(0, 1)
                .restoresOptimum(of(2), of(), of(2), of(-1.5));
    }

    @Test
    void singletonRowLeavesTheReducedCostOfTheVariablesOwnBound() {
        minimise(3).row(-INF, 2, 10).after(RowRulesTest::singleton).restoresOptimum(of(0), of(), of(0), of(0));
    }

    @Test
    void distantSingletonRowGetsNoDualFromAResidual() {
        minimise(1, 1)
                .row(-INF, 1, 0, 1e14)
                .row(1, 1, 1, 1)
                .after(RowRulesTest::singleton)
                .restoresOptimum(of(0.5, 0.5), of(1 + 1e-13), of(0.5, 0.5), of(0, 1));
    }

    @Test
    void singletonRowJoinsACertificate() {
        minimise(0, 0)
                .row(4, 2, 0, INF)
                .row(-INF, 1, 1, 1)
                .after(RowRulesTest::singleton)
                .restoresFarkas(of(-1), of(0.5, -1));
    }

    @Test
    void singletonRowThatMissesTheBoundsStays() {
        minimise(1).row(-INF, 1, -1e-30).after(RowRulesTest::singleton).isUntouched();
    }

    @Test
    void singletonRowStaysIfItsBoundWouldPassForInfinite() {
        minimise(-1).row(-INF, 1e-21, 1).after(RowRulesTest::singleton).isUntouched();
    }

    @Test
    void redundantRowHasNoDual() {
        minimise(-1, 1)
                .row(-1, 1, 2, 3)
                .bounds(0, 0, 1)
                .bounds(1, 0, 1)
                .after(RowRulesTest::redundant)
                .hasSize(0, 2)
                .restoresOptimum(of(1, 0), of(), of(1, 0), of(0));
    }

    @Test
    void tinyCoefficientKeepsARowAlive() {
        minimise(0, -1)
                .row(-INF, 1, 1e-30, 1)
                .bounds(0, 0, 1)
                .after(RowRulesTest::redundant)
                .isUntouched();
    }

    @Test
    void forcingRowTakesTheSmallestDualThatServes() {
        minimise(-1, -6, 1)
                .row(-INF, 1, 2, -1, -5)
                .bounds(2, 0, 5)
                .after(RowRulesTest::forcing)
                .hasSize(0, 0)
                .restoresOptimum(of(), of(), of(0, 0, 5), of(-3));
    }

    @Test
    void forcingRowJoinsACertificate() {
        minimise(0, 0)
                .row(-INF, 1, 1, 0)
                .row(1, 2, 1, INF)
                .after(RowRulesTest::forcing)
                .hasSize(1, 0)
                .restoresFarkas(of(1), of(-2, 1));
    }

    @Test
    void forcedVariablesTakeNoPartInARay() {
        minimise(0, 0, -1)
                .row(2, 1, 1, 0, INF)
                .bounds(0, 0, 1)
                .bounds(1, 0, 1)
                .after(RowRulesTest::forcing)
                .restoresRay(of(0), of(1), of(0, 0, 1));
    }

    @Test
    void rowWithRoomForATinyTermDoesNotForce() {
        minimise(0, -1)
                .row(-INF, 1, 1e-14, 1 + 1e-14)
                .bounds(0, 1, 2)
                .bounds(1, 0, 1)
                .after(RowRulesTest::forcing)
                .isUntouched();
    }

    @Test
    void parallelRowTakesTheDualOfItsSide() {
        minimise(1, 2)
                .row(1, 1, 1, 9)
                .row(-INF, -2, -2, -6)
                .after(ParallelRow::applyToAll)
                .hasSize(1, 2)
                .restoresOptimum(of(3, 0), of(1), of(3, 0), of(0, -0.5));
    }

    @Test
    void parallelRowLeavesTheDualOfTheOtherSide() {
        minimise(-1, 0)
                .row(1, 1, 1, 9)
                .row(-INF, -2, -2, -6)
                .after(ParallelRow::applyToAll)
                .restoresOptimum(of(9, 0), of(-1), of(9, 0), of(-1, 0));
    }

    @Test
    void parallelRowJoinsACertificate() {
        minimise(0, 0)
                .row(1, 1, 1, INF)
                .row(6, 2, 2, INF)
                .row(-INF, 1, 2, 2)
                .after(ParallelRow::applyToAll)
                .restoresFarkas(of(1, -1), of(0, 0.5, -1));
    }

    @Test
    void conflictingAndNearlyParallelRowsStay() {
        minimise(0, 0)
                .row(3, 1, 1, INF)
                .row(-INF, 2, 2, 5)
                .row(4, 1, 1 + 1e-10, INF)
                .after(ParallelRow::applyToAll)
                .isUntouched();
    }

    @Test
    void rowThatFollowsFromImpliedBoundsGoes() {
        minimise(-2, -1)
                .row(-INF, 1, 1, 2)
                .row(-INF, 1, 2, 6)
                .after(DominatedRows::applyToAll)
                .hasSize(1, 2)
                .restoresOptimum(of(2, 0), of(-2), of(2, 0), of(-2, 0));
    }

    @Test
    void rowsDoNotRemoveEachOther() {
        minimise(-1, 0)
                .row(-INF, 1, -1, 0)
                .row(-INF, 2, -2, 0)
                .bounds(1, 1, 1)
                .after(DominatedRows::applyToAll)
                .hasSize(1, 2);
    }

    @Test
    void dependentEquationOfATransportProblemGoes() {
        minimise(1, 2, 2, 1)
                .row(1, 1, 1, 0, 0, 1)
                .row(2, 0, 0, 1, 1, 2)
                .row(1, 1, 0, 1, 0, 1)
                .row(2, 0, 1, 0, 1, 2)
                .after(RowRulesTest::dependent)
                .hasSize(3, 4)
                .restoresOptimum(of(1, 0, 0, 2), of(1, 0, 1), of(1, 0, 0, 2), of(1, 0, 0, 1));
    }

    @Test
    void inconsistentEquationStays() {
        minimise(1, 2, 2, 1)
                .row(1, 1, 1, 0, 0, 1)
                .row(2, 0, 0, 1, 1, 2)
                .row(1, 1, 0, 1, 0, 1)
                .row(3, 0, 1, 0, 1, 3)
                .after(RowRulesTest::dependent)
                .isUntouched();
    }
}
