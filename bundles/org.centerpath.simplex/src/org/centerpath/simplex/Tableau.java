package org.centerpath.simplex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.core.precision.PreciseVector;
import org.centerpath.core.precision.Sums;
import org.centerpath.simplex.lu.SparseLu;
import org.centerpath.simplex.lu.SparseVector;

/**
 * A basis B of a {@link LogicalForm} with the values x and reduced costs d that go with it. A nonbasic variable may
 * rest anywhere: its value tells which ways it can move. Costs and bounds are working copies, which the methods shift.
 */
final class Tableau {
    /** Each pass of iterative refinement gains about as many digits as the first solve had, which may be few. */
    private static final int MOST_PASSES = 10;

    /** Refinement ends when the residual is this share of the solution: twice the precision of a double. */
    private static final double REFINED = 1e-30;

    final double[] lower;
    final double[] upper;
    final double[] cost;
    final double[] x;
    final double[] d;

    /** B⁻¹ times the column last loaded, by position in the basis. */
    final SparseVector column;

    /** The nonbasic part of the row of B⁻¹M last loaded, by variable. */
    final SparseVector row;

    private final LogicalForm form;
    private final SparseMatrix matrix;
    private final SparseMatrix transposed;
    private final Checkpoint checkpoint;
    private final SparseLu lu;
    private final SparseVector work;
    private final int[] positions;
    private int[] basics;
    private int pivots;

    /** Starts from these basic variables, with every value as near 0 as its bounds allow. */
    Tableau(LogicalForm form, int[] basis, Checkpoint checkpoint) {
        this.form = form;
        this.checkpoint = checkpoint;
        matrix = form.matrix();
        transposed = matrix.transpose();
        int size = form.size();
        lower = new double[size];
        upper = new double[size];
        cost = new double[size];
        x = new double[size];
        d = new double[size];
        column = new SparseVector(matrix.rows());
        work = new SparseVector(matrix.rows());
        row = new SparseVector(size);
        lu = new SparseLu(matrix.rows());
        positions = new int[size];
        basics = basis;
        factorize();
        restore();
    }

    /** Starts from the basis of all logicals. */
    Tableau(LogicalForm form, Checkpoint checkpoint) {
        this(form, IntStream.range(form.structurals(), form.size()).toArray(), checkpoint);
    }

    int size() {
        return x.length;
    }

    int rows() {
        return basics.length;
    }

    /** The number of exchanges so far. */
    int pivots() {
        return pivots;
    }

    boolean isBasic(int k) {
        return positions[k] >= 0;
    }

    int basic(int position) {
        return basics[position];
    }

    boolean canRise(int k) {
        return x[k] < upper[k] && lower[k] < upper[k];
    }

    boolean canFall(int k) {
        return x[k] > lower[k] && lower[k] < upper[k];
    }

    /** How far a variable is outside its bounds. */
    double violation(int k) {
        return Math.max(0, Math.max(lower[k] - x[k], x[k] - upper[k]));
    }

    /** How fast the objective falls as a nonbasic variable moves downhill, or 0 if its bounds forbid that move. */
    double gain(int k) {
        return !isBasic(k) && (d[k] < 0 ? canRise(k) : canFall(k)) ? Math.abs(d[k]) : 0;
    }

    /** Changes a cost so that the reduced cost becomes this. */
    void shiftCost(int k, double reducedCost) {
        cost[k] += reducedCost - d[k];
        d[k] = reducedCost;
    }

    /** Takes back every shift. The basic values and the reduced costs are then out of date. */
    void restore() {
        for (int k = 0; k < size(); k++) {
            cost[k] = form.cost(k);
            setBounds(k, form.lower(k), form.upper(k));
        }
    }

    /** Sets a variable's bounds, and moves it within them if it is nonbasic. */
    void setBounds(int k, double least, double most) {
        lower[k] = least;
        upper[k] = most;
        x[k] = isBasic(k) ? x[k] : Math.max(least, Math.min(most, x[k]));
    }

    void loadColumn(int k) {
        checkpoint.check();
        column.clear();
        for (int e = matrix.begin(k); e < matrix.end(k); e++) {
            column.add(matrix.row(e), matrix.value(e));
        }
        lu.solve(column);
    }

    void loadRow(int basic) {
        checkpoint.check();
        work.clear();
        work.add(positions[basic], 1);
        lu.solveTransposed(work);
        row.clear();
        for (int i = work.first(); i >= 0; i = work.next(i)) {
            for (int e = transposed.begin(i); e < transposed.end(i); e++) {
                if (!isBasic(transposed.row(e))) {
                    row.add(transposed.row(e), work.get(i) * transposed.value(e));
                }
            }
        }
    }

    /** The loaded column's element for a basic variable. */
    double pivot(int basic) {
        return column.get(positions[basic]);
    }

    /** Adds a step to the variable whose column is loaded, and keeps Mx as it is. */
    void movePrimal(int k, double step) {
        x[k] += step;
        for (int p = column.first(); p >= 0; p = column.next(p)) {
            x[basics[p]] -= step * column.get(p);
        }
    }

    /** Subtracts a step from the reduced cost of the variable whose row is loaded. Other basic reduced costs stay. */
    void moveDual(int basic, double step) {
        d[basic] -= step;
        for (int k = row.first(); k >= 0; k = row.next(k)) {
            d[k] -= step * row.get(k);
        }
    }

    /** Brings in the variable whose column is loaded. Returns whether that led to a new factorisation. */
    boolean exchange(int leaving, int entering) {
        int p = positions[leaving];
        basics[p] = entering;
        positions[entering] = p;
        positions[leaving] = -1;
        pivots++;
        if (lu.replace(p, column.get(p))) {
            return false;
        }
        factorize();
        return true;
    }

    boolean isFresh() {
        return lu.isFresh();
    }

    /** A variable that makes the basis singular gives way to a logical, and keeps its value. */
    void factorize() {
        basics = lu.factorize(matrix, basics, checkpoint);
        Arrays.fill(positions, -1);
        for (int p = 0; p < basics.length; p++) {
            basics[p] = basics[p] < 0 ? form.structurals() + p : basics[p];
            positions[basics[p]] = p;
        }
    }

    /** Computes the basic values and the reduced costs anew, to rid them of the errors of updating. */
    void recompute() {
        correctValues(PreciseVector.of(x));
        var y = PreciseVector.of(new double[rows()]);
        correctMultipliers(cost, y);
        price(y);
    }

    /** Computes the basic values and the reduced costs anew, refined to the last digit. */
    void refine() {
        refineValues();
        price(multipliers(cost));
    }

    /** Refines x, and returns it with the digits that a double cannot hold. */
    PreciseVector refineValues() {
        var values = PreciseVector.of(x);
        refine(values, () -> correctValues(values));
        return values;
    }

    /** The y with Bᵀy equal to the basic part of these costs, refined. */
    PreciseVector multipliers(double[] costs) {
        var y = PreciseVector.of(new double[rows()]);
        refine(y, () -> correctMultipliers(costs, y));
        return y;
    }

    /** Repeats a correction, which returns the residual that it found, while that residual is large and falls. */
    private static void refine(PreciseVector solution, DoubleSupplier correction) {
        double previous = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double residual = correction.getAsDouble();
            if (residual <= REFINED * Vectors.normInf(solution.rounded()) || pass > 1 && residual >= previous) {
                return;
            }
            previous = residual;
        }
    }

    private double correctMultipliers(double[] costs, PreciseVector y) {
        Sums reduced = new Sums(costs).addTransposeTimes(-1, matrix, y);
        var residual = new double[rows()];
        Arrays.setAll(residual, p -> reduced.value(basics[p]));
        double norm = load(residual);
        lu.solveTransposed(work);
        for (int i = work.first(); i >= 0; i = work.next(i)) {
            y.add(i, norm * work.get(i));
        }
        return norm;
    }

    private void price(PreciseVector y) {
        Sums reduced = new Sums(cost).addTransposeTimes(-1, matrix, y);
        Arrays.setAll(d, k -> isBasic(k) ? 0 : reduced.value(k));
    }

    private double correctValues(PreciseVector values) {
        double norm = load(new Sums(rows()).addTimes(-1, matrix, values).values());
        lu.solve(work);
        for (int p = work.first(); p >= 0; p = work.next(p)) {
            values.add(basics[p], norm * work.get(p));
        }
        return norm;
    }

    /** Farkas multipliers for the user's rows, if nothing can bring this basic variable within its bounds. */
    double[] farkas(int basic) {
        var costs = new double[size()];
        costs[basic] = x[basic] > upper[basic] ? 1 : -1;
        double[] y = multipliers(costs).rounded();
        for (int i = 0; i < y.length; i++) {
            int k = form.structurals() + i;
            y[i] = isBasic(k) && k != basic ? 0 : y[i] / form.unit(k);
        }
        return y;
    }

    /** The direction in the user's variables along which a nonbasic variable lowers the objective and Mx stays 0. */
    double[] ray(int entering) {
        var direction = PreciseVector.of(new double[size()]);
        direction.set(entering, -Math.signum(d[entering]));
        refine(direction, () -> correctValues(direction));
        return form.restoreValues(direction.rounded());
    }

    /** The variables in the basis. */
    BitSet basis() {
        var basis = new BitSet(size());
        Arrays.stream(basics).forEach(basis::set);
        return basis;
    }

    /** Loads a residual divided by about its norm, since the solves drop what is tiny, and returns the divisor. */
    private double load(double[] residual) {
        double norm = Math.scalb(1.0, Math.getExponent(Vectors.normInf(residual)));
        work.clear();
        for (int i = 0; i < residual.length; i++) {
            if (residual[i] != 0) {
                work.add(i, residual[i] / norm);
            }
        }
        return norm;
    }
}
