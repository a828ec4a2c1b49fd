package org.centerpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centerpath.model.Elements;
import org.centerpath.model.Numbers;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.edit.algebra.AlgebraParser;
import org.centerpath.model.edit.algebra.VariableNames;
import org.centerpath.model.problem.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class AlgebraTest {
    private final ProblemDocument document = new ProblemDocument(Elements.problem("p"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 bread + 2 milk >= 10   | 3 bread + 2 milk >= 10
            3bread+2*milk≥10         | 3 bread + 2 milk >= 10
            10 <= x + y              | x + y >= 10
            x + 1 = 2 y - 3          | x - 2 y = -4
            2 (x + y) - x < 4        | x + 2 y <= 4
            4 >= x + 1 >= -2         | -3 <= x <= 3
            x/4 + 1/2 y =< 1e3       | 0.25 x + 0.5 y <= 1000
            2e + 2e1 f − -g => .5    | 2 e + 20 f + g >= 0.5
            x[1,2] + "a b" <= inf    | x[1,2] + "a b" <= inf
            x + y - x <= 1e25        | y <= inf
            """)
    void readsConstraints(String typed, String meaning) throws InputException {
        document.edit("", edits -> edits.setConstraint(edits.addConstraint(), typed));

        assertEquals("c1: " + meaning, Lunch.algebra(document).get(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x - y)^2 + 1  | x^2 - 2 x*y + y^2 + 1
            -x² + 3 y × x  | -x^2 + 3 x*y
            (x + 1)(x - 1) | x^2 - 1
            ''             | 0
            """)
    void readsObjectives(String typed, String meaning) throws InputException {
        document.edit("", edits -> edits.setObjective(typed));

        assertEquals(meaning, Lunch.algebra(document).get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 x + 2 y        | 9  | Go on with <=
            3 x + >= 1       | 6  | missing before >=
            whole milk >= 1  | 6  | quotes round a name
            x * y <= 1       | 2  | Constraints are linear
            2,5 x <= 1       | 1  | decimal point
            2 (x + y <= 1    | 2  | not closed
            x / 0 <= 1       | 2  | other than zero
            1 <= x >= 2      | 7  | both be <=
            x <= 1 000       | 7  | before 000
            x + "y <= 1      | 4  | closing quote
            1e30 x <= 1      | -1 | below 1e20
            """)
    void locatesFaults(String typed, int offset, String words) {
        InputException fault = assertThrows(InputException.class, () -> AlgebraParser.constraint(typed));

        assertEquals(offset, fault.offset());
        assertTrue(fault.describe().contains(words), fault.describe());
    }

    @Test
    void printsAwkwardNamesAndNumbersSoThatTheyReadBack() throws InputException {
        var random = new Random(1);
        var terms = new LinkedHashMap<String, Double>();
        for (String name :
                List.of("e5", "inf", "1x", "a b", "a\"b", "\"", "x[1", "x[a,b][2]", "日本", "a:b", "-", "x²", "E")) {
            terms.put(name, random.nextGaussian() * Math.pow(10, random.nextInt(60) - 42));
        }
        document.edit("", edits -> edits.setTerms(edits.addConstraint(), terms));

        assertEquals(
                terms, AlgebraParser.constraint(Lunch.algebra(document).get(1)).terms());
    }

    @Test
    void anyTextGivesAlgebraOrAMessage() {
        var random = new Random(2);
        String[] parts = {
            "x", "y", "2", "1e400", "0", "+", "-", "*", "/", "^", "(", ")", "<=", "=", ":", " ", "\"", "inf", ".", "²"
        };
        int taken = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            String text = random.ints(random.nextInt(8), 0, parts.length)
                    .mapToObj(k -> parts[k])
                    .collect(Collectors.joining());
            try {
                assertTrue(
                        AlgebraParser.constraint(text).terms().values().stream().allMatch(Numbers::isFinite), text);
                taken++;
            } catch (InputException e) {
                assertTrue(e.offset() <= text.length(), text);
            }
        }
        assertTrue(taken > 0);
        assertThrows(InputException.class, () -> AlgebraParser.objective("(".repeat(100_000)));
    }

    @Test
    void completesTheNameBeforeTheCaret() {
        List<Variable> variables = Stream.of("milk", "Millet", "mild cheese", "bread")
                .map(Elements::variable)
                .toList();

        assertEquals(
                new VariableNames.Completion(5, List.of("milk", "Millet", "\"mild cheese\"")),
                VariableNames.complete("x + 2mil >= 1", 8, variables, 9));
        assertEquals(
                new VariableNames.Completion(2, List.of("\"mild cheese\"")),
                VariableNames.complete("2 \"mild c", 9, variables, 9));
    }
}
