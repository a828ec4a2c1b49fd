package org.centerpath.presolve.interior;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.presolve.Origin;

/** Names the bounds of an {@link EqualityForm}, whose variables are those that are not fixed and then the slacks. */
final class Limits {
    private final Problem model;
    private final int[] variables;
    private final int[] rows;

    Limits(Problem model) {
        this.model = model;
        Bounds sides = model.rowBounds();
        variables = IntStream.range(0, model.variables())
                .filter(j -> !model.bounds().isFixed(j))
                .toArray();
        rows = IntStream.range(0, model.constraints())
                .filter(i -> !sides.isFixed(i) && !sides.isFree(i))
                .toArray();
    }

    /** The model's limit on the lower (1) or upper (−1) side of a variable of the form, if it has one. */
    Optional<Origin> origin(int variable, int side) {
        if (variable < variables.length) {
            Origin.Kind kind = side > 0 ? Origin.Kind.LOWER_BOUND : Origin.Kind.UPPER_BOUND;
            return origin(kind, variables[variable], side, model.bounds(), model.variableNames());
        }
        int slack = variable - variables.length;
        Origin.Kind kind = side > 0 ? Origin.Kind.ROW_LOWER : Origin.Kind.ROW_UPPER;
        return slack < rows.length
                ? origin(kind, rows[slack], side, model.rowBounds(), model.constraintNames())
                : Optional.empty();
    }

    private static Optional<Origin> origin(Origin.Kind kind, int index, int side, Bounds bounds, List<String> names) {
        return Double.isFinite(bounds.side(index, side))
                ? Optional.of(new Origin(kind, index, names.get(index)))
                : Optional.empty();
    }
}
