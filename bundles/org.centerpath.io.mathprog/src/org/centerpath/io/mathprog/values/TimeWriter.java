package org.centerpath.io.mathprog.values;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.Locale;
import org.centerpath.io.mathprog.syntax.Fault;
import org.centerpath.io.mathprog.syntax.Token;
import org.centerpath.tabular.UserText;

/** The function {@code time2str}: seconds since 1970 in UTC, as text in the manner of C's {@code strftime}. */
public final class TimeWriter {
    /** The first second of the year 1, and the last of the year 4000. */
    private static final double EARLIEST = -62_135_596_800.0;

    private static final double LATEST = 64_092_211_199.0;

    private TimeWriter() {}

    public static String write(double seconds, String format, Token at) {
        if (seconds < EARLIEST || seconds > LATEST) {
            throw new Fault(at, "The time " + NumberText.of(seconds) + " is outside the years 1 to 4000.");
        }
        LocalDateTime time = LocalDateTime.ofEpochSecond((long) Math.floor(seconds + 0.5), 0, ZoneOffset.UTC);
        var text = new StringBuilder();
        for (int k = 0; k < format.length(); k++) {
            if (format.charAt(k) == '%') {
                text.append(field(time, ++k < format.length() ? format.charAt(k) : ' ', at));
            } else {
                text.append(format.charAt(k));
            }
        }
        return text.toString();
    }

    private static String field(LocalDateTime time, char letter, Token at) {
        int weekday = time.getDayOfWeek().getValue();
        return switch (letter) {
            // Java's Formatter has these conversions of strftime under the same letters.
            case 'a', 'A', 'b', 'B', 'C', 'd', 'D', 'F', 'h', 'H', 'I', 'j', 'm', 'M', 'R', 'S', 'T', 'y', 'Y' ->
                String.format(Locale.US, "%t" + letter, time);
            case 'e', 'k', 'l' -> String.format(Locale.US, "%2t" + letter, time);
            case 'g' -> padded("%02d", time.get(IsoFields.WEEK_BASED_YEAR) % 100);
            case 'G' -> padded("%04d", time.get(IsoFields.WEEK_BASED_YEAR));
            case 'p' -> time.getHour() < 12 ? "AM" : "PM";
            case 'P' -> time.getHour() < 12 ? "am" : "pm";
            case 'u' -> Integer.toString(weekday);
            case 'U' -> padded("%02d", (time.getDayOfYear() + 6 - weekday % 7) / 7);
            case 'V' -> padded("%02d", time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case 'w' -> Integer.toString(weekday % 7);
            case 'W' -> padded("%02d", (time.getDayOfYear() + 7 - weekday) / 7);
            case '%' -> "%";
            default -> throw new Fault(at, "time2str has no conversion " + UserText.quote("%" + letter) + ".");
        };
    }

    private static String padded(String pattern, int value) {
        return String.format(Locale.ROOT, pattern, value);
    }
}
