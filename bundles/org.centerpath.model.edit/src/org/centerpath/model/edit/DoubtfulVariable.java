package org.centerpath.model.edit;

import java.util.List;
import java.util.Optional;
import org.centerpath.core.Problem;
import org.centerpath.core.text.Typo;
import org.centerpath.io.Diagnostic;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.Variable;
import org.centerpath.tabular.UserText;

/**
 * A variable of an editable model that is probably a {@link Typo}.
 *
 * @param intended the variable whose name it resembles, if there is one
 * @param isUsed whether any sum has a term in the variable
 */
public record DoubtfulVariable(Variable variable, Optional<Variable> intended, boolean isUsed, Diagnostic warning) {
    /** The doubtful variables of a model, given its snapshot. A description or a start value shows that one is meant. */
    public static List<DoubtfulVariable> in(ProblemModel model, Problem snapshot) {
        List<Variable> variables = model.getVariables();
        return Typo.in(snapshot).stream()
                .filter(typo -> Edits.isOnlyAName(variables.get(typo.variable())))
                .map(typo -> new DoubtfulVariable(
                        variables.get(typo.variable()),
                        typo.intended().stream().mapToObj(variables::get).findFirst(),
                        snapshot.matrix().count(typo.variable()) > 0,
                        new Diagnostic(typo.cause(), "If it is meant, give it a bound or a description.")))
                .toList();
    }

    /** The name of the edit that {@link #fix} makes. Empty if there is no telling what was meant. */
    public Optional<String> fixLabel() {
        return intended.map(other -> replacement(variable.getName(), other.getName()))
                .or(() -> isUsed ? Optional.empty() : Optional.of("Delete " + UserText.quote(variable.getName())));
    }

    /** The name of the edit that puts the intended name in place of a mistyped one. */
    public static String replacement(String mistyped, String intended) {
        return "Replace " + UserText.quote(mistyped) + " with " + UserText.quote(intended);
    }

    public void fix(Edits edits) throws InputException {
        if (intended.isPresent()) {
            edits.substitute(variable, intended.get());
        } else {
            edits.delete(List.of(variable));
        }
    }
}
