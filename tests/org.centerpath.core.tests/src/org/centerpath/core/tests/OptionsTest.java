package org.centerpath.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.centerpath.core.OptionSpec;
import org.centerpath.core.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
    private static final List<OptionSpec> SPECS = List.of(
            new OptionSpec("steps", OptionSpec.Type.INTEGER, "5", 1, 100, List.of(), ""),
            new OptionSpec(
                    "bound",
                    OptionSpec.Type.NUMBER,
                    "",
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    List.of(),
                    ""),
            new OptionSpec("exact", OptionSpec.Type.BOOLEAN, "off", 0, 0, List.of(), ""),
            new OptionSpec("mode", OptionSpec.Type.CHOICE, "fast", 0, 0, List.of("fast", "slow"), ""));

    @Test
    void fillsInDefaultsAndStandardisesSpellings() {
        Options options = Options.of(SPECS, Map.of("exact", "TRUE", "steps", " 1e2"));
        assertTrue(options.isOn("exact"));
        assertEquals(100, options.integer("steps"));
        assertEquals("fast", options.text("mode"));
        assertEquals(OptionalDouble.empty(), options.optionalNumber("bound"));
    }

    @ParameterizedTest
    @CsvSource({
        "steps,0,from 1 to 100",
        "steps,2.5,whole number",
        "steps,'',whole number",
        "bound,NaN,a number",
        "bound,1e999,a number",
        "bound,1d,a number",
        "exact,maybe,on or off",
        "mode,quick,'fast, slow'",
        "step,1,'steps, bound'"
    })
    void saysWhatWouldBeRight(String key, String value, String advice) {
        String message =
                String.valueOf(assertThrows(IllegalArgumentException.class, () -> Options.of(SPECS, Map.of(key, value)))
                        .getMessage());
        assertTrue(message.contains(advice), message);
    }
}
