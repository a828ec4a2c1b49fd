package org.centerpath.report;

import java.util.List;
import java.util.Locale;
import org.centerpath.report.convergence.Quantity;
import org.centerpath.report.convergence.Quantity.Standard;
import org.centerpath.report.convergence.QuantityChart;

/** Charts of how solves converge, on a logarithmic scale. Iterations on an auxiliary problem are left out. */
public final class ConvergenceChart {
    /** The id of the column in which a solver gives its theoretical bound on the relative gap. */
    public static final String THEORY_GAP = "theoryGap";

    /** What is measured. */
    public enum Measure {
        GAP(Standard.RELATIVE_GAP),
        PRIMAL_RESIDUAL(Standard.PRIMAL_RESIDUAL),
        DUAL_RESIDUAL(Standard.DUAL_RESIDUAL),
        MU(Standard.MU),
        ABSOLUTE_GAP(Standard.ABSOLUTE_GAP);

        private final Quantity quantity;

        Measure(Quantity quantity) {
            this.quantity = quantity;
        }

        public String label() {
            return quantity.label();
        }
    }

    /** What the horizontal axis shows. */
    public enum Against {
        ITERATION,
        TIME;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private ConvergenceChart() {}

    /** One measure of several solves, with each solver's theoretical bound on it as a dashed line. */
    public static Chart of(List<Trace> traces, Measure measure, Against against) {
        return new QuantityChart(against).overlay(traces, measure.quantity);
    }

    /** The absolute gap, the residuals and μ of one solve, with the solver's theoretical bounds on them. */
    public static Chart of(Trace trace, Against against) {
        return new QuantityChart(against).summary(trace);
    }
}
