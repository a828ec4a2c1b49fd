package org.centerpath.simplex;

import java.util.Arrays;
import java.util.BitSet;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;

/** How far one cost or one binding limit can move before an optimal basis changes. Each answer is one ratio test. */
public final class Ranging {
    /** Smaller elements of the tableau are taken for rounding errors. */
    private static final double LEAST_PIVOT = 1e-10;

    /** A scaled slack or reduced cost below this is a tie. */
    private static final double TIE = 1e-10;

    private final LogicalForm form;
    private final Tableau tableau;
    private final RatioTest test;

    /** The least and the greatest change that a datum can take. */
    public record Changes(double low, double high) {}

    /** Sets up the basis of a vertex. Variable n + i stands for row i. */
    public Ranging(Problem problem, Solution vertex, BitSet basis, Checkpoint checkpoint) {
        form = new LogicalForm(problem);
        tableau = new Tableau(form, basis.stream().toArray(), checkpoint);
        if (!tableau.basis().equals(basis)) {
            throw new StopException(Status.FAILED, "The basis is singular to the precision of a double.");
        }
        double[] x = form.values(vertex);
        Arrays.setAll(tableau.x, k -> basis.get(k) || form.isFree(k) ? 0 : form.nearerBound(k, x[k]));
        tableau.refine();
        test = new RatioTest(tableau);
    }

    /** The changes to the user's cost of a variable under which every reduced cost keeps its sign. */
    public Changes costChanges(int j) {
        double fall;
        double rise;
        if (tableau.isBasic(j)) {
            tableau.loadRow(j);
            fall = test.dual(-1, LEAST_PIVOT).reach(0);
            rise = test.dual(1, LEAST_PIVOT).reach(0);
        } else {
            fall = tableau.canRise(j) ? Math.max(0, tableau.d[j]) : Double.POSITIVE_INFINITY;
            rise = tableau.canFall(j) ? Math.max(0, -tableau.d[j]) : Double.POSITIVE_INFINITY;
        }
        return between(-fall, rise, form.costUnit(j));
    }

    /** The changes to a binding row's limit under which the basic variables, and the row itself, stay feasible. */
    public Changes limitChanges(int row) {
        int k = form.structurals() + row;
        tableau.loadColumn(k);
        double fall = test.primal(-1, LEAST_PIVOT).reach(0);
        double rise = test.primal(1, LEAST_PIVOT).reach(0);
        double width = form.upper(k) - form.lower(k);
        return between(
                tableau.canFall(k) ? -Math.min(fall, width) : -fall,
                tableau.canRise(k) ? Math.min(rise, width) : rise,
                form.unit(k));
    }

    /** Whether a variable, or from n on a row, is basic but at a bound, or could enter the basis at no cost. */
    public boolean isTied(int k) {
        if (tableau.isBasic(k)) {
            double slack = Math.min(tableau.x[k] - form.lower(k), form.upper(k) - tableau.x[k]);
            return slack <= TIE * Math.max(1, Math.abs(tableau.x[k]));
        }
        return form.lower(k) < form.upper(k) && Math.abs(tableau.d[k]) <= TIE;
    }

    private static Changes between(double low, double high, double unit) {
        return unit > 0 ? new Changes(low * unit, high * unit) : new Changes(high * unit, low * unit);
    }
}
