package org.centerpath.io.mathprog.editing;

import java.util.List;
import org.centerpath.io.mathprog.syntax.SourceText;
import org.centerpath.io.mathprog.syntax.Token;

/** Pieces of the text around tokens, for labels and hovers. */
final class Excerpts {
    private static final int LONGEST_LABEL = 80;
    private static final int LONGEST_PASSAGE = 1000;

    private Excerpts() {}

    /** The tokens on one line, with one space wherever the text has a gap or a comment. */
    static String label(List<Token> tokens) {
        var label = new StringBuilder();
        for (int k = 0; k < tokens.size() && label.length() <= LONGEST_LABEL; k++) {
            Token token = tokens.get(k);
            if (k > 0 && tokens.get(k - 1).end() < token.offset()) {
                label.append(' ');
            }
            label.append(token.asWritten());
        }
        return cut(label.toString(), LONGEST_LABEL);
    }

    /** The text from one token to another, and beneath it any comment that follows on the same line. */
    static String passage(Token first, Token last) {
        String text = first.source().text();
        int end = last.end();
        while (end < text.length() && isSpace(text.charAt(end))) {
            end++;
        }
        int comment = end;
        if (text.startsWith("#", end) || text.startsWith("/*", end)) {
            end = SourceText.endOfLine(text, end);
        }
        String passage = text.substring(first.offset(), last.end()) + "\n" + text.substring(comment, end);
        return cut(passage.strip(), LONGEST_PASSAGE);
    }

    static boolean startsLine(Token token) {
        String text = token.source().text();
        int start = token.offset();
        while (start > 0 && isSpace(text.charAt(start - 1))) {
            start--;
        }
        return start == 0 || SourceText.isLineEnd(text.charAt(start - 1));
    }

    private static String cut(String text, int longest) {
        return text.length() > longest ? text.substring(0, longest) + "…" : text;
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }
}
