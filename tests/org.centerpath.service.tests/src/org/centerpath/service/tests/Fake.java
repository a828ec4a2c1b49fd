package org.centerpath.service.tests;

import java.util.List;
import java.util.Map;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Solver;
import org.centerpath.service.ExtensionElement;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;

/** A plug-in called com.example, whose one solver is given by the test. */
final class Fake {
    static final SolveRequest REQUEST = SolveRequest.of("fake").with("presolve", "off");

    private Fake() {}

    static SolverService service(Solver solver) {
        return service(element("com.example", () -> solver));
    }

    static SolverService service(ExtensionElement... elements) {
        return SolverService.create(
                point -> SolverService.EXTENSION_POINT.equals(point) ? List.of(elements) : List.of());
    }

    static ExtensionElement element(
            String contributor, ExtensionElement.Factory factory, ExtensionElement... children) {
        return new ExtensionElement(
                "solver",
                Map.of("id", "fake", "name", "Fake", "class", "Fake", "kinds", "lp, nonconvex-qp"),
                List.of(children),
                contributor,
                factory);
    }

    /** Maximise 3x + y subject to x + y ≤ 4. */
    static Problem problem() {
        var model = Problem.builder("small");
        var x = model.variable("x");
        var y = model.variable("y");
        model.constraint("both", x.plus(y)).atMost(4);
        return model.maximize(x.times(3).plus(y)).build();
    }

    static Outcome optimal(double first, double second, double... duals) {
        return new Outcome.Optimal(new Point(new double[] {first, second}, duals));
    }
}
