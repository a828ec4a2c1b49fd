package org.centerpath.ui.help.internal.manual;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The text of one paragraph, heading or cell, in spans that each have one appearance. */
public record RichText(List<Span> spans) {
    /** How a span differs from plain text. */
    public enum Emphasis {
        BOLD,
        ITALIC,
        CODE
    }

    /** Text of one appearance. Its link is the destination as the page writes it, or "" if it has none. */
    public record Span(String text, Set<Emphasis> emphasis, String link) {
        public boolean leadsToWeb() {
            return link.startsWith("https://") || link.startsWith("http://");
        }
    }

    public static RichText plain(String text) {
        return new RichText(List.of(new Span(text, Set.of(), "")));
    }

    public String text() {
        return spans.stream().map(Span::text).collect(Collectors.joining());
    }
}
