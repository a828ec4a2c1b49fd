package org.centerpath.solver.darvay.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.solver.darvay.SearchDirection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedDirectionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t - sqrt(t)|2",
                "t − √t|2",
                "√t/(2·(1 + √t))|0.3333333333333333",
                "-t^2|-16",
                "2^t^0.5|4",
                "t**-1|0.25",
                "t^t|256",
                "t² × 3|48",
                "(t - 5)^3|-1",
                "ln(t)/log(2) + sqrt(0)|2",
                "8/t/2 - 1 - t|-4",
                "exp(t/4) + 1e-1*0 - e|0",
                "sin(pi*t/16)^2|0.5",
                "cos(pi*t/12)|0.5",
                "tan(atan(t))|4",
                "tanh(t - 4) + .5|0.5"
            })
    void readsAFormulaAndDifferentiatesIt(String formula, double atFour) {
        SearchDirection phi = TypedDirection.of(formula);
        assertEquals(atFour, phi.value(4), 1e-12);
        assertHasItsDerivative(phi);
    }

    @Test
    void theBuiltInDirectionsHaveTheirDerivatives() {
        List.of(new SquareRoot(), new Identity(), new IdentityMinusRoot()).forEach(phi -> assertHasItsDerivative(phi));
    }

    @Test
    void aDirectionEndsWhereItTurns() {
        assertEquals(Double.NaN, TypedDirection.of("t - sqrt(t)").derivative(0.2));
        assertEquals(Double.NaN, new IdentityMinusRoot().derivative(0.2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t +|column 4 of 't +': A number, t, a function or ( must come here.",
                "2t|column 2 of '2t': An operator such as * must come here.",
                "t * (1 + t|column 5 of 't * (1 + t': This ( is never closed.",
                "t)|column 2 of 't)': This ) closes nothing.",
                "t - sqr(t)|column 5 of 't - sqr(t)': 'sqr' is unknown.",
                "log t|column 5 of 'log t': Put the argument of log in parentheses.",
                "t^(0,5)|column 5 of 't^(0,5)': ',' is no operator.",
                "(t - 1)^2|has φ(1) = 0 and φ′(1) = 0.",
                "1/(t - 1)|has φ(1) = Infinity"
            })
    void saysWhereAndWhatIsWrong(String formula, String cause) {
        StopException refusal = assertThrows(StopException.class, () -> TypedDirection.of(formula));
        assertEquals(Status.INVALID, refusal.status());
        assertTrue(refusal.reason().contains(cause), refusal.reason());
    }

    @Test
    void anyTextIsReadOrRefused() {
        String symbols = "tt12.e+-*/^()√² ,";
        var random = new Random(1);
        var texts = new ArrayList<>(List.of("(".repeat(300), "(".repeat(100_000)));
        for (int k = 0; k < 5000; k++) {
            texts.add(random.ints(1 + k % 7, 0, symbols.length())
                    .mapToObj(i -> symbols.substring(i, i + 1))
                    .collect(Collectors.joining()));
        }
        for (String text : texts) {
            try {
                assertTrue(Double.isFinite(TypedDirection.of(text).derivative(1)), text);
            } catch (StopException refusal) {
                assertTrue(refusal.reason().startsWith("Option phi"), text);
            }
        }
    }

    private static void assertHasItsDerivative(SearchDirection phi) {
        double h = 1e-6;
        for (double t : new double[] {0.5, 1, 3}) {
            double quotient = (phi.value(t + h) - phi.value(t - h)) / (2 * h);
            assertEquals(quotient, phi.derivative(t), 1e-7 * (1 + Math.abs(quotient)), phi + " at " + t);
        }
    }
}
