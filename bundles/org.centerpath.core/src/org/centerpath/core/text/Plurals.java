package org.centerpath.core.text;

import java.util.List;

/** Numbers with their nouns, and lists that are cut short. */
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

    /** At most this many names and the number of the others, such as "a, b and 3 more". */
    public static String list(List<String> names, int most) {
        String shown = String.join(", ", names.subList(0, Math.min(names.size(), most)));
        return names.size() > most ? shown + " and " + (names.size() - most) + " more" : shown;
    }
}
