package org.centerpath.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.centerpath.io.Format;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.StandardFormat;
import org.centerpath.io.internal.nl.NlFormat;
import org.centerpath.io.internal.xlsx.WorkbookKind;

/** Guesses the format of a file from its content, for a name with no known extension. */
public final class Sniffer {
    /** The guess rests on the first WIDTH characters of the first LINES lines, comments aside. */
    private static final int LINES = 1000;

    private static final int WIDTH = 200;
    private static final String ZIP = "PK\3\4";
    private static final Pattern NL = Pattern.compile("[gb]\\d( \\d+){3}[^\n]*\n *\\d+ \\d+ \\d+");
    private static final Pattern MPS = Pattern.compile("(?i)ROWS");
    private static final Pattern LP = Pattern.compile("(?i)(\\\\|/[*/]|(min|max)(imi[sz]e|imum)?(:|\\s|$))[^\t]*");

    /** The root element of a {@code .problem} file, which lies within its first PROLOGUE bytes. */
    private static final Pattern PROBLEM = Pattern.compile("(?:\\s|<[?!][^>]*+>)*+<problem[\\s>/]");

    private static final int PROLOGUE = 1000;

    private Sniffer() {}

    /** The format of a file that no standard format can read. MathProg is known by its extension only. */
    public static Optional<SeparateFormat> separateFormat(Source source) throws IOException {
        if (FileNames.hasExtension(source.name(), SeparateFormat.MATHPROG.extensions())) {
            return Optional.of(SeparateFormat.MATHPROG);
        }
        return switch (WorkbookKind.of(source)) {
            case SOLVER, COMPOUND -> Optional.of(SeparateFormat.WORKBOOK);
            case TABLE -> Optional.empty();
            case NONE -> isProblem(source) ? Optional.of(SeparateFormat.PROBLEM) : Optional.empty();
        };
    }

    private static boolean isProblem(Source source) throws IOException {
        try (InputStream in = source.open()) {
            // Keeping only ASCII drops a byte order mark and the zero bytes of UTF-16.
            String start = new String(in.readNBytes(PROLOGUE), StandardCharsets.ISO_8859_1);
            return PROBLEM.matcher(start.replaceAll("[^\\t-~]", "")).lookingAt();
        }
    }

    /** The standard format that the content most resembles. */
    public static Format guess(Source source, ReadOptions options) throws IOException {
        try (InputStream in = source.open()) {
            String start = new String(in.readNBytes(WIDTH), StandardCharsets.ISO_8859_1);
            if (start.startsWith(ZIP)) {
                return StandardFormat.XLSX;
            }
            if (NL.matcher(start).lookingAt()) {
                return new NlFormat();
            }
        }
        Format guess = StandardFormat.MPS;
        try (var lines = new Lines(source, options.checkpoint(), line -> {})) {
            int seen = 0;
            while (seen < LINES && lines.next()) {
                String line = lines.text(lines.begin(), lines.skip(WIDTH)).trim();
                if (line.isEmpty() || line.startsWith("*")) {
                    continue;
                }
                if (MPS.matcher(line).matches()) {
                    return StandardFormat.MPS;
                }
                if (seen++ == 0 && LP.matcher(line).matches()) {
                    return StandardFormat.LP;
                }
                if (line.contains(",") || line.contains(";") || line.contains("\t")) {
                    guess = StandardFormat.CSV;
                }
            }
        }
        return guess;
    }
}
