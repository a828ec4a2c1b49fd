package org.centerpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.io.ModelException;
import org.centerpath.io.ModelFiles;
import org.centerpath.io.ReadOptions;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.LimitChange;
import org.centerpath.model.edit.text.Dialect;
import org.centerpath.model.edit.text.NameLocations;
import org.centerpath.model.edit.text.TextLimits;
import org.centerpath.model.edit.text.WordScanner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Colours, places and edits in the dialects of LP. */
final class DialectTextTest {
    private static final String LP_SOLVE = """
            /* kept: x <= 9;
               cap: */ max: 3 x + 2 y + z + w;
            cap: x + y <= 4; // kept
            cap: >= 1;
            2 >= x /* kept */ - y >= -1;
            x <= 3; x >= 1;
            low: 2 <= z + w;
            free z, w;
            """;
    private static final String GUROBI = """
            \\ LP format - for model browsing. Use MPS format to capture full model detail. kept
            Minimize
              gen + 3 day-01 + 2PG + t_8:00
            Subject To
             min-need: gen + day-01 + t_8:00 >= 4
            Lazy Constraints 2
             late: 2PG <= 5
            Bounds
             day-01 <= 3
            End
            """;
    private static final String UNSIGNED = """
            \\ kept
            minimize
             obj: 3 y(0, 1) + b
            subject to
             band-1:: 5 <= y(0, 1) + b <= 6
            end
            """;

    private static String styles(String text) {
        var scanner = WordScanner.of(Dialect.LP, text);
        var styles = new ArrayList<String>();
        List<String> lines = text.lines().toList();
        for (int k = 0; k < lines.size(); k++) {
            scanner.words(k, lines.get(k), 0).forEach(word -> styles.add(word.style() + "=" + word.text()));
        }
        return String.join(" ", styles);
    }

    @Test
    void coloursLpSolve() {
        assertEquals(
                "COMMENT=/* a COMMENT=b COMMENT=c */ KEYWORD=max NUMBER=2 NAME=x[1,2] COMMENT=// /* LABEL=c NAME=y"
                        + " NUMBER=1e30 KEYWORD=int NAME=y",
                styles("/* a\nb\nc */ max: 2x[1,2]; // /*\nc: y <= 1e30; int y;"));
    }

    @Test
    void coloursNamesThatEndAtBlanks() {
        assertTrue(
                styles(GUROBI)
                        .contains("KEYWORD=Minimize NAME=gen NUMBER=3 NAME=day-01 NAME=2PG NAME=t_8:00"
                                + " KEYWORD=Subject To LABEL=min-need"),
                styles(GUROBI));
    }

    @Test
    void findsNamesOutsideComments() {
        var places = new NameLocations(Dialect.LP, LP_SOLVE, Set.of("x", "cap"));

        assertEquals(
                LP_SOLVE.indexOf("3 x") + 2, places.variable("x").orElseThrow().start());
        assertEquals(
                LP_SOLVE.indexOf("cap: x + y"),
                places.constraint("cap").orElseThrow().start());
        assertEquals(
                LP_SOLVE.indexOf("x <= 3"),
                places.bound("x", false).orElseThrow().start());
    }

    @ParameterizedTest
    @ValueSource(strings = {LP_SOLVE, GUROBI, UNSIGNED})
    void movesOrLiftsAnyLimit(String text) throws InputException, ModelException {
        Problem problem = read(text);
        for (double value : new double[] {-7.5, 7.5, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}) {
            for (int j = 0; j < problem.variables(); j++) {
                assertMoves(text, true, j, value);
            }
            for (int i = 0; i < problem.constraints(); i++) {
                assertMoves(text, false, i, value);
            }
        }
    }

    @Test
    void changesSeveralLimitsOfLpSolveAtOnce() throws InputException {
        List<LimitChange> changes = List.of(
                new LimitChange(true, "z", true, false, -1),
                new LimitChange(true, "w", false, true, 2),
                new LimitChange(false, "cap", false, true, 5));

        assertEquals(
                LP_SOLVE.replace("x + y <= 4", "1 <= x + y <= 5")
                        .replace("cap: >= 1;", "")
                        .replace("free z, w;", "-1 <= z <= 1e30;\n-1e30 <= w <= 2;\n"),
                TextLimits.apply(Dialect.LP, LP_SOLVE, changes));
    }

    @Test
    void refusesWhatItCannotPatch() {
        List<LimitChange> change = List.of(new LimitChange(false, "c", true, false, 5));

        assertThrows(InputException.class, () -> TextLimits.apply(Dialect.LP, "min: x; c: x >= 2 y;", change));
    }

    private static Problem read(String text) throws ModelException {
        return ModelFiles.read("a.lp", text, ReadOptions.DEFAULT).problem();
    }

    private static void assertMoves(String text, boolean ofVariable, int index, double value)
            throws InputException, ModelException {
        String name = (ofVariable ? read(text).variableNames() : read(text).constraintNames()).get(index);

        String patched = TextLimits.apply(
                Dialect.LP, text, List.of(new LimitChange(ofVariable, name, value < 0, value > 0, value)));

        Bounds limits = ofVariable ? read(patched).bounds() : read(patched).rowBounds();
        assertEquals(value, value < 0 ? limits.lower(index) : limits.upper(index), patched);
        assertEquals(text.split("kept").length, patched.split("kept").length, patched);
    }
}
