package org.centerpath.analysis.bench;

/**
 * What all the tasks of a benchmark have in common.
 *
 * @param timeLimit the seconds for each solve
 * @param threads the most threads of each solve
 * @param relax whether integer conditions are dropped
 */
public record BenchSettings(double timeLimit, int threads, boolean relax) {}
