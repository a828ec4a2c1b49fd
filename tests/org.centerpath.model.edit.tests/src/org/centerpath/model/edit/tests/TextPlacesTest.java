package org.centerpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centerpath.core.Checkpoint;
import org.centerpath.model.edit.text.Dialect;
import org.centerpath.model.edit.text.NameLocations;
import org.centerpath.model.edit.text.TextOutline;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the texts a bar stands for a line end. */
final class TextPlacesTest {
    /** The last two numbers are the lines of the lower and the upper bound, or 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            LP  @ min|o: x|st|c: x >= 1|bounds|x <= 3|end              @ 0 @ 6
            LP  @ min|o: x|st|c: x >= 1|bounds|3 >= x|x >= -2|end      @ 7 @ 6
            LP  @ min|o: x|st|c: x >= 1|bounds|-1 <= x <= 3|x <= 2|end @ 6 @ 7
            LP  @ min|o: x|st|c: x >= 1|bounds|x = 3|end               @ 6 @ 6
            LP  @ min: x;|c: x + y >= 1;|-x >= -3;|2 x >= 1;           @ 4 @ 3
            MPS @ ROWS| N o|COLUMNS| x o 1|BOUNDS| UP B x 3|ENDATA     @ 0 @ 6
            MPS @ ROWS| N o|COLUMNS| x o 1|BOUNDS| LO B x 1| UP B x 3  @ 6 @ 7
            """)
    void findsTheLineOfEachBound(Dialect dialect, String lines, int lower, int upper) {
        String text = lines.replace('|', '\n');
        var places = new NameLocations(dialect, text, Set.of("x"));

        assertEquals(
                List.of(lower, upper),
                Stream.of(true, false)
                        .map(isLower -> places.bound("x", isLower)
                                .map(span -> (int)
                                        text.substring(0, span.end()).lines().count())
                                .orElse(0))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            LP  @ Minimize| o: x|Subject To| a: x >= 1| x <= 9| b: x <= 8|Bounds| 1 <= x|End @ Minimize[o] Subject To[a, b] Bounds[x] End[]
            LP  @ /* a:|b: */ max: x;|c: x <= 1; d: x <= 2;|int x; @ max[] c[] d[] int[]
            MPS @ NAME t|ROWS| N o| L 7|COLUMNS| m 'MARKER' 'INTORG'| x o 1| x 7 1| y 7 1|RHS| r 7 1|BOUNDS| FR b y @ NAME[] ROWS[o, 7] COLUMNS[x, y] RHS[] BOUNDS[y]
            """)
    void outlinesTheSections(Dialect dialect, String lines, String outline) {
        assertEquals(
                outline,
                TextOutline.of(dialect, lines.replace('|', '\n'), Checkpoint.NONE).stream()
                        .map(section -> section.label()
                                + section.children().stream()
                                        .map(TextOutline.Entry::label)
                                        .toList())
                        .collect(Collectors.joining(" ")));
    }
}
