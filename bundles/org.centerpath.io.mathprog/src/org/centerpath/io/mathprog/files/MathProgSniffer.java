package org.centerpath.io.mathprog.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centerpath.io.Formats;
import org.centerpath.io.Source;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.mathprog.MathProg;

/** Tells a MathProg model and its data from other files. */
public final class MathProgSniffer {
    /** Licences and histories at the top of a model are long. */
    private static final int HEAD_BYTES = 1 << 18;

    private static final Pattern BLANKS_AND_COMMENTS = Pattern.compile("\\uFEFF?(?:\\s++|#.*+|/\\*(?s:.*?)\\*/)*+");
    private static final Pattern DATA_SECTION = Pattern.compile("data\\s*;");
    private static final Pattern DATA_BLOCK = Pattern.compile("set\\s|param[\\s:]");
    private static final Pattern DECLARATION = Pattern.compile("(?:set|param|var)\\s+[A-Za-z_]");
    private static final Pattern DATA_NAME = Pattern.compile("(?i)\\.dat(\\.gz|\\.bz2)?$");
    private static final Formats MODELS = new Formats(List.of(new MathProg()));

    private MathProgSniffer() {}

    /** Whether the name is a model's, or else selects no format and the text starts with a declaration. */
    public static boolean isModel(Source source) {
        return MODELS.forName(source.name()).isPresent()
                || hasNoFormat(source) && !hasDataName(source.name()) && startsWith(source, DECLARATION);
    }

    /** The content decides too, since other formats are also saved as {@code .dat}. */
    public static boolean isData(Source source) {
        return hasNoFormat(source)
                && (startsWith(source, DATA_SECTION) || hasDataName(source.name()) && startsWith(source, DATA_BLOCK));
    }

    private static boolean hasDataName(String file) {
        return DATA_NAME.matcher(file).find();
    }

    private static boolean hasNoFormat(Source source) {
        return MODELS.forName(source.name()).isEmpty()
                && ModelReading.formatsFor(source.name()).forName(source.name()).isEmpty();
    }

    private static boolean startsWith(Source source, Pattern statement) {
        try (InputStream in = source.open()) {
            var head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
            Matcher skipped = BLANKS_AND_COMMENTS.matcher(head);
            return skipped.lookingAt()
                    && statement.matcher(head.substring(skipped.end())).lookingAt();
        } catch (IOException e) {
            return false; // Reading the file as a model meets the same fault, and reports it.
        }
    }
}
