package org.centerpath.model.internal;

import java.util.Arrays;
import org.centerpath.io.Diagnostic;
import org.centerpath.model.Numbers;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** An XML element with its attributes and the place where its start tag ends. */
record Tag(String name, Attributes attributes, int line, int column) {
    /** A fault in the file, worded for a user. */
    static final class Fault extends SAXException {
        private static final long serialVersionUID = 1L;

        private final Diagnostic diagnostic;

        Fault(Diagnostic diagnostic) {
            this.diagnostic = diagnostic;
        }

        Diagnostic diagnostic() {
            return diagnostic;
        }
    }

    Fault fault(String cause, String remedy) {
        return new Fault(new Diagnostic(line, column, cause, remedy));
    }

    /** Refuses any other attribute: a misspelt limit must not pass as no limit. */
    Tag allow(String... keys) throws Fault {
        for (int i = 0; i < attributes.getLength(); i++) {
            if (!Arrays.asList(keys).contains(attributes.getQName(i))) {
                throw fault(
                        "<" + name + "> has no attribute '" + attributes.getQName(i) + "'.",
                        keys.length == 0 ? "Remove it." : "It takes " + String.join(", ", keys) + ".");
            }
        }
        return this;
    }

    boolean has(String key) {
        return attributes.getIndex(key) >= 0;
    }

    String text(String key) throws Fault {
        if (!has(key)) {
            throw fault("<" + name + "> needs the attribute '" + key + "'.", "");
        }
        return attributes.getValue(key);
    }

    String text(String key, String absent) throws Fault {
        return has(key) ? text(key) : absent;
    }

    double number(String key) throws Fault {
        String text = text(key);
        return Numbers.parse(text)
                .orElseThrow(
                        () -> fault("The " + key + " '" + text + "' is not a number.", "Write it like 2.5 or -1e-3."));
    }

    double number(String key, double absent) throws Fault {
        return has(key) ? number(key) : absent;
    }

    /** Reads an attribute that takes one of two values, and tells whether it has the one that is not the default. */
    boolean isOther(String key, String usual, String other) throws Fault {
        String text = text(key, usual);
        if (!text.equals(usual) && !text.equals(other)) {
            throw fault("The " + key + " is '" + text + "'.", "Write " + usual + " or " + other + ".");
        }
        return text.equals(other);
    }
}
