package org.centerpath.core.text;

/** Numbers with their nouns. */
public final class Plurals {
    private Plurals() {}

    /** A number with a noun whose plural ends in s, such as "3 variables". */
    public static String count(int number, String noun) {
        return count(number, noun, noun + "s");
    }

    /** A number with the singular or the plural of a phrase, such as "1 row is" or "3 rows are". */
    public static String count(int number, String singular, String plural) {
        return number + " " + (number == 1 ? singular : plural);
    }
}
