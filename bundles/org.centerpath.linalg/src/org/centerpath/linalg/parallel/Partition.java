package org.centerpath.linalg.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.centerpath.core.SparseMatrix;
import org.centerpath.linalg.Workers;

/**
 * The indices 0, …, n − 1, cut into ranges of equal work, at most one for each thread. The cuts are fixed and partial
 * results are joined in their order, so a sum repeats exactly at a given number of threads.
 */
public final class Partition {
    /** The least work of a range, in entries. Less would not repay the hand-off and the traffic between caches. */
    private static final long LEAST_WORK = 30_000;

    private final Workers workers;
    private final int[] cuts;

    /** A loop over the indices [from, to). */
    @FunctionalInterface
    public interface Loop {
        void over(int from, int to);
    }

    /** A result for the indices [from, to). */
    @FunctionalInterface
    public interface Part<T> {
        T over(int from, int to);
    }

    /** Takes the work of all the indices below each one. */
    private Partition(int length, IntToLongFunction workBelow, Workers workers) {
        this.workers = workers;
        long total = workBelow.applyAsLong(length);
        int ranges = (int) Math.max(1, Math.min(workers.threads(), total / LEAST_WORK));
        cuts = new int[ranges + 1];
        for (int range = 1, index = 0; range < ranges; range++) {
            while (workBelow.applyAsLong(index) * ranges < total * range) {
                index++;
            }
            cuts[range] = index;
        }
        cuts[ranges] = length;
    }

    /** The elements of a vector. */
    public static Partition of(int length, Workers workers) {
        return new Partition(length, index -> index, workers);
    }

    /** The columns of a matrix, for a loop that visits their entries. */
    public static Partition ofColumns(SparseMatrix a, Workers workers) {
        return ofLines(a.columns(), j -> j == 0 ? 0 : a.end(j - 1), workers);
    }

    /** Rows or columns, given the number of entries in those before each. */
    public static Partition ofLines(int count, IntUnaryOperator entriesBefore, Workers workers) {
        return new Partition(count, line -> (long) line + entriesBefore.applyAsInt(line), workers);
    }

    public void forEach(Loop loop) {
        if (cuts.length == 2) {
            loop.over(0, cuts[1]);
        } else {
            workers.forEach(cuts.length - 1, (range, worker) -> loop.over(cuts[range], cuts[range + 1]));
        }
    }

    /** Joins the results of all ranges. */
    public <T> T reduce(Part<T> part, BinaryOperator<T> join) {
        if (cuts.length == 2) {
            return part.over(0, cuts[1]);
        }
        var results = new ArrayList<Optional<T>>(Collections.nCopies(cuts.length - 1, Optional.empty()));
        workers.forEach(
                results.size(),
                (range, worker) -> results.set(range, Optional.of(part.over(cuts[range], cuts[range + 1]))));
        T joined = results.get(0).orElseThrow();
        for (int range = 1; range < results.size(); range++) {
            joined = join.apply(joined, results.get(range).orElseThrow());
        }
        return joined;
    }

    public double sum(Part<Double> part) {
        return reduce(part, (first, second) -> first + second);
    }

    /** xᵀy. */
    public double dot(double[] x, double[] y) {
        return sum((from, to) -> dot(x, y, from, to));
    }

    /** A part of xᵀy. Four sums run side by side, since each addition must wait for the one before. */
    public static double dot(double[] x, double[] y, int from, int to) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            sum0 += x[i] * y[i];
            sum1 += x[i + 1] * y[i + 1];
            sum2 += x[i + 2] * y[i + 2];
            sum3 += x[i + 3] * y[i + 3];
        }
        for (; i < to; i++) {
            sum0 += x[i] * y[i];
        }
        return sum0 + sum1 + (sum2 + sum3);
    }

    /** ‖x‖₂. */
    public double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** y ← y + αx. */
    public void add(double alpha, double[] x, double[] y) {
        forEach((from, to) -> {
            for (int i = from; i < to; i++) {
                y[i] += alpha * x[i];
            }
        });
    }
}
