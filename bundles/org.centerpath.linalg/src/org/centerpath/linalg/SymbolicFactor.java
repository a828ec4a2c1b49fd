package org.centerpath.linalg;

import org.centerpath.core.Checkpoint;
import org.centerpath.linalg.internal.factor.EliminationTree;
import org.centerpath.linalg.internal.factor.Supernodes;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An order of elimination for a pattern, and what it will cost. After the ordering, the analysis takes time almost linear
 * in the pattern however large the factor is, so several candidates can be compared.
 */
public final class SymbolicFactor {
    private final SymmetricPattern pattern;
    private final EliminationTree tree;
    private final Supernodes supernodes;

    private SymbolicFactor(SymmetricPattern pattern, EliminationTree tree) {
        this.pattern = pattern;
        this.tree = tree;
        supernodes = Supernodes.of(tree);
    }

    /**
     * Orders the pattern and counts the entries of its factor.
     *
     * @throws IllegalArgumentException if the ordering does not list every vertex once
     */
    public static SymbolicFactor analyse(SymmetricPattern pattern, Ordering ordering, Checkpoint checkpoint) {
        try (var workers = new Workers(1)) {
            return analyse(pattern, ordering, checkpoint, workers);
        }
    }

    /** The same, with threads for the ordering. */
    public static SymbolicFactor analyse(
            SymmetricPattern pattern, Ordering ordering, Checkpoint checkpoint, Workers workers) {
        checkpoint.check();
        Graph graph = Graph.of(pattern);
        int[] order = validated(ordering.order(graph, checkpoint, workers), graph.size(), ordering);
        return new SymbolicFactor(pattern, EliminationTree.of(graph, order, checkpoint));
    }

    private static int[] validated(int @Nullable [] order, int n, Ordering source) {
        if (order == null || order.length != n) {
            throw refusal(source, "returned " + (order == null ? "null" : order.length + " vertices"), n);
        }
        var seen = new boolean[n];
        for (int vertex : order) {
            if (vertex < 0 || vertex >= n) {
                throw refusal(source, "returned the unknown vertex " + vertex, n);
            }
            if (seen[vertex]) {
                throw refusal(source, "returned vertex " + vertex + " twice", n);
            }
            seen[vertex] = true;
        }
        return order;
    }

    private static IllegalArgumentException refusal(Ordering source, String fault, int n) {
        return new IllegalArgumentException("The ordering " + source.getClass().getName() + " " + fault
                + "; it must list each of the " + n + " vertices once");
    }

    /** The number of rows. */
    public int size() {
        return pattern.size();
    }

    /** The number of entries in L, with its diagonal. A solve costs four operations for each. */
    public long nonzeros() {
        return tree.nonzeros();
    }

    /** The additions and multiplications of one factorisation: n³/3 for a dense matrix. */
    public double flops() {
        return tree.flops();
    }

    /** An estimate of the heap that a {@link SparseLdl} needs on a few threads, its construction included. */
    public long bytes() {
        return supernodes.bytes(pattern.nonzeros());
    }

    SymmetricPattern pattern() {
        return pattern;
    }

    /** A copy of the order of elimination: the row of the matrix that each pivot takes. */
    public int[] order() {
        return tree.order().clone();
    }

    Supernodes supernodes() {
        return supernodes;
    }
}
