package org.centerpath.io.mathprog.declarations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemDraft;
import org.centerpath.core.Triplets;
import org.centerpath.io.internal.GrowingVector;
import org.centerpath.io.mathprog.syntax.Fault;
import org.centerpath.io.mathprog.syntax.Token;
import org.centerpath.io.mathprog.values.Limit;
import org.centerpath.io.mathprog.values.TermStack;
import org.centerpath.io.mathprog.values.Tuples;

/**
 * The rows that a model has generated, and later their optimum. Each variable and each product of two has an id, in the
 * order of first use. Which of them become columns is known only at the end, when {@link ProblemAssembly} takes the rows.
 */
public final class Instance {
    private int ids;
    /** The ids of the two factors of each product. */
    private final Tuples factors = new Tuples(2);

    private final List<Integer> products = new ArrayList<>();

    private int rows;
    private int[] rowEnds = new int[16];
    /** The terms of all rows, one row after another. */
    private TermStack entries = new TermStack();

    private final GrowingVector lowers = new GrowingVector(0);
    private final GrowingVector uppers = new GrowingVector(0);

    private Optional<Optimum> optimum = Optional.empty();

    /** Refuses a lower limit of +∞ or an upper limit of −∞, of which the supplier says whose it is. */
    static void requireAttainable(double lower, double upper, Token at, Supplier<String> limit) {
        if (lower >= Bounds.INFINITE || upper <= -Bounds.INFINITE) {
            throw new Fault(
                    at,
                    "No number meets " + limit.get() + ", since a magnitude of 1e20 or more is infinite.",
                    "Check its sign, or give a finite value.");
        }
    }

    int newVariable() {
        return ids++;
    }

    /** The id of the product of two variables. */
    public int product(int first, int second, Token at) {
        int position = factors.add(new int[] {Math.min(first, second), Math.max(first, second)}, 0);
        if (position == products.size()) {
            Limit.MEMBERS.check(position + 1, at);
            products.add(ids++);
        }
        return products.get(position);
    }

    /** Moves the merged form at a mark into a new row, and returns the row's index. */
    int addRow(TermStack terms, int mark, double lower, double upper, Token at) {
        Limit.NONZEROS.check(entries.size() + terms.size() - mark, at);
        terms.moveTo(entries, mark, 1);
        if (rows == rowEnds.length) {
            rowEnds = Arrays.copyOf(rowEnds, 2 * rows);
        }
        rowEnds[rows] = entries.size();
        lowers.set(rows, lower);
        uppers.set(rows, upper);
        return rows++;
    }

    double rowLower(int row) {
        return lowers.get(row);
    }

    double rowUpper(int row) {
        return uppers.get(row);
    }

    int rows() {
        return rows;
    }

    int ids() {
        return ids;
    }

    /** Receives a product's id and those of its factors. */
    @FunctionalInterface
    interface ProductVisitor {
        void visit(int product, int first, int second);
    }

    void forEachProduct(ProductVisitor visitor) {
        for (int k = 0; k < products.size(); k++) {
            visitor.visit(products.get(k), factors.components()[2 * k], factors.components()[2 * k + 1]);
        }
    }

    /** The ids that some row holds. */
    BitSet used() {
        var used = new BitSet(ids);
        for (int k = 0; k < entries.size(); k++) {
            used.set(entries.variable(k));
        }
        return used;
    }

    /** Starts the problem with the rows, which are given up to save memory. */
    ProblemDraft takeRows(int[] columnOf, int columns) {
        var matrix = new Triplets(entries.size());
        for (int row = 0, k = 0; row < rows; row++) {
            for (; k < rowEnds[row]; k++) {
                matrix.add(row, columnOf[entries.variable(k)], entries.coefficient(k));
            }
        }
        entries = new TermStack();
        return Problem.draft(matrix.toMatrix(rows, columns))
                .rowBounds(Bounds.of(lowers.toArray(rows), uppers.toArray(rows)));
    }

    void setOptimum(Optimum found) {
        optimum = Optional.of(found);
    }

    /** The parser lets only the statements after {@code solve} ask for this. */
    Optimum optimum() {
        return optimum.orElseThrow();
    }
}
