package org.centerpath.ui.analysis.internal;

import java.util.List;
import java.util.stream.Stream;
import org.centerpath.analysis.Conflict;
import org.centerpath.analysis.Parameter;
import org.centerpath.analysis.Relaxation;
import org.centerpath.core.Problem;
import org.centerpath.ui.results.Solvable;
import org.centerpath.ui.results.Solvable.Element;
import org.centerpath.ui.results.Solvable.Limit;
import org.centerpath.ui.results.Solvable.Side;

/**
 * Translates the members of a conflict and the changes of a relaxation into the limits that an editor knows by name.
 */
final class EditorLimits {
    private EditorLimits() {}

    /** The members of a conflict, in the order of its table. */
    static List<Limit> of(Conflict conflict) {
        return Stream.concat(
                        conflict.constraintNames().stream().map(name -> new Limit(Element.constraint(name), Side.BOTH)),
                        conflict.bounds().stream().map(bound -> of(bound, conflict.problem())))
                .toList();
    }

    static List<Solvable.Change> of(Relaxation relaxation) {
        return relaxation.changes().stream()
                .map(change -> new Solvable.Change(of(change.parameter(), relaxation.problem()), change.value()))
                .toList();
    }

    static Element owner(Parameter parameter) {
        return parameter.kind().isConstraint()
                ? Element.constraint(parameter.name())
                : Element.variable(parameter.name());
    }

    private static Limit of(Parameter parameter, Problem problem) {
        Side single = parameter.setsLower(problem) ? Side.LOWER : Side.UPPER;
        return new Limit(
                owner(parameter), parameter.setsLower(problem) && parameter.setsUpper(problem) ? Side.BOTH : single);
    }
}
