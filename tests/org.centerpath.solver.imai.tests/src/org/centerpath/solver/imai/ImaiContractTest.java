package org.centerpath.solver.imai;

import org.centerpath.service.SolveRequest;
import org.centerpath.testkit.SolverContract;

/** The contract in practical mode. */
class ImaiContractTest extends SolverContract {
    @Override
    protected SolveRequest request() {
        return SolveRequest.of("imai");
    }
}
