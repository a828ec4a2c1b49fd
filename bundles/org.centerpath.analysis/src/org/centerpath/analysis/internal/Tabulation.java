package org.centerpath.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.centerpath.report.Cell;
import org.centerpath.report.Column;
import org.centerpath.report.Style;
import org.centerpath.report.Table;

/** Makes a {@link Table} with a row for each element of a list, column by column. */
public final class Tabulation<R> {
    private final String title;
    private final List<R> elements;
    private final List<Column> columns = new ArrayList<>();
    private final List<Function<R, Cell>> cells = new ArrayList<>();

    public Tabulation(String title, List<R> elements) {
        this.title = title;
        this.elements = elements;
    }

    public Tabulation<R> text(String id, String label, String help, Function<R, String> value) {
        columns.add(new Column(id, label, Style.TEXT, help));
        cells.add(element -> new Cell.Text(value.apply(element)));
        return this;
    }

    public Tabulation<R> number(String id, String label, String help, ToDoubleFunction<R> value) {
        return number(new Column(id, label, Style.VALUE, help), value);
    }

    public Tabulation<R> number(Column column, ToDoubleFunction<R> value) {
        columns.add(column);
        cells.add(element -> new Cell.Numeric(value.applyAsDouble(element)));
        return this;
    }

    public Table build() {
        return new Listed<>(title, List.copyOf(columns), elements, List.copyOf(cells));
    }

    private record Listed<R>(String title, List<Column> columns, List<R> elements, List<Function<R, Cell>> cells)
            implements Table {
        @Override
        public int rows() {
            return elements.size();
        }

        @Override
        public Cell cell(int row, int column) {
            return cells.get(column).apply(elements.get(row));
        }
    }
}
