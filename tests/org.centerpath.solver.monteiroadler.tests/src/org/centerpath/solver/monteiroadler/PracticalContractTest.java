package org.centerpath.solver.monteiroadler;

import org.centerpath.service.SolveRequest;
import org.centerpath.testkit.SolverContract;

class PracticalContractTest extends SolverContract {
    @Override
    protected SolveRequest request() {
        return SolveRequest.of("monteiro-adler");
    }
}
