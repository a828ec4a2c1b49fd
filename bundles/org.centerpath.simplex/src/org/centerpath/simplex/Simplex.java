package org.centerpath.simplex;

import java.util.BitSet;
import java.util.SplittableRandom;

/** What the primal and the dual method share: the tolerances, the guard on pivots and the remedy for stalling. */
abstract sealed class Simplex permits PrimalSimplex, DualSimplex {
    /** How a run ended. */
    enum Termination {
        /** The method found no bound or reduced cost of its kind left to correct. */
        SOLVED,
        /** A certificate of infeasibility or unboundedness was accepted. */
        CERTIFIED,
        UNDECIDED
    }

    /** A smaller pivot would make the basis ill-conditioned, so a proof is tried before such a pivot is taken. */
    static final double LEAST_PIVOT = 1e-7;

    /** The least pivot when nothing larger blocks. */
    static final double LAST_RESORT = 1e-11;

    /** The pivot is computed from its row and from its column, and the two must agree to this share. */
    private static final double AGREEMENT = 1e-6;

    /** After this many degenerate steps in a row the data are perturbed. */
    private static final int STALL = 50;

    /** A perturbation is this many tolerances or more, so that the ratio test no longer sees a tie. */
    private static final double PERTURBATION = 100;

    // The limit on steps only ends a run that cycles. A run needs far fewer steps otherwise.
    private static final int STEPS_PER_VARIABLE = 10;
    private static final int LEAST_STEPS = 1000;

    final Tableau tableau;
    final double tolerance;
    final RatioTest test;
    final Devex devex;

    /** Variables that gave no usable pivot in the present basis. */
    final BitSet barred = new BitSet();

    private final SplittableRandom random = new SplittableRandom(1);
    private int stalled;

    Simplex(Tableau tableau, double tolerance) {
        this.tableau = tableau;
        this.tolerance = tolerance;
        test = new RatioTest(tableau);
        devex = new Devex(tableau.size());
    }

    /** Moves the data a little, so that ties are broken. */
    abstract void perturb();

    final long stepLimit() {
        return LEAST_STEPS + (long) STEPS_PER_VARIABLE * tableau.size();
    }

    /** A random number from 1 to 2. */
    final double jitter() {
        return 1 + random.nextDouble();
    }

    /** A small random change for a datum of this size. */
    final double perturbation(double datum) {
        return PERTURBATION * tolerance * jitter() * (1 + Math.abs(datum));
    }

    /** Whether the loaded row and column agree on the pivot. */
    final boolean pivotsAgree(int leaving, int entering) {
        double pivot = tableau.pivot(leaving);
        return Math.abs(pivot - tableau.row.get(entering)) < AGREEMENT * Math.abs(pivot);
    }

    /** Gives a variable with no usable pivot a second try with fresh factors, and after that bars it. */
    final void reject(int k) {
        if (tableau.isFresh()) {
            barred.set(k);
        } else {
            tableau.factorize();
            tableau.recompute();
        }
    }

    final void exchange(int leaving, int entering) {
        tableau.d[entering] = 0;
        barred.clear();
        if (tableau.exchange(leaving, entering)) {
            tableau.recompute();
        }
        stalled = test.step() > tolerance ? 0 : stalled + 1;
        if (stalled == STALL) {
            stalled = 0;
            perturb();
        }
    }
}
