package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.rules.Example.INF;
import static org.centerpath.presolve.internal.rules.Example.minimise;
import static org.centerpath.presolve.internal.rules.Example.of;

import org.centerpath.presolve.internal.WorkingProblem;
import org.junit.jupiter.api.Test;

class ColumnRulesTest {
    private static void fixed(WorkingProblem model) {
        FixedColumn.apply(model, 0, model.bounds(0));
    }

    private static void empty(WorkingProblem model) {
        EmptyColumn.apply(model, 0);
    }

    private static void unlocked(WorkingProblem model) {
        UnlockedColumn.apply(model, 0);
    }

    @Test
    void fixedVariableMovesIntoTheSidesAndTheQuadraticObjective() {
        minimise(1, 0)
                .hessian(of(2, 1), of(1, 2))
                .row(5, 1, 1, INF)
                .bounds(0, 2, 2)
                .after(ColumnRulesTest::fixed)
                .hasSize(1, 1)
                .restoresOptimum(of(3), of(8), of(2, 3), of(8));
    }

    @Test
    void fixedVariableKeepsACertificate() {
        minimise(1, 0)
                .row(-INF, 1, 1, 1)
                .bounds(0, 2, 2)
                .after(ColumnRulesTest::fixed)
                .restoresFarkas(of(-1), of(-1));
    }

    @Test
    void emptyColumnTakesItsBestBound() {
        minimise(-2)
                .bounds(0, 1, 4)
                .after(ColumnRulesTest::empty)
                .hasSize(0, 0)
                .restoresOptimum(of(), of(), of(4), of());
    }

    @Test
    void emptyQuadraticColumnTakesItsMinimum() {
        minimise(-6).hessian(of(2)).after(ColumnRulesTest::empty).restoresOptimum(of(), of(), of(3), of());
    }

    @Test
    void emptyColumnThatIsARayStays() {
        minimise(-1e-30).after(ColumnRulesTest::empty).isUntouched();
    }

    @Test
    void unlockedColumnIsFixed() {
        minimise(1, -1)
                .row(-INF, 1, 1, 4)
                .bounds(0, 1, 9)
                .after(ColumnRulesTest::unlocked)
                .hasSize(1, 1)
                .restoresOptimum(of(3), of(-1), of(1, 3), of(-1));
    }

    @Test
    void unlockedColumnInAProductStays() {
        minimise(1, 0)
                .hessian(of(2, -1), of(-1, 2))
                .row(-INF, 1, -1, 4)
                .after(ColumnRulesTest::unlocked)
                .isUntouched();
    }

    @Test
    void costlessUnlockedColumnSatisfiesItsRows() {
        minimise(0, 1)
                .row(4, 1, 1, INF)
                .row(-INF, -2, 1, -9)
                .bounds(1, 1, 2)
                .after(ColumnRulesTest::unlocked)
                .hasSize(0, 1)
                .restoresOptimum(of(1), of(), of(5, 1), of(0, 0));
    }

    @Test
    void costlessUnlockedColumnFollowsARay() {
        minimise(0, -1).row(4, 1, -3, INF).after(ColumnRulesTest::unlocked).restoresRay(of(0), of(1), of(3, 1));
    }

    @Test
    void slackWidensItsRow() {
        minimise(0, 1)
                .row(10, 2, 1, 10)
                .bounds(0, 1, 3)
                .after(SlackColumn::applyToAll)
                .hasSize(1, 1)
                .restoresOptimum(of(4), of(1), of(3, 4), of(1));
    }

    @Test
    void slackKeepsACertificate() {
        minimise(0, 1)
                .row(10, 2, 1, 10)
                .bounds(0, 1, 3)
                .bounds(1, 0, 3)
                .after(SlackColumn::applyToAll)
                .restoresFarkas(of(1), of(1));
    }

    @Test
    void slackFollowsARay() {
        minimise(0, -1).row(10, -2, 1, 10).after(SlackColumn::applyToAll).restoresRay(of(10), of(1), of(0.5, 1));
    }

    @Test
    void splitFreeVariableIsJoined() {
        minimise(1, -1)
                .row(-3, 1, -1, INF)
                .after(ParallelColumn::applyToAll)
                .hasSize(1, 1)
                .restoresOptimum(of(-3), of(1), of(0, 3), of(1));
    }

    @Test
    void joinedVariableIsSplitWithinItsBounds() {
        minimise(1, 2)
                .row(5, 1, 2, INF)
                .bounds(0, 0, 1)
                .bounds(1, 1, 3)
                .after(ParallelColumn::applyToAll)
                .restoresOptimum(of(5), of(1), of(1, 2), of(1));
    }

    @Test
    void joinedVariableFollowsARay() {
        minimise(1, -2).row(-INF, 1, -2, 5).after(ParallelColumn::applyToAll).restoresRay(of(0), of(-1), of(0, 0.5));
    }

    @Test
    void joinedVariableKeepsACertificate() {
        minimise(1, 2)
                .row(8, 1, 2, INF)
                .bounds(0, 0, 1)
                .bounds(1, 1, 3)
                .after(ParallelColumn::applyToAll)
                .restoresFarkas(of(1), of(1));
    }

    @Test
    void dearerParallelColumnIsFixed() {
        minimise(3, 1)
                .row(5, 2, 1, 5)
                .after(ParallelColumn::applyToAll)
                .hasSize(1, 1)
                .restoresOptimum(of(5), of(1), of(0, 5), of(1));
    }

    @Test
    void parallelColumnsInTheHessianStay() {
        minimise(1, 1)
                .hessian(of(1, 0), of(0, 0))
                .row(5, 1, 1, 5)
                .after(ParallelColumn::applyToAll)
                .isUntouched();
    }

    @Test
    void columnDearerThanTheSingletonsOfItsRowsIsFixed() {
        minimise(1, 2, 4)
                .row(1, 1, 0, 1, INF)
                .row(1, 0, 1, 1, INF)
                .after(DominatedColumns::applyToAll)
                .hasSize(2, 2)
                .restoresOptimum(of(1, 1), of(1, 2), of(1, 1, 0), of(1, 2));
    }

    @Test
    void dominatedColumnKeepsACertificate() {
        minimise(1, 2, 4)
                .row(-1, 1, 0, 1, -1)
                .row(1, 0, 1, 1, INF)
                .after(DominatedColumns::applyToAll)
                .hasSize(2, 2)
                .restoresFarkas(of(-1, 0), of(-1, 0));
    }

    @Test
    void equalColumnsDoNotDominateEachOther() {
        minimise(1, 1)
                .row(1, 1, 1, INF)
                .after(DominatedColumns::applyToAll)
                .hasSize(1, 1)
                .restoresOptimum(of(1), of(1), of(1, 0), of(1));
    }
}
