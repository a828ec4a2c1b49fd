package org.centerpath.solver.barrier.tests;

import org.centerpath.service.SolveRequest;
import org.centerpath.testkit.SolverContract;

class BarrierContractTest extends SolverContract {
    @Override
    protected SolveRequest request() {
        return SolveRequest.of("barrier");
    }

    @Override
    protected boolean decidesExtremeCases() {
        return true;
    }
}
