package org.centerpath.io.workbook.internal.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A matrix of scalars. Only its first rows are held, and the last of them repeats to the bottom, so that arithmetic on
 * a whole column costs no more than on the part that is in use.
 */
public final class ValueArray implements CellValue {
    private final int rows;
    private final int columns;
    private final CellValue[] held;

    /** Gives the element at a position. */
    @FunctionalInterface
    public interface Generator {
        CellValue at(int row, int column);
    }

    private ValueArray(int rows, int columns, CellValue[] held) {
        this.rows = rows;
        this.columns = columns;
        this.held = held;
    }

    public static ValueArray of(int rows, int columns, Generator elements) {
        return of(rows, columns, rows, elements);
    }

    /** An array whose rows are all alike from row {@code heldRows - 1} on. */
    public static ValueArray of(int rows, int columns, int heldRows, Generator elements) {
        long count = (long) Math.min(rows, heldRows) * columns;
        if (count > WorkMeter.CELLS) {
            throw new FailedCalculation(Refusal.invalid("The formula needs an array of " + count + " elements."));
        }
        var held = new CellValue[(int) count];
        Arrays.setAll(held, k -> elements.at(k / columns, k % columns));
        return new ValueArray(rows, columns, held);
    }

    /** The array itself, or an array of one scalar. */
    public static ValueArray of(CellValue value) {
        return value instanceof ValueArray array ? array : of(1, 1, (row, column) -> value);
    }

    /** Applies a function of scalars element by element. Scalars, single rows and single columns are repeated to fit. */
    public static CellValue broadcast(List<CellValue> operands, Function<List<CellValue>, CellValue> function) {
        int rows = 0;
        int columns = 0;
        int heldRows = 0;
        for (CellValue operand : operands) {
            if (operand instanceof ValueArray array) {
                rows = Math.max(rows, array.rows);
                columns = Math.max(columns, array.columns);
                heldRows = Math.max(heldRows, array.heldRows());
            }
        }
        if (rows == 0) {
            return function.apply(operands);
        }
        for (CellValue operand : operands) {
            if (operand instanceof ValueArray array && array.rows > 1 && array.rows < rows) {
                heldRows = Math.max(heldRows, array.rows + 1);
            }
        }
        return of(rows, columns, heldRows, (row, column) -> {
            var elements = new ArrayList<CellValue>(operands.size());
            for (CellValue operand : operands) {
                elements.add(operand instanceof ValueArray array ? array.repeated(row, column) : operand);
            }
            return function.apply(elements);
        });
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public long size() {
        return (long) rows * columns;
    }

    /** The number of elements that are held, which are the first ones row by row. */
    public int heldSize() {
        return held.length;
    }

    private int heldRows() {
        return held.length / columns;
    }

    public boolean hasShapeOf(ValueArray other) {
        return rows == other.rows && columns == other.columns;
    }

    public CellValue get(int row, int column) {
        return held[Math.min(row, heldRows() - 1) * columns + column];
    }

    /** The element at a position that is counted row by row. */
    public CellValue get(int position) {
        return position < held.length ? held[position] : get(position / columns, position % columns);
    }

    /** How many elements a visited position stands for. The last visited row also stands for all rows below it. */
    public int multiplicity(int position, int visited) {
        return position < visited - columns ? 1 : rows - visited / columns + 1;
    }

    /** The element that an array formula shows at a position, which may lie outside this array. */
    public CellValue repeated(int row, int column) {
        int r = rows == 1 ? 0 : row;
        int c = columns == 1 ? 0 : column;
        return r < rows && c < columns ? get(r, c) : Fault.NA;
    }

    /** The elements row by row, less the repetitions of a last row that is blank. */
    public List<CellValue> elements() {
        List<CellValue> first = Arrays.asList(held);
        boolean blankBelow =
                first.subList(held.length - columns, held.length).stream().allMatch(Empty.class::isInstance);
        return blankBelow || rows == heldRows() ? first : Arrays.asList(of(rows, columns, this::get).held);
    }

    public ValueArray part(int top, int left, int height, int width) {
        return of(height, width, Math.max(1, heldRows() - top), (row, column) -> get(top + row, left + column));
    }
}
