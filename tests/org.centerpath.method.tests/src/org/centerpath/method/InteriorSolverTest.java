package org.centerpath.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.centerpath.core.Bounds;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.ForwardingContext;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.presolve.Presolve;
import org.junit.jupiter.api.Test;

/** The big-M problem and the run loop, driven by methods that follow a script. */
class InteriorSolverTest {
    /** min x₀ + 2x₁ with x₀ + x₁ = 1 and x ≥ 0, which scaling leaves as it is. The optimum is (1, 0), with y = 1. */
    private static final Problem LINE = Problem.draft(SparseMatrix.of(new double[] {1, 1}))
            .costs(1, 2)
            .rowBounds(Bounds.uniform(1, 1, 1))
            .build();

    private final PlainContext context = new PlainContext(LINE, "");

    private static void offerOptimum(InteriorRun run) {
        run.offer(new Point(new double[] {1, 0, 0}, new double[] {run.problem().cost(0)}));
    }

    @Test
    void theBigMProblemHasAnInteriorStartAndABoundedRegion() {
        BigMProblem bigM = BigMProblem.of(LINE, Optional.empty(), false);
        double[] start = bigM.start();
        Bounds box = bigM.problem().bounds();
        assertArrayEquals(new double[] {1}, bigM.problem().matrix().times(start), 1e-15);
        for (int j = 0; j < start.length; j++) {
            assertTrue(box.lower(j) < start[j] && start[j] < box.upper(j) && box.hasUpper(j));
        }
        assertTrue(bigM.isArtificialBound(0, -1));
        assertFalse(bigM.isArtificialBound(0, 1));
        assertFalse(bigM.isArtificialBound(2, -1));
    }

    @Test
    void aStoppedSolveGoesNoFurtherThanItsFirstTransformation() {
        var stopped = new ForwardingContext(context) {
            @Override
            public void check() {
                throw new StopException(Status.LIMIT, "The time limit was reached.");
            }
        };
        var runs = new ArrayList<InteriorRun>();
        assertThrows(StopException.class, () -> new InteriorSolver(runs::add).solve(LINE, stopped));
        assertEquals(List.of(), runs);
    }

    @Test
    void onlyTheConstantThatProvedTooSmallGrows() {
        BigMProblem first = BigMProblem.of(LINE, Optional.empty(), false);
        assertEquals(Optional.empty(), first.enlarged(BigMProblem.TooSmall.NEITHER));
        Problem dearer = first.enlarged(new BigMProblem.TooSmall(true, false))
                .orElseThrow()
                .problem();
        assertEquals(100 * first.problem().cost(2), dearer.cost(2));
        assertEquals(first.problem().bounds(), dearer.bounds());
        Problem wider = first.enlarged(new BigMProblem.TooSmall(false, true))
                .orElseThrow()
                .problem();
        assertEquals(100 * first.problem().bounds().upper(0), wider.bounds().upper(0));
    }

    @Test
    void anOpenBoxIsClosedForTheSecondRun() {
        BigMProblem open = BigMProblem.of(LINE, Optional.of(new double[] {0.5, 0.5}), true);
        assertEquals(LINE.bounds(), open.problem().bounds());
        assertTrue(open.enlarged(BigMProblem.TooSmall.NEITHER).orElseThrow().isArtificialBound(0, -1));
    }

    @Test
    void aRunWithNoProgressEndsAfterItsPatience() {
        assertEquals(100, stepsWithoutProgress(1));
        assertEquals(300, stepsWithoutProgress(3));
    }

    private int stepsWithoutProgress(double patience) {
        var run = new InteriorRun(
                BigMProblem.of(LINE, Optional.empty(), false), context, OptionalDouble.empty(), Optional.empty());
        run.extendPatience(patience);
        var point = new Point(run.start(), new double[1]);
        int steps = 0;
        while (run.continues(Progress.of(3, 0), point, 1e3)) {
            steps++;
        }
        return steps;
    }

    @Test
    void aMethodThatMakesNoStepEndsAsStalled() {
        var end = assertInstanceOf(Outcome.Undecided.class, new InteriorSolver(run -> {}).solve(LINE, context));
        assertEquals(Status.INACCURATE, end.status());
        assertEquals(StallDetector.MESSAGE, end.reason());
    }

    @Test
    void aStoppedRunKeepsItsPointWithoutTheArtificialVariable() {
        var solver = new InteriorSolver(run -> {
            throw new StopException(Status.LIMIT, "Stopped.");
        });
        var end = assertInstanceOf(Outcome.Undecided.class, solver.solve(LINE, context));
        assertEquals(Status.LIMIT, end.status());
        assertArrayEquals(new double[] {1, 1}, end.best().orElseThrow().x());
    }

    @Test
    void aBoundAboveTheOptimumEarnsAWarning() {
        for (String bound : List.of("0.5", "1.5")) {
            var bounded = new PlainContext(LINE, bound);
            assertInstanceOf(Outcome.Optimal.class, new InteriorSolver(run -> offerOptimum(run)).solve(LINE, bounded));
            assertEquals("1.5".equals(bound) ? 1 : 0, bounded.warnings.size());
        }
    }

    /** The option presolve stays on when the service tries a model again without presolve. */
    @Test
    void theModelIsTheUsersUnlessPresolveHandedItOver() {
        var models = new ArrayList<Optional<Problem>>();
        var solver = new InteriorSolver(run -> models.add(run.usersModel()));
        solver.solve(LINE, context);
        assertEquals(Optional.of(LINE), models.get(0));
        assertEquals(
                List.of(Optional.empty()), models.stream().skip(1).distinct().toList(), "auxiliary problems");
        models.clear();
        Presolve.of(LINE, Checkpoint.NONE).solve(solver, context);
        assertEquals(Optional.empty(), models.get(0));
    }

    @Test
    void theTheoryGapIsInTheUsersUnits() {
        var maximising = new ForwardingContext(context) {
            @Override
            public double userObjective(double value) {
                return -4 * value;
            }
        };
        assertEquals(2 / 9.0, TheoryGap.relative(0.5, 2, maximising));
    }
}
