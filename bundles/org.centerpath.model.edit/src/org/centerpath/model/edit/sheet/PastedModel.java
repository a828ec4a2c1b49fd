package org.centerpath.model.edit.sheet;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.centerpath.core.Status;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.sheet.KnownNames;
import org.centerpath.io.internal.sheet.TablePart;
import org.centerpath.model.Imported;
import org.centerpath.model.Numbers;
import org.centerpath.model.edit.Edits;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.problem.Constraint;
import org.centerpath.model.problem.Linear;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.Objective;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.model.problem.Variable;
import org.centerpath.tabular.CellNumbers;
import org.centerpath.tabular.CellRelation;

/**
 * Merges a pasted table that has a header into the model, by name. The table is read as a table file is. Whatever it
 * does not state, be that the objective, a bound, a right-hand side or a variable's terms, stays as it was.
 */
final class PastedModel {
    private static final int MOST_TITLES = 10;
    private static final String LAYOUT = "The pasted cells start with headings, but are no table of a model. Put the"
            + " variables' names above rows such as: protein, 4, 8, >=, 10. Or paste the numbers alone.";

    private PastedModel() {}

    /**
     * Whether cells are a table with headings, not values for the cells at the cursor. A row of values holds a number,
     * a relation or at most a name, so any other row near the top gives headings.
     */
    static boolean hasHeader(List<List<String>> texts) {
        return texts.size() > 1
                && texts.stream()
                        .limit(Math.min(texts.size() - 1, MOST_TITLES))
                        .anyMatch(row -> row.stream()
                                        .skip(1)
                                        .anyMatch(text -> text.strip().matches("(?i)relation|rhs"))
                                || row.stream().noneMatch(PastedModel::isValue)
                                        && row.stream().skip(1).anyMatch(text -> !CellNumbers.isVacant(text.strip())));
    }

    private static boolean isValue(String text) {
        return CellNumbers.isNumber(text.strip())
                || CellRelation.of(text).isPresent()
                || text.contains("..")
                || text.strip().matches("(?i)in|lower|upper|(min|max)(imi[sz]e)?");
    }

    static void merge(List<List<String>> texts, ProblemModel model, Edits edits) throws InputException {
        TablePart table = read(texts, model);
        table.model().warnings().forEach(warning -> edits.warn(warning.message()));
        ProblemModel pasted = Imported.of(table.model().problem()).model();
        for (int j = 0; j < pasted.getVariables().size(); j++) {
            Variable stated = pasted.getVariables().get(j);
            Variable variable = edits.variable(stated.getName());
            edits.limit(
                    variable,
                    (table.withLower().get(j) ? stated : variable).getLower(),
                    (table.withUpper().get(j) ? stated : variable).getUpper());
        }
        if (table.hasObjective()) {
            mergeObjective(pasted, model.getObjective(), edits);
        }
        // The rows with names come first, lest the name that another row is given be one of theirs.
        List<Constraint> rows = pasted.getConstraints();
        for (int i : IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparing(table.unnamed()::get))
                .toList()) {
            Constraint row = rows.get(i);
            Constraint target = table.unnamed().get(i) ? edits.addConstraint() : edits.constraint(row.getName());
            copyTerms(row, target, pasted, edits);
            if (table.keepingRhs().get(i)) {
                RowRelation.setRelation(edits, target, RowRelation.of(row).symbol());
            } else {
                edits.limit(target, row.getLower(), row.getUpper());
            }
        }
    }

    private static TablePart read(List<List<String>> texts, ProblemModel model) throws InputException {
        var known = new KnownNames(names(model.getVariables()), names(model.getConstraints()));
        try {
            return TablePart.read(ClipboardText.join(texts), known)
                    .filter(table -> table.model().problem().variables() > 0)
                    .orElseThrow(() -> new InputException(LAYOUT));
        } catch (ModelException e) {
            throw new InputException(
                    e.status() == Status.UNSUPPORTED
                            ? e.diagnostic().cause() + " Leave that row out to paste the continuous relaxation."
                            : e.diagnostic().message());
        }
    }

    private static Set<String> names(List<? extends Named> elements) {
        return elements.stream()
                .map(Named::getName)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
    }

    private static void mergeObjective(ProblemModel pasted, Objective objective, Edits edits) throws InputException {
        Objective stated = pasted.getObjective();
        edits.rename(objective, stated.getName());
        edits.set(objective, Literals.OBJECTIVE__SENSE, stated.getSense().getLiteral());
        copyTerms(stated, objective, pasted, edits);
        if (stated.getConstant() != 0) {
            edits.set(objective, Literals.OBJECTIVE__CONSTANT, Numbers.format(stated.getConstant()));
        }
    }

    /** Variables that the table does not mention keep their terms. */
    private static void copyTerms(Linear from, Linear to, ProblemModel pasted, Edits edits) throws InputException {
        var terms = new LinkedHashMap<String, Double>();
        to.getTerms().forEach(term -> terms.put(term.getVariable().getName(), term.getCoefficient()));
        pasted.getVariables().forEach(variable -> terms.remove(variable.getName()));
        from.getTerms().forEach(term -> terms.put(term.getVariable().getName(), term.getCoefficient()));
        edits.setTerms(to, terms);
    }
}
