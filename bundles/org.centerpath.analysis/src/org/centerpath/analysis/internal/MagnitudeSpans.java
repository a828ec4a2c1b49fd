package org.centerpath.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.centerpath.analysis.Health;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;

/** Finds the least and greatest magnitudes in each part of a model. */
public final class MagnitudeSpans {
    private final List<Health.Span> spans = new ArrayList<>();

    private MagnitudeSpans() {}

    public static List<Health.Span> of(Problem problem) {
        var all = new MagnitudeSpans();
        List<String> variables = problem.variableNames();
        all.add("matrix", problem.matrix(), variables, " in ", problem.constraintNames());
        all.add("costs", problem.variables(), j -> problem.cost(j), j -> variables.get(j));
        all.add("quadratic", problem.hessian(), variables, " * ", variables);
        all.add("rhs", problem.rowBounds(), problem.constraintNames());
        all.add("bounds", problem.bounds(), variables);
        return all.spans;
    }

    private void add(String part, SparseMatrix a, List<String> columns, String link, List<String> rows) {
        add(part, a.nonzeros(), k -> a.value(k), k -> {
            int j = 0;
            while (a.end(j) <= k) {
                j++;
            }
            return columns.get(j) + link + rows.get(a.row(k));
        });
    }

    private void add(String part, Bounds bounds, List<String> names) {
        add(
                part,
                2 * bounds.size(),
                k -> k % 2 == 0 ? bounds.lower(k / 2) : bounds.upper(k / 2),
                k -> names.get(k / 2));
    }

    private void add(String part, int count, IntToDoubleFunction value, IntFunction<String> place) {
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        int smallestAt = 0;
        int largestAt = 0;
        for (int k = 0; k < count; k++) {
            double size = Math.abs(value.applyAsDouble(k));
            if (size > 0 && size < smallest) {
                smallest = size;
                smallestAt = k;
            }
            if (size > largest && Double.isFinite(size)) {
                largest = size;
                largestAt = k;
            }
        }
        if (largest > 0) {
            spans.add(new Health.Span(part, smallest, place.apply(smallestAt), largest, place.apply(largestAt)));
        }
    }
}
