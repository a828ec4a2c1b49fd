package org.centerpath.core;

/** A decision variable, made by {@link ProblemBuilder#variable}. */
public final class Variable implements Expression {
    final ProblemBuilder owner;
    final double lower;
    final double upper;
    private final int index;
    private final String name;

    Variable(ProblemBuilder owner, int index, String name, double lower, double upper) {
        this.owner = owner;
        this.index = index;
        this.name = name;
        this.lower = lower;
        this.upper = upper;
    }

    /** Its place among the problem's variables. */
    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }
}
