package org.centerpath.report;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A column, with the way to get its cell from a row of type {@code R}. */
public record Field<R>(Column column, Function<R, Cell> cell) {
    public static <R> Field<R> number(String id, String label, Style style, String help, ToDoubleFunction<R> value) {
        return new Field<>(new Column(id, label, style, help), row -> new Cell.Numeric(value.applyAsDouble(row)));
    }

    public static <R> Field<R> text(String id, String label, String help, Function<R, String> value) {
        return new Field<>(new Column(id, label, Style.TEXT, help), row -> new Cell.Text(value.apply(row)));
    }

    /** This field, with its numbers marked as {@linkplain Cell.Numeric#isNoise noise} in the rows that pass a test. */
    public Field<R> noiseWhere(Predicate<R> isNoise) {
        return new Field<>(column, row -> {
            Cell plain = cell.apply(row);
            return plain instanceof Cell.Numeric number && number.value() != 0 && isNoise.test(row)
                    ? new Cell.Numeric(number.value(), true)
                    : plain;
        });
    }

    static <R> List<Column> columns(List<Field<R>> fields) {
        return fields.stream().map(field -> field.column()).toList();
    }
}
