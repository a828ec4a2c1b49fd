package org.centerpath.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.centerpath.core.Sense;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of MPS beyond the test kit's cases. A bar stands for a line end. */
class MpsTest {
    private static final String START = "ROWS| N c| E r|COLUMNS| x c 1 r 1| y c 2|";

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            RHS| b r 4|RANGES| g r -3 @ r: 1x [1,4]
            RANGES| g r 3|RHS| b r 4 @ r: 1x [4,7]
            RHS| b r 4|RANGES| g r 0 @ r: 1x [4,4]
            RHS| b r 4|RANGES| g r -1e30 @ r: 1x [,4]
            RHS| r r 4 @ r: 1x [4,4]
            RHS| 1 r 4| r 2 @ r: 1x [6,6]
            rhs|RHS r 4 $ a remark @ r: 1x [4,4]
            BOUNDS| UP b x 5| MI b x @ r: 1x [0,0]; x [,5]
            BOUNDS| UP b x -5| LO b x -9 @ r: 1x [0,0]; x [-9,-5]
            BOUNDS| UP b x -5| UP b x 5 @ r: 1x [0,0]; x [0,5]
            BOUNDS| fr x| up y Inf| lo y -Infinity @ r: 1x [0,0]; x [,]; y [,]
            BOUNDS| UP a x 1| UP b x 2| UP a y 3 @ r: 1x [0,0]; x [0,1]; y [0,3]
            BOUNDS| BV x 1| LO y 2| SC y 7 @ r: 1x [0,0]; x [0,1]; y [0,7]
            SOS| S1 SOS s 1| x 1| y 2 @ r: 1x [0,0]
            """)
    void readsLimits(String sections, String expected) throws ModelException {
        assertEquals("min 1x 2y; " + expected, Models.algebra(Models.lines("m.mps", START + sections + "|ENDATA")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            RHS| b r @ 8:5 @ lacks a field
            RHS| b r 1e30 @ 8:6 @ No number meets
            RHS| b r NaN @ 8:6 @ not a number
            BOUNDS| UP b x @ 8:8 @ lacks a field
            BOUNDS| XX b x 1 @ 8:2 @ not a bound type
            BOUNDS| LO b x 1e20 @ 8:9 @ No number meets
            BOUNDS| LI b x 1 @ 8:2 @ integer
            BOUND| UP b x 1 @ 7:1 @ not a section
            ROWS| L late @ 7:1 @ after COLUMNS
            COLUMNS| z r 1e20 @ 8:6 @ infinite
            COLUMNS| z r 1 *c* 5 @ 8:8 @ not declared
            QSECTION r| x x 1 @ 7:1 @ quadratic constraints
            INDICATORS| IF r x 1 @ 7:1 @ indicator
            ENDATA|ROWS @ 8:1 @ after ENDATA
            """)
    void refuses(String sections, String place, String phrase) {
        Models.refused("m.mps", START + sections + "|ENDATA", place, phrase);
    }

    @Test
    void aBlankNameRepeatsTheLastInTheFixedLayout() throws ModelException {
        String text = """
                ROWS
                 N  COST      $ in pounds
                 L  CAFÉ 1
                COLUMNS
                    THÉ A     COST               1.5
                              CAFÉ 1               2
                RHS
                    SET 1     CAFÉ 1               8   COST                -1
                ENDATA
                """;
        assertEquals("min 1.5THÉ A +1; CAFÉ 1: 2THÉ A [,8]", Models.algebra(Models.read("m.mps", text)));
        Models.refused("m.mps", text.replace(" 8", "8x"), "8:35", "'8x' is not a number");
    }

    @Test
    void readsAHessianAfterTheEnd() throws ModelException {
        Model model = Models.lines("m.qps", START + "ENDATA|NAME q|QMATRIX| x x 2|ENDATA");
        assertEquals("min 1x 2y Q(x,x)=2; r: 1x [0,0]", Models.algebra(model));
    }

    @Test
    void objsenseWinsOverAComment() throws ModelException {
        Model model = Models.lines("m.mps", "*SENSE:Maximize|OBJSENSE|MIN|NAME two words|" + START + "ENDATA");
        assertEquals(Sense.MINIMIZE, model.problem().sense());
        assertEquals("two words", model.problem().name());
        assertEquals(List.of(), model.warnings());
    }

    @Test
    void countsWarningsAfterTheFirstFew() throws ModelException {
        List<Diagnostic> warnings =
                Models.lines("m.mps", START + " y c 1|".repeat(50) + "ENDATA").warnings();
        assertEquals(4, warnings.size());
        assertTrue(warnings.get(0).toString().startsWith("line 7, column 4: "));
        assertEquals("In all there are 50 repeated entries.", warnings.get(3).toString());
    }
}
