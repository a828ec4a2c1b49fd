package org.centerpath.model.internal;

/** Puts users' text into XML so that it comes back the same. */
public final class XmlText {
    private XmlText() {}

    /** Replaces each character that XML 1.0 cannot hold with an underscore. */
    public static String clean(String text) {
        if (isPlain(text)) {
            return text;
        }
        var clean = new StringBuilder();
        text.codePoints().forEach(c -> clean.appendCodePoint(isLegal(c) ? c : '_'));
        return clean.toString();
    }

    static String content(String text) {
        return clean(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
    }

    /** Also escapes tabs and line ends, which a parser would turn into spaces in an attribute. */
    static String attribute(String text) {
        return isPlain(text)
                ? text
                : content(text).replace("\"", "&quot;").replace("\t", "&#9;").replace("\n", "&#10;");
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '&' || c == '<' || c == '>' || c == '"') {
                return false;
            }
        }
        return true;
    }

    private static boolean isLegal(int c) {
        if (c < ' ') {
            return c == '\t' || c == '\n' || c == '\r';
        }
        return c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
    }
}
