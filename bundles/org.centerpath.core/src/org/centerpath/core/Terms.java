package org.centerpath.core;

/** The inner nodes and constants of an {@link Expression}. */
final class Terms {
    private Terms() {}

    record Constant(double value) implements Expression {}

    record Sum(Expression left, Expression right) implements Expression {}

    record Scaled(double factor, Expression term) implements Expression {}

    record Product(Expression left, Expression right) implements Expression {}
}
