package org.centerpath.service.complementarity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
import org.centerpath.core.text.Plurals;

/**
 * Reads a model as a complementarity problem, in which the slack of each constraint is the w of one variable.
 *
 * @param isByName whether each variable's partner is the constraint of the same name, and not the one in the same place
 */
public record Pairing(Complementarity problem, boolean isByName) {
    /**
     * Pairs a model's variables and constraints. Its objective plays no part.
     *
     * @throws StopException with status {@code unsupported}, if the model does not have the form
     */
    public static Pairing of(Problem model) {
        requireForm(model);
        int n = model.variables();
        int[] all = IntStream.range(0, n).toArray();
        Optional<int[]> namesakes = namesakes(model);
        int[] partners = namesakes.orElse(all);
        // aᵀx ≥ b has the slack aᵀx − b, and aᵀx ≤ b the slack −aᵀx + b.
        var signs = new double[n];
        Arrays.setAll(signs, i -> model.rowBounds().hasLower(i) ? 1 : -1);
        double[] sides = Arrays.stream(partners)
                .mapToDouble(i -> signs[i] * model.rowBounds().side(i, signs[i]))
                .toArray();
        SparseMatrix m = model.matrix().scaled(signs, Vectors.filled(n, 1)).select(partners, all);
        Problem rows = Problem.draft(m)
                .rowBounds(Bounds.of(sides, Vectors.filled(n, Double.POSITIVE_INFINITY)))
                .variableNames(model.variableNames())
                .constraintNames(Arrays.stream(partners)
                        .mapToObj(i -> model.constraintNames().get(i))
                        .toList())
                .build();
        return new Pairing(new Complementarity(rows), namesakes.isPresent());
    }

    /** For each variable the constraint of the same name, if every variable has one. */
    private static Optional<int[]> namesakes(Problem model) {
        var places = new HashMap<String, Integer>();
        List<String> names = model.constraintNames();
        IntStream.range(0, names.size()).forEach(i -> places.put(names.get(i), i));
        int[] partners = model.variableNames().stream()
                .mapToInt(name -> places.getOrDefault(name, -1))
                .filter(i -> i >= 0)
                .distinct()
                .toArray();
        return partners.length == names.size() ? Optional.of(partners) : Optional.empty();
    }

    private static void requireForm(Problem model) {
        if (model.variables() != model.constraints()) {
            throw refusal("The model has " + Plurals.count(model.variables(), "variable") + " and "
                    + Plurals.count(model.constraints(), "constraint") + ", but each variable needs one constraint.");
        }
        for (int i = 0; i < model.variables(); i++) {
            if (model.bounds().lower(i) != 0 || model.bounds().hasUpper(i)) {
                throw refusal("Variable " + model.variableNames().get(i)
                        + " must have the lower bound 0 and no upper bound.");
            }
            if (model.rowBounds().hasLower(i) == model.rowBounds().hasUpper(i)) {
                throw refusal("Constraint " + model.constraintNames().get(i) + " must be an inequality with one side.");
            }
        }
    }

    private static StopException refusal(String cause) {
        return new StopException(Status.UNSUPPORTED, "This is no complementarity problem. " + cause);
    }
}
