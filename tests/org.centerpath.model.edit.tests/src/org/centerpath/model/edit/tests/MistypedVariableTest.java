package org.centerpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.ModelException;
import org.centerpath.io.ModelFiles;
import org.centerpath.io.ReadOptions;
import org.centerpath.model.Elements;
import org.centerpath.model.Snapshots;
import org.centerpath.model.edit.DoubtfulVariable;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.edit.text.Dialect;
import org.centerpath.model.edit.text.TextTypo;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class MistypedVariableTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            milk,      Milk,      true
            milk,      mlik,      true
            milk,      mlk,       true
            milk,      millk,     true
            milk,      nilk,      true
            eggs,      egg,       true
            x_1,       x1,        true
            x1,        xl,        true
            x,         X,         true
            makeDoors, makeDors,  true
            x1,        x2,        false
            x1,        x10,       false
            xa,        xb,        false
            ship_a,    ship_b,    false
            shipA,     shipB,     false
            milk,      cream,     false
            """)
    void tellsASlipFromAnotherName(String meant, String typed, boolean isSlip) throws InputException, ModelException {
        ProblemDocument document =
                document("2 bread + " + meant, "bread + " + meant + " >= 1", "bread - " + typed + " = 2");

        assertEquals(isSlip ? List.of("Replace '" + typed + "' with '" + meant + "'") : List.of(), fixes(document));
    }

    @Test
    void similarNamesThatShareASumAreMeant() throws InputException, ModelException {
        assertEquals(List.of(), doubts(document("2 beef + beer", "beef >= 1", "beef <= 5")));
    }

    @Test
    void aVariableWithoutCostIsDoubtedInAnInequalityButNotAsASlack() throws InputException, ModelException {
        assertEquals(
                List.of("'jam' has no cost, and is used only in 'c1'."),
                doubts(document("bread", "bread + jam >= 1", "bread + slack = 4")).stream()
                        .map(doubt -> doubt.warning().cause())
                        .toList());
    }

    @Test
    void aHabitIsNoSlip() throws InputException, ModelException {
        assertEquals(List.of(), doubts(document("x", "x + a >= 1", "x + b >= 2", "x + c >= 3", "x + d >= 4")));
    }

    @Test
    void aDescriptionShowsThatAVariableIsMeant() throws InputException, ModelException {
        ProblemDocument document = document("milk", "milk >= 1", "Milk >= 2");
        document.edit("Describe", edits -> edits.set(edits.variable("Milk"), Literals.NAMED__DESCRIPTION, "Skimmed"));

        assertEquals(List.of(), doubts(document));
    }

    @Test
    void theFixReachesProductsAndIsUndoneInOneStep() throws InputException, ModelException {
        ProblemDocument document = document("bread + 3 mlik + mlik^2 + bread*mlik", "milk >= 1", "bread + milk <= 9");
        String before = Lunch.file(document);

        document.edit("Fix", doubts(document).get(0)::fix);

        assertEquals(
                "bread + 3 milk + milk^2 + bread*milk", Lunch.algebra(document).get(0));
        assertEquals(
                3,
                document.index()
                        .coefficient(
                                document.model().getObjective(),
                                document.index().variable("milk").orElseThrow()));
        document.undo();
        assertEquals(before, Lunch.file(document));
    }

    @Test
    void aFixIsRefusedOnceBothNamesShareASum() throws InputException, ModelException {
        ProblemDocument document = document("milk", "milk >= 1", "mlik >= 2");
        DoubtfulVariable doubt = doubts(document).get(0);
        document.edit("Type", edits -> edits.setObjective("milk + mlik"));

        assertThrows(InputException.class, () -> document.edit("Fix", doubt::fix));
    }

    @Test
    void onlyAVariableThatAlgebraMadeGoesWithItsLastUse() throws InputException, ModelException {
        ProblemDocument document = document("x + typed + bounded", "x >= 1");
        document.edit("Declare", edits -> {
            edits.variable("declared");
            edits.limit(edits.variable("bounded"), 0, 4);
            edits.setObjective("x + typed + bounded + declared");
        });

        document.edit("Type", edits -> edits.setObjective(""));

        assertEquals(
                List.of("x", "bounded", "declared"),
                document.model().getVariables().stream().map(Named::getName).toList());
        assertEquals(List.of("Delete 'declared'"), fixes(document));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "min\r\n obj: milk\r\nst\r\n a: milk >= 1\r\n b: 2mlik >= 3 \\ mlik\r\nend",
                "min: milk;\n\n\na: milk >= 1;\nb: 2 mlik >= 3; // mlik\n"
            })
    void aTypoInTextIsPlacedAndMended(String text) throws ModelException {
        TextTypo typo = TextTypo.in(
                        Dialect.LP,
                        text,
                        ModelFiles.read("m.lp", text, ReadOptions.DEFAULT).problem())
                .get(0);

        assertEquals(
                List.of(5, 6), List.of(typo.warning().line(), typo.warning().column()));
        assertEquals(text.replaceFirst("mlik", "milk"), typo.mend(text));
    }

    private static ProblemDocument document(String objective, String... constraints) throws InputException {
        var document = new ProblemDocument(Elements.problem("m"));
        document.edit("Build", edits -> {
            edits.setObjective(objective);
            for (String constraint : constraints) {
                edits.setConstraint(edits.addConstraint(), constraint);
            }
        });
        return document;
    }

    private static List<DoubtfulVariable> doubts(ProblemDocument document) throws ModelException {
        return DoubtfulVariable.in(
                document.model(),
                Snapshots.of(document.model(), "m", Checkpoint.NONE).problem());
    }

    private static List<String> fixes(ProblemDocument document) throws ModelException {
        return doubts(document).stream()
                .flatMap(doubt -> doubt.fixLabel().stream())
                .toList();
    }
}
