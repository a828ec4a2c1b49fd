package org.centerpath.analysis.internal.simplex;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.analysis.BasisStatus;
import org.centerpath.analysis.Monitor;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;
import org.centerpath.core.Vectors;

/** From a nearly optimal point of a linear program to an optimal basis: the pushes, then both simplex methods. */
public final class Crossover {
    /** Undoing the shifts of one method leaves work for the other. It is rare for this to go on for long. */
    private static final int ROUNDS = 12;

    /** What rounding in the data leaves of a zero, in scaled units. */
    private static final double NOISE = 1e-15;

    private final LogicalForm form;
    private final Tableau tableau;
    private final Pushes pushes;

    /** Pushes a solution to a basis that is optimal, or nearly. */
    public Crossover(Problem problem, Solution start, Monitor monitor) {
        form = new LogicalForm(problem);
        tableau = new Tableau(form, monitor);
        pushes = new Pushes(tableau);
        Vectors.copy(form.values(start), tableau.x);
        Vectors.copy(form.reducedCosts(start), tableau.d);
        form.separate(tableau.x, tableau.d);
        int done = 0;
        int total = problem.constraints() + form.size();
        for (int k = form.structurals(); k < form.size(); k++) {
            monitor.progress("Crossover", done++, total);
            pushes.dual(k);
        }
        for (int k = 0; k < form.size(); k++) {
            monitor.progress("Crossover", done++, total);
            pushes.primal(k);
        }
    }

    /** Pivots until no bound and no reduced cost is wrong by more than a tolerance, and returns whether that was reached. */
    public boolean cleanUp(double tolerance) {
        for (int round = 0; round < ROUNDS; round++) {
            tableau.factorize();
            tableau.restore();
            tableau.refine();
            if (IntStream.range(0, form.size()).anyMatch(k -> isAdrift(k))) {
                IntStream.range(0, form.size()).forEach(k -> pushes.primal(k));
            } else if (IntStream.range(0, form.size()).anyMatch(k -> tableau.violation(k) > tolerance)) {
                if (new DualSimplex(tableau, tolerance).run(k -> false) != DualSimplex.Ending.FEASIBLE) {
                    return false;
                }
            } else if (IntStream.range(0, form.size()).noneMatch(k -> tableau.gain(k) > tolerance)) {
                return true;
            } else if (!new PrimalSimplex(tableau, tolerance).run()) {
                return false;
            }
        }
        return false;
    }

    /** Whether a nonbasic variable is neither at a bound nor free and at 0, as after the repair of a singular basis. */
    private boolean isAdrift(int k) {
        boolean free = Double.isInfinite(form.lower(k)) && Double.isInfinite(form.upper(k));
        return status(k) == BasisStatus.FREE && !(free && tableau.x[k] == 0);
    }

    /** The vertex and its dual values, in the user's terms. */
    public Point point() {
        double[] x = tableau.x.clone();
        for (int k = 0; k < x.length; k++) {
            x[k] = snapped(snapped(snapped(x[k], 0), form.lower(k)), form.upper(k));
        }
        double[] y = tableau.multipliers(tableau.cost);
        Arrays.setAll(y, i -> tableau.isBasic(form.structurals() + i) ? 0 : snapped(y[i], 0));
        return form.restore(x, y);
    }

    private static double snapped(double value, double target) {
        return Math.abs(value - target) <= NOISE ? target : value;
    }

    /** The statuses of the variables and then of the rows. */
    public List<BasisStatus> statuses() {
        return IntStream.range(0, form.size()).mapToObj(k -> status(k)).toList();
    }

    private BasisStatus status(int k) {
        if (tableau.isBasic(k)) {
            return BasisStatus.BASIC;
        }
        if (tableau.canRise(k) == tableau.canFall(k)) {
            return tableau.canRise(k) ? BasisStatus.FREE : tableau.d[k] < 0 ? BasisStatus.UPPER : BasisStatus.LOWER;
        }
        return tableau.canRise(k) ? BasisStatus.LOWER : BasisStatus.UPPER;
    }

    public int pivots() {
        return tableau.pivots();
    }
}
