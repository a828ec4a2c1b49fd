package org.centerpath.core;

/**
 * Primal and dual values of a problem. The arrays are shared, not copied.
 *
 * @param x a value for each variable
 * @param y for each constraint, the change in the objective per unit increase of its right-hand side
 */
public record Point(double[] x, double[] y) {}
