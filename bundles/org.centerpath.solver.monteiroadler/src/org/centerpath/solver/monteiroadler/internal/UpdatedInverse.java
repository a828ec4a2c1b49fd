package org.centerpath.solver.monteiroadler.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.kkt.KktSystem;

/**
 * The inverse of K = [−(Q + D), Aᵀ; A, 0] while elements of the diagonal D change, held as in (5.5):
 *
 * <pre>
 *   K⁻¹ = K₀⁻¹ + Σ gⱼνʲ(νʲ)ᵀ
 * </pre>
 *
 * K₀ is a sparse factorisation, and Procedure 5.1 adds a term for each change. The paper updates E⁻¹ = (Q + D)⁻¹ and
 * then B⁻¹ = (AE⁻¹Aᵀ)⁻¹, which are the two halves of this block inverse. After n terms K₀ is renewed: O(n³) for n
 * updates keeps to the paper's O(n²) for each, and rounding errors cannot pile up.
 */
final class UpdatedInverse {
    /** The most numbers that the terms may hold, which is 32 MB. */
    private static final int MEMORY = 1 << 22;

    /** A solve that misses its tolerances by more than this factor is repeated with more regularisation. */
    private static final double ACCEPTABLE = 10;
    /** The inexact solves in a row after which a cheap factorisation is made more precise. */
    private static final int PATIENCE = 6;

    private final KktSystem base;
    private final int size;
    private final int capacity;
    private final double[] diagonal;
    private final List<Term> terms = new ArrayList<>();
    private int factorisations;
    private long updates;
    private int inexactSolves;

    private record Term(double g, double[] nu) {}

    /** The errors that a solve may leave in the dual and in the primal equations. */
    record Tolerance(double dual, double primal) {}

    UpdatedInverse(KktSystem base, int columns, int rows) {
        this.base = base;
        size = columns + rows;
        capacity = Math.min(columns, MEMORY / size);
        diagonal = new double[columns];
    }

    /** Moves to a new D, and returns the number of its elements that changed. */
    int moveTo(double[] d) {
        int[] changed =
                IntStream.range(0, d.length).filter(j -> d[j] != diagonal[j]).toArray();
        if (changed.length > d.length / 2 || terms.size() + changed.length > capacity) {
            factorize(d);
        } else {
            for (int j : changed) {
                update(j, d[j] - diagonal[j]);
            }
            updates += changed.length;
            Vectors.copy(d, diagonal);
        }
        return changed.length;
    }

    /** Moves to a new D by a new factorisation. */
    void factorize(double[] d) {
        terms.clear();
        base.factorize(d);
        factorisations++;
        Vectors.copy(d, diagonal);
    }

    /**
     * Answers a series of solves that missed their tolerances, first with less regularisation and then with more
     * precision. The dearer a factorisation is, the longer the series must be.
     */
    void adaptToErrors() {
        double cost = base.factorToSolveRatio();
        double patience = PATIENCE * (1 + cost * Math.max(1, cost));
        if (inexactSolves > 0 && terms.isEmpty() && !base.weaken() && inexactSolves > patience) {
            raisePrecision();
        }
    }

    /** Factorises the present D, and every later one, in twice the precision. It says whether that was possible. */
    boolean raisePrecision() {
        if (!base.raisePrecision()) {
            return false;
        }
        if (!terms.isEmpty()) {
            factorize(diagonal);
        }
        return true;
    }

    /** The rank-one updates so far. */
    long updates() {
        return updates;
    }

    int factorisations() {
        return factorisations;
    }

    /** K⁻¹ times a vector. */
    double[] times(double[] rhs, Tolerance tolerance) {
        var solution = new double[size];
        do {
            base.solve(rhs, solution);
            base.refine(rhs, solution, tolerance.dual(), tolerance.primal());
        } while (!(base.error() <= ACCEPTABLE) && terms.isEmpty() && base.strengthen());
        inexactSolves = base.error() <= ACCEPTABLE ? 0 : inexactSolves + 1;
        for (Term term : terms) {
            Vectors.add(term.g() * Vectors.dot(term.nu(), rhs), term.nu(), solution);
        }
        return solution;
    }

    /** Procedure 5.1 for K − h·uuᵀ, with u the j-th unit vector: ν = K⁻¹u and g = h/(1 − h·uᵀν). */
    private void update(int j, double h) {
        var u = new double[size];
        u[j] = 1;
        var nu = new double[size];
        base.solve(u, nu);
        for (Term term : terms) {
            Vectors.add(term.g() * term.nu()[j], term.nu(), nu);
        }
        terms.add(new Term(h / (1 - h * nu[j]), nu));
    }
}
