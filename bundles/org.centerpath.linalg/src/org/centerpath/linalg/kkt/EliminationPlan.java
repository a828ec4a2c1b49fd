package org.centerpath.linalg.kkt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.SparseMatrix;
import org.centerpath.linalg.Ordering;
import org.centerpath.linalg.SymbolicFactor;
import org.centerpath.linalg.Workers;

/**
 * A choice of the columns to keep in the {@link ReducedMatrix} and of an ordering, with its estimated cost.
 *
 * @param products the multiplications that form the matrix
 */
record EliminationPlan(ReducedMatrix matrix, SymbolicFactor symbolic, double products) {
    // Costs are in floating-point operations of the dense kernel, which are far quicker than sparse ones.
    private static final double PER_PRODUCT = 25;
    private static final double PER_FACTOR_ENTRY = 200;
    private static final double PER_ROW = 1500;

    /** Another analysis pays only if an iteration costs this much for each entry that it must order. */
    private static final double WORTH_ANALYSING = 3000;

    /** Keeping columns makes the factorisation less stable, so it must save this share of the cost. */
    private static final double STABILITY_MARGIN = 0.7;

    /** No second ordering is tried on a factor this many times the heap, since it hardly ever saves that much. */
    private static final double MOST_SAVING = 5;

    /** A column is dense if it has more entries than both this and {@link #DENSE_RATIO} times the mean. */
    private static final int DENSE_COUNT = 50;

    private static final int DENSE_RATIO = 10;

    /**
     * Compares the normal equations, the same without dense columns, and the augmented system under the first
     * ordering, and then the other orderings on the winner.
     */
    static EliminationPlan choose(
            SparseMatrix a, SparseMatrix q, List<Ordering> orderings, Workers workers, Checkpoint checkpoint) {
        Ordering first = orderings.get(0);
        int longest = IntStream.range(0, a.columns()).map(j -> a.count(j)).max().orElse(0);
        int dense = (int) Math.max(DENSE_COUNT, (long) DENSE_RATIO * a.nonzeros() / Math.max(1, a.columns()));
        double augmentedEntries = (double) a.nonzeros() + q.nonzeros() + a.rows() + a.columns();
        double worthAugmenting = longest > 1 ? WORTH_ANALYSING * augmentedEntries : Double.POSITIVE_INFINITY;
        double leastCost = leastCost(a, q, dense);
        EliminationPlan best;
        if (leastCost > worthAugmenting) {
            // The normal equations of a tall model are so dense that even forming them is worth avoiding.
            EliminationPlan augmented = of(a, q, 1, first, checkpoint);
            best = augmented.replaces(leastCost)
                    ? augmented
                    : augmented.or(normal(a, q, dense, longest, first, checkpoint));
        } else {
            best = normal(a, q, dense, longest, first, checkpoint);
            best = best.cost() > worthAugmenting
                    ? of(a, q, 1, first, checkpoint).or(best)
                    : best;
        }
        for (Ordering ordering : orderings.subList(1, orderings.size())) {
            if (best.symbolic.flops() > WORTH_ANALYSING * best.matrix.nonzeros()
                    && best.symbolic.bytes() / MOST_SAVING
                            < Runtime.getRuntime().maxMemory()) {
                var other = new EliminationPlan(
                        best.matrix,
                        SymbolicFactor.analyse(best.matrix.pattern(), ordering, checkpoint, workers),
                        best.products);
                best = other.cost() < best.cost() ? other : best;
            }
        }
        return best;
    }

    /** The normal equations, with the dense columns or without. */
    private static EliminationPlan normal(
            SparseMatrix a, SparseMatrix q, int dense, int longest, Ordering ordering, Checkpoint checkpoint) {
        EliminationPlan sparse = of(a, q, dense, ordering, checkpoint);
        return longest <= dense || sparse.replaces(leastCost(a, q, longest))
                ? sparse
                : sparse.or(of(a, q, longest, ordering, checkpoint));
    }

    /** This plan, if it saves enough over one that keeps fewer columns. */
    private EliminationPlan or(EliminationPlan stabler) {
        return replaces(stabler.cost()) ? this : stabler;
    }

    private boolean replaces(double costOfStabler) {
        return cost() < STABILITY_MARGIN * costOfStabler;
    }

    /** A bound on a plan's cost that needs no analysis. The longest eliminated column makes a dense block. */
    private static double leastCost(SparseMatrix a, SparseMatrix q, int limit) {
        double products = 0;
        double block = 0;
        for (int j = 0; j < a.columns(); j++) {
            if (!isKept(a, q, limit, j)) {
                products += products(a, j);
                block = Math.max(block, a.count(j));
            }
        }
        return block * block * (block / 3 + PER_FACTOR_ENTRY / 2) + PER_PRODUCT * products;
    }

    private static boolean isKept(SparseMatrix a, SparseMatrix q, int limit, int j) {
        return a.count(j) > limit || q.count(j) > 1 || q.count(j) == 1 && q.row(q.begin(j)) != j;
    }

    private static double products(SparseMatrix a, int j) {
        return 0.5 * a.count(j) * (a.count(j) + 1);
    }

    /** Eliminates the columns that have at most this many entries and that Q ties to no other. */
    private static EliminationPlan of(
            SparseMatrix a, SparseMatrix q, int limit, Ordering ordering, Checkpoint checkpoint) {
        checkpoint.check();
        var isKept = new boolean[a.columns()];
        double products = 0;
        for (int j = 0; j < isKept.length; j++) {
            isKept[j] = isKept(a, q, limit, j);
            products += isKept[j] ? 0 : products(a, j);
        }
        var matrix = new ReducedMatrix(a, q, isKept, checkpoint);
        return new EliminationPlan(matrix, SymbolicFactor.analyse(matrix.pattern(), ordering, checkpoint), products);
    }

    /** The unknowns of the whole system, the variables before the rows, in the order in which they are eliminated. */
    int[] pivotOrder(int variables) {
        int[] kept = matrix.kept();
        IntStream eliminated = IntStream.range(0, variables).filter(j -> Arrays.binarySearch(kept, j) < 0);
        IntStream rest =
                Arrays.stream(symbolic.order()).map(k -> k < kept.length ? kept[k] : variables + k - kept.length);
        return IntStream.concat(eliminated, rest).toArray();
    }

    /** One iteration: forming, factorising, and several solves. */
    double cost() {
        return symbolic.flops()
                + PER_PRODUCT * products
                + PER_FACTOR_ENTRY * symbolic.nonzeros()
                + PER_ROW * matrix.size();
    }
}
