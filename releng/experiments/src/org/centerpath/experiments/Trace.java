package org.centerpath.experiments;

import java.util.ArrayList;
import java.util.List;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;

/** The convergence table of a solve without presolve that ended optimal in a single run. */
record Trace(List<Progress> rows) {
    static Trace of(SolverService service, Problem problem, SolveRequest request) {
        var rows = new ArrayList<Progress>();
        service.solve(problem, request.with("presolve", "off").withListener((row, point) -> rows.add(row.progress())))
                .optimum();
        if (rows.stream().skip(1).anyMatch(row -> row.primalStep() == 0)) {
            throw new IllegalStateException("The solver started again, so its bounds are not those of one run");
        }
        return new Trace(rows);
    }

    int iterations() {
        return rows.size() - 1;
    }

    double last(String column) {
        return rows.get(iterations()).column(column);
    }

    double largest(String column) {
        return rows.stream().mapToDouble(row -> row.column(column)).max().orElseThrow();
    }
}
