package com.example.affine;

import org.centerpath.solver.darvay.SearchDirection;

/** φ(t) = log t, with which Newton's equation for the products reads sΔx + xΔs = −xs·log(xs/w²). */
public final class Logarithm implements SearchDirection {
    @Override
    public double value(double t) {
        return Math.log(t);
    }

    @Override
    public double derivative(double t) {
        return 1 / t;
    }
}
