package org.centerpath.solver.barrier.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.service.PhaseListener;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.junit.jupiter.api.Test;

/** What a caller hears of a solve before its first iteration and after its last. */
class PhasesTest {
    /** Presolve removes the last row, which the first implies. */
    private static final Problem PROBLEM = Problem.draft(
                    SparseMatrix.of(new double[] {5, 20}, new double[] {10, 15}, new double[] {1, 0}))
            .costs(-45, -80)
            .rowBounds(Bounds.of(new double[] {0, 0, 0}, new double[] {400, 450, 1000}))
            .build();

    private final SolverService service = SolverService.create();
    private final List<String> heard = new CopyOnWriteArrayList<>();

    @Test
    void thePhasesComeInOrderWithThePresolvedSize() {
        var listener = new PhaseListener() {
            @Override
            public void began(String phase) {
                heard.add(phase);
            }

            @Override
            public void presolved(Problem reduced) {
                heard.add(reduced.constraints() + " rows");
            }
        };

        service.solve(PROBLEM, SolveRequest.defaults().withPhaseListener(listener))
                .optimum();

        assertEquals(
                List.of("classifying", "presolving", "2 rows", "starting", "ordering", "factorising", "finishing"),
                heard);
    }

    @Test
    void aSolveThatIsStoppedBeforeItsStartingPointHasNoBestPoint() {
        SolveRequest request = SolveRequest.defaults()
                .withPhaseListener(heard::add)
                .withCancellation(() -> heard.contains("factorising"));

        Result result = service.solve(PROBLEM, request);

        assertEquals(Status.CANCELLED, result.status());
        assertTrue(result.solution().isEmpty());
    }

    @Test
    void aListenerThatThrowsFailsTheSolve() {
        Result result = service.solve(PROBLEM, SolveRequest.defaults().withPhaseListener(phase -> {
            throw new IllegalStateException("Broken");
        }));

        assertEquals(Status.FAILED, result.status());
        assertTrue(result.message().startsWith("The listener failed"), result.message());
    }
}
