package org.centerpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class TextTest {
    private static final String LP = """
            \\ x is mentioned here
            Minimize
             cost: 2 x + 3 y
            Subject To
             need: x
               + y >= 4 \\ tonnes
             band: -1 <= x - y <= 2
             tie: x - 2 y = 0
            Bounds
             x <= 3
            End
            """;
    private static final String MPS = """
            * x is mentioned here
            NAME          SMALL
            ROWS
             N  cost
             G  need
             L  band
             E  tie
            COLUMNS
                x         cost      2              need      1
                x         band      1              tie       1
                y         cost      3              need      1
                y         band      -1             tie       -2
            RHS
                B         need      4              band      2
            RANGES
                R         band      3
            BOUNDS
             UP BND       x         3
            ENDATA
            """;

    @Test
    void coloursLp() {
        String styles = Dialect.LP.words("st: 2e3 x[1,2] + e1 <= inf \\ note", 0).stream()
                .map(word -> word.style() + "=" + word.text())
                .collect(Collectors.joining(" "));

        assertEquals("LABEL=st NUMBER=2e3 NAME=x[1,2] NAME=e1 NUMBER=inf COMMENT=\\ note", styles);
    }

    @Test
    void findsNamesOutsideComments() {
        var lp = new NameLocations(Dialect.LP, LP, Set.of("x", "band"));
        var mps = new NameLocations(Dialect.MPS, MPS, Set.of("x", "band"));

        assertEquals(LP.indexOf("x + 3"), lp.variable("x").orElseThrow().start());
        assertEquals(LP.indexOf("x <= 3"), lp.bound("x", false).orElseThrow().start());
        assertEquals(LP.indexOf("band"), lp.constraint("band").orElseThrow().start());
        assertEquals(
                MPS.indexOf("x         cost"), mps.variable("x").orElseThrow().start());
        assertEquals(
                MPS.indexOf("x         3"), mps.bound("x", false).orElseThrow().start());
        assertEquals(MPS.indexOf("band"), mps.constraint("band").orElseThrow().start());
        assertTrue(mps.constraint("x").isEmpty());
    }

    @Test
    void changesOnlyTheNumber() throws InputException {
        List<LimitChange> change = List.of(new LimitChange(false, "need", true, false, 5));

        assertEquals(LP.replace(">= 4", ">= 5"), TextLimits.apply(Dialect.LP, LP, change));
        assertEquals(MPS.replace("need      4", "need      5"), TextLimits.apply(Dialect.MPS, MPS, change));
    }

    @ParameterizedTest
    @EnumSource(names = {"LP", "MPS"})
    void movesOrLiftsAnyLimit(Dialect dialect) throws InputException, ModelException {
        String full = dialect == Dialect.LP ? LP : MPS;
        String bare = full.replaceAll("(?s)(Bounds|RHS).*(?=End|ENDATA)", "");
        for (String text : List.of(full, bare, full.replace("\n", "\r\n"))) {
            for (String name : List.of("x", "y", "need", "band", "tie")) {
                assertMoves(dialect, text, name, true, -7.5);
                assertMoves(dialect, text, name, false, 7.5);
                assertMoves(dialect, text, name, true, Double.NEGATIVE_INFINITY);
                assertMoves(dialect, text, name, false, Double.POSITIVE_INFINITY);
            }
        }
    }

    @Test
    void refusesWhatItCannotPatch() {
        String constantOnTheLeft = LP.replace("need: x", "need: 1 + x");

        assertThrows(
                InputException.class,
                () -> TextLimits.apply(
                        Dialect.LP, constantOnTheLeft, List.of(new LimitChange(false, "need", true, false, 5))));
    }

    private static void assertMoves(Dialect dialect, String text, String name, boolean lower, double value)
            throws InputException, ModelException {
        boolean ofVariable = name.length() == 1;

        String patched =
                TextLimits.apply(dialect, text, List.of(new LimitChange(ofVariable, name, lower, !lower, value)));

        Problem problem =
                ModelFiles.read("a." + dialect, patched, ReadOptions.DEFAULT).problem();
        Bounds limits = ofVariable ? problem.bounds() : problem.rowBounds();
        int index = (ofVariable ? problem.variableNames() : problem.constraintNames()).indexOf(name);
        assertEquals(value, lower ? limits.lower(index) : limits.upper(index), patched);
        assertTrue(patched.contains("x is mentioned here"));
    }
}
