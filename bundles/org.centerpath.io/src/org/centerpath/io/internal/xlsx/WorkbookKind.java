package org.centerpath.io.internal.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centerpath.io.Source;
import org.centerpath.io.internal.DiagnosedException;

/** What kind of workbook a file is, told without the library that reads formulas. */
public enum WorkbookKind {
    /** No workbook at all. */
    NONE,
    /** An archive with no saved Solver model, which may hold a table. */
    TABLE,
    /** An .xlsx or .xlsm workbook with a saved Solver model. */
    SOLVER,
    /** A compound file: an .xls workbook, or any workbook with a password. */
    COMPOUND;

    /** The extensions of the workbooks that are read. */
    public static final List<String> EXTENSIONS = List.of("xlsx", "xlsm", "xls");

    private static final byte[] ZIP_START = {'P', 'K', 3, 4};
    private static final byte[] COMPOUND_START = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    private static final String STRICT_NAMESPACE = "purl.oclc.org/ooxml/spreadsheetml";
    private static final Pattern INDEX_PART = Pattern.compile("(?i)(.*/)?workbook\\d*\\.(xml|bin)|mimetype");
    private static final Pattern DEFINED_NAME = Pattern.compile("<(?:\\w++:)?definedName\\s[^<>]*+>");
    private static final Pattern DECISIONS = Pattern.compile("(?i)\\sname\\s*+=\\s*+[\"']solver_adj[\"']");

    /**
     * Looks at a file's content.
     *
     * @throws DiagnosedException for a damaged archive, and for the kinds of workbook that are not read
     */
    public static WorkbookKind of(Source source) throws IOException {
        byte[] start;
        try (InputStream in = source.open()) {
            start = in.readNBytes(ZIP_START.length);
        }
        if (Arrays.equals(start, COMPOUND_START)) {
            return COMPOUND;
        }
        if (!Arrays.equals(start, ZIP_START)) {
            return NONE;
        }
        for (Map.Entry<String, byte[]> part :
                XlsxArchive.parts(source, INDEX_PART.asMatchPredicate()).entrySet()) {
            // Dropping the zero bytes makes the ASCII of UTF-16 text readable too.
            String text = new String(part.getValue(), StandardCharsets.ISO_8859_1).replace("\0", "");
            if (part.getKey().endsWith(".bin")) {
                throw notRead("a binary Excel workbook (.xlsb)");
            }
            if (text.startsWith("application/vnd.oasis.opendocument")) {
                throw notRead("an OpenDocument file (.ods)");
            }
            if (definesDecisions(text)) {
                if (text.contains(STRICT_NAMESPACE)) {
                    throw new DiagnosedException(
                            "This is a Strict Open XML workbook, whose Solver model Centerpath does not read.",
                            "Save it again with the type \"Excel Workbook\".");
                }
                return SOLVER;
            }
        }
        return TABLE;
    }

    /** A model belongs to a sheet. The names of the workbook as a whole are left-overs. */
    private static boolean definesDecisions(String workbookXml) {
        for (Matcher tag = DEFINED_NAME.matcher(workbookXml); tag.find(); ) {
            if (DECISIONS.matcher(tag.group()).find() && tag.group().contains("localSheetId")) {
                return true;
            }
        }
        return false;
    }

    private static DiagnosedException notRead(String what) {
        return new DiagnosedException(
                "This is " + what + ", which Centerpath does not read.",
                "Open it in a spreadsheet program and save it as .xlsx.");
    }
}
