package org.centerpath.model.edit.sheet;

/** The row and column of a sheet's cell, counted from zero. */
public record CellAddress(int row, int column) {}
