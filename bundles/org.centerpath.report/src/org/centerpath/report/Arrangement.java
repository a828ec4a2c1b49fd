package org.centerpath.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Which rows of a table are shown, and in what order.
 *
 * @param filter what one of a row's text cells must contain, in any case
 * @param column the column to sort by, or −1 for the table's own order
 */
public record Arrangement(String filter, int column, boolean descending) {
    /** Every row, in the table's own order. */
    public static final Arrangement NONE = new Arrangement("", -1, false);

    public Arrangement filtered(String text) {
        return new Arrangement(text.strip(), column, descending);
    }

    /** The next of ascending, descending and unsorted, as for a click on a heading. */
    public Arrangement toggled(int clicked) {
        return clicked == column && descending
                ? new Arrangement(filter, -1, false)
                : new Arrangement(filter, clicked, clicked == column);
    }

    /** The rows to show. Ties keep their order, and empty numbers come last. */
    public int[] rows(Table table) {
        int count = table.rows();
        String wanted = filter.toLowerCase(Locale.ROOT);
        int[] texts = IntStream.range(0, table.columns().size())
                .filter(c -> table.columns().get(c).style() == Style.TEXT)
                .toArray();
        IntStream rows = IntStream.range(0, count)
                .filter(row -> wanted.isEmpty()
                        || Arrays.stream(texts)
                                .anyMatch(c -> table.display(row, c)
                                        .toLowerCase(Locale.ROOT)
                                        .contains(wanted)));
        return column < 0
                ? rows.toArray()
                : rows.boxed().sorted(order(table, count)).mapToInt(row -> row).toArray();
    }

    private Comparator<Integer> order(Table table, int count) {
        int sign = descending ? -1 : 1;
        if (table.columns().get(column).style() == Style.TEXT) {
            List<String> keys = IntStream.range(0, count)
                    .mapToObj(row -> table.display(row, column))
                    .toList();
            return (a, b) -> sign * keys.get(a).compareToIgnoreCase(keys.get(b));
        }
        double[] keys = IntStream.range(0, count)
                .mapToDouble(row ->
                        table.cell(row, column) instanceof Cell.Numeric cell ? sign * cell.value() + 0.0 : Double.NaN)
                .toArray();
        return (a, b) -> Double.compare(keys[a], keys[b]);
    }
}
