package org.centerpath.simplex.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.centerpath.core.Checkpoint;

/**
 * Lemke's method (1965) for the complementarity problem w = Mz + q ≥ 0, z ≥ 0, wᵀz = 0. An artificial z₀ is added to
 * the wᵢ, and complementary pivots drive it out. If M is positive semidefinite, the method ends either in a solution
 * or on a ray u ≥ 0 with Mᵀu ≤ 0 and qᵀu < 0, which proves that there is none. The lexicographic rule prevents cycling.
 *
 * <p>A linear limit that z = 0 meets gets no z₀. The path therefore stays within the bounds, and ends in a solution on a box
 * even if M is slightly indefinite.
 *
 * <p>With N the order of M, variable i is wᵢ, variable N + i is zᵢ, and variable 2N is z₀.
 */
final class Lemke {
    /** Enough digits for twice the precision of a double, even after an offset of 1e20 is taken away. */
    private static final MathContext DIGITS = new MathContext(60);

    private final int size;
    private final IntegerTableau tableau;
    private final int[] basics;

    /** The column of each variable, or −1 while it is basic. */
    private final int[] columns;

    /**
     * How the method ended.
     *
     * @param z the solution or the ray
     * @param basic which of the z are basic
     */
    record Termination(boolean isRay, BigDecimal[] z, BitSet basic) {}

    /** Takes the rows of M, each followed by its qᵢ. */
    Lemke(BigDecimal[][] system) {
        size = system.length;
        var rows = new BigInteger[size][];
        Arrays.setAll(rows, i -> equation(system[i], system[i][i].signum() != 0 || system[i][size].signum() < 0));
        tableau = new IntegerTableau(rows);
        basics = IntStream.range(0, size).toArray();
        columns = IntStream.rangeClosed(0, 2 * size)
                .map(variable -> Math.max(-1, variable - size))
                .toArray();
    }

    /** wᵢ − Σ Mᵢₖzₖ − z₀ = qᵢ, or the same without z₀, with wᵢ scaled so that the numbers are coprime integers. */
    private BigInteger[] equation(BigDecimal[] row, boolean isCovered) {
        int decimals = Arrays.stream(row).mapToInt(BigDecimal::scale).max().orElse(0);
        List<BigInteger> whole = Arrays.stream(row)
                .map(value -> value.setScale(decimals).unscaledValue())
                .toList();
        BigInteger divisor =
                whole.stream().reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
        var equation = new BigInteger[size + 2];
        for (int k = 0; k < size; k++) {
            equation[k] = whole.get(k).divide(divisor).negate();
        }
        equation[size] = isCovered ? BigInteger.ONE.negate() : BigInteger.ZERO;
        equation[size + 1] = whole.get(size).divide(divisor);
        return equation;
    }

    /** Runs to the end, unless that takes too much work. */
    Optional<Termination> run(Checkpoint checkpoint) {
        int entering = 2 * size;
        int row = leastRow(i -> tableau.rightSide(i).signum() < 0, size);
        while (row >= 0 && !tableau.isExhausted()) {
            int leaving = basics[row];
            exchange(row, entering, checkpoint);
            if (leaving == 2 * size) {
                return Optional.of(solution());
            }
            entering = (leaving + size) % (2 * size);
            int column = columns[entering];
            row = leastRow(i -> tableau.entry(i, column).signum() > 0, column);
        }
        return row >= 0 ? Optional.empty() : Optional.of(entering == 2 * size ? solution() : ray(entering));
    }

    private void exchange(int row, int entering, Checkpoint checkpoint) {
        tableau.pivot(row, columns[entering], checkpoint);
        columns[basics[row]] = columns[entering];
        columns[entering] = -1;
        basics[row] = entering;
    }

    /** The candidate whose row of [r B⁻¹], over the magnitude of its entry in a column, is lexicographically least. */
    private int leastRow(IntPredicate isCandidate, int column) {
        return IntStream.range(0, size)
                .filter(isCandidate)
                .reduce((i, k) -> precedes(i, k, column) ? i : k)
                .orElse(-1);
    }

    private boolean precedes(int i, int k, int column) {
        BigInteger first = tableau.entry(i, column).abs();
        BigInteger second = tableau.entry(k, column).abs();
        int order = tableau.rightSide(i)
                .multiply(second)
                .compareTo(tableau.rightSide(k).multiply(first));
        for (int w = 0; order == 0 && w < size; w++) {
            order = inverse(i, w).multiply(second).compareTo(inverse(k, w).multiply(first));
        }
        return order < 0;
    }

    /** A row's coefficient of one of the w, whose columns began as the identity. */
    private BigInteger inverse(int row, int w) {
        if (columns[w] >= 0) {
            return tableau.entry(row, columns[w]);
        }
        return basics[row] == w ? tableau.denominator(row) : BigInteger.ZERO;
    }

    private Termination solution() {
        return termination(false, tableau::rightSide);
    }

    private Termination ray(int entering) {
        Termination termination =
                termination(true, i -> tableau.entry(i, columns[entering]).negate());
        if (entering >= size) {
            termination.z()[entering - size] = BigDecimal.ONE;
        }
        return termination;
    }

    private Termination termination(boolean isRay, IntFunction<BigInteger> numerator) {
        var z = new BigDecimal[size];
        Arrays.fill(z, BigDecimal.ZERO);
        var basic = new BitSet(size);
        for (int i = 0; i < size; i++) {
            int k = basics[i] - size;
            if (k >= 0 && k < size) {
                z[k] = new BigDecimal(numerator.apply(i)).divide(new BigDecimal(tableau.denominator(i)), DIGITS);
                basic.set(k);
            }
        }
        return new Termination(isRay, z, basic);
    }
}
