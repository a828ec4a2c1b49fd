package org.centerpath.solver.monteiroadler;

import org.centerpath.service.SolveRequest;
import org.centerpath.testkit.SolverContract;

class PaperContractTest extends SolverContract {
    @Override
    protected SolveRequest request() {
        return SolveRequest.of("monteiro-adler").with("mode", "paper");
    }
}
