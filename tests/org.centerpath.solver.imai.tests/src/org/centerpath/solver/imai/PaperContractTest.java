package org.centerpath.solver.imai;

import org.centerpath.service.SolveRequest;
import org.centerpath.testkit.SolverContract;

/** The contract in paper mode. */
class PaperContractTest extends SolverContract {
    @Override
    protected SolveRequest request() {
        return SolveRequest.of("imai").with("mode", "paper");
    }
}
