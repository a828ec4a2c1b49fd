package org.centerpath.io.internal.nl;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.GrowingVector;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.internal.nl.NlNode.Column;
import org.centerpath.io.internal.nl.NlNode.Compound;
import org.centerpath.io.internal.nl.NlNode.Constant;
import org.centerpath.io.internal.nl.NlNode.Product;
import org.centerpath.io.internal.nl.NlNode.Sum;

/**
 * Expands one polynomial into c₀ + cᵀx + ½xᵀQx.
 *
 * <p>Weights pass from the root down to the leaves, as in reverse-mode differentiation. Nodes are taken by falling
 * number, so each has its whole weight when its turn comes, and is visited once however many paths lead to it.
 *
 * <p>The products that are met add up to (a + Lx)ᵀ(b + Rx), with a row of L and of R for each. They give aᵀb to c₀ and
 * Lᵀb + Rᵀa to c, and Q = LᵀR + RᵀL.
 */
final class NlExpansion {
    /** Twice this many entries still fit in an array. */
    private static final long MOST_TERMS_OF_A_PRODUCT = 1_000_000_000;

    /** So many nodes are visited between two looks at the checkpoint. */
    private static final int VISITS_PER_CHECK = 1 << 10;

    private final ReadLog log;
    private final Place at;
    private final Checkpoint checkpoint;
    private final Triplets left = new Triplets(0);
    private final Triplets right = new Triplets(0);
    private final GrowingVector leftConstants = new GrowingVector(0);
    private final GrowingVector rightConstants = new GrowingVector(0);
    private int products;
    private long visits;

    /** Takes linear terms. A variable may have several, which add up. */
    @FunctionalInterface
    interface LinearTerms {
        void add(int column, double coefficient) throws ModelException;
    }

    /** @param at the place of the polynomial, for errors */
    NlExpansion(ReadLog log, Place at, Checkpoint checkpoint) {
        this.log = log;
        this.at = at;
        this.checkpoint = checkpoint;
    }

    /** Hands over the linear terms outside products, and returns c₀. */
    double expand(NlNode root, LinearTerms terms) throws ModelException {
        return log.finite(
                at, distribute(root, 1, (column, coefficient) -> terms.add(column, log.finite(at, coefficient))));
    }

    /** After {@link #expand}, adds the linear terms of the products to c, and returns Q. */
    SparseMatrix multiplyOut(double[] c) throws ModelException {
        int n = c.length;
        SparseMatrix l = left.toMatrix(products, n);
        SparseMatrix r = right.toMatrix(products, n);
        l.addTransposeTimes(1, rightConstants.toArray(products), c);
        r.addTransposeTimes(1, leftConstants.toArray(products), c);
        for (double cost : c) {
            log.finite(at, cost);
        }
        SparseMatrix leftFactors = l.transpose();
        requireRoom(leftFactors, r.transpose());
        return symmetricProduct(leftFactors, r);
    }

    /** Hands over the linear terms of a node times a weight, and returns its constant. */
    private double distribute(NlNode root, double weight, LinearTerms terms) throws ModelException {
        var waiting = new TreeMap<Compound, Double>(Comparator.comparingLong(node -> node.number()));
        double constant = pass(root, weight, waiting, terms);
        while (!waiting.isEmpty()) {
            if (++visits % VISITS_PER_CHECK == 0) {
                checkpoint.check();
            }
            Map.Entry<Compound, Double> next = waiting.lastEntry();
            waiting.remove(next.getKey());
            if (next.getKey() instanceof Sum sum) {
                for (int k = 0; k < sum.terms().length; k++) {
                    constant += pass(sum.terms()[k], next.getValue() * sum.weights()[k], waiting, terms);
                }
            } else {
                constant += addProduct((Product) next.getKey(), next.getValue());
            }
        }
        return constant;
    }

    /** Passes a weight to a node, and returns what that adds to the constant at once. */
    private static double pass(NlNode node, double weight, Map<Compound, Double> waiting, LinearTerms terms)
            throws ModelException {
        if (node instanceof Constant constant) {
            return weight * constant.value();
        }
        if (node instanceof Column column) {
            terms.add(column.index(), weight);
        } else {
            waiting.merge((Compound) node, weight, (a, b) -> a + b);
        }
        return 0;
    }

    /** Adds a row to L and to R, and returns the product's constant. A factor holds no product, so this ends. */
    private double addProduct(Product product, double weight) throws ModelException {
        int row = products++;
        double a = distribute(product.left(), 1, (column, value) -> left.add(row, column, value));
        double b = distribute(product.right(), weight, (column, value) -> right.add(row, column, value));
        leftConstants.set(row, a);
        rightConstants.set(row, b);
        return a * b;
    }

    private void requireRoom(SparseMatrix leftFactors, SparseMatrix rightFactors) throws ModelException {
        for (int p = 0; p < products; p++) {
            long size = (long) leftFactors.count(p) * rightFactors.count(p);
            if (size > MOST_TERMS_OF_A_PRODUCT) {
                throw log.unsupported(
                        at,
                        "A product in the objective expands to " + size + " terms.",
                        "Give each of its factors a variable of its own, defined by a constraint.");
            }
        }
    }

    /** M + Mᵀ for M = LᵀR. Forming M by columns takes no more memory than M, however much the products overlap. */
    private SparseMatrix symmetricProduct(SparseMatrix lTransposed, SparseMatrix r) throws ModelException {
        int n = r.columns();
        var q = new Triplets();
        var sums = new double[n];
        var isListed = new boolean[n];
        var rows = new int[n];
        for (int j = 0; j < n; j++) {
            int count = 0;
            for (int k = r.begin(j); k < r.end(j); k++) {
                for (int e = lTransposed.begin(r.row(k)); e < lTransposed.end(r.row(k)); e++) {
                    int i = lTransposed.row(e);
                    sums[i] += lTransposed.value(e) * r.value(k);
                    if (!isListed[i]) {
                        isListed[i] = true;
                        rows[count++] = i;
                    }
                }
            }
            for (int k = 0; k < count; k++) {
                int i = rows[k];
                q.add(i, j, log.finite(at, sums[i])).add(j, i, sums[i]);
                sums[i] = 0;
                isListed[i] = false;
            }
            checkpoint.check();
        }
        return q.toMatrix(n, n);
    }
}
