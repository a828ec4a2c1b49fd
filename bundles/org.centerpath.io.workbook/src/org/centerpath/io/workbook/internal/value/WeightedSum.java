package org.centerpath.io.workbook.internal.value;

import java.util.ArrayList;
import java.util.List;
import org.centerpath.io.workbook.internal.value.CellPolynomial.Combination;
import org.centerpath.io.workbook.internal.value.CellPolynomial.Flat;
import org.centerpath.io.workbook.internal.value.CellPolynomial.Sample;
import org.centerpath.io.workbook.internal.value.CellValue.Numeric;

/** Adds up multiples of numbers and polynomials. */
public final class WeightedSum {
    /** Up to this many terms are merged at once. A longer sum refers to its parts. */
    private static final int FLAT_TERMS = 32;

    private final List<Weighted<CellPolynomial>> parts = new ArrayList<>();
    private double constant;
    private double constantMagnitude;

    public WeightedSum add(CellValue value) {
        return add(1, value);
    }

    /** Adds a multiple of a scalar, which is converted as in arithmetic. */
    public WeightedSum add(double weight, CellValue value) {
        if (!(value instanceof CellPolynomial polynomial)) {
            double term = weight * Scalars.number(value);
            constant += term;
            constantMagnitude += Math.abs(term);
        } else if (weight != 0) {
            parts.add(new Weighted<>(weight, polynomial));
        }
        return this;
    }

    /** Adds the product of two numbers, for the function that is named if the degree is too high. */
    public WeightedSum addProduct(String function, CellValue left, CellValue right) {
        if (left instanceof Numeric weight) {
            return add(weight.value(), right);
        }
        return right instanceof Numeric weight
                ? add(weight.value(), left)
                : add(CellArithmetic.product(function, left, right));
    }

    /** Adds a value as SUM does in a range, where text, truth values and blanks count for nothing. */
    public WeightedSum addIfNumber(CellValue value) {
        return value.isNumber() || value.isFailure() ? add(value) : this;
    }

    public CellValue total() {
        if (parts.isEmpty() || !Double.isFinite(constant)) {
            return CellValue.of(LinearTerms.unlessCancelled(constant, constantMagnitude));
        }
        if (parts.size() == 1 && parts.get(0).weight() == 1 && constant == 0) {
            return parts.get(0).item();
        }
        var flatParts = new ArrayList<Weighted<LinearTerms>>();
        double flatConstant = constant;
        int terms = 0;
        for (Weighted<CellPolynomial> part : parts) {
            if (!(part.item() instanceof Flat flat) || terms + flat.terms.size() > FLAT_TERMS) {
                return new Combination(constant, parts, sample());
            }
            flatParts.add(new Weighted<>(part.weight(), flat.terms));
            flatConstant += part.weight() * flat.terms.constant();
            terms += flat.terms.size();
        }
        LinearTerms merged = LinearTerms.merge(flatConstant, flatParts);
        return merged.size() == 0 ? CellValue.of(flatConstant) : new Flat(merged, sample());
    }

    private Sample sample() {
        double value = constant;
        double magnitude = constantMagnitude;
        for (Weighted<CellPolynomial> part : parts) {
            value += part.weight() * part.item().savedValue();
            magnitude += Math.abs(part.weight()) * part.item().savedMagnitude();
        }
        return new Sample(value, magnitude);
    }
}
