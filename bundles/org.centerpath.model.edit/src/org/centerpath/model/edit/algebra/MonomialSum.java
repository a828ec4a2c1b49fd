package org.centerpath.model.edit.algebra;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.centerpath.model.Numbers;

/** A sum of monomials in named variables, in the order in which they were first written. */
public final class MonomialSum {
    /** From the sorted factors of a monomial to its coefficient. */
    private final Map<List<String>, Double> monomials = new LinkedHashMap<>();

    MonomialSum() {}

    MonomialSum(double coefficient, String... factors) {
        monomials.put(List.of(factors), coefficient);
    }

    public double constant() {
        return monomials.getOrDefault(List.of(), 0.0) + 0.0;
    }

    /** The nonzero coefficients of single variables. */
    public Map<String, Double> linear() {
        var terms = new LinkedHashMap<String, Double>();
        ofDegree(1).forEach((factors, coefficient) -> terms.put(factors.get(0), coefficient));
        return terms;
    }

    /** The nonzero coefficients of products of two variables. */
    public Map<List<String>, Double> quadratic() {
        return ofDegree(2);
    }

    /** The degree as written, before anything cancels. */
    int degree() {
        return monomials.keySet().stream().mapToInt(List::size).max().orElse(0);
    }

    boolean hasFiniteCoefficients() {
        return monomials.entrySet().stream()
                .allMatch(each -> each.getKey().isEmpty() || Numbers.isFinite(each.getValue()));
    }

    /** Adds a multiple of another sum to this sum, in place. */
    MonomialSum add(double factor, MonomialSum other) {
        other.monomials.forEach((factors, coefficient) -> monomials.merge(factors, factor * coefficient, Double::sum));
        return this;
    }

    MonomialSum times(MonomialSum other) {
        var product = new MonomialSum();
        monomials.forEach((left, a) -> other.monomials.forEach((right, b) -> product.monomials.merge(
                Stream.concat(left.stream(), right.stream()).sorted().toList(), a * b, Double::sum)));
        return product;
    }

    MonomialSum over(double divisor) {
        var quotient = new MonomialSum();
        monomials.forEach((factors, coefficient) -> quotient.monomials.put(factors, coefficient / divisor));
        return quotient;
    }

    private Map<List<String>, Double> ofDegree(int degree) {
        var part = new LinkedHashMap<>(monomials);
        part.entrySet().removeIf(each -> each.getKey().size() != degree || each.getValue() == 0);
        return part;
    }
}
