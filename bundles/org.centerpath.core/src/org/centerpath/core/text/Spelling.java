package org.centerpath.core.text;

import java.util.List;

/** Tells a slip of the finger from a difference that people make on purpose. */
final class Spelling {
    /** Shorter words, such as xa and xb, commonly differ by one letter on purpose. */
    private static final int SHORTEST_WORD = 4;

    private Spelling() {}

    /**
     * Whether two names differ only in letter case, by an underscore, by O for 0 or l for 1, or within a word by one
     * letter that is dropped, added, replaced or swapped with the next. So x1 and x2 differ on purpose, and so do
     * ship_a and ship_b, or shipA and shipB.
     */
    static boolean isSlip(String a, String b) {
        if (a.length() < b.length()) {
            return isSlip(b, a);
        }
        if (a.length() > b.length() + 1) {
            return false;
        }
        if (a.equalsIgnoreCase(b)) {
            return !a.equals(b);
        }
        int at = 0;
        while (at < b.length() && a.charAt(at) == b.charAt(at)) {
            at++;
        }
        if (a.length() > b.length()) {
            return a.startsWith(b.substring(at), at + 1) && (a.charAt(at) == '_' || isInWord(a, at));
        }
        if (a.startsWith(b.substring(at + 1), at + 1)) {
            return looksAlike(a.charAt(at), b.charAt(at)) || isInWord(a, at) && isInWord(b, at);
        }
        return isSwap(a, b, at);
    }

    private static boolean isSwap(String a, String b, int at) {
        return a.charAt(at) == b.charAt(at + 1)
                && a.charAt(at + 1) == b.charAt(at)
                && a.startsWith(b.substring(at + 2), at + 2)
                && isInWord(a, at)
                && isInWord(a, at + 1);
    }

    private static boolean looksAlike(char a, char b) {
        return List.of("0O", "0o", "1l").contains("" + (char) Math.min(a, b) + (char) Math.max(a, b));
    }

    /** A word is a run of small letters, which a capital may start. Names in capitals are codes. */
    private static boolean isInWord(String name, int at) {
        int start = at;
        while (start > 0 && Character.isLowerCase(name.charAt(start)) && Character.isLetter(name.charAt(start - 1))) {
            start--;
        }
        int end = at + 1;
        while (end < name.length() && Character.isLowerCase(name.charAt(end))) {
            end++;
        }
        return Character.isLetter(name.charAt(at)) && end - start >= SHORTEST_WORD;
    }
}
