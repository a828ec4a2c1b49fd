package org.centerpath.solver.darvay.internal;

import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.solver.darvay.SearchDirection;

/**
 * The form of xs = w² to which Newton's method is applied.
 *
 * @param isRatio whether it is φ(xs/w²) = φ(e) of system (5), and not φ(xs) = φ(w²) of system (4)
 */
record PathEquation(SearchDirection phi, boolean isRatio) {
    /**
     * The equation that the options {@code direction}, {@code phi} and {@code system} choose.
     *
     * @throws StopException with status invalid, if they conflict or the formula is faulty
     */
    static PathEquation of(SolveContext context) {
        String direction = context.options().text("direction");
        String formula = context.options().text("phi");
        if (!formula.isEmpty() && !"sqrt".equals(direction)) {
            throw new StopException(Status.INVALID, "The options direction and phi both give φ. Leave one out.");
        }
        SearchDirection phi = formula.isEmpty()
                ? context.contribution(SearchDirection.EXTENSION_POINT, direction, SearchDirection.class)
                : TypedDirection.of(formula);
        return new PathEquation(phi, "5".equals(context.options().text("system")));
    }

    /** The right-hand side of sΔx + xΔs = u(φ(w²/u) − φ(t))/φ′(t) with t = xs/u, where u is w² in (5) and 1 in (4). */
    double[] target(PathWeights weights, PrimalDualTriple at) {
        double[] w = weights.w();
        double atOne = phi.value(1);
        var r = new double[w.length];
        for (int j = 0; j < r.length; j++) {
            double square = w[j] * w[j];
            double unit = isRatio ? square : 1;
            double t = at.x()[j] * at.s()[j] / unit;
            r[j] = unit * ((isRatio ? atOne : phi.value(square)) - phi.value(t)) / phi.derivative(t);
        }
        return r;
    }
}
