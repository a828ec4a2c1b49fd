package org.centerpath.io.internal.mps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.ProblemDraft;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.GrowingVector;
import org.centerpath.io.internal.NameTable;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.tabular.UserText;

/** Reads ROWS, RHS and RANGES. */
final class RowSections {
    /** What {@link #constraint} gives for the objective. */
    static final int OBJECTIVE = -1;
    /** What {@link #constraint} gives for any other N row. */
    static final int DROPPED = -2;

    private final Fields fields;
    private final ReadLog log;
    private final NameTable names = new NameTable();
    private final List<String> constraintNames = new ArrayList<>();
    private final StringBuilder types = new StringBuilder();
    private final GrowingVector rhs = new GrowingVector(Double.NaN);
    private final GrowingVector ranges = new GrowingVector(Double.NaN);
    private final FirstSetFilter rhsSet;
    private final FirstSetFilter rangeSet;
    private int[] constraintOf = new int[16];
    private int objective = -1;
    private String wantedObjective = "";
    private Place wantedAt = Place.WHOLE_FILE;
    private double constant;

    RowSections(Fields fields, ReadLog log) {
        this.fields = fields;
        this.log = log;
        rhsSet = new FirstSetFilter(MpsSection.RHS, log);
        rangeSet = new FirstSetFilter(MpsSection.RANGES, log);
    }

    NameTable names() {
        return names;
    }

    int constraints() {
        return constraintNames.size();
    }

    /** The constraint that a declared row stands for, or OBJECTIVE or DROPPED. */
    int constraint(int row) {
        return row == objective ? OBJECTIVE : constraintOf[row];
    }

    /** Takes the objective's name from a field. */
    void nameObjective(int k) {
        wantedObjective = fields.rest(k);
        wantedAt = fields.at(k).snapshot();
    }

    /** Reads a line of ROWS, LAZYCONS or USERCUTS. */
    void readRow(MpsSection section) throws ModelException {
        int k = nameField(section);
        int type = section == MpsSection.LAZYCONS && fields.keyword(0).matches("[LGE][1-3]")
                ? Character.toUpperCase(fields.initial(0))
                : fields.code(0);
        if (type != 'N' && type != 'L' && type != 'G' && type != 'E') {
            throw fields.invalid(fields.quoted(0) + " is not a row type.", "Use N, L, G or E.");
        }
        int row = names.size();
        if (fields.intern(k, names) < row) {
            throw fields.at(k).invalid("The row " + fields.quoted(k) + " is declared twice.", "Rename one of them.");
        }
        if (row == constraintOf.length) {
            constraintOf = Arrays.copyOf(constraintOf, 2 * row);
        }
        constraintOf[row] = DROPPED;
        if (type == 'N') {
            readFreeRow(row);
        } else if (section == MpsSection.USERCUTS) {
            log.warnOfDroppedCut(fields.at(k));
        } else {
            constraintOf[row] = constraints();
            log.slips().constraintAt(constraints(), fields.at(k));
            constraintNames.add(fields.text(k));
            types.append((char) type);
        }
    }

    /** The field that names a row. A lazy row may have a level before its name or after it. */
    private int nameField(MpsSection section) throws ModelException {
        if (fields.count() > 1 && !fields.isEmpty(1) && (fields.count() == 2 || hasRemark())) {
            return 1;
        }
        if (section == MpsSection.LAZYCONS && fields.count() == 3 && (isLevel(1) || isLevel(2))) {
            return isLevel(1) ? 2 : 1;
        }
        // Gurobi and CPLEX give each of several objectives a priority, a weight and two tolerances.
        if (fields.code(0) == 'N'
                && fields.count() == 6
                && IntStream.range(2, 6).allMatch(fields::isNumber)) {
            throw log.severalObjectives(fields.at(2));
        }
        throw fields.wrongFieldCount(2, "a type and a name");
    }

    private boolean isLevel(int k) {
        return fields.text(k).matches("[1-3]") && !fields.isEmpty(1);
    }

    private boolean hasRemark() {
        return fields.initial(2) == '$' || fields.initial(2) == '*';
    }

    private void readFreeRow(int row) {
        if (wantedObjective.isEmpty() ? objective < 0 : wantedObjective.equals(fields.text(1))) {
            objective = row;
        } else if (wantedObjective.isEmpty()) {
            log.warn(
                    "dropped N rows",
                    fields.at(1),
                    "The N row " + fields.quoted(1) + " is dropped: the first one is the objective.",
                    "Choose another with OBJNAME.");
        }
    }

    /** Settles which row is the objective, before any entry is read. */
    void chooseObjective() throws ModelException {
        if (!wantedObjective.isEmpty()) {
            objective = names.find(wantedObjective);
            if (objective < 0 || constraintOf[objective] != DROPPED) {
                throw log.invalid(
                        wantedAt, UserText.quote(wantedObjective) + " is not an N row.", "Name one after OBJNAME.");
            }
        }
    }

    /** Reads a line of RHS or RANGES. */
    void readValues(MpsSection section) throws ModelException {
        fields.dropComment(2, names);
        if (fields.count() < 2 || fields.count() > 5) {
            throw fields.wrongFieldCount(5, "a set's name, then one or two pairs of row and value");
        }
        int first = fields.count() % 2;
        if (first == 0 && !fields.isNumber(1) && fields.find(1, names) >= 0) {
            throw fields.wrongFieldCount(5, "a value after each row");
        }
        FirstSetFilter set = section == MpsSection.RHS ? rhsSet : rangeSet;
        boolean inFirstSet = first == 0 ? set.admitsUnnamed() : set.admits(fields, 0);
        for (int k = first; k < fields.count(); k += 2) {
            int i = constraint(fields.declared(k, names, "row", MpsSection.ROWS));
            double value = fields.number(k + 1);
            if (inFirstSet && i >= 0) {
                store(section == MpsSection.RHS ? rhs : ranges, i, value, k);
            } else if (inFirstSet && i == OBJECTIVE && section == MpsSection.RHS) {
                warnIf(constant != 0, k);
                constant -= log.finite(fields.at(k + 1), value);
            }
        }
    }

    private void store(GrowingVector values, int i, double value, int k) throws ModelException {
        boolean repeated = !Double.isNaN(values.get(i));
        warnIf(repeated, k);
        values.set(i, repeated ? values.get(i) + log.finite(fields.at(k + 1), value) : value);
        log.requireAttainable(fields.at(k + 1), limit(i, -1), limit(i, 1));
    }

    private void warnIf(boolean repeated, int k) {
        if (repeated) {
            log.warn(
                    "repeated entries",
                    fields.at(k),
                    "The row " + fields.quoted(k) + " has a value already; the two add up.",
                    "Give it once.");
        }
    }

    /** A constraint's lower limit, for side −1, or its upper limit, for side 1. A missing range is NaN. */
    private double limit(int i, int side) {
        double b = Double.isNaN(rhs.get(i)) ? 0 : rhs.get(i);
        double range = ranges.get(i);
        char type = types.charAt(i);
        boolean awayFromRhs = type == 'E' ? side * range > 0 : side == (type == 'G' ? 1 : -1);
        if (!awayFromRhs) {
            return b;
        }
        return Math.abs(range) < Bounds.INFINITE ? b + side * Math.abs(range) : side * Double.POSITIVE_INFINITY;
    }

    void addTo(ProblemDraft draft) {
        var lower = new double[constraints()];
        var upper = new double[constraints()];
        for (int i = 0; i < lower.length; i++) {
            lower[i] = limit(i, -1);
            upper[i] = limit(i, 1);
        }
        draft.rowBounds(Bounds.of(lower, upper))
                .constraintNames(constraintNames)
                .constant(constant);
        if (objective >= 0) {
            draft.objectiveName(names.get(objective));
        }
    }
}
