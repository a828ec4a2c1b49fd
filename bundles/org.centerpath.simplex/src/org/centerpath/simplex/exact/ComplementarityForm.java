package org.centerpath.simplex.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;

/**
 * The optimality conditions of a convex problem as a complementarity problem, with no rounding. Each variable is an
 * offset plus or minus parts p ≥ 0, and each remaining limit is an inequality Gp ≥ h with a multiplier v ≥ 0:
 *
 * <pre>
 *   z = ⎡ p ⎤     M = ⎡ Q  −Gᵀ ⎤     q = ⎡  c ⎤
 *       ⎣ v ⎦         ⎣ G   0  ⎦         ⎣ −h ⎦
 * </pre>
 *
 * Here Q and c are those of the minimisation in p. Index n + i stands for row i.
 */
final class ComplementarityForm {
    private final Problem problem;
    private final DoubleFunction<BigDecimal> reading;
    private final int n;
    private final double[] offsets;
    private final List<Signed> parts = new ArrayList<>();
    private final List<Signed> inequalities = new ArrayList<>();

    /** A part that raises (1) or lowers (−1) a variable, or the lower (1) or upper (−1) limit of a variable or row. */
    private record Signed(int index, int sign) {}

    ComplementarityForm(Problem problem, DoubleFunction<BigDecimal> reading) {
        this.reading = reading;
        this.problem = problem;
        n = problem.variables();
        offsets = new double[n];
        for (int j = 0; j < n; j++) {
            addVariable(j, problem.bounds());
        }
        for (int i = 0; i < problem.constraints(); i++) {
            if (problem.rowBounds().hasLower(i)) {
                inequalities.add(new Signed(n + i, 1));
            }
            if (problem.rowBounds().hasUpper(i)) {
                inequalities.add(new Signed(n + i, -1));
            }
        }
    }

    private void addVariable(int j, Bounds bounds) {
        if (bounds.hasLower(j)) {
            offsets[j] = bounds.lower(j);
            parts.add(new Signed(j, 1));
            if (bounds.hasUpper(j)) {
                inequalities.add(new Signed(j, -1));
            }
        } else if (bounds.hasUpper(j)) {
            offsets[j] = bounds.upper(j);
            parts.add(new Signed(j, -1));
        } else {
            parts.add(new Signed(j, 1));
            parts.add(new Signed(j, -1));
        }
    }

    int size() {
        return parts.size() + inequalities.size();
    }

    /**
     * The rows of M, each followed by its qᵢ.
     *
     * @param weight the objective's factor: the sign of its sense, or 0 to ask only for a feasible point
     */
    BigDecimal[][] system(double weight) {
        var system = new BigDecimal[size()][size() + 1];
        Arrays.stream(system).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
        for (int p = 0; p < parts.size(); p++) {
            Signed part = parts.get(p);
            IntToDoubleFunction curvature =
                    j -> weight * part.sign * problem.hessian().get(j, part.index);
            fill(system[p], curvature, weight * part.sign * problem.cost(part.index));
        }
        for (int v = 0; v < inequalities.size(); v++) {
            Signed limit = inequalities.get(v);
            BigDecimal[] row = system[parts.size() + v];
            fill(row, j -> limit.sign * coefficient(limit.index, j), -limit.sign * side(limit));
            for (int p = 0; p < parts.size(); p++) {
                system[p][parts.size() + v] = row[p].negate();
            }
        }
        return system;
    }

    /** Writes an affine function of x as one of the parts. */
    private void fill(BigDecimal[] row, IntToDoubleFunction coefficient, double constant) {
        for (int p = 0; p < parts.size(); p++) {
            row[p] = reading.apply(parts.get(p).sign * coefficient.applyAsDouble(parts.get(p).index));
        }
        row[size()] = IntStream.range(0, n)
                .mapToObj(j -> reading.apply(coefficient.applyAsDouble(j)).multiply(reading.apply(offsets[j])))
                .reduce(reading.apply(constant), BigDecimal::add);
    }

    private double coefficient(int index, int j) {
        return index >= n ? problem.matrix().get(index - n, j) : index == j ? 1 : 0;
    }

    private double side(Signed limit) {
        return limit.index < n
                ? problem.bounds().side(limit.index, limit.sign)
                : problem.rowBounds().side(limit.index - n, limit.sign);
    }

    /** The x that z stands for, or for a ray the direction. */
    BigDecimal[] values(Lemke.Termination termination) {
        var x = new BigDecimal[n];
        Arrays.setAll(x, j -> reading.apply(termination.isRay() ? 0 : offsets[j]));
        for (int p = 0; p < parts.size(); p++) {
            Signed part = parts.get(p);
            x[part.index] = x[part.index].add(termination.z()[p].multiply(new BigDecimal(part.sign)));
        }
        return x;
    }

    /** The multiplier of each row, times a weight. Unweighted, it is positive at the row's lower limit. */
    BigDecimal[] multipliers(Lemke.Termination termination, double weight) {
        var y = new BigDecimal[problem.constraints()];
        Arrays.fill(y, BigDecimal.ZERO);
        for (int v = 0; v < inequalities.size(); v++) {
            int i = inequalities.get(v).index - n;
            if (i >= 0) {
                y[i] = y[i].add(
                        termination.z()[parts.size() + v].multiply(new BigDecimal(weight * inequalities.get(v).sign)));
            }
        }
        return y;
    }

    /** All rows and each variable with a basic part, except those that have a limit with a basic multiplier. */
    BitSet basis(Lemke.Termination termination) {
        var basis = new BitSet();
        basis.set(n, n + problem.constraints());
        termination.basic().stream().forEach(k -> {
            boolean isPart = k < parts.size();
            basis.set((isPart ? parts.get(k) : inequalities.get(k - parts.size())).index, isPart);
        });
        return basis;
    }
}
