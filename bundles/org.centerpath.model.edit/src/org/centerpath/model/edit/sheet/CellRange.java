package org.centerpath.model.edit.sheet;

/** A rectangle of cells, both corners included. */
public record CellRange(int top, int left, int bottom, int right) {
    public static CellRange between(CellAddress a, CellAddress b) {
        return new CellRange(
                Math.min(a.row(), b.row()),
                Math.min(a.column(), b.column()),
                Math.max(a.row(), b.row()),
                Math.max(a.column(), b.column()));
    }

    public boolean contains(int row, int column) {
        return top <= row && row <= bottom && left <= column && column <= right;
    }

    public int height() {
        return bottom - top + 1;
    }

    public int width() {
        return right - left + 1;
    }

    public long size() {
        return (long) height() * width();
    }
}
