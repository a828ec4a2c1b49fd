package org.centerpath.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.centerpath.analysis.runner.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariantTest {
    @Test
    void aLabelEndsAtTheFirstColonOutsideAValue() {
        assertEquals(new Variant("fast", "barrier", Map.of()), Variant.parse("fast:barrier"));
        assertEquals(
                new Variant("Darvay's θ=1:2", "darvay", Map.of("theta", "0.5")),
                Variant.parse(" Darvay's θ=1:2:  darvay  theta=0.5 "));
        assertEquals(new Variant("", "mine", Map.of("path", "c:/x")), Variant.parse("mine path=c:/x"));
        assertEquals(new Variant("", "mine", Map.of("note", "a: b")), Variant.parse("mine note='a: b'"));
    }

    @Test
    void aQuotedValueKeepsItsSpacesAndIsWrittenBackSo() {
        Variant variant = Variant.parse("half: darvay phi=\"sqrt(t) / 2\" mode=paper");
        assertEquals(Map.of("phi", "sqrt(t) / 2", "mode", "paper"), variant.settings());
        assertEquals("darvay mode=paper phi=\"sqrt(t) / 2\"", variant.definition());
        assertEquals(variant.definition(), Variant.parse(variant.definition()).label());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "a:", "a: k=1", "a: s k", "a: s =1", "a: s k=\"1", "a: s k='1'2", "a: s k=1 k=2", "s k=1 / 2"
            })
    void aMalformedVariantIsRefused(String text) {
        assertThrows(IllegalArgumentException.class, () -> Variant.parse(text));
    }
}
