package org.centerpath.model.edit.tests;

import java.util.List;
import java.util.stream.Stream;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.ModelException;
import org.centerpath.model.Elements;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.edit.algebra.AlgebraPrinter;

/** A small model to edit. */
final class Lunch {
    private Lunch() {}

    static ProblemDocument document() throws InputException {
        var document = new ProblemDocument(Elements.problem("lunch"));
        document.edit("Build", edits -> {
            edits.setObjective("2 bread + 3 milk + bread*milk");
            edits.setConstraint(edits.addConstraint(), "protein: 4 bread + 8 milk >= 10");
            edits.setConstraint(edits.addConstraint(), "fat: 5 milk + 9 cheese <= 8");
        });
        document.markSaved();
        return document;
    }

    /** The objective and the constraints, a line each. */
    static List<String> algebra(ProblemDocument document) {
        return Stream.concat(
                        Stream.of(AlgebraPrinter.objective(document.model().getObjective(), AlgebraPrinter.ALL)),
                        document.model().getConstraints().stream()
                                .map(each ->
                                        each.getName() + ": " + AlgebraPrinter.constraint(each, AlgebraPrinter.ALL)))
                .toList();
    }

    static String file(ProblemDocument document) throws ModelException {
        return ProblemFiles.text(document.model(), "", Checkpoint.NONE);
    }
}
