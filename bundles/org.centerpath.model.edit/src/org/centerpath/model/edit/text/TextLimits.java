package org.centerpath.model.edit.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.io.ModelException;
import org.centerpath.io.ModelFiles;
import org.centerpath.io.ReadOptions;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.LimitChange;

/** Moves limits in LP or MPS text. The patched text is read again, and is refused unless it states the intended problem. */
public final class TextLimits {
    /** MPS states a range as one limit and a width, so writing and reading each round the other limit once. */
    private static final int ULPS = 2;

    private TextLimits() {}

    public static String apply(Dialect dialect, String text, List<LimitChange> changes) throws InputException {
        try {
            Problem before = read(dialect, text);
            Bounds bounds = moved(
                    before.bounds(),
                    before.variableNames(),
                    changes.stream().filter(LimitChange::ofVariable).toList());
            Bounds rows = moved(
                    before.rowBounds(),
                    before.constraintNames(),
                    changes.stream().filter(each -> !each.ofVariable()).toList());
            Patch patch = dialect.forText(text) == Dialect.LP_SOLVE
                    ? new LpSolvePatch(text)
                    : new LimitPatch(
                            dialect,
                            text,
                            changes.stream().map(LimitChange::name).collect(Collectors.toSet()));
            differing(before.bounds(), bounds)
                    .forEach(j -> patch.setBounds(before.variableNames().get(j), bounds.lower(j), bounds.upper(j)));
            differing(before.rowBounds(), rows)
                    .forEach(i -> patch.setLimits(before.constraintNames().get(i), rows.lower(i), rows.upper(i)));
            String patched = patch.result();
            if (states(
                    dialect,
                    patched,
                    before.toDraft().bounds(bounds).rowBounds(rows).build())) {
                return patched;
            }
        } catch (ModelException e) {
            throw new InputException("The text cannot be read: " + e.diagnostic());
        }
        throw new InputException(
                "These limits cannot be changed safely in this text. Convert it to a problem file first.");
    }

    /** Integer conditions stay in the text as they are, so the relaxation is enough to check a patch by. */
    private static Problem read(Dialect dialect, String text) throws ModelException {
        var relaxed = new ReadOptions(true, Checkpoint.NONE);
        return ModelFiles.read(dialect == Dialect.MPS ? "model.mps" : "model.lp", text, relaxed)
                .problem();
    }

    private static Bounds moved(Bounds old, List<String> names, List<LimitChange> changes) throws InputException {
        double[] lower = old.lowers();
        double[] upper = old.uppers();
        var indices = new HashMap<String, Integer>();
        IntStream.range(0, names.size()).forEach(i -> indices.put(names.get(i), i));
        for (LimitChange change : changes) {
            int i = Optional.ofNullable(indices.get(change.name())).orElseThrow(change::missing);
            lower[i] = change.lower() ? change.value() : lower[i];
            upper[i] = change.upper() ? change.value() : upper[i];
            if (!Bounds.admits(lower[i], upper[i])) {
                throw new InputException("No number would meet the limits of '" + change.name() + "'.");
            }
        }
        return Bounds.of(lower, upper);
    }

    private static IntStream differing(Bounds a, Bounds b) {
        return IntStream.range(0, a.size()).filter(i -> a.lower(i) != b.lower(i) || a.upper(i) != b.upper(i));
    }

    private static boolean states(Dialect dialect, String text, Problem wanted) {
        try {
            Problem got = read(dialect, text);
            return got.variableNames().equals(wanted.variableNames())
                    && got.constraintNames().equals(wanted.constraintNames())
                    && got.matrix().equals(wanted.matrix())
                    && got.hessian().equals(wanted.hessian())
                    && Arrays.equals(got.costs(), wanted.costs())
                    && got.sense() == wanted.sense()
                    && got.constant() == wanted.constant()
                    && got.bounds().equals(wanted.bounds())
                    && differing(got.rowBounds(), wanted.rowBounds())
                            .allMatch(i -> isRounded(got.rowBounds(), wanted.rowBounds(), i));
        } catch (ModelException e) {
            return false;
        }
    }

    private static boolean isRounded(Bounds got, Bounds wanted, int i) {
        double scale = Math.max(Math.abs(wanted.lower(i)), Math.abs(wanted.upper(i)));
        return Double.isFinite(scale)
                && got.lower(i) == wanted.lower(i)
                && Math.abs(got.upper(i) - wanted.upper(i)) <= ULPS * Math.ulp(scale);
    }
}
