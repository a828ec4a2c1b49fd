package org.centerpath.io.internal.mps;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.centerpath.core.ProblemDraft;
import org.centerpath.core.Sense;
import org.centerpath.core.Status;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.Lines;
import org.centerpath.io.internal.Notes;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.Variables;

/** Reads MPS and QPS: finds the layout, follows the headers and hands each line to its section. */
public final class MpsReader {
    private static final String SENSE_COMMENT = "*SENSE:MAX";

    private final Lines lines;
    private final boolean fixed;
    private final Notes notes;
    private final Fields fields;
    private final RowSections rows;
    private final ColumnSection columns;
    private final BoundSection bounds;
    private final QuadraticSection quadratic;
    private final Set<Section> seen = EnumSet.noneOf(Section.class);
    private Section section = Section.NAME;
    private String name = "";
    private Optional<Sense> sense = Optional.empty();
    private int senseCommentLine;

    private MpsReader(Lines lines, boolean fixed, Notes notes) {
        this.lines = lines;
        this.fixed = fixed;
        this.notes = notes;
        var variables = new Variables();
        fields = new Fields(lines, notes);
        rows = new RowSections(fields, notes);
        columns = new ColumnSection(fields, notes, rows, variables);
        bounds = new BoundSection(fields, notes, variables);
        quadratic = new QuadraticSection(fields, notes, variables.names());
    }

    /** Reads a file as free MPS or, failing that, as fixed. If both fail, the one that came further says why. */
    public static Model read(Source source, ReadOptions options) throws ModelException, IOException {
        try {
            return read(source, options, false);
        } catch (ModelException asFree) {
            if (asFree.status() == Status.UNSUPPORTED) {
                throw asFree;
            }
            try {
                return read(source, options, true);
            } catch (ModelException asFixed) {
                throw asFixed.diagnostic().line() > asFree.diagnostic().line() ? asFixed : asFree;
            }
        }
    }

    private static Model read(Source source, ReadOptions options, boolean fixed) throws ModelException, IOException {
        var notes = new Notes(source, options);
        try (var lines = new Lines(source, options.checkpoint(), notes::legacyText)) {
            return new MpsReader(lines, fixed, notes).read();
        }
    }

    private Model read() throws ModelException, IOException {
        while (lines.next()) {
            fields.splitFree();
            if (fields.count() == 0) {
                continue;
            }
            if (fields.initial(0) == '*' && (!fields.isIndented() || isRemark())) {
                readComment();
            } else if (fields.isIndented() && fields.count() > 1 && section != Section.NAME || !readHeader()) {
                readData();
            }
        }
        if (section != Section.ENDATA) {
            var end = new Place.At(Math.max(1, lines.number()), 0);
            throw seen.isEmpty()
                    ? notes.invalid(end, "The file holds no model.", "Check that it was saved in full.")
                    : notes.invalid(end, "The file ends without ENDATA.", "Check that it is complete, and add ENDATA.");
        }
        bounds.finish();
        ProblemDraft draft = columns.draft().hessian(quadratic.hessian()).sense(finalSense());
        rows.addTo(draft);
        return notes.finish(draft, name);
    }

    /** An indented asterisk may start a name, but only on a line that holds a number. */
    private boolean isRemark() {
        return section != Section.OBJNAME && IntStream.range(1, fields.count()).noneMatch(fields::isNumber);
    }

    private void readComment() {
        if (!seen.contains(Section.COLUMNS)
                && fields.rest(0).replace(" ", "").toUpperCase(Locale.ROOT).startsWith(SENSE_COMMENT)) {
            senseCommentLine = lines.number();
        }
    }

    private Sense finalSense() {
        if (sense.isPresent() || senseCommentLine == 0) {
            return sense.orElse(Sense.MINIMIZE);
        }
        notes.warn(
                "sense comments",
                new Place.At(senseCommentLine, 1),
                "The objective is maximised, as this comment says.",
                "Add an OBJSENSE section, since most readers skip comments.");
        return Sense.MAXIMIZE;
    }

    /** Reads the line if it is a header. Some writers start data in column 1 too, where it has more fields. */
    private boolean readHeader() throws ModelException {
        Optional<Section> header = Section.of(fields.keyword(0));
        if (header.isEmpty() || isDataUnderKeyword(header.get())) {
            return false;
        }
        Section next = header.get();
        if (section == Section.ENDATA && next == Section.NAME) {
            return true; // Some tools append Q to a finished file, under a name of its own.
        }
        requireOrder(next);
        section = next;
        seen.add(next);
        switch (next) {
            case NAME -> name = fields.rest(1);
            case OBJSENSE, OBJNAME -> readSetting(1);
            case COLUMNS -> columns.begin();
            case QUADOBJ, QSECTION, QMATRIX -> beginQuadratic();
            case QCMATRIX -> throw notes.beyondScope(fields, "quadratic constraints");
            case CSECTION -> throw notes.beyondScope(fields, "conic constraints");
            case INDICATORS, GENCONS -> throw notes.beyondScope(fields, "indicator or general constraints");
            case PWLOBJ -> throw notes.beyondScope(fields, "a piecewise-linear objective");
            default -> {}
        }
        return true;
    }

    private boolean isDataUnderKeyword(Section keyword) {
        if (section == Section.OBJNAME && fields.isIndented()) {
            return true;
        }
        boolean takesText = keyword == Section.CSECTION || keyword == Section.NAME && section != Section.COLUMNS;
        return !takesText && fields.count() > 2 && (fields.isNumber(2) || fields.isNumber(fields.count() - 1));
    }

    private void requireOrder(Section next) throws ModelException {
        if (section == Section.ENDATA && !next.isQuadratic() && next != Section.ENDATA) {
            throw fields.invalid(next + " comes after ENDATA.", "Keep one model in a file, with ENDATA last.");
        }
        boolean declares = next.compareTo(Section.OBJNAME) >= 0 && next.compareTo(Section.COLUMNS) < 0;
        if (declares && seen.contains(Section.COLUMNS)) {
            throw fields.invalid(next + " comes after COLUMNS.", "Move it before COLUMNS.");
        }
        if (next.compareTo(Section.COLUMNS) >= 0 && !seen.contains(Section.ROWS)) {
            throw fields.invalid(next + " comes before ROWS.", "Declare the rows first.");
        }
    }

    private void beginQuadratic() throws ModelException {
        if (section == Section.QSECTION && fields.count() > 1) {
            byte[] row = fields.rest(1).getBytes(StandardCharsets.UTF_8);
            int index = rows.names().find(row, 0, row.length);
            if (rows.constraint(index >= 0 ? index : fields.declared(1, rows.names(), "row", Section.ROWS))
                    != RowSections.OBJECTIVE) {
                throw notes.beyondScope(fields, "quadratic constraints");
            }
        }
        quadratic.begin(section);
    }

    private void readData() throws ModelException {
        if (section == Section.ENDATA) {
            notes.warn("lines after ENDATA", fields, "Text after ENDATA is ignored.", "Move it up, or remove it.");
            return;
        }
        if (section == Section.OBJSENSE || section == Section.OBJNAME) {
            readSetting(0);
            return;
        }
        if (section == Section.NAME || !fields.isIndented() && fields.count() == 1) {
            throw fields.invalid(
                    fields.quoted(0) + " is not a section of an MPS file.",
                    "Use NAME, ROWS, COLUMNS, RHS, RANGES, BOUNDS, QUADOBJ or ENDATA; start a comment with *.");
        }
        if (fixed) {
            fields.splitFixed();
        }
        switch (section) {
            case ROWS, LAZYCONS -> rows.readRow(false);
            case USERCUTS -> rows.readRow(true);
            case COLUMNS -> columns.readLine();
            case RHS, RANGES -> rows.readValues(section);
            case BOUNDS -> bounds.readLine();
            case SOS, SETS -> notes.discrete(fields, "special ordered sets");
            default -> quadratic.readLine();
        }
    }

    /** Reads the value of OBJSENSE or OBJNAME, if the line has it in this field. */
    private void readSetting(int k) throws ModelException {
        if (k >= fields.count()) {
            return;
        }
        if (section == Section.OBJNAME) {
            rows.nameObjective(k);
            return;
        }
        sense = Optional.of(
                switch (fields.keyword(k)) {
                    case "MAX", "MAXIMIZE", "MAXIMISE" -> Sense.MAXIMIZE;
                    case "MIN", "MINIMIZE", "MINIMISE" -> Sense.MINIMIZE;
                    default -> throw fields.at(k).invalid(fields.quoted(k) + " is not a sense.", "Use MAX or MIN.");
                });
    }
}
