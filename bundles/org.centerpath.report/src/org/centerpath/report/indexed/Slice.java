package org.centerpath.report.indexed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.core.Checkpoint;
import org.centerpath.report.Cell;
import org.centerpath.report.Column;
import org.centerpath.report.Field;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;

/** Some members of a {@link Family}, and their part of a table of all the variables or all the constraints. */
public final class Slice {
    /** A wider grid is slow to draw and cannot be read. */
    public static final int MOST_GRID_COLUMNS = 200;

    private final Table whole;
    private final Family family;
    private final List<Subscript> subscripts;
    private final int[] members;

    /**
     * A table of a slice.
     *
     * @param sourceRow gives for each row that of the whole table which it shows, or in a grid the first of those
     */
    public record Layout(Table table, IntUnaryOperator sourceRow) {}

    private Slice(Table whole, Family family, List<Subscript> subscripts, IntStream members) {
        this.whole = whole;
        this.family = family;
        this.subscripts = subscripts;
        this.members = members.toArray();
    }

    /**
     * All the members of a family.
     *
     * @param whole has a row for each of the names that the family was found among, and those names in its first column
     */
    public static Slice of(Table whole, Family family, Checkpoint checkpoint) {
        return new Slice(whole, family, family.subscripts(checkpoint), IntStream.range(0, family.size()));
    }

    public Family family() {
        return family;
    }

    public List<Subscript> subscripts() {
        return subscripts;
    }

    public int size() {
        return members.length;
    }

    /** The members whose subscripts match these texts. A text that is none of a subscript's values matches those that contain it. */
    public Slice where(List<String> texts) {
        return keeping(IntStream.range(0, texts.size())
                .mapToObj(position -> subscripts.get(position).matching(texts.get(position)))
                .reduce(member -> true, (a, b) -> a.and(b)));
    }

    /** The members whose rows of the whole table pass a test. */
    public Slice inRows(IntPredicate test) {
        return keeping(member -> test.test(family.index(member)));
    }

    /** A row for each member, with a column for each subscript in place of the name. */
    public Layout list() {
        var fields = new ArrayList<Field<Integer>>();
        subscripts.forEach(subscript -> fields.add(subscript.field(row -> members[row])));
        IntStream.range(1, whole.columns().size())
                .forEach(c -> fields.add(new Field<>(whole.columns().get(c), row -> cell(members[row], c))));
        return new Layout(Tables.indexed(family.name(), members.length, fields), row -> family.index(members[row]));
    }

    /**
     * One column of the whole table, with one subscript down the side and another across the top. The later one goes
     * across, unless it has too many values. Where there is no member, the cell is empty.
     *
     * @return nothing if more than two subscripts vary, or both have too many values, or the family has only one
     */
    public Optional<Layout> grid(int column) {
        List<Subscript> varying = subscripts.stream().filter(this::varies).toList();
        if (varying.size() > 2 || subscripts.size() < 2) {
            return Optional.empty();
        }
        List<Subscript> axes = Stream.concat(varying.stream(), subscripts.stream())
                .distinct()
                .limit(2)
                .sorted(Comparator.comparingInt(subscripts::indexOf))
                .toList();
        return grid(column, axes.get(0), axes.get(1)).or(() -> grid(column, axes.get(1), axes.get(0)));
    }

    private Optional<Layout> grid(int column, Subscript down, Subscript across) {
        int[] headings = firstWithEachValue(across);
        if (headings.length > MOST_GRID_COLUMNS) {
            return Optional.empty();
        }
        int[] rows = firstWithEachValue(down);
        // The members are sorted by their cell and found by bisection, so that a sparse grid takes little memory.
        long width = across.values().size();
        IntToLongFunction key = member -> down.code(member) * width + across.code(member);
        long[] keys = Arrays.stream(members).mapToLong(key).sorted().toArray();
        int[] memberOfKey = new int[keys.length];
        for (int member : members) {
            memberOfKey[Arrays.binarySearch(keys, key.applyAsLong(member))] = member;
        }
        Column shown = whole.columns().get(column);
        var fields = new ArrayList<>(List.of(down.field(row -> rows[row])));
        for (int heading : headings) {
            String value = across.values().get(across.code(heading));
            fields.add(new Field<>(new Column(value, value, shown.style(), shown.help()), row -> {
                int found = Arrays.binarySearch(keys, down.code(rows[row]) * width + across.code(heading));
                return found < 0 ? new Cell.Numeric(Double.NaN) : cell(memberOfKey[found], column);
            }));
        }
        return Optional.of(
                new Layout(Tables.indexed(family.name(), rows.length, fields), row -> family.index(rows[row])));
    }

    /** For each value that a subscript has here, in the family's order of values, the first member with it. */
    private int[] firstWithEachValue(Subscript subscript) {
        int[] first = new int[subscript.values().size()];
        Arrays.fill(first, -1);
        for (int k = members.length - 1; k >= 0; k--) {
            first[subscript.code(members[k])] = members[k];
        }
        return Arrays.stream(first).filter(member -> member >= 0).toArray();
    }

    private boolean varies(Subscript subscript) {
        return Arrays.stream(members).anyMatch(member -> subscript.code(member) != subscript.code(members[0]));
    }

    private Cell cell(int member, int column) {
        return whole.cell(family.index(member), column);
    }

    private Slice keeping(IntPredicate test) {
        return new Slice(whole, family, subscripts, Arrays.stream(members).filter(test));
    }
}
