package org.centerpath.model.edit.sheet;

/** A place in a sheet, counted from zero. */
public record Cell(int row, int column) {}
