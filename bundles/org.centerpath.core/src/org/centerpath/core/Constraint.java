package org.centerpath.core;

/**
 * A constraint, made by {@link ProblemBuilder#constraint}.
 *
 * @param index its place among the problem's constraints
 */
public record Constraint(int index, String name) {}
