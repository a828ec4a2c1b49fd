package org.centerpath.simplex;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;
import org.centerpath.core.Vectors;
import org.centerpath.core.Verdict;
import org.centerpath.core.Verifier;
import org.centerpath.core.precision.PreciseVector;

/**
 * From a point of a linear program to an optimal basis or a certificate: the pushes, then both simplex methods. Without
 * a point the simplex methods start from the basis of all logicals.
 */
final class Crossover {
    /** Undoing the shifts of one simplex method leaves work for the other. They take at most this many turns. */
    private static final int ROUNDS = 12;

    /** What rounding in the data leaves of a zero, in scaled units. */
    private static final double NOISE = 1e-15;

    private final LogicalForm form;
    private final Verifier verifier;
    private final Tableau tableau;
    private final Pushes pushes;
    private Optional<Verdict> certified = Optional.empty();

    /** Takes the verifier that is to judge certificates. */
    Crossover(Problem problem, Verifier verifier, Checkpoint checkpoint) {
        this.verifier = verifier;
        form = new LogicalForm(problem);
        tableau = new Tableau(form, checkpoint);
        pushes = new Pushes(tableau);
    }

    /** Pushes a solution to a basis, which is nearly optimal if the solution is. */
    void push(Solution start, Finisher.ProgressListener progress) {
        Vectors.copy(form.values(start), tableau.x);
        Vectors.copy(form.reducedCosts(start), tableau.d);
        form.makeComplementary(tableau.x, tableau.d);
        int done = 0;
        int total = tableau.rows() + form.size();
        for (int k = form.structurals(); k < form.size(); k++) {
            progress.advance(done++, total);
            pushes.dual(k);
        }
        for (int k = 0; k < form.size(); k++) {
            progress.advance(done++, total);
            pushes.primal(k);
        }
    }

    /** Pivots until no bound and no reduced cost is wrong by more than a tolerance, or a certificate holds. */
    Simplex.Termination cleanUp(double tolerance) {
        Simplex.Termination termination = Simplex.Termination.SOLVED;
        for (int round = 0; round < ROUNDS && termination == Simplex.Termination.SOLVED; round++) {
            tableau.factorize();
            tableau.restore();
            tableau.refine();
            if (IntStream.range(0, form.size()).anyMatch(k -> isSuperbasic(k))) {
                IntStream.range(0, form.size()).forEach(k -> pushes.primal(k));
            } else if (IntStream.range(0, form.size()).anyMatch(k -> tableau.violation(k) > tolerance)) {
                termination =
                        new DualSimplex(tableau, tolerance).run(k -> holds(new Outcome.Infeasible(tableau.farkas(k))));
            } else if (IntStream.range(0, form.size()).anyMatch(k -> tableau.gain(k) > tolerance)) {
                double[] origin = form.restoreValues(tableau.x);
                termination = new PrimalSimplex(tableau, tolerance)
                        .run(k -> holds(new Outcome.Unbounded(origin, tableau.ray(k))));
            } else {
                return Simplex.Termination.SOLVED;
            }
        }
        return termination == Simplex.Termination.CERTIFIED ? termination : Simplex.Termination.UNDECIDED;
    }

    /**
     * Whether a certificate is accepted. A refined row or column of the tableau is right to the last digit, so a
     * certificate that slips shows a tiny pivot that is real, and the method must go on.
     */
    private boolean holds(Outcome claim) {
        certified = Optional.of(verifier.judge(claim))
                .filter(verdict -> verdict.status().isVerdict() && !verifier.slips(verdict));
        return certified.isPresent();
    }

    /** Whether a nonbasic variable is neither at a bound nor free and at 0, as after the repair of a singular basis. */
    private boolean isSuperbasic(int k) {
        return !tableau.isBasic(k)
                && tableau.canRise(k)
                && tableau.canFall(k)
                && !(form.isFree(k) && tableau.x[k] == 0);
    }

    /** The verdict of infeasible or unbounded with which the last clean-up ended. */
    Verdict certified() {
        return certified.orElseThrow();
    }

    /** The vertex and its dual values, in the user's terms. */
    PrecisePoint point() {
        PreciseVector x = tableau.refineValues().copy();
        for (int k = 0; k < form.size(); k++) {
            snap(x, k, 0);
            snap(x, k, form.nearerBound(k, tableau.x[k]));
        }
        PreciseVector y = tableau.multipliers(tableau.cost);
        for (int i = 0; i < tableau.rows(); i++) {
            if (tableau.isBasic(form.structurals() + i)) {
                y.set(i, 0);
            }
            snap(y, i, 0);
        }
        return form.restore(x, y);
    }

    private static void snap(PreciseVector vector, int index, double target) {
        if (Math.abs(vector.rounded()[index] - target) <= NOISE) {
            vector.set(index, target);
        }
    }

    BitSet basis() {
        return tableau.basis();
    }

    int pivots() {
        return tableau.pivots();
    }
}
