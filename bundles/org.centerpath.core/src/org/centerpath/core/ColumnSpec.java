package org.centerpath.core;

/**
 * A column that a solver adds to the convergence table.
 *
 * @param id the key for {@link Progress#column}
 * @param label a short heading
 * @param isCount whether its values are whole numbers
 */
public record ColumnSpec(String id, String label, boolean isCount, String help) {}
