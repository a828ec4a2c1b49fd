package org.centerpath.analysis.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import org.centerpath.analysis.Monitor;
import org.centerpath.core.Bounds;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.Verifier;
import org.centerpath.simplex.Feasibility;

/**
 * Shrinks an infeasible system until every member is needed (Chinneck and Dravnieks, 1991). The simplex method proposes
 * each step, and the verifier checks it. A smaller system is adopted only with a verified certificate. A member counts
 * as needed only if a verified point meets all the other members.
 */
public final class DeletionFilter {
    /** The largest primal residual of a point that shows a member to be needed. */
    private static final double TOLERANCE = 1e-9;

    /** The point must also violate the member by this many times its residual, which rules out mere rounding. */
    private static final double CONTRAST = 1e3;

    private final Function<Problem, Result> solve;
    private final Monitor monitor;

    /** A member that a system needs is needed by every infeasible part of that system, so it is tested only once. */
    private final BitSet needed = new BitSet();

    private Subsystem conflict;

    /** Starts from the members that a certificate uses or, if the certificate does not hold, from the whole model. */
    public DeletionFilter(Problem model, double[] certificate, Function<Problem, Result> solve, Monitor monitor) {
        this.solve = solve;
        this.monitor = monitor;
        conflict = Subsystem.whole(model);
        adopt(conflict.problem(), certificate);
    }

    /** The smallest system so far that is verified as infeasible. */
    public Subsystem conflict() {
        return conflict;
    }

    public boolean isIrreducible() {
        return Arrays.stream(conflict.members()).allMatch(member -> needed.get(member));
    }

    /** Whether this has the better conflict: an irreducible one first, and then a smaller one. */
    public boolean isBetterThan(DeletionFilter other) {
        return isIrreducible() == other.isIrreducible() ? conflict.size() < other.conflict.size() : isIrreducible();
    }

    /** Runs until the conflict is irreducible or cannot be shown to be, or the monitor stops it. */
    public void run() {
        Subsystem before;
        do {
            before = conflict;
            pass(before);
        } while (conflict != before);
    }

    /** Tests each member in turn, and ends early if the conflict shrinks. */
    private void pass(Subsystem system) {
        monitor.check();
        var simplex = new Feasibility(system.problem(), monitor);
        simplex.search(y -> adopt(system.problem(), y));
        int[] members = system.members();
        for (int k = 0; k < members.length && conflict == system; k++) {
            monitor.progress("Conflict", k, members.length);
            monitor.check();
            if (!needed.get(members[k])) {
                test(system, members[k], simplex);
            }
        }
    }

    private void test(Subsystem system, int member, Feasibility simplex) {
        Problem rest = system.without(member);
        int place = system.place(member);
        enforce(rest, place, simplex);
        simplex.search(y -> adopt(rest, y)).ifPresent(x -> markIfNeeded(member, rest, x));
        enforce(system.problem(), place, simplex);
        if (conflict == system && !needed.get(member)) {
            Result second = solve.apply(rest);
            second.solution()
                    .ifPresent(solution ->
                            markIfNeeded(member, rest, solution.point().x()));
            if (second.status() == Status.INFEASIBLE) {
                second.certificate().ifPresent(y -> adopt(rest, y));
            }
        }
    }

    private static void enforce(Problem problem, int place, Feasibility simplex) {
        int n = problem.variables();
        Bounds bounds = place < n ? problem.bounds() : problem.rowBounds();
        int index = place < n ? place : place - n;
        simplex.enforce(place, bounds.hasLower(index), bounds.hasUpper(index));
    }

    /**
     * Returns whether the multipliers prove a problem infeasible, which is the conflict with at most one member
     * removed. If they do, the conflict shrinks to the members that they use.
     */
    private boolean adopt(Problem problem, double[] multipliers) {
        Optional<double[]> y = verifiedCertificate(problem, multipliers);
        if (y.isEmpty()) {
            return false;
        }
        Subsystem part = conflict.support(y.get());
        if (part.size() < conflict.size()
                && verifiedCertificate(part.problem(), conflict.restrict(y.get(), part))
                        .isPresent()) {
            conflict = part;
        }
        return true;
    }

    private static Optional<double[]> verifiedCertificate(Problem problem, double[] y) {
        return new Verifier(problem, TOLERANCE).judge(new Outcome.Infeasible(y)).certificate();
    }

    private void markIfNeeded(int member, Problem rest, double[] x) {
        double residual = residual(rest, x);
        if (residual <= TOLERANCE && residual(conflict.problem(), x) > CONTRAST * residual) {
            needed.set(member);
        }
    }

    private static double residual(Problem problem, double[] x) {
        return new Verifier(problem, TOLERANCE)
                .measure(new Point(x, new double[problem.constraints()]))
                .primalResidual();
    }
}
