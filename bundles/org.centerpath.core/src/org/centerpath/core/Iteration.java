package org.centerpath.core;

/**
 * One row of the convergence table, with objectives in the user's own terms.
 *
 * @param number counts from 0, the starting point
 * @param seconds the time since the solve began
 */
public record Iteration(int number, double seconds, Progress progress) {}
